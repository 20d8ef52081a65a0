# The workbook's layout. Sheets appear in this order, if a site has anything to put in them. One with a `table` has
# its `fields`, then that table's quantities as equations/described names and orders them, then those `after`.
# `as` is a number format of styles.py. `word` makes a column's value a key of `words`.
columns:
  period: &period {en: Period, zh: 报告期}
  monitoring_period: &monitoring_period {en: Monitoring period, zh: 监测期}
  start_date: &start {en: First day, zh: 起始日, as: date}
  end_date: &end {en: Last day, zh: 截止日, as: date}
  day: &day {en: Day, zh: 日期, as: date}
  date: *day
  month: &month {en: Month, zh: 月份, as: month}
  year: &year {en: Year, zh: 年份, as: number}
  line: &line {en: Line, zh: 生产线}
  item: &item {en: Item, zh: 项目}
  tag: &tag {en: Tag, zh: 位号}
  stream: &stream {en: Stream, zh: 物流}
  unit: &unit {en: Unit, zh: 单位}
  source_file: &file {en: Source file, zh: 来源文件}
  source_row: &row {en: Row, zh: 行号, as: number}
  is_adjusted: &adjusted {en: Adjusted (1 = yes), zh: 经人工调整（1 = 是）, as: count}
  reason: &reason {en: Why not, zh: 不合格原因}

