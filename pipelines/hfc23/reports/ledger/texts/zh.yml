# The keys of en.yml. A text stays on one line: YAML would fold a break into a space.
page:
  footer: 除另有说明外，质量均为 HFC-23 的公吨数；上下界为 95% 区间。数值仅在显示时舍入，“—”表示数值未知。
  none: 无记录。
  colon: ：
  comma: ，
  more: 另有 {count} 项
front:
  shipments: 外运日期
  title: HFC-23 总览
  through: 数据截至 {day}
  todo: 下一步做什么
  nothing: 暂无待办事项。
  cases: 共 {count} 处
  such_as: ，例如
  emissions: 排放量
  emissions_note: 排放量是物料平衡的余量，仪表误差可能使其小于 0。负值不是排放量，此时以上下界为准。限值针对各生产线的全年，按月仅供参考。
  rates_note: 每吨 HCFC-22 产生的 HFC-23，按月计。
  fates: "{year} 年 HFC-23 的去向"
  fates_note: 单位为吨；产生 {generated}，接收 {received}。橙色各项之和即排放量。
  coverage: 台账与读数日历
  gaps: 数据缺口（括号内为有读数的小时占比）
  ledger_row: 台账
  tag_rows: 位号
  break: 这些月份没有产量记录，台账在此中断；中断前后的月份分别独立计算。
  needs: 使各年数值已知至少需要补充的数据
  no_gaps: 各位号均无未被替代的缺口。
  no_tags: 尚无位号读数，数值来自 `records/history`。
  reports: 报告
  periods: 监测报告
  years: 年度报告
  tables: 数据表：
card:
  all_lines: 全部生产线：
  line_share: "{line} 的排放量占其产量的 {share}。"
  last_year: 上一年（{year}）：
  month: 上月情况如何？
  year: 本年是否达标？
  claim: 减排量申报如何？
  emitted: 排放 {tonnes} t
  bounds: （{low} 至 {high}），占产量的 {share}。
  share: ，占产量的 {share}。
  between: "{low} 至 {high}"
  sources: 按排放源合计：{tonnes} t
  surveyed: （检测覆盖 {share} 的运行小时）
  warnings: "{count} 项预警"
  settle: 怎样才能判定
  by_line: 各生产线详情
  unknown: 有数值缺少估算依据，所缺内容见下方清单。
  made: HCFC-22 产量 {output} t；HFC-23 产生 {generated} t，销毁 {destroyed} t。
  estimated: 其中估算：产生量 {generated} t，入口量 {inlet} t。
  all_measured: 产生量和入口量均为实测。
  no_months: "`exports/` 中有生产线的产量读数后，台账即按月列示。"
  limit: 限值 {limit}
  no_claim: 本厂只记台账。
  not_started: 计入期自 {day} 开始。
  complete: 已完成：{count} 期，{tonnes} t CO2e，其中已封存 {sealed} t。
  none_complete: 已完成：无。
  open: 未结束：迄今 {tonnes} t CO2e。
  none_open: 未结束：无。
  blocked: 已阻断：{count} 期。
  none_blocked: 已阻断：无。
  ended: 计入期已于 {day} 结束。
  draft: 该版本是从未获得通过的草案，不可据此签发。
verdict:
  met: 未超限值
  exceeded: 超过限值
  uncertain: 仪表精度不足以判定
  not_closed: 物料平衡不闭合
  disputed: 两种估算不一致
  at_most: 排放量至多占产量的 {share}
  doubtful: 存疑：数据有错误
  unknown: 未知
  destroyed: 已销毁 {share}
  idle: 未产生 HFC-23
  no_limit: 排放量占产量的 {share}
  no_months: 尚无读数
  no_claim: 不申报
  not_started: 尚未开始
  blocked: 自 {day} 起阻断
  issuable: 可签发 {tonnes} t CO2e
  open: 首个监测期尚未结束
  draft: 仅为按草案计算的结果
tell:
  no_limit: 未设置 `ledger.limit`。
  history: 本年数据仅来自历史记录。
