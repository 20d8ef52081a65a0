# The ledger's verdicts in words, each as [English, Chinese]. The pages, the workbook, the trace and the terminal share them.
outside:
  negative:
    - The meters show {excess_t} t more gas going out than coming in, so only the bounds can be given.
    - 仪表显示流出的气体比流入的多 {excess_t} t，因此只能给出上下界。
  months:
    - Some months show more gas going out than coming in. That hides what other months emitted, so only the bounds can be given.
    - 有些月份流出的气体多于流入，抵消了其他月份的排放，因此只能给出上下界。
reason:
  met:
    - Even the upper bound, {emitted_high_t} t, is within the limit of {limit_t} t.
    - 上界为 {emitted_high_t} t，仍未超过限值 {limit_t} t。
  exceeded:
    - Even the lower bound, {emitted_low_t} t, is above the limit of {limit_t} t.
    - 下界为 {emitted_low_t} t，已超过限值 {limit_t} t。
  limit_within_bounds:
    - The limit of {limit_t} t lies within the bounds, {emitted_low_t} to {emitted_high_t} t.
    - 限值 {limit_t} t 落在上下界 {emitted_low_t} 至 {emitted_high_t} t 之间。
  unknown:
    - A figure is unknown, because there is nothing to estimate it from.
    - 有数值因缺少估算依据而未知。
  doubtful:
    - The data has an error that is neither fixed nor waived.
    - 数据有既未更正也未豁免的错误。
  not_closed:
    - More gas goes out than comes in, by more than the instruments' accuracy can explain.
    - 流出的气体多于流入，差额超出了仪表准确度所能解释的范围。
  not_in_service:
    - The line was not in service in this year.
    - 该生产线本年未投运。
settle:
  unknown:
    - To get a verdict, add the missing readings or records.
    - 补齐缺失的读数或记录后才能判定。
  doubtful:
    - To get a verdict, fix the error first.
    - 须先更正该错误才能判定。
  not_closed:
    - To get a verdict, check the meters, the stocks and the shipments.
    - 须先核查流量计、存量和外运记录才能判定。
  alone:
    - The largest error is that of {error}, at {accuracy}. At {needed} or better, the same figures would give a verdict.
    - 最大的误差来自{error}，为 {accuracy}。若降至 {needed} 以内，按同样的数值即可判定。
  together:
    - >-
      To get a verdict, u must fall from {uncertainty_t} t to {needed_uncertainty_t} t, and no single improvement is
      enough. The largest error is that of {error}. It must fall from {accuracy} to {needed}, and the others in proportion.
    - u 须由 {uncertainty_t} t 降至 {needed_uncertainty_t} t 才能判定，只改进一项不够。最大的误差来自{error}，须由 {accuracy} 降至 {needed}，其余各项也须同比例降低。
  never:
    - >-
      Better instruments alone would not give a verdict. The bounds also allow for gas that was not measured or that a finding puts
      in question, and for the size of a negative balance.
    - 仅提高仪表准确度不足以判定：上下界还计入了未经计量的气体、因发现的问题而存疑的气体，以及平衡余量的负值。
sources:
  sum:
    - The sources add up to {direct_t} t.
    - 各排放源合计 {direct_t} t。
  met:
    - That is within the limit.
    - 该值未超过限值。
  exceeded:
    - That is above the limit.
    - 该值超过限值。
  contradicted:
    - The balance contradicts that. The two estimates differ by {difference_t} t, which is more than their errors allow.
    - 该值与物料平衡矛盾：两种估算相差 {difference_t} t，超出了二者的误差范围。
  undecided:
    - That gives no verdict, because the hours before the first survey could take it over the limit.
    - 首次检测之前的时段可能使其超过限值，故不能据此判定。
# By the `source` of ledger_uncertainties.
error:
  meter: ["the meter {name}", "流量计 {name}"]
  concentration: ["the analysis {name}", "浓度分析 {name}"]
  sampling: ["the few samples of {name}", "{name} 的取样代表性"]
  detection limit: ["the non-detects of {name}", "{name} 的未检出结果"]
  typed concentration: ["the constant concentration of {name}", "{name} 的固定浓度值"]
  part hours: ["the hours in which {name} ran only in part", "{name} 仅部分时间运行的小时"]
  estimated generation: ["the estimate for the missing hours of {name}", "{name} 缺失小时的估算"]
  estimated inlet: ["the estimate for the missing hours of {name}", "{name} 缺失小时的估算"]
  estimated outlet: ["the estimate for the missing hours of {name}", "{name} 缺失小时的估算"]
  analyses: ["the analysed waste rate for {name}", "{name} 的废物产生率分析值"]
  history: ["the recorded waste rate for {name}", "{name} 的历史废物产生率"]
  destruction efficiency: ["the destruction efficiency of {name}", "{name} 的销毁效率"]
  tank: ["the tank gauge {name}", "储罐计量仪表 {name}"]
  opening stock: ["the opening stock of {name}", "储罐 {name} 的期初存量"]
  closing stock: ["the closing stock of {name}", "储罐 {name} 的期末存量"]
  shipment dates: ["the dates of shipments around {name}", "{name} 前后的外运日期"]
  other: ["{name}", "仪表 {name}"]
