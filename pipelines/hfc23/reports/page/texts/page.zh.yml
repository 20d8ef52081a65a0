# The keys of page.en.yml, in the terms of CM-010-V01. A text stays on one line: YAML would fold a break into a space.
html_lang: zh-Hans
title: HFC-23 监测报告
total: 合计
none: 无。
met: 满足
not_met: 不满足
file_row: "{file} 第 {row} 行"
rounding: 数值仅在显示时舍入，手工复核时末位可能略有出入。计算中只取整一次，即可签发量向下取整。质量单位为公吨，日期区间含首尾两日，“—”表示数值未知。
unit: {co2e: t CO2e, co2: t CO2, hfc23: t HFC-23, hcfc22: t HCFC-22}
status: {complete: 已完成, open: 未结束, blocked: 已阻断}
links: {front: 厂区首页, workbook: 工作簿, findings: 全部检查发现}
claim:
  monitoring_period: 监测期
  days: 起止日期（{days} 天）
  methodology: 方法学
  zone: 时区
  draft_pages: 依据从未获得通过的草案计算
  caveat: 版本说明：
  issuable: 本监测期可签发的减排量（向下取整）。
  draft_issuable: 按草案计算的结果，不可签发。
  open: 暂无可签发的减排量
  open_why: 本监测期尚未结束。各项数值计算至 {end}，视同当日结束。
  blocked: 本期不申报减排量
  blocked_why: 检查发现 {errors} 项既未更正也未豁免的错误。下文的证据可用于查找原因。
  earlier: 阻断始于此前的监测期 {period}（{dates}）。废物产生率和负减排量会向后结转，须先解决该期的问题，本期才能计算。
  why: 原因及处理办法
  next: 请更正数据。若错误允许豁免，且数据确实无误或已无法找回，可在 `records/waivers` 中添加一行，写明规则、对象、日期、理由和批准人，报告将予以列示。然后重新运行 `hfc23 run`。
  baseline: 基准线排放 BE
  project: 项目排放 PE
  leakage: 泄漏 LE
  er: 减排量 ER（t CO2e）
  er_so_far: 迄今减排量 ER（t CO2e）
  set_aside: 因非重要检查发现而暂扣
  deficit: 前期结转的负减排量
  deficit_on: 本期结束时累计减排量为负。该差额向后结转，以后各期补足后方可签发。
  deviation: 对方法学的偏离：
  deviation_why: 入口流量计本应只计量符合条件的生产线的气体。本场所有不符合条件的生产线也接入了入口，因此从入口量中扣除其产生的全部 HFC-23，共 {tonnes} t。
  parts: 各报告期分别计算。计入年度结束或 GWP 变更时，报告期随之结束。
  received_why: 方法学仅适用于本场所产生的气体。从外部接收的 {tonnes} t HFC-23 已从入口量中扣除。
  destroyed_share: HFC-23 销毁量占产生量的比例
  emitted_share: HFC-23 排放量占 HCFC-22 产量的比例
  shares: 按申报口径计算，凡有疑问均作不利于工厂的处理；最佳估计值见排放台账。气体入库、出库或售出都会影响销毁比例。
  shares_unknown: 有生产线未装 HFC-23 流量计，故全厂的产生量和排放量未知。
  negative: "{period} 的项目排放为负，因为分解的 HFC-23 比符合条件的生产线的产生量多 {tonnes} t；存量变化为 {stock} t。气体一经产生即计为排放，储存的也不例外，销毁时再予冲回。冲回量不超过以往各期已计入的量。"
