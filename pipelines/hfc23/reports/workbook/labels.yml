# The workbook's texts. Sheets and their fields appear in this order, if a site has anything to put in them.
# `as` is a number format of styles.py: `mass` if there is a unit, else `text`. `eq` is the equation of AM0001 v06.0.0.
shared:
  - &period {en: Period, zh: 报告期}
  - &monitoring_period {en: Monitoring period, zh: 监测期}
  - &start {en: First day, zh: 起始日, as: date}
  - &end {en: Last day, zh: 截止日, as: date}
  - &line {en: Line, zh: 生产线}
  - &year {en: Year, zh: 年份, as: number}
  - &tag {en: Tag, zh: 位号}
  - &stream {en: Stream, zh: 物流}
  - &unit {en: Unit, zh: 单位}
  - &file {en: Source file, zh: 来源文件}
  - &row {en: Row, zh: 行号, as: number}
  - &eligible {en: Eligible, zh: 是否合格}
  - &reason {en: Why not, zh: 不合格原因}
  - &hcfc22 {en: HCFC-22 made, zh: HCFC-22 产量, unit: t}
  - &generated {en: HFC-23 generated, zh: HFC-23 产生量, unit: t}
  - &sold {en: HFC-23 sold, zh: HFC-23 销售量, unit: t}
  - &opening {en: Opening stock, zh: 期初库存, unit: t}
  - &outlet {en: HFC-23 at the outlets, zh: 出口 HFC-23, unit: t}
  - &hist {en: Historical equivalent output, zh: 历史当量产量, unit: t/year, eq: 7}
  - &credited {en: Eligible HCFC-22, zh: 合格的 HCFC-22 产量, unit: t, eq: 6}
  - &w {en: Waste rate w, zh: 废物产生率 w, unit: t/t, as: fine}
  - &w_default {en: Default waste rate, zh: 默认废物产生率, unit: t/t, as: fine}
  - &be {en: "Baseline emissions, BE", zh: 基准线排放 BE, unit: t CO2e, as: co2, eq: 5}
  - &pe {en: "Project emissions, PE", zh: 项目排放 PE, unit: t CO2e, as: co2, eq: 1}
  - &le {en: "Leakage, LE", zh: 泄漏 LE, unit: t CO2e, as: co2}
  - &er {en: "Emission reductions, ER", zh: 减排量 ER, unit: t CO2e, as: co2, eq: 12, result: true}