limit:
  title: "{year} 年各生产线的两种估算"
  note: 物料平衡取气体流入与流出之差；排放源合计则把烟囱、放空管、检测到的泄漏和记录的单次释放逐项相加。两种估算互相校核。
  balance: 按物料平衡
  sources: 按排放源合计
  no_survey: "`records/leaks` 中没有适用于该生产线本年的泄漏检测，因此没有第二种估算。"
  unknown: 有一项未知，故合计未知。
  warnings: 预警
  earlier: 另有 {count} 处较早的情况，见“全部检查发现”。
  stop: 。
task:
  calibration: 按期校准流量计
  single_meter: 恢复第二台流量计的读数
  substitution: 找回缺失的读数
  meter_pick: 查明两台流量计不一致的原因
  inlet_cap: 查明销毁量为何多于符合条件的生产线的产生量
  exceeded: 降低排放
  uncertain: 缩小不确定区间或降低排放
  restatement: 告知核查方已封存的数值下降
  sample: 按期取样
  destruction: 确认下列外运批次已销毁
  duty: 完成监测计划规定的以下职责
  seal: 封存已定稿的监测期
how:
  calibration: 请在下列日期前校准，并记入 `records/calibrations`。
  sample: 请将化验结果放入 `exports/`。
  destruction: 请在 `records/transfers` 中填写 `destroyed_on`。按 40 CFR 84.5，气体在产生后 120 天内销毁的，无需配额；曾在储罐中存放的气体，剩余天数少于此处所列。
  duty: 将完成情况及执行人记入 `records/actions`。
  exceeded: 下界已高于限值。本年气体的去向见下文。
  uncertain: 按物料平衡无法判定。原因及怎样才能判定，见下文各生产线。
  restatement: 按现有数据算得的结果低于封存值，原因见以下文件：
  seal: 请阅读该期报告。上列各项均无法挽回后，用 `hfc23 seal` 封存，交核查方。
soon:
  calibration: 校准 {day} 到期
  sample: 取样 {day} 到期
  destruction: 外运批次的免配额条件最晚 {day} 失效
  duty: 职责须在 {day} 前完成
price:
  set_aside: 暂扣 {cost} t CO2e
  at_stake: 涉及至多 {tonnes} t
  blocks: 阻断 {count} 个监测期
  will_block: 将阻断申报
  doubtful: 使 {count} 个月存疑
  lowers: 减排量损失 {cost} t CO2e
  exceeded: 超限 {cost} t CO2e
  uncertain: 最多可能超限 {cost} t CO2e
  withheld: 扣回 {cost} t CO2e
  due: "{day} 到期"
  exemption: "{day} 之后销毁则不免配额"
  overdue: 已于 {day} 到期
  ready: 可封存
  note: 警告
figure:
  months: 逐月排放量（t）
  years: 历年（t）
  rates: 废物产生率
key:
  analyses: 来自分析记录
  known: 已知
  yearly: 仅全年已知
  unknown: 未知
  no_data: 无数据
  break: 中断
  best: 排放量
  bounds: 上下界
  allowed: 限值
  sources: 排放源合计
  excess: 流出多于流入
  doubtful: 存疑
  formed: 产生量
  metered: 来自仪表
  history: 来自历史记录
  full: 有读数
  part: 部分缺失
  none: 缺失
  twin: 仅另一台流量计
  idle: 未投运
fate:
  destroyed: 厂内销毁
  shipped_for_destruction: 外运销毁
  feedstock: 外运作原料
  sold: 销售
  stock_change: 存量净增加
  outlet: 经销毁设施排放
  bypass: 经旁路排放
  unaccounted: 未经计量的排放
  excess: 仪表显示流出多于流入