glance:
  eligibility: 共 {lines} 条生产线，{eligible} 条符合条件
  at_start: 共 {lines} 条生产线，计入期开始时 {eligible} 条符合条件
  balance: HFC-23 产生 {generated} t，排空 {vented} t
  metered_only: HFC-23 产生 {generated} t，排空 {vented} t；不含未装流量计的生产线
  no_generation: 进入分解装置的 HFC-23 为 {inlet} t，产生量未知
  equations: 逐式代入数值，并标明起作用的限值；GWP {gwp}
  calibrated: 全部 {meters} 台 HFC-23 流量计全程处于校准有效期内
  lapsed: "{meters} 台 HFC-23 流量计中，{lapsed} 台存在无有效校准的日期"
  downtime: 入口无流量 {inlet} 小时，无产量 {output} 小时，无读数 {reading} 小时
  findings: 错误 {errors} 项（已豁免 {waived} 项），警告 {warnings} 项
  adjustments: 共扣减 {cost} t CO2e
  constants: 逐项注明来源
  sources: "{files} 个文件，均附 SHA-256"
  outage: ；其中 {tonnes} t 源于对无读数小时的保守替代
  cold: ；{tonnes} t 流经未运行的分解装置
  not_running: 分解装置未运行 {hours} 小时，
  interventions: 更正、豁免等（按对象计）：{count} 项
  documents: "{inputs} 项人工录入的数据若有笔误，会影响减排量"
eligibility:
  title: 计入条件与上限
  about: 生产线须在 2002 年之前投产，在 2000–2004 年间有三年生产 HCFC-22，且此后每年均有生产，方符合条件。产量上限为这三年的平均产量，按天数折算。
  about_v03: 生产线须在 2000–2004 年间有三年生产 HCFC-22，方符合条件。产量上限为这三年中的最高产量，在每个计入年度内累计使用。
  crediting: 计入期为 {start} 至 {end}。
  attested: 已声明
  unattested: 未声明
  eligible: 符合条件
  ineligible: 不符合条件
  unknown: 尚无法判定
  at_start: 本期被阻断，故不列示上限；各生产线是否符合条件以计入期开始时为准。
  caps: 上限
  history: 各生产线的历史数据
  history_note: ● 为确定上限的三个历史年份，◐ 为当年计入期开始之前的部分。台账与历史数据库均有数据时，列示并采用较低者。列有两个来源时，依次为产量和废物产生率的来源。
  line: "{start} 投产，废气去向为{destination}。"
  hist: 历史年产量 {tonnes} t。
  rows: 行号对应 {file}。
  monitored: 监测值
applicability:
  operating_history: 有反应装置在 2000–2004 年间运行满三年，并自 2005 年起运行至项目开始。
  on_site: HFC-23 的储存和分解均不离开本场所。
  no_total_destruction_rule: 法规未要求将 HFC-23 全部分解。
  all_vented_before: 项目实施前，本场所没有分解装置，HFC-23 全部排空。
  historical_data: 每条生产线均有产量和 HFC-23 的历史数据。
destination: {inlet: 分解装置入口, voluntary_inlet: 自愿分解入口, vent: 排空}
technology: {incineration: 焚烧, plasma: 等离子}
role: {inlet: 入口, voluntary_inlet: 自愿分解入口, outlet: 出口}
balance:
  title: 质量平衡
  about: 单位为吨 HFC-23，涵盖所有装有流量计的生产线和所有分解装置。{vented}。出口量为未被分解而排出装置的量。
  lines: 按生产线
  lines_note: HFC-23 量等于计入的气体流量乘以当月样品的平均浓度。括号内为样品数，(0) 表示沿用此前最近的样品。实测废物产生率按已结束的日历月计算，只取两项数据俱全的小时，且不作调整。
  unmetered: 该生产线未装 HFC-23 流量计，其产生量不在质量平衡之内。
  facilities: 按分解装置
  stocks: 期初与期末存量
  sales: HFC-23 销售与转移记录
  sales_note: 运出的一律视为销售；接收的从可计入的入口量中扣除。
  shared: 与 {facility} 共用烟囱，已在该处计入，不重复计算。
  vents: 按放空口
  vents_note: 每月的排空量不低于放空口的实测量。实测量超出质量平衡余量时，超出部分从可计入的入口量中扣除。
  censored: 低于检出限或超出量程的结果
  factors: 实测排放因子