sheets:
  issuance:
    name: {en: Issuance, zh: 签发量}
    about: {en: "Monitoring periods, the deficit carried and what may be issued", zh: 各监测期合计、结转的负减排量及可签发量}
    note:
      en: A negative ER is carried forward until it is made good. Only the issuable figure is rounded, and down.
      zh: 负的减排量向后结转，直至抵清。只有可签发量向下取整。
    fields:
      monitoring_period: *monitoring_period
      start_date: *start
      end_date: *end
      baseline_tco2e: *be
      project_tco2e: *pe
      leakage_tco2e: *le
      er_tco2e: *er
      withheld_tco2e: {en: "Sealed beyond today's inputs, and carried on", zh: 封存量超出现有数据的部分（向后结转）, unit: t CO2e, as: co2}
      deficit_carried_tco2e: {en: Deficit from earlier periods, zh: 以往监测期结转的负减排量, unit: t CO2e, as: co2}
      issuable_t: {en: Issuable, zh: 可签发量, unit: t CO2e, as: count, result: true}

  periods:
    name: {en: Periods, zh: 报告期}
    about: {en: Every term from the streams to the ER, zh: 从各物流到减排量的每一项}
    note:
      en: A column for each reporting period. Earlier ones have grey headers, and are here for what they carry forward.
      zh: 每个报告期一列。以往报告期的表头为灰色，列出是为了计算结转量。
    fields:
      period: *period
      monitoring_period: *monitoring_period
      start_date: *start
      end_date: *end
      days: {en: Days, zh: 天数, unit: d, as: count}
      crediting_year: {en: Crediting year, zh: 计入期年度, as: count}
      year_days: {en: Days in that year, zh: 该年度天数, unit: d, as: count}
      gwp: {en: GWP of HFC-23, zh: HFC-23 的全球变暖潜势 GWP, unit: t CO2e/t, as: count}
      gwp_day_before: {en: GWP on the day before, zh: 前一日的 GWP, unit: t CO2e/t, as: count}
      regulated_fraction: {en: Share that regulation requires to be destroyed, zh: 法规要求销毁的比例, as: factor}
      opening_stock_t: *opening
      sold_t: *sold
      eligible_generated_t: {en: HFC-23 generated on eligible lines, zh: 合格生产线的 HFC-23 产生量, unit: t}
      ineligible_generated_t: {en: HFC-23 generated on other lines, zh: 其他生产线的 HFC-23 产生量, unit: t}
      inlet_t: {en: HFC-23 at the inlets, zh: 入口 HFC-23, unit: t}
      voluntary_inlet_t: {en: HFC-23 at the voluntary inlets, zh: 自愿分解入口 HFC-23, unit: t}
      outlet_t: *outlet
      inlet_hcfc22_t: {en: HCFC-22 in the inlet gas, zh: 入口气体中的 HCFC-22, unit: t}
      efficiency: {en: "Share decomposed, ε", zh: 分解率 ε, as: fine}
      voluntary_applies: {en: Voluntary option applies (1 = yes), zh: 适用自愿分解选项（1 = 是）, as: count}
      w_default: *w_default
      eligible_hcfc22_t: *credited
      baseline_hfc23_t: {en: Baseline HFC-23 of the lines, zh: 各生产线的基准线 HFC-23 合计, unit: t}
      limit_to_date_t: {en: "Limit so far this crediting year, less sales", zh: 本年度累计上限（扣除销售）, unit: t}
      inlet_to_date_t: {en: Inlet so far this crediting year, zh: 本年度累计入口量, unit: t}
      credited_to_date_t: {en: "Credited so far: the lower of the two", zh: 本年度累计计入量（两者取低）, unit: t}
      credited_t: {en: Credited in this period, zh: 本期计入量, unit: t}
      baseline_t: {en: HFC-23 that the baseline would emit, zh: 基准线情景排放的 HFC-23, unit: t}
      baseline_tco2e: {<<: *be, result: true}
      ineligible_to_inlet_t: {en: HFC-23 of ineligible lines at the inlets, zh: 进入入口的不合格生产线 HFC-23, unit: t}
      offered_t: {en: Inlet without it, zh: 扣除后的入口量, unit: t}
      headroom_t: {en: "Headroom: eligible gas not yet sold or credited", zh: 余量：尚未销售或计入的合格气体, unit: t}
      eligible_inlet_t: {en: "Eligible inlet: the lower of the two", zh: 合格入口量（两者取低）, unit: t}
      decomposed_t: {en: HFC-23 decomposed, zh: HFC-23 分解量, unit: t, eq: 3}
      oxidised_t: {en: HFC-23 turned into CO2, zh: 转化为 CO2 的 HFC-23, unit: t}
      project_hfc23_t: {en: HFC-23 counted as emitted, zh: 计为排放的 HFC-23, unit: t}
      project_hfc23_tco2e: {en: Emissions of HFC-23, zh: HFC-23 的项目排放, unit: t CO2e, as: co2, eq: 2}
      decomposition_tco2: {en: CO2 from decomposing HFC-23, zh: 分解 HFC-23 产生的 CO2, unit: t CO2, as: co2, eq: 4}
      hcfc22_tco2: {en: CO2 from HCFC-22 in the gas, zh: 气体中 HCFC-22 产生的 CO2, unit: t CO2, as: co2}
      fuel_tco2: {en: CO2 from fuel, zh: 燃料产生的 CO2, unit: t CO2, as: co2}
      electricity_tco2: {en: CO2 from electricity, zh: 电力产生的 CO2, unit: t CO2, as: co2}
      stock_charge_tco2e: {en: Opening stock × rise in GWP, zh: 期初库存 × GWP 增量, unit: t CO2e, as: co2}
      project_tco2e: {<<: *pe, result: true}
      leaked_hfc23_t: {en: HFC-23 counted as leakage, zh: 计为泄漏的 HFC-23, unit: t}
      leakage_tco2e: {<<: *le, result: true}
      er_tco2e: *er

  lines:
    name: {en: Lines, zh: 生产线}
    about: {en: "Each line's cap, waste rate and baseline HFC-23", zh: 各生产线的产量上限、废物产生率和基准线 HFC-23}
    note:
      en: A column for each period and line. The report gives the evidence that a line is eligible.
      zh: 每个报告期的每条生产线一列。生产线合格性的证据见监测报告。
    fields:
      period: *period
      line: *line
      eligible: *eligible
      reason: *reason
      hcfc22_t: *hcfc22
      hist_t: *hist
      cap_t: {en: Cap on output, zh: 产量上限, unit: t, eq: 6}
      hcfc22_to_date_t: {en: HCFC-22 so far this crediting year, zh: 本年度累计 HCFC-22 产量, unit: t}
      capped_to_date_t: {en: "The same, at most the cap", zh: 同上，以产量上限为限, unit: t}
      eligible_hcfc22_t: {<<: *credited, result: true}
      w_min: {en: Lowest waste rate, zh: 最低废物产生率, unit: t/t, as: fine}
      w_default: *w_default
      w_baseline: {en: Baseline waste rate, zh: 基准线废物产生率, unit: t/t, as: fine, eq: 8, result: true}
      rated_hfc23_t: {en: Eligible HCFC-22 × baseline waste rate, zh: 合格产量 × 基准线废物产生率, unit: t}
      generated_t: *generated
      allowed_hfc23_t: {en: Legal limit for the declared period, zh: 所申报期间的法定排放限额, unit: t}
      declared_days: {en: Days in the declared period, zh: 所申报期间的天数, unit: d, as: count}
      allowance_t: {en: This period's share of the limit, zh: 本期分摊的限额, unit: t}
      allowed_t: {en: HFC-23 that may legally be emitted, zh: 法规允许排放的 HFC-23, unit: t}
      baseline_hfc23_t: {en: Baseline HFC-23, zh: 基准线 HFC-23, unit: t, eq: 5, result: true}

  voluntary:
    name: {en: Voluntary, zh: 自愿分解}
    about: {en: The conditions of the draft's voluntary option, zh: 草案中自愿分解选项的条件}
    note: {en: The option applies to a period only if all four hold., zh: 四个条件全部满足时，该报告期才适用此选项。}
    fields:
      period: *period
      condition_no: {en: "No.", zh: 序号, as: count}
      condition: {en: Condition, zh: 条件}
      actual: {en: Actual, zh: 实际值, as: mass}
      required: {en: At least, zh: 下限, as: mass}
      is_met: {en: Met (1 = yes), zh: 满足（1 = 是）, as: count}

  consumption:
    name: {en: Consumption, zh: 能耗}
    about: {en: "Fuel, electricity, steam and other items", zh: 燃料、电力、蒸汽及其他消耗}
    note: {en: CO2 = amount × factor × (1 + grid losses)., zh: CO2 = 消耗量 × 排放因子 ×（1 + 电网损耗）。}
    fields:
      period: *period
      item: {en: Item, zh: 项目}
      kind_word: {en: Kind, zh: 类别}
      counts_as_word: {en: Counts as, zh: 计入}
      consumed: {en: Amount, zh: 消耗量, as: mass}
      unit: *unit
      tco2_per_unit: {en: Factor, zh: 排放因子, unit: t CO2/unit, as: fine}
      losses: {en: Grid losses, zh: 电网损耗, as: factor}
      emissions_tco2: {en: CO2 that counts, zh: 计入的 CO2, unit: t CO2, as: co2}

  balance:
    name: {en: Balance, zh: 质量平衡}
    about: {en: The site's HFC-23 balance by month, zh: 全厂逐月 HFC-23 质量平衡}
    note:
      en: Vented = generated − sold − stock change − inlet. The inlet here includes voluntary inlets.
      zh: 排空量 = 产生量 − 销售量 − 库存变化 − 入口量。此处入口量含自愿分解入口。
    fields:
      period: *period
      start_date: *start
      end_date: *end
      opening_stock_t: *opening
      closing_stock_t: {en: Closing stock, zh: 期末库存, unit: t}
      generated_t: *generated
      sold_t: *sold
      stock_change_t: {en: Stock change, zh: 库存变化, unit: t}
      inlet_t: {en: HFC-23 at all inlets, zh: 全部入口 HFC-23, unit: t}
      vented_t: {en: HFC-23 vented, zh: HFC-23 排空量, unit: t}
      outlet_t: *outlet

  months:
    name: {en: Months, zh: 月度}
    about: {en: "Each stream's flow, concentration and amount by month", zh: 各物流逐月的流量、浓度和数量}
    note:
      en: >-
        Months are cut at the edges of periods. This monitoring period's flows are sums of the hourly sheets, and
        its concentrations are means of the samples. Earlier ones are inputs, as are the means of
        a tag with more than three samples a day.
      zh: 月份在报告期边界处切分。本监测期的流量为小时表之和，浓度为样品均值；以往监测期的数值，以及每日样品多于三个的位号的均值，均为输入。
    fields:
      stream: *stream
      period: *period
      start_date: *start
      end_date: *end
      hours: {en: Hours, zh: 小时数, unit: h, as: count}
      hours_substituted: {en: Missing hours, zh: 缺失小时数, unit: h, as: count}
      substitute_flow: {en: Highest hour, zh: 最高小时流量, as: fine}
      flow: {en: Flow counted, zh: 计入流量, as: mass}
      flow_unit: *unit
      concentration: {en: HFC-23 concentration, zh: HFC-23 浓度, as: mass}
      concentration_unit: *unit
      amount: {en: "Amount, or HFC-23 in gas", zh: 数量（气体为其中的 HFC-23）, as: fine}
      unit: *unit
      hcfc22_concentration: {en: HCFC-22 concentration, zh: HCFC-22 浓度, as: mass}
      hcfc22_concentration_unit: *unit
      hcfc22_in_gas_t: {en: HCFC-22 in the gas, zh: 气体中的 HCFC-22, unit: t}

  waste_rates:
    name: {en: Waste rates, zh: 废物产生率}
    about: {en: Each line's measured waste rate by month, zh: 各生产线逐月实测的废物产生率}
    note:
      en: From the unadjusted hours that have both figures. A month counts for the periods that begin after it ends.
      zh: 取两项数据齐全的小时，不作调整。某月的数值用于该月结束后开始的报告期。
    fields:
      line: *line
      month: {en: Month, zh: 月份, as: month}
      earlier_hfc23_t: {en: HFC-23 before this monitoring period, zh: 本监测期之前的 HFC-23, unit: t}
      earlier_hcfc22_t: {en: HCFC-22 before this monitoring period, zh: 本监测期之前的 HCFC-22, unit: t}
      hfc23_t: {en: HFC-23 measured, zh: 实测 HFC-23, unit: t}
      hcfc22_t: *hcfc22
      waste_rate: *w

  baselines:
    name: {en: Baselines, zh: 基准线}
    about: {en: The output and waste rate that history gives each line, zh: 由历史数据得出的各生产线产量和废物产生率}
    note:
      en: Historical output is the mean of the three historical years from v06, and their highest before it.
      zh: 历史产量：第 06 版起取三个历史年份的均值，此前各版取其最高值。
    fields:
      line: *line
      commercial_start: {en: Start of commercial production, zh: 商业投产日期, as: date}
      eligible: {en: Eligible at the crediting start, zh: 计入期开始时是否合格}
      reason: *reason
      cfc11_t: {en: CFC-11 in the three years, zh: 三年的 CFC-11 产量, unit: t}
      cfc12_t: {en: CFC-12 in the three years, zh: 三年的 CFC-12 产量, unit: t}
      capacity_hcfc22_t_per_h: {en: HCFC-22 capacity, zh: HCFC-22 产能, unit: t/h}
      capacity_cfc_t_per_h: {en: CFC capacity, zh: CFC 产能, unit: t/h}
      capacity_ratio: {en: Ratio of the capacities, zh: 产能比, unit: t/t, as: fine}
      molar_ratio: {en: Ratio of the molar masses, zh: 摩尔质量比, unit: t/t, as: fine}
      swing_ratio: {en: HCFC-22 for a tonne of CFC, zh: 每吨 CFC 折合的 HCFC-22, unit: t/t, as: fine, eq: 7}
      hist_t: {<<: *hist, result: true}
      known_rates: {en: Historical years with a waste rate, zh: 有废物产生率的历史年份数, as: count}
      w_history: {en: Lowest yearly waste rate, zh: 最低年度废物产生率, unit: t/t, as: fine, result: true}

  history:
    # Excel keeps the name History for itself.
    name: {en: Past years, zh: 历史数据}
    about: {en: Output and waste rates before crediting, zh: 计入期之前的产量和废物产生率}
    note:
      en: Where the record and the historian both give a figure, the lower counts.
      zh: 台账与历史数据库都有数值时，取较低者。
    fields:
      line: *line
      year: *year
      is_historical: {en: One of the three, zh: 三个历史年份之一}
      record_hcfc22_t: {en: "HCFC-22, record", zh: HCFC-22（台账）, unit: t}
      historian_hcfc22_t: {en: "HCFC-22, historian", zh: HCFC-22（数据库）, unit: t}
      hcfc22_t: *hcfc22
      record_cfc11_t: {en: "CFC-11, record", zh: CFC-11（台账）, unit: t}
      historian_cfc11_t: {en: "CFC-11, historian", zh: CFC-11（数据库）, unit: t}
      cfc11_t: {en: CFC-11 made, zh: CFC-11 产量, unit: t}
      record_cfc12_t: {en: "CFC-12, record", zh: CFC-12（台账）, unit: t}
      historian_cfc12_t: {en: "CFC-12, historian", zh: CFC-12（数据库）, unit: t}
      cfc12_t: {en: CFC-12 made, zh: CFC-12 产量, unit: t}
      equivalent_t: {en: Equivalent output, zh: 当量产量, unit: t, eq: 7}
      record_hfc23_t: {en: "HFC-23, record", zh: HFC-23（台账）, unit: t}
      record_mass_rate: {<<: *w, en: w from the record's masses, zh: w（按台账质量）}
      record_stated_rate: {<<: *w, en: "w, record", zh: w（台账）}
      historian_rate: {<<: *w, en: "w, historian", zh: w（数据库）}
      waste_rate: *w
      source_file: *file
      source_row: *row

  feedstock:
    name: {en: Feedstock, zh: 原料平衡}
    about: {en: Waste rates from the fluorine and carbon balance, zh: 由氟平衡和碳平衡得出的废物产生率}
    note: {en: For the years with no measured waste rate., zh: 用于没有实测废物产生率的年份。}
    fields:
      line: *line
      year: *year
      origin: {en: From, zh: 来源}
      hcfc22_t: *hcfc22
      hf_feed_t: {en: HF fed, zh: 氟化氢投料量, unit: t}
      chloroform_feed_t: {en: Chloroform fed, zh: 三氯甲烷投料量, unit: t}
      fluorine_efficiency: {en: Fluorine efficiency FE, zh: 氟效率 FE, as: fine, eq: 10}
      carbon_efficiency: {en: Carbon efficiency CE, zh: 碳效率 CE, as: fine, eq: 11}
      waste_rate: {<<: *w, eq: 9}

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
    about: {en: This monitoring period's concentration samples, zh: 本监测期的浓度样品}
    note:
      en: A month's concentration is the mean of its samples, or else the latest earlier one.
      zh: 月度浓度取当月样品的均值；当月无样品时取此前最近的样品。
    fields:
      tag: *tag
      time: {en: Local time, zh: 当地时间, as: time}
      value: {en: Concentration, zh: 浓度, as: mass}
      rejected: {en: "Out of range, not used", zh: 超出范围，未采用, as: mass}
      unit: *unit
      source_file: *file
      source_row: *row

  stocks:
    name: {en: Stocks, zh: 库存}
    about: {en: HFC-23 in each tank at the edges of months, zh: 各储罐在月份边界的 HFC-23 库存}
    note: {en: The last good reading at or before the start of the day., zh: 取当日零时或此前最近的有效读数。}
    fields:
      day: {en: Day, zh: 日期, as: date}
      tag: *tag
      stock_t: {en: Stock, zh: 库存, unit: t}
      read_at: {en: Read at, zh: 读数时间, as: time}
      source_file: *file
      source_row: *row

  sales:
    name: {en: Sales, zh: 销售}
    about: {en: HFC-23 sold, zh: HFC-23 销售记录}
    note: {en: Since the crediting start., zh: 自计入期开始以来。}
    fields:
      date: {en: Day, zh: 日期, as: date}
      tonnes: *sold
      source_file: *file
      source_row: *row

  calibration:
    name: {en: Calibration, zh: 校准}
    about: {en: "Each HFC-23 meter's calibration, and its factor where there is none", zh: 各 HFC-23 流量计的校准状态及修正系数}
    note:
      en: >-
        Without a valid calibration a meter is moved by e, so as to lower the claim. e is its accuracy, or the
        error found at its next calibration if that is larger.
      zh: 没有有效校准时，读数按 e 向减排量较低的方向修正。e 取仪表精度与下次校准所发现误差中的较大者。
    fields:
      stream: *stream
      tag: *tag
      start_date: *start
      end_date: *end
      calibrated_on: {en: Last calibrated, zh: 上次校准日期, as: date}
      is_calibrated: {en: Valid (1 = yes), zh: 有效（1 = 是）, as: count}
      error_found: {en: "Error found, if larger", zh: 发现的误差（若更大）, as: factor}
      error: {en: e, zh: e, as: factor}
      factor: {en: Factor, zh: 系数, as: factor}

  hours:
    about: {en: "Hourly readings of {stream}", zh: "{stream} 的小时读数"}
    note:
      en: >-
        An empty reading is missing, bad or from a dead meter. An hour with none becomes {substitute}.
        Orange hours are adjusted or substituted.
      zh: 读数为空表示缺失、无效或仪表失灵。没有任何读数的小时取{substitute}。橙色为经修正或替代的小时。
    fields:
      hour: {en: Hour from, zh: 小时起点, unit: "{timezone}", as: time}
      flow_a: {en: "{meter_a}", zh: "{meter_a}", unit: "{flow_unit}", as: fine}
      flow_b: {en: "{meter_b}", zh: "{meter_b}", unit: "{flow_unit}", as: fine}
      measured_flow: {en: "The {pick}, as measured", zh: "实测的{pick}", unit: "{flow_unit}", as: fine}
      factor_a: {en: "Factor of\n{meter_a}", zh: "{meter_a}\n的系数", as: factor}
      factor_b: {en: "Factor of\n{meter_b}", zh: "{meter_b}\n的系数", as: factor}
      adjusted_flow: {en: "The {pick}, after factors", zh: "修正后的{pick}", unit: "{flow_unit}", as: fine}
      counted_flow: {en: Counted, zh: 计入值, unit: "{flow_unit}", as: fine}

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
  zero: {en: zero, zh: 零}
  record: {en: record, zh: 台账}
  historian: {en: historian, zh: 数据库}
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
  lowest_monthly_rate: {en: Lowest monthly waste rate at renewal, zh: 计入期更新时的最低月度废物产生率}
  per_year: {en: Amount a year, zh: 年消耗量}
  losses: {en: Grid losses, zh: 电网损耗}
  tco2_per_unit: {en: Emission factor, zh: 排放因子}
  tco2_per_gj: {en: Emission factor, zh: 排放因子}
  carbon_fraction: {en: Carbon in the fuel, zh: 燃料含碳量}
  tonnes_per_unit: {en: Mass of one unit, zh: 单位燃料质量}
  ncv_gj_per_unit: {en: Net calorific value, zh: 低位热值}
  condition_1: {en: Ineligible lines that started before 2011, zh: 2011 年之前投产的不合格生产线条数}
  condition_2: {en: Ineligible lines' share of the HCFC-22 made in 2011, zh: 不合格生产线占 2011 年 HCFC-22 产量的比例}
  condition_3: {en: Ineligible lines' share of the HCFC-22 made in the period, zh: 不合格生产线占本期 HCFC-22 产量的比例}
  condition_4: {en: HFC-23 decomposed voluntarily (t), zh: 自愿分解的 HFC-23（t）}