sheets:
  issuance:
    table: monitoring_periods
    about: {en: "Monitoring periods, the deficit carried and what may be issued", zh: 各监测期合计、结转的负减排量及可签发量}
    note:
      en: >-
        A negative ER is carried forward until later periods offset it. Only the issuable figure is rounded, and it is
        rounded down.
      zh: 负的减排量向后结转，直至抵清。只有可签发量向下取整。
    fields: {monitoring_period: *monitoring_period, start_date: *start, end_date: *end}
    after: {issuable_t: {as: count}}

  periods:
    table: periods
    about: {en: Every term from the streams to the ER, zh: 从各物流到减排量的每一项}
    note:
      en: >-
        Each reporting period has a column. Earlier periods have grey headers. They are shown because figures are
        carried forward from them.
      zh: 每个报告期一列。以往报告期的表头为灰色，列出是为了计算结转量。
    fields:
      period: *period
      monitoring_period: *monitoring_period
      crediting_year: {en: Crediting year, zh: 计入期年度, as: count}

  lines:
    table: line_caps
    about: {en: "Each line's cap, waste rate and baseline HFC-23", zh: 各生产线的产量上限、废物产生率和基准线 HFC-23}
    note:
      en: A column for each period and line. The report gives the evidence that a line is eligible.
      zh: 每个报告期的每条生产线一列。生产线合格性的证据见监测报告。
    fields: {period: *period, line: *line, eligible: {en: Eligible, zh: 是否合格}, reason: *reason}

  voluntary:
    table: voluntary_conditions
    about: {en: The conditions of the draft's voluntary option, zh: 草案中自愿分解选项的条件}
    note: {en: The option applies to a period only if all four hold., zh: 四个条件全部满足时，该报告期才适用此选项。}
    fields:
      period: *period
      condition_no: {en: "No.", zh: 序号, as: count}
      condition: {en: Condition, zh: 条件, word: "condition_{condition_no}"}

  consumption:
    table: period_consumption
    about: {en: "Fuel, electricity, steam and other items", zh: 燃料、电力、蒸汽及其他消耗}
    note: {en: What the site states of an item is among the parameters., zh: 工厂申报的各项数值见参数表。}
    fields:
      period: *period
      item: *item
      kind: {en: Kind, zh: 类别, word: "{kind}"}
      counts_as: {en: Counts as, zh: 计入, word: "{counts_as}"}
      consumed: {}
      unit: *unit

  factors:
    table: slice_factors
    about: {en: Sampled emission factors by month, zh: 逐月实测的排放因子}
    note:
      en: Each factor is in the unit of its tag. A period's factor is their mean, weighted by what was consumed.
      zh: 单位同其位号。报告期的排放因子为各月数值按消耗量加权的均值。
    fields: {item: *item, period: *period, start_date: *start, end_date: *end, tag: *tag}

  balance:
    table: slice_balances
    about: {en: The site's HFC-23 balance by month, zh: 全厂逐月 HFC-23 质量平衡}
    note:
      en: The inlet here includes voluntary inlets. The vented amount is never less than the vent meters measured.
      zh: 此处入口量含自愿分解入口。排空量不低于放空口的实测量。
    fields: {period: *period, start_date: *start, end_date: *end}

  streams:
    table: period_streams
    about: {en: "Each stream's amount by reporting period", zh: 各物流在各报告期的数量}
    note: {en: Sums of the months., zh: 各月之和。}
    fields: {period: *period, stream: *stream, amount: {as: fine}, unit: *unit}

  months:
    table: slice_streams
    about: {en: "Each stream's flow, concentration and amount by month", zh: 各物流逐月的流量、浓度和数量}
    note:
      en: >-
        A month is split where a period starts or ends. This monitoring period's flows are sums of the hourly sheets,
        and its concentrations are means of the samples. Earlier periods' figures are inputs. So are the means of a tag
        with more than three samples a day.
      zh: 月份在报告期边界处切分。本监测期的流量为小时表之和，浓度为样品均值；以往监测期的数值，以及每日样品多于三个的位号的均值，均为输入。
    fields:
      stream: *stream
      period: *period
      start_date: *start
      end_date: *end
      hours: {en: Hours, zh: 小时数, unit: h, as: count}
      hours_substituted: {}
      substitute_flow: {as: fine}
      flow: {}
      cold_flow: {en: "Passed while not running, and not counted", zh: 未运行时流经的气体（不计入）, as: mass}
      flow_unit: *unit
      concentration: {}
      concentration_unit: *unit
      amount: {as: fine}
      unit: *unit
      hcfc22_concentration: {}
      hcfc22_concentration_unit: *unit

  waste_rates:
    table: monthly_waste_rates
    about: {en: Each line's measured waste rate by month, zh: 各生产线逐月实测的废物产生率}
    note:
      en: >-
        These use the unadjusted hours that have both output and gas flow. A month counts for the periods that begin
        after it ends.
      zh: 取两项数据齐全的小时，不作调整。某月的数值用于该月结束后开始的报告期。
    fields:
      line: *line
      month: *month
      earlier_hfc23_t: {en: HFC-23 before this monitoring period, zh: 本监测期之前的 HFC-23, unit: t}
      earlier_hcfc22_t: {en: HCFC-22 before this monitoring period, zh: 本监测期之前的 HCFC-22, unit: t}
      idle_hfc23_t: {en: HFC-23 of idle hours that lack a reading, zh: 停车期间缺少读数的小时的 HFC-23, unit: t}
      idle_hcfc22_t: {en: HCFC-22 of idle hours that lack a reading, zh: 停车期间缺少读数的小时的 HCFC-22, unit: t}

  baselines:
    table: line_baselines
    about: {en: The output and waste rate that history gives each line, zh: 由历史数据得出的各生产线产量和废物产生率}
    note:
      en: >-
        From v06, historical output is the mean of the three historical years. In earlier editions, it is the highest of
        them.
      zh: 历史产量：第 06 版起取三个历史年份的均值，此前各版取其最高值。
    fields:
      line: *line
      commercial_start: {en: Start of commercial production, zh: 商业投产日期, as: date}
      eligible: {en: Eligible at the crediting start, zh: 计入期开始时是否合格}
      reason: *reason

  history:
    table: history_years
    about: {en: Output and waste rates before crediting, zh: 计入期之前的产量和废物产生率}
    note:
      en: Where the record and the historian both give a figure, the lower counts.
      zh: 台账与历史数据库都有数值时，取较低者。
    fields: {line: *line, year: *year, is_historical: {en: One of the three, zh: 三个历史年份之一}}
    after: {source_file: *file, source_row: *row}

  feedstock:
    table: feedstock_rates
    about: {en: Waste rates from the fluorine and carbon balance, zh: 由氟平衡和碳平衡得出的废物产生率}
    note: {en: For the years with no measured waste rate., zh: 用于没有实测废物产生率的年份。}
    fields: {line: *line, year: *year, origin: {en: From, zh: 来源, word: "{origin}"}}

  parameters:
    name: {en: Parameters, zh: 参数}
    about: {en: "Constants, GWP, accuracies and emission factors", zh: 常数、GWP、仪表精度和排放因子}
    note:
      en: Formulas call the standard's constants by the names in the first column.
      zh: 公式以第一列中的名称引用方法学常数。
    fields:
      name: {en: Parameter, zh: 参数}
      subject: {en: Of, zh: 对象}
      value: {en: Value, zh: 数值, as: number}
      unit: *unit
      source: {en: Source, zh: 来源}

  samples:
    name: {en: Samples, zh: 样品}
    about: {en: This monitoring period's samples, zh: 本监测期的样品}
    note:
      en: >-
        A month uses the mean of its samples, or else the latest earlier sample. The samples of one day count as one. A
        non-detect (<) counts as its detection limit, but as 0 at an inlet.
      zh: 各月取当月样品的均值；当月无样品时取此前最近的样品。同一天的多个样品按一个计。未检出（<）按检出限计，在入口处按 0 计。
    fields:
      tag: *tag
      time: {en: Local time, zh: 当地时间, as: time}
      censored: {en: Bound, zh: 界限}
      value: {en: Concentration or factor, zh: 浓度或排放因子, as: mass}
      low_value: {en: Counts at an inlet as, zh: 入口处计为, as: mass}
      high_value: {en: Counts elsewhere as, zh: 其他位置计为, as: mass}
      is_adjusted: *adjusted
      rejected: {en: "Out of range, not used", zh: 超出范围，未采用, as: mass}
      unit: *unit
      source_file: *file
      source_row: *row

  stocks:
    table: tank_stocks
    about: {en: HFC-23 in each tank at the edges of months, zh: 各储罐在月份边界的 HFC-23 库存}
    note: {en: The last good reading at or before the start of the day., zh: 取当日零时或此前最近的有效读数。}
    fields: {day: *day, tag: *tag, level: &level {en: Level, zh: 液位, as: mass}, unit: *unit}
    after:
      {is_adjusted: *adjusted, read_at: {en: Read at, zh: 读数时间, as: time}, source_file: *file, source_row: *row}

  levels:
    name: {en: Levels, zh: 液位表}
    about: {en: What each tank holds at each level, zh: 各储罐的液位与存量对照}
    note: {en: From site.yml. A straight line joins the points., zh: 取自 site.yml，各点之间线性插值。}
    fields:
      tag: *tag
      level: *level
      stock_t: {en: Stock, zh: 库存, unit: t HFC-23}
      slope: {en: Rise to the next point, zh: 至下一点的斜率, as: fine}

  sales:
    table: shipments
    about: {en: "HFC-23 sold, shipped and received", zh: HFC-23 销售、运出与接收记录}
    note:
      en: >-
        These are all rows since the crediting start. All gas that leaves the site counts as sold. Gas that is received
        is subtracted from the eligible inlet.
      zh: 自计入期开始以来。运出的一律视为销售；接收的从可计入的入口量中扣除。
    fields:
      date: *day
      purpose: {en: Purpose, zh: 用途, word: "{purpose}"}
      party: {en: Party, zh: 对方}
    after: {source_file: *file, source_row: *row}

  plant:
    name: {en: Plant, zh: 仪表与设备}
    about: {en: "Sums, changed meters, conditions, vents and shared stacks", zh: 合计位号、仪表更换、运行条件、放空口及共用烟囱}
    note:
      en: From site.yml. The hourly sheets have each tag after its parts are added and its units converted.
      zh: 取自 site.yml。小时表中的位号已合计各分量并换算单位。
    fields: {subject: &subject {en: Of, zh: 对象}, text: {en: Description, zh: 说明}}

  stops:
    name: {en: Stops, zh: 停车记录}
    about: {en: Stops and time out of service, zh: 停车及未投用或已停用的时段}
    note:
      en: >-
        During a stop, an hour with no reading is 0 on the hourly sheets, and a reading of zero does not mean a dead
        meter.
      zh: 在这些时段内，无读数的小时在小时表中记为 0，读数为零不视为仪表失灵。
    fields:
      subject: *subject
      start_time: {en: From, zh: 开始, as: time}
      end_time: {en: Until, zh: 结束, as: time}
      reason: {en: Reason, zh: 原因}
      source_file: *file
      source_row: *row

  adjustments:
    name: {en: Adjustments, zh: 人工调整}
    about: {en: Readings that the plant has adjusted, zh: 工厂对读数所作的人工调整}
    note:
      en: The other sheets show the values after these adjustments, and mark each adjusted hour, sample and stock.
      zh: 其他工作表中均为调整后的数值，并标出了经调整的小时、样品和库存。
    fields:
      tag: *tag
      start_time: {en: From, zh: 开始, as: time}
      end_time: {en: Until, zh: 结束, as: time}
      action: {en: Action, zh: 操作}
      value: {en: Value, zh: 数值, as: number}
      reason: {en: Reason, zh: 原因}
      approved_by: {en: Approved by, zh: 批准人}
      source_file: *file
      source_row: *row

  findings:
    name: {en: Findings, zh: 检查发现}
    about: {en: "What the gate found in this monitoring period, and what is set aside", zh: 本监测期的检查发现及暂扣量}
    note:
      en: >-
        If a finding extends into another monitoring period, the amount set aside is shared between the periods by days.
      zh: 跨监测期的检查发现，其暂扣量按天数在各期之间分摊。
    fields:
      rule: {en: Rule, zh: 规则}
      grade: {en: Grade, zh: 级别}
      subject: {en: Subject, zh: 对象}
      start_date: *start
      end_date: *end
      at_stake_t: {en: "At stake, t HFC-23", zh: 涉及量（t HFC-23）, as: number}
      set_aside_tco2e: {en: "Set aside, t CO2e", zh: 暂扣量（t CO2e）, as: co2}
      message: {en: What was found, zh: 说明}

  effluents:
    name: {en: Effluents, zh: 排放物检测}
    about: {en: This monitoring period's effluent tests, zh: 本监测期的排放物检测}
    note: {en: No formula uses them., zh: 不参与计算。}
    fields:
      date: *day
      parameter: {en: Parameter, zh: 项目}
      value: {en: Value, zh: 数值, as: number}
      lower_limit: {en: At least, zh: 下限, as: number}
      limit_value: {en: At most, zh: 上限, as: number}
      unit: *unit
      source_file: *file
      source_row: *row

  calibration:
    name: {en: Calibration, zh: 校准}
    about: {en: "Each HFC-23 meter's calibration, and its factor where there is none", zh: 各 HFC-23 流量计的校准状态及修正系数}
    note:
      en: >-
        Without a valid calibration, a meter's readings are adjusted by e in the direction that lowers the claim. e is
        the meter's accuracy, or the error found at its next calibration if that is larger.
      zh: 没有有效校准时，读数按 e 向减排量较低的方向修正。e 取仪表精度与下次校准所发现误差中的较大者。
    fields:
      stream: *stream
      tag: *tag
      start_date: *start
      end_date: *end
      calibrated_on: {en: Last calibrated, zh: 上次校准日期, as: date}
      failed_on: {en: Failed the calibration of, zh: 校准不合格日期, as: date}
      accuracy: {en: Accuracy, zh: 仪表精度, as: factor}
      is_calibrated: {en: Valid (1 = yes), zh: 有效（1 = 是）, as: count}
      error_found: {en: "Error found, if larger", zh: 发现的误差（若更大）, as: factor}
      error: {en: e, zh: e, as: factor}
      factor: {en: Factor, zh: 系数, as: factor}

  hours:
    about: {en: "Hourly readings of {stream}", zh: "{stream} 的小时读数"}
    note:
      en: >-
        A cell is empty if the reading is missing, bad or from a dead meter. An hour with no reading becomes
        {substitute}. Orange hours are adjusted or substituted.{cold}
      zh: 读数为空表示缺失、无效或仪表失灵。没有任何读数的小时取{substitute}。橙色为经修正或替代的小时。{cold}
    fields:
      hour: {en: Hour from, zh: 小时起点, unit: "{timezone}", as: time}
      flow_a: {en: "{meter_a}", zh: "{meter_a}", unit: "{flow_unit}", as: fine}
      flow_b: {en: "{meter_b}", zh: "{meter_b}", unit: "{flow_unit}", as: fine}
      measured_flow: {en: "The {pick}, {as_read}", zh: "{as_read}的{pick}", unit: "{flow_unit}", as: fine}
      factor_a: {en: "Factor of\n{meter_a}", zh: "{meter_a}\n的系数", as: factor}
      factor_b: {en: "Factor of\n{meter_b}", zh: "{meter_b}\n的系数", as: factor}
      adjusted_flow: {en: "The {pick}, after factors", zh: "修正后的{pick}", unit: "{flow_unit}", as: fine}
      counted_flow: {en: Counted, zh: 计入值, unit: "{flow_unit}", as: fine}
      cold_flow: {en: Passed while not running, zh: 未运行时流经的气体, unit: "{flow_unit}", as: fine}
      has_adjustment: *adjusted

words:
  summary: {en: Summary, zh: 汇总}
  title: {en: HFC-23 emission reductions, zh: HFC-23 减排量计算表}
  site: {en: Site, zh: 工厂}
  monitoring_period: *monitoring_period
  dates: {en: Dates, zh: 起止日期}
  methodology: {en: Methodology, zh: 方法学}
  status: {en: Status, zh: 状态}
  complete: {en: Complete, zh: 已完成}
  open: {en: "Open: computed to its last day so far. Nothing can be issued yet.", zh: 未结束：仅计算至目前的最后一日，尚不可签发。}
  carried_forward: {en: Carried forward from that period's workbook, zh: 结转自该报告期的计算表}
  caveat: {en: Caveat, zh: 注意}
  claim: {en: Claim, zh: 申报量}
  check: {en: Check, zh: 核对}
  warehouse_er: {en: ER in the warehouse and the report, zh: 数据仓库和监测报告中的减排量}
  difference: {en: This workbook less that, zh: 本表与其之差}
  verdict: {en: Within 0.01 t, zh: 差值是否在 0.01 t 以内}
  agrees: {en: Agrees, zh: 一致}
  differs: {en: DIFFERS, zh: 不一致}
  legend: {en: Legend, zh: 图例}
  input_cell: {en: Input, zh: 输入}
  input_means: {en: "A reading, record or constant. Change it, and the ER follows.", zh: 读数、记录或常数。修改后减排量随之变化。}
  formula_cell: {en: Formula, zh: 公式}
  formula_means: {en: Calculated in this workbook., zh: 在本表中计算。}
  label_cell: {en: Fixed, zh: 固定项}
  label_means:
    en: Names, dates and eligibility, which decide what the formulas refer to. Only a new run changes them.
    zh: 名称、日期和合格性，决定公式引用哪些单元格。只能通过重新运行来更改。
  equation_means: {en: The equation's number in AM0001 version 06.0.0., zh: AM0001 第 06.0.0 版中的公式编号。}
  contents: {en: Sheets, zh: 工作表}
  equation: {en: eq., zh: 式}
  "yes": {en: "yes", zh: 是}
  "no": {en: "no", zh: 否}
  higher: {en: higher, zh: 较高者}
  reading: {en: reading, zh: 读数}
  lower: {en: lower, zh: 较低者}
  highest_hour: {en: the highest hour of its month, zh: 当月最高小时值}
  while_running:
    en: " A meter has here only what passed while the facility ran."
    zh: 此处的读数只含分解装置运行期间流经的气体。
  out_of_service: {en: Out of service, zh: 未投用或已停用}
  constant: {en: Constant concentration, zh: 固定浓度}
  as_measured: {en: as measured, zh: 实测}
  before_factors: {en: before factors, zh: 乘系数前}
  multiply: {en: multiply, zh: 乘以}
  add: {en: add, zh: 加上}
  invalid: {en: invalid, zh: 无效}
  zero: {en: zero, zh: 零}
  record: {en: record, zh: 台账}
  historian: {en: historian, zh: 数据库}
  sale: {en: sale, zh: 销售}
  feedstock: {en: feedstock, zh: 用作原料}
  destruction: {en: destruction elsewhere, zh: 异地销毁}
  received: {en: received, zh: 接收}
  fuel: {en: fuel, zh: 燃料}
  electricity: {en: electricity, zh: 电力}
  steam: {en: steam, zh: 蒸汽}
  other: {en: other, zh: 其他}
  project: {en: project emissions, zh: 项目排放}
  leakage: {en: leakage, zh: 泄漏}
  none: {en: not counted, zh: 不计入}
  gwp: {en: GWP, zh: 全球变暖潜势 GWP}
  accuracy: {en: Accuracy, zh: 仪表精度}
  hfc23_per_flow: {en: HFC-23 per flow × concentration, zh: 流量 × 浓度折合的 HFC-23}
  hcfc22_per_flow: {en: HCFC-22 per flow × concentration, zh: 流量 × 浓度折合的 HCFC-22}
  condition_1: {en: Ineligible lines that started before 2011, zh: 2011 年之前投产的不合格生产线条数}
  condition_2: {en: Ineligible lines' share of the HCFC-22 made in 2011, zh: 不合格生产线占 2011 年 HCFC-22 产量的比例}
  condition_3: {en: Ineligible lines' share of the HCFC-22 made in the period, zh: 不合格生产线占本期 HCFC-22 产量的比例}
  condition_4: {en: HFC-23 decomposed voluntarily (t), zh: 自愿分解的 HFC-23（t）}