value:
  complete: 已完成
  open: 未结束
  doubtful: 存疑
  unknown: 未知
  blocked: 已阻断
  sealed: 已封存
  waived: 已豁免
  multiply: 乘以
  add: 加上
  invalid: 无效
  met: 未超限
  exceeded: 超限
  uncertain: 无法判定
  not_closed: 不闭合
  contradicted: 相互矛盾
  limit_within_bounds: 限值在上下界之间
  not_in_service: 未投运
  exempt: 免配额
  not exempt: 不免配额
  unconfirmed: 未确认
  meters: 仪表
  history: 历史记录
  meters and history: 仪表及历史记录
  analyses: 分析记录
  meters and analyses: 仪表及分析记录
  idle: 停产
  none: 未知
  sale: 销售
  feedstock: 作原料
  destruction: 销毁
  received: 接收
  meter: 流量计
  concentration: 浓度分析
  estimated generation: 缺失小时的估算
  opening stock: 期初存量
  closing stock: 期末存量
  sampling: 取样
  detection limit: 检出限
  typed concentration: 固定浓度值
  part hours: 部分运行的小时
  estimated inlet: 入口估算
  estimated outlet: 出口估算
  destruction efficiency: 销毁效率
  tank: 储罐计量
  shipment dates: 外运日期
column:
  draft_t: 草案计算值（不可签发）
  month: 月份
  role: 用途
  flow_unit: 流量单位
  edge: 期初或期末
  stream_no: 物流编号
  source_file: 文件
  source_row: 行号
  span: 月份
  year: 年份
  line: 生产线
  status: 状态
  source: 来源
  tag: 位号
  stream: 物流
  days: 起止日期
  monitoring_period: 监测期
  er_tco2e: 减排量 t CO2e
  issuable_t: 可签发量
  hcfc22_t: HCFC-22 产量 t
  measured_hcfc22_t: HCFC-22 实测 t
  estimated_hcfc22_t: HCFC-22 估算 t
  generated_t: 产生量 t
  measured_generated_t: 实测产生量 t
  estimated_generated_t: 估算产生量 t
  inlet_t: 设施入口量 t
  measured_inlet_t: 实测入口量 t
  estimated_inlet_t: 估算入口量 t
  outlet_t: 出口量 t
  measured_outlet_t: 实测出口量 t
  estimated_outlet_t: 估算出口量 t
  bypass_t: 旁路量 t
  measured_bypass_t: 实测旁路量 t
  adjusted_hcfc22_t: HCFC-22 已调整产量 t
  adjusted_generated_t: 已调整产生量 t
  adjusted_inlet_t: 入口已调整量 t
  adjusted_outlet_t: 出口已调整量 t
  adjusted_bypass_t: 旁路已调整量 t
  action: 操作
  estimated_bypass_t: 估算旁路量 t
  destroyed_t: 厂内销毁量 t
  efficiency: 入口气体的销毁率
  received_t: 接收量 t
  sold_t: 销售量 t
  feedstock_t: 外运作原料 t
  shipped_for_destruction_t: 外运销毁 t
  shipped_t: 外运量 t
  opening_stock_t: 期初存量 t
  closing_stock_t: 期末存量 t
  stock_change_t: 存量变化 t
  unaccounted_t: 平衡余量 t
  emitted_t: 排放量 t
  emitted_low_t: 下界 t
  emitted_high_t: 上界 t
  emitted_share: 占产量
  emitted_to_file_t: 填报排放量 t
  emitted_to_file_tco2e: 填报排放量 t CO2e
  captured_t: 捕集量 t
  unabated_hours: 无销毁设施进气时的生产小时数
  unabated_hcfc22_t: 其间的 HCFC-22 产量 t
  leaks_t: 泄漏量 t
  releases_t: 单次释放 t
  direct_t: 排放源合计 t
  unexplained_t: 未解释量 t
  surveyed_share: 检测覆盖率
  component: 组件
  count: 数量
  basis: 泄漏速率依据
  cause: 原因
  instrument: 仪表
  scope: 范围
  limit_reason: 原因
  direct_status: 按排放源合计
  waste_rate: 废物产生率
  limit_t: 限值 t
  us_limit_t: 限值 t
  limit_status: 对照限值
  us_status: 对照限值
  tonnes: 吨数
  accuracy: 准确度
  uncertainty_t: 不确定度 u（t）
  variance_share: 占 u²
  subject: 生产线或设施
  start_time: 开始
  end_time: 结束
  reason: 原因
  date: 日期
  purpose: 用途
  party: 对方
  destroyed_on: 销毁日期
  generated_from: 最早产生日
  generated_to: 最晚产生日
  exemption: 是否免配额
  vented_lines_t: 直接排空生产线的产生量 t