equations:
  title: 计算公式
  about: 两个限值中起作用的一个以下划线标出。下标 k 为符合条件的生产线，l 为不符合条件的生产线，d 为分解装置，s 为月份，x 为历史年份；r 为法规要求销毁的比例，S 为暂扣量，D 为前期结转的负减排量。
  v06: 括号内为方法学的公式编号。无编号的步骤用于确定方法学交由其工具或项目自行确定的输入量。
  draft: 所用草案副本中 HFC-23 排放的公式无法辨认，此处依据其变量表列出。
  v03: 符号借用第 06.0.0 版。对 y 求和指自计入年度开始累计至本期末，标有 m−1 时累计至上期末；每个计入年度开始时，自 m−1 结转的量为 0。
  history: 由历史数据确定的参数
  period: 报告期 {period}
  year: 计入期第 {year} 年
  not_counted: 已记录但本版本不计入的项目：{items}。
  zero: 不低于零
voluntary:
  title: 自愿分解
  condition_1: "{year} 年之前投产的不符合条件的生产线条数"
  condition_2: 不符合条件的生产线占 {year} 年 HCFC-22 产量的比例
  condition_3: 其占本期 HCFC-22 产量的比例
  condition_4: 自愿分解的 HFC-23，对比 {bonus} × 符合条件的 HCFC-22（t）
  applies: 四项条件均满足。废物产生率默认值提高 {bonus}，不符合条件的生产线的排放计为泄漏。
  fails: 四项条件未全部满足，本期不按自愿分解计算。
  absent: 本期申请了自愿分解，但只有草案设有该选项，故不按其计算。
meters:
  title: 校准与数据覆盖
  about: 校准有效期为 {months} 个月，零点检查不稳定或下次校准发现误差超出准确度，则视为无效。在无有效校准的日期，读数按流量计的准确度向减少减排量的方向调整；若下次校准发现的误差更大，则按该误差调整。
  valid: 有效
  lapsed: 无效，调整 {error}
  unstable: "{day} 不稳定"
  agreement: 每根柱表示 {step}内逐小时偏差的范围，以占较高读数的比例计。超出坐标范围的画在边缘。
  coverage: 每 {step}为一格，按其中最差的一个小时着色。
  one_day: 1 天
  days: "{days} 天"
  effluents: 排放物检测
  no_effluents: 本期没有检测记录。
  failed: "{day} 校准不合格，调整 {error}"
doubt:
  raises: 缺失小时取当月最高值
  raises_two: 取较高读数；缺失小时取当月最高值
  lowers: 缺失小时取 0
  lowers_two: 取较低读数；缺失小时取 0
downtime:
  title: 停运与数据中断
  about: 按场所当地时间，以整点小时列出每一个时段。入口两台流量计中较低者读数为零，即视为无流量。合计为各物流小时数之和。短于位号读数间隔的停运无法显示。
  no_inlet: 分解装置入口无流量
  no_output: 生产线无产量
  no_reading: 无仪表读数
  stops: 停车记录
  in_stop: 停车期间
  not_running: 分解装置未运行
  cold: 其间流经入口流量计的气体含 HFC-23 {tonnes} t，计为排空。
  out_of_service: 未投用或已停用
findings:
  title: 检查发现与豁免
  about: 以下为对本期及其所依据的历史数据的检查结果。错误未经豁免即阻断申报，警告则不会。影响很小、不足以阻断申报的问题列为警告，其对应的减排量在更正或豁免之前暂扣。
  at_stake: 涉及的 HFC-23 至多 {tonnes} t。
  set_aside: 已暂扣 {worth} t CO2e。
  error: 错误
  warning: 警告
  remedy: 处理办法：
  no_waiver: 此项不可豁免。
  link: 查看详情和处理办法
  waived: 已豁免
  waiver: "{reason}（批准人：{approver}）"
  explained: 已说明
  action: "{description}（{name}，{day}）"
  waivers: 豁免记录
  first_of: 共 {count} 项，首项：
  each: 逐项查看
  more: 其余 {count} 项见 `tables/finding_occurrences.csv`。
interventions:
  title: 人工干预
  about: 以下为各项更正、撤回、调整和豁免，以及被 `max` 截除的读数。数量为该项干预使物流读数所示 HFC-23 增加的吨数，按整个日历月计；对于产量，为随之产生的 HFC-23；对于豁免，为相应检查发现所涉及的数量（如可估量）。
  what: 干预
  subject: 对象
  moved: HFC-23 t