year:
  title: "{year} 年 HFC-23 年度报告"
  workbook: 工作簿
  input: 本报告是填报的依据材料，不是正式填报文件。使用前请对照各项规定的现行文本。
  by_balance: 排放量（按物料平衡）t
  by_sources: 排放量（按排放源合计）t
  to_file: 按物料平衡的填报排放量为 {tonnes} t，即 {co2e} t CO2e。
  sources: 逐项排放源
  sources_note: 未解释量是物料平衡结果减去排放源合计，其中有仪表误差，也可能有尚未发现的排放源。泄漏自检测之日起计，至该生产线下一次检测为止，停车期间不计。
  source_terms: 排放源合计
  both: 两种估算
  leaks: 检测到的泄漏
  releases: 单次释放
  analyses: 废物产生率分析
  needs: 使本年数值已知至少需要补充的数据
  analyses_note: 生产线没有 HFC-23 读数时，其废物产生率取自 `records/analyses` 的以下各行。各行在各月的权重见工作簿。
  gwp: CO2e 按 GWP {gwp} 折算，出自{source}。
  duties: 监管要求的数据
  evidence: 依据 {methodology} 的监测报告：
  destructions: 外运销毁批次
  balance: 逐月物料平衡
  emitted: 排放量
  terms: 气体去向
  stock: 存量与外运
  measured_lines: 实测与估算：生产线
  measured_facilities: 实测与估算：销毁设施
  measured_bypass: 实测与估算：旁路
  adjusted: 已调整的数量（不计入实测量和估算量）
  adjustments: 读数的人工调整
  explained: 已有说明的警告
  lines: 各生产线
  lines_note: 直接排放的生产线承担其自身的产生量；其余排放量及其上下界由其他生产线按产生量分摊。
  own_limit: 本厂限值为产量的 {limit}。
  uncertainty: 不确定度
  matters: 对上下界影响最大的是{what}：其准确度为 {accuracy}，占 u² 的 {share}。若其没有误差，u 将由 {u} t 降至 {without} t。
  instrument: 各仪表中影响最大的是{what}。
  inlet: 上界还包含 {tonnes} t 未实测的入口气体，这部分有可能全部排空。
  no_bounds: 没有上下界：本年排放量未知，或其依据均未给出准确度。
  stops: 停车记录
  shipments: HFC-23 外运与接收
  errors: 数据错误
  method: 方法
notice:
  open: 台账未覆盖本年的全部日期，各数值仅含已覆盖的日期。
  doubtful: 本年数据有既未更正也未豁免的错误，处理之前请勿填报。
  unknown: 本年有数值因缺少估算依据而未知，依赖于它的数值显示为“—”。
  history: 本年产量仅来自 `records/history`：产生量为产量 × 记录或分析得到的废物产生率，没有逐月数据。
  not_closed: 物料平衡不闭合：流出的气体多于流入，差额超出了仪表准确度所能解释的范围。填报前请核查流量计、存量和外运记录。
  below_bound: 填报排放量低于本年下界 {tonnes} t。各月数据表明至少排放了这么多，但被其他月份的负平衡余量抵消。填报前请核查这些月份。
  below_sources: 各排放源合计 {tonnes} t，高于填报排放量。以下表格采用物料平衡的结果，请考虑按较高的数值填报。
  floored: 仪表显示流出的气体比流入的多 {tonnes} t。这只可能是计量误差，故填报排放量将平衡余量按 0 计。
  destroyed_otherwise: 仪表测得的厂内销毁量比数据表 6 所列多 {tonnes} t。这部分是往年存量、接收的气体或仪表误差，不属本年产生量。
  beyond_generated: 排放量比本年产生量多 {tonnes} t（如往年存量泄漏），数据表 6 各栏之和因此相差同样数量。
duty:
  form6: 《蒙特利尔议定书》第 7 条，数据表 6
  form6_note: (2) = (3a) + (4) + (5) + (6)，精确到千克。储罐进料没有计量，故每月的捕集量取该月的存量增加 + 外运量 − 接收量。月末仍在储罐中、其后在厂内销毁的气体计入 (3a) 和 (3c)；同一个月内储存又销毁的气体无法识别，计入 (5)。同时动用了往年存量时，(3b) 和 (3c) 按比例缩减。本厂未声明直接作原料的用途，故 (4) 为 0。(6) 包括泄漏、放空和销毁装置的排放。多边基金的表格另需期初、期末存量。
  us_limit: 美国 40 CFR 84.27：排放限值
  us_limit_note: 每条生产线的排放量不得超过其产量的 0.1%，运输和厂外销毁中的排放也计算在内。该条款未规定计算方法和平均时段，本表采用物料平衡，按日历年计。
  us_totals: 美国 40 CFR 84.31(b)(4)：年度总量
  us_totals_note: 捕集量的算法与数据表 6 相同，销售计为消耗性用途；仍在储罐中的气体尚无用途。该条款另有规定的方法：排放量须按 98.123 和 98.124 逐项加总排放源（其中的物料平衡法只用到 2014 年），捕集量和销毁量须按 98.413 和 98.414 计量。此处的数值不能证明本厂按这些方法计量。
  us_exemption: 美国 40 CFR 84.5(a)(3)：无需配额的气体
  us_exemption_note: 气体自产生之日起 {on_site_days} 天内在厂内销毁，或 {off_site_days} 天内在厂外销毁的，无需配额。这是豁免条件，不是期限。读数无法区分新旧气体，故滞留量取储罐在这么多天内的最低存量，含罐底余量和待售气体。外运气体的产生时间不早于储罐上次读数为空之日，不晚于外运前最后一个生产日。
  us_sources: 美国 40 CFR 98.153：生产线直接连接销毁装置时
  us_sources_note: 排放量 = 泄漏量 + 放空量 + 销毁装置未销毁的量；此处的放空量即旁路量和记录的单次释放。泄漏量 = 泄漏源数量 × 排放因子（kg/h）× 质量分数 × 小时数。该条款对检测值达到 10,000 ppmv 的泄漏源和其余泄漏源各规定一个因子；此处采用本厂在 `records/leaks` 中给出的因子。
  us_balance: 美国 40 CFR 98.153：生产线未直接连接销毁装置时
  us_balance_note: 排放量 = 产生量 − 销售量 − 外运销毁量 − 销毁量 − 存量增加；此处还减去外运作原料的量，并加上接收量。98.154 要求每周测定浓度且误差不超过 5%，流量计误差不超过满量程的 1%，色谱仪每月校准。这类流量计请填写 `accuracy_of_span` 和 `span`，因为 `accuracy` 是相对于读数的比例。
  us_revision: 美国 40 CFR 98.3(h)：已填报的年度发生变化时
  eu: 欧盟：第 2024/573 号条例第 4 条第 6 款
  eu_note: 该条款要求证明副产 HFC-23 已被销毁或回收，并提及 AM0001。此处的回收量即数据表 6 的捕集量。
  china: 中国：生态环境部 2021 年第 432 号通知
  china_note: 自 {china_ban_from} 起，HFC-23 不得直接排放。焚烧装置停车期间应由储存设施承接；回收、储存和销毁设施均无法正常运行时，须停止生产。某小时有产量而没有任何设施进气，即计入此处；若气体已送入储罐，则不属违规。
warning:
  us_earlier: 该条款自 {us_limit_from} 起适用，不适用于本年。
  us_part_year: 该条款自 {us_limit_from} 起适用，只涉及本年最后几个月，不能据全年数值判定。请见逐月物料平衡。
  us_deferral: 若本厂获准延期，该条款最晚可自 {us_deferred_until} 起适用。
  us_off_site: 本年有 HFC-23 外运。运输和厂外销毁中的排放计入限值，但未包含在此处的数值中。
  us_no_survey: 该条款要求逐项加总排放源。本年没有泄漏检测，只能给出物料平衡的结果，它不是规定的方法。
  no_survey: 此项合计需要泄漏检测，而 `records/leaks` 中没有适用于本年的记录。
  us_revision: 发现实质性错误后，须在 45 天内提交修订报告。请在填报时封存该年度；此后的数据若改变其数值，本页会予以提示。
  china_earlier: 该通知自 {china_ban_from} 起适用，不适用于本年。
  china_direct: 本年有气体未经运行中的销毁装置即被排空。自 {china_ban_from} 起，该通知禁止此类排放。