intervention:
  correction: 更正
  revision: 新版本
  retraction: 撤回
  ignored: 忽略的导出文件
  adjustment: 调整
  max: 超过 `max` 的读数
  waiver: 豁免
duties:
  title: 监测计划规定的职责
  about: 以下为工厂所列各项职责在此期间的应完成次数，以及台账中记录的完成情况。台账中的姓名仅为记录，未经身份验证。
  duty: 职责
  due: 应完成
  done: 按时完成
  late: 逾期完成
  not_done: 未完成
  open: 尚未到期
  outstanding: 未按时完成或尚未到期的事项
  subject: 对象
  from: 起始日
  due_date: 截止日
  status: 状态
  is_open: 尚未到期
  is_missed: 未完成
  is_overdue: 已逾期
  is_late: 逾期完成
  done_on: 由{name}于 {day} 完成。
  unlisted: "{day} 的记录不计入，因为{name}不在该职责的执行人名单中。"
  log: 完成记录
  date: 日期
  done_by: 执行人
  description: 工作内容
  origin: 来源
  explains_nothing: 无对应的检查发现
adjustments:
  title: 保守性调整
  about: 下表为每项调整使减排量减少的数量，由去掉该项调整后重新计算得出。前四项按所列顺序依次叠加。申报的减排量已扣除全部调整。
  negative: 扣减量可能为负：计入量由上限决定时，入口量减少只会使分解产生的 CO2 减少；某一期因累计限额少计的量，也可能在以后补回。
adjustment:
  meter_pick: 两台流量计取不利的读数，而非平均值
  calibration: 无有效校准期间调整读数
  single_meter: 仅一台流量计有读数时调整读数
  substitution: 缺失小时按保守值填补，而非小时平均值
  inlet_cap: 入口量以符合条件的生产线的产生量为限
  stock_at_gwp_rise: 期初存量承担 GWP 的上调
documents:
  title: 对照原始凭证核查
  about: 以下录入项无法由仪表读数证实，请逐项对照原始凭证。排序依据是一处常见笔误对本期减排量的影响，每次只假设一处笔误。
  more: 其余 {count} 项见 `tables/document_checks.csv`。
  unmoved: 申报也以下列录入项为依据，但其笔误不影响减排量：
  slips: 假设的笔误
  kind:
    history_output: "{subject} {year} 年的产量（t）"
    history_rate: "{subject} {year} 年的废物产生率"
    history_missing: "{subject} 缺少 {year} 年计入期开始之前的历史记录"
    regulated_fraction: "{subject} 法规要求销毁的比例"
    allowance: "{subject} 自 {day} 起的法定限额（t）"
    destination: "{subject} 的废气不进入入口"
    concentration: "{subject} 的固定浓度"
    shipment: "{day} 售出或运出的 HFC-23（t）"
    receipt: "{day} 接收的 HFC-23（t）"
    shipment_missing: "{subject} 没有漏记的销售或转移（t）"
    stock: "{subject} 在 {day} 零时的存量（t）"
    calibration: "{subject} 于 {day} 校准发现的误差"
    calibration_missing: "{subject} 没有漏记的逾期校准"
    stop: "{subject} 自 {day} 起的停车（小时）"
  slip:
    history: 某年的产量或废物产生率实际低五分之一，约相当于两位数字颠倒。
    missing: 计入期开始当年此前各月若无记录，假设其废物产生率比该生产线的最低值低五分之一。
    regulation: 法规要求销毁的比例高 20 个百分点，或法定限额低五分之一。
    calibration: 校准发现的误差大 5 个百分点；漏记的校准发现了 5% 的误差。
    tonnes: 运出量、接收量或存量多五分之一，且至少多 1 t；漏记一笔 1 t 的销售。
    destination: 不符合条件的生产线实际接入了入口。
    concentration: 固定浓度向不利于申报的方向偏差二十分之一。
    stop: 实际并未停车，其间没有读数的小时按缺失处理。