form6:
  form_generated_t: (2) 产生量 t
  form_captured_t: (3a) 各种用途的捕集量 t
  form_for_feedstock_t: (3b) 其中作原料 t
  form_for_destruction_t: (3c) 其中供销毁 t
  feedstock_uncaptured_t: (4) 未经捕集直接作原料 t
  form_destroyed_t: (5) 未经捕集直接销毁 t
  form_emitted_t: (6) 排放量 t
us_totals:
  direct_t: 排放量（按排放源合计）t
  form_emitted_t: 排放量（按物料平衡）t
  form_generated_t: 产生量 t
  form_captured_t: 各种用途的捕集量 t
  form_for_consumption_t: 捕集供消耗性用途 t
  form_for_feedstock_t: 捕集作原料 t
  form_for_destruction_t: 捕集供销毁 t
  feedstock_uncaptured_t: 未经捕集直接作原料 t
  form_destroyed_t: 未经捕集直接销毁 t
us_exemption:
  held_past_on_site_t: 在储罐中滞留超过 {on_site_days} 天的最大量 t
  held_past_off_site_t: 在储罐中滞留超过 {off_site_days} 天的最大量 t
us_balance:
  emitted_t: 物料平衡的结果 t
eu:
  captured_t: 回收量 t
method:
  months: 各月之和：
  balance: 旁路量是放空管的计量值，加上设施未运行时流经入口流量计的气体。平衡余量可以为负，使各月之和等于全年。
  meters: 这是最佳估计值，不是申报减排量所用的保守值。两台流量计取平均，不因校准而调整。月浓度取当月有效样品的平均值，没有则沿用此前最近的样品；未检出按检出限的一半计。存量取月界当时或之前最后一个有效读数。
  gaps: 产量、出口或放空管缺失的小时取当月实测小时的平均值。缺失的产生量按该小时的产量、缺失的入口量按该小时的产生量，以当月比例推算。某月没有 HFC-23 读数的生产线，按该月前后的分析结果插值得到废物产生率；没有分析结果时采用当年记录的废物产生率。没有估算依据时数值为未知，不按 0 计。
  bounds: 每台仪表有一个持续存在的误差，其准确度即该误差的 95% 界限。误差按依赖该仪表的净吨数计，因此同时用于产生量和入口量的仪表，其误差几乎抵消。取样、储罐、估算值以及设施仅部分时间运行的小时也有误差。u 为各项的平方和根。未给出准确度的浓度分析取 {sample}，固定浓度值取 {typed}，估算的产生量取 {estimate}，记录的废物产生率取 {history}。由分析得到的废物产生率取 {estimate}，距最近一次分析每满一年再加 {drift}。因发现的问题而存疑的吨数全额计入，即使该问题已被豁免。
  sources: 排放源合计是第二种估算，其中泄漏量和单次释放的误差按 {survey} 计。两种估算之差超出二者的误差范围时，标为相互矛盾。
sheet:
  duties: 监管数据
  balance: 物料平衡
  verdicts: 以下判定来自台账，不随本工作簿中的修改而变化。
  records: 停车与外运销毁
  guide: "{first} 至 {last}。黄底蓝字的数值来自台账；黑字为公式，随其变化。方法见本文件旁的网页。"
fleet:
  troubled: "{count} 个未能更新"
  blocked: "{count} 个因错误被阻断"
  exceeded: "{count} 个超出限值"
  fine: 均无需关注
  title: 全部厂区
  count: 共 {count} 个厂区
  site: 厂区
  month: 上月排放量
  year: 本年排放量
  claim: 减排量申报
  next: 下一步
  outside: 流出多于流入
  earlier: 所列为其上次发布的数值。
trouble:
  broken: 无法读取该厂区
  failed: 上次运行失败
  waiting: 正在等待导出文件
  unfinished: 上次运行尚未结束
  no_results: 没有可读取的结果
  old_results: 需要重新运行