plant:
  title: 仪表与设备
  service_start: 自 {day} 起投用。
  service_end: 使用至 {day}。
  running: 运行条件为 {condition}。其他时间流经入口流量计的气体计为排空，不计入入口量。
  factor: 排放因子取 {tag} 的月均值，单位为 {unit}。
  stack: "{facilities} 共用的烟囱，只计一次。"
  vent: 装有流量计的放空口。排空量不低于放空口的实测量。
  constant: 浓度为固定值 {value}。
  changed: 自 {time} 起：
  sum: 为 {parts} 之和。任一分量缺失的小时按缺失处理。
  named: 导出名称为 {name}，单位为 {unit}。
  accuracy: 准确度 {accuracy}。
  within: 数值代表其日期所在的整月或整日。
  detection_limit: 未注明数值的未检出结果，检出限取 {limit} {unit}。
  levels: 按液位读数，在下列各点之间线性插值：{points}。
purpose: {sale: 销售, feedstock: 用作原料, destruction: 异地销毁, received: 接收}
sources:
  title: 源文件
  about: 以下为含有本期结束前读数的全部已归档导出文件及已撤回的文件，版本按归档先后编号。原件以其哈希值为名存于 `lake/originals`。
  correction: 更正
  retracted: 已撤回
  software: 计算所用软件：
chart:
  destroyed: HFC-23 产生量与销毁量（t/月）
  caps: 产量与上限（t HCFC-22）
  rates: 废物产生率与基准线值（t/t）
  agreement: 成对流量计的一致性
  coverage: 数据覆盖情况
legend:
  generated: 产生量
  destroyed: 销毁量（入口 − 出口）
  earlier: 本计入年度此前的产量
  credited: 符合条件
  uncredited: 不符合条件
  cap: 上限
  monthly: 月度实测值
  baseline: 基准线值
  this-period: 本监测期
  within: 限值以内
  beyond: 超出限值
  limit: 限值
  measured: 实测
  adjusted: 已调整
  substituted: 无读数
column:
  period: 报告期
  dates: 起止日期
  gwp: GWP
  baseline: BE（t CO2e）
  project: PE（t CO2e）
  leakage: LE（t CO2e）
  er: ER（t CO2e）
  condition: 条件
  attestation: 运营方
  line: 生产线
  hcfc22: HCFC-22（t）
  hfc23: HFC-23（t）
  cfc11: CFC-11（t）
  cfc12: CFC-12（t）
  cap: 上限（t）
  credited: 符合条件（t）
  w_min: 最低废物产生率
  w_baseline: 基准线产生率
  baseline_hfc23: 基准线 HFC-23（t）
  year: 年份
  waste_rate: 废物产生率
  origin: 来源
  row: 行号
  month: 月份
  flow: 气体（{unit}）
  concentration: 浓度（{unit}）
  measured_rate: 实测废物产生率
  opening: 期初存量
  generated: 产生量
  sold: 销售量
  stock_change: 存量变化
  inlet: 入口量
  outlet: 出口量
  vented: 排空量
  closing: 期末存量
  edge: 时点（当日零时）
  tag: 位号
  read_at: 读数时间
  date: 日期
  actual: 实际值
  required: 最低要求
  result: 结论
  meter: 流量计
  accuracy: 准确度
  zero_checks: 零点检查次数
  days: 天数
  calibration: 校准状态
  calibrated_on: 最近校准
  stream: 物流
  doubt: 保守处理
  measured: 实测（小时）
  adjusted: 已调整（小时）
  substituted: 无读数（小时）
  parameter: 项目
  value: 数值
  limit: 限值
  unit: 单位
  from: 开始
  until: 结束
  hours: 小时数
  rule: 规则
  subject: 对象
  reason: 理由
  approved_by: 批准人
  adjustment: 调整项
  cost: 扣减量（t CO2e）
  constant: 参数
  source: 来源
  version: 版本
  file: 文件及 SHA-256
  span: 首末读数时间
  readings: 读数条数
  bytes: 字节数
  received: 接收量
  vent_excess: 放空口超出量
  samples: 样品数
  at_inlet: 入口处计为
  elsewhere: 其他位置计为
  item: 项目
  consumed: 消耗量
  factor: 排放因子均值
  level: 液位
  purpose: 用途
  party: 对方
  cold: 流经的气体
  input: 录入项
  typed: 录入值
  slipped: 假设值
  effect: ER 变化（t CO2e）
