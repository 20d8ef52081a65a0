# The ledger: from a month's flows and samples to the site's balance, and each line's share.
ledger_stream_months:
  name: [Streams by month, 各月物流]
  key: [month, stream]
  label: "{stream} {month:%Y-%m}"
  join: {streams: [stream]}
  links:
    line: {to: ledger_line_months, same: [month], where: it.line == owner}
    feed: {to: ledger_inlet_estimates, same: [month, stream_no]}
  quantities:
    hours_measured: {name: [Hours measured, 实测小时数], unit: h, short: measured hours}
    hours_adjusted: {name: [Hours adjusted, 已调整小时数], unit: h, short: adjusted hours}
    hours_missing: {name: [Hours missing, 缺失小时数], unit: h, short: missing hours}
    measured_flow: {name: [Flow from the meters, 仪表所得流量], unit: "{flow_unit}", short: flow}
    cold_flow:
      {name: [Flow while the facility was not running, 装置未运行时的流量], unit: "{flow_unit}",
       short: flow while not running}
    concentration: {name: [Concentration, 浓度], short: concentration}
    t_per_flow_unit: {name: [Tonnes per flow × concentration, 流量 × 浓度折合的吨数]}
    measured_t:
      name: [Measured or adjusted, 实测或经调整的量]
      unit: t HFC-23
      short: measured
      equation: 0 if measured_flow == 0 else measured_flow * concentration * t_per_flow_unit
      cases:
        - {when: role == 'hcfc22' and hours_adjusted, short: measured and adjusted, unit: t HCFC-22,
           equation: measured_flow}
        - {when: role == 'hcfc22', unit: t HCFC-22, equation: measured_flow}
        - {when: hours_adjusted, short: measured and adjusted}
    estimated_t:
      name: [Estimated, 估算量]
      unit: t HFC-23
      short: estimated
      equation: &at_the_mean hours_missing * measured_t / hours_measured
      cases:
        - {when: not hours_missing, equation: "0"}
        - {when: role == 'hfc23', sql: ledger_line_hours, equation: line.estimated_generated_t}
        - when: feed
          equation: 0 if feed.estimated_flow == 0 else feed.estimated_flow * concentration * t_per_flow_unit
        - {when: role == 'hcfc22' and hours_adjusted, unit: t HCFC-22, sql: ledger_line_hours,
           equation: &with_adjusted hours_missing * measured_t / (hours_measured + hours_adjusted)}
        - {when: hours_adjusted, equation: *with_adjusted}
        - {when: not hours_measured, equation: unknown(),
           note: [no hour of the month was measured, 该月没有任何小时有读数]}
        - {when: role == 'hcfc22', unit: t HCFC-22, sql: ledger_line_hours, equation: *at_the_mean}
    amount_t:
      name: [Measured and estimated, 实测量与估算量之和]
      unit: t HFC-23
      short: "{stream} in {month:%Y-%m}"
      equation: measured_t + estimated_t
      cases:
        - {when: role == 'hcfc22', unit: t HCFC-22}
    cold_t:
      name: [HFC-23 through the inlet while the facility was not running, 装置未运行时流经入口的 HFC-23]
      unit: t HFC-23
      short: "{stream} while not running in {month:%Y-%m}"
      equation: 0 if cold_flow == 0 else cold_flow * concentration * t_per_flow_unit
    slip_share:
      {name: [Share not destroyed, 未销毁比例], unit: fraction, short: share not destroyed,
       source: 1 − destruction_efficiency in site.yml}
    slip_t:
      name: [HFC-23 not destroyed by a facility with no outlet meters, 无出口流量计的装置未销毁的 HFC-23]
      unit: t HFC-23
      short: "not destroyed from {stream} in {month:%Y-%m}"
      equation: 0 if slip_share == 0 else slip_share * amount_t

ledger_inlet_estimates:
  name: [Estimates of inlets, 入口估算]
  key: [month, stream_no]
  label: "{month:%Y-%m}"
  quantities:
    missing_feed_t:
      {name: [Generation in the missing hours, 缺失小时内的产生量], unit: t HFC-23, short: generation,
       source: "in the missing hours, on the lines that feed it"}
    flow_per_feed_t:
      {name: [Flow per tonne generated, 每吨产生量对应的流量], short: the ratio,
       source: "flow / generation, in the hours that have both"}
    estimated_flow:
      name: [Flow estimated, 估算流量]
      short: estimated flow
      equation: 0 if missing_feed_t == 0 else missing_feed_t * flow_per_feed_t
      cases:
        - {when: estimated_flow is None and missing_feed_t == 0, equation: unknown(),
           note: [no line fed it, 没有生产线向其供气]}

ledger_line_months:
  name: [Lines by month, 各月生产线]
  key: [month, line]
  label: "{line} {month:%Y-%m}"
  links:
    output: {to: ledger_stream_months, same: [month], where: it.owner == line and it.role == 'hcfc22'}
    gas: {to: ledger_stream_months, same: [month], where: it.owner == line and it.role == 'hfc23'}
    record: {to: recorded_rates, same: [line], where: it.year == month.year}
    analyses: {to: ledger_analyses, same: [line, month], each: j}
  quantities:
    hcfc22_t:
      name: [HCFC-22 made, HCFC-22 产量]
      unit: t HCFC-22
      short: "output of {line} in {month:%Y-%m}"
      cases:
        - {when: output, equation: output.amount_t}
        - {when: hcfc22_t == 0, equation: "0", note: [the line was stopped, 该生产线停产]}
        - {equation: unknown(), note: [the line has no tag for its output, 该生产线没有产量位号]}
    unmetered_hcfc22_t:
      {name: [Output with no reading of HFC-23, 无 HFC-23 读数时段的产量], unit: t HCFC-22, short: output,
       source: in the hours with no reading of its HFC-23}
    estimate_rate:
      name: [Waste rate of the estimate, 估算所用的废物产生率]
      unit: t/t
      short: the rate
      sql: ledger_line_rates
      cases:
        - {when: source == 'analyses', equation: sum(analyses.weighted_rate)}
        - {when: source == 'history', equation: record.waste_rate}
        - {when: estimate_rate is None, source: "none is measured, and neither records/analyses nor records/history has one"}
        - {source: "HFC-23 / output, in the month's hours that have both"}
    estimated_generated_t:
      name: [Generation estimated, 估算产生量]
      unit: t HFC-23
      sql: ledger_line_hours
      equation: 0 if unmetered_hcfc22_t == 0 else unmetered_hcfc22_t * estimate_rate
    generated_t:
      name: [HFC-23 generated, HFC-23 产生量]
      unit: t HFC-23
      short: "HFC-23 of {line} in {month:%Y-%m}"
      cases:
        - {when: gas, equation: gas.amount_t}
        - {equation: estimated_generated_t, note: [the line has no HFC-23 meters, 该生产线没有 HFC-23 流量计]}
    waste_rate: &waste_rate
      {name: [Waste rate, 废物产生率], unit: t/t, short: waste rate, equation: "share(generated_t, hcfc22_t)"}

ledger_months:
  name: [Ledger by month, 月度台账]
  key: [month]
  label: "{span}"
  join: {ledger_spans: [month]}
  sql: ledger_balances
  links:
    lines: {to: ledger_line_months, same: [month], each: k}
    inlets: {to: ledger_stream_months, same: [month], where: "it.role in ('inlet', 'voluntary_inlet')", each: d}
    outlets: {to: ledger_stream_months, same: [month], where: it.role == 'outlet', each: d}
    unmetered_stacks: {to: ledger_stream_months, same: [month], where: it.slip_share > 0, each: d}
    vents: {to: ledger_stream_months, same: [month], where: it.role == 'vent', each: d}
    cold_inlets: {to: ledger_stream_months, same: [month], where: it.cold_flow > 0, each: d}
    opening: {to: ledger_stocks, same: [span], where: it.edge == 'opening', each: j}
    closing: {to: ledger_stocks, same: [span], where: it.edge == 'closing', each: j}
    <<: &shipments
      receipts: {to: shipments, where: start_date <= it.date <= end_date and it.purpose == 'received', each: j}
      sales: {to: shipments, where: start_date <= it.date <= end_date and it.purpose == 'sale', each: j}
      feeds: {to: shipments, where: start_date <= it.date <= end_date and it.purpose == 'feedstock', each: j}
      wastes: {to: shipments, where: start_date <= it.date <= end_date and it.purpose == 'destruction', each: j}
  quantities: &balance
    hcfc22_t:
      {name: [HCFC-22 made, HCFC-22 产量], unit: t HCFC-22, short: output, sql: ledger_terms,
       equation: sum(lines.hcfc22_t)}
    generated_t:
      {name: [HFC-23 generated, HFC-23 产生量], short: generated, equation: sum(lines.generated_t),
       <<: &term {unit: t HFC-23, sql: ledger_terms}}
    received_t:
      {name: [HFC-23 received, HFC-23 接收量], short: received, equation: sum(receipts.tonnes), rare: true, <<: *term}
    sold_t: {name: [HFC-23 sold, HFC-23 销售量], short: sold, equation: sum(sales.tonnes), rare: true, <<: *term}
    feedstock_t:
      {name: [Shipped as feedstock, 作为原料外运量], short: feedstock, equation: sum(feeds.tonnes), rare: true,
       <<: *term}
    shipped_for_destruction_t:
      {name: [Shipped for destruction, 外运销毁量], short: shipped for destruction, equation: sum(wastes.tonnes),
       rare: true, <<: *term}
    opening_stock_t: {name: [Opening stock, 期初库存], short: opening stock, equation: sum(opening.stock_t), <<: *term}
    closing_stock_t: {name: [Closing stock, 期末库存], short: closing stock, equation: sum(closing.stock_t), <<: *term}
    stock_change_t:
      {name: [Stock change, 库存变化], unit: t HFC-23, short: stock change, equation: closing_stock_t - opening_stock_t}
    inlet_t: &inlet {name: [HFC-23 at the inlets, 入口 HFC-23], short: inlet, equation: sum(inlets.amount_t), <<: *term}
    estimated_inlet_t: &estimated_inlet
      {name: [Inlet estimated, 入口估算量], short: estimated inlet, equation: sum(inlets.estimated_t), rare: true,
       <<: *term}
    outlet_t: &outlet
      {name: [HFC-23 at the outlets, 出口 HFC-23], short: outlet,
       equation: "sum(outlets.amount_t, unmetered_stacks.slip_t)", <<: *term}
    vent_t: &vent
      {name: [HFC-23 at the vents, 排空口 HFC-23], short: vents, equation: sum(vents.amount_t), rare: true, <<: *term}
    cold_t: &cold
      {name: [HFC-23 through the inlet while the facility was not running, 装置未运行时流经入口的 HFC-23],
       short: inlet while not running, equation: sum(cold_inlets.cold_t), rare: true, <<: *term}
    bypass_t: {name: [Bypass, 旁路排放量], unit: t HFC-23, short: bypass, equation: vent_t + cold_t}
    destroyed_t:
      {name: [HFC-23 destroyed, HFC-23 销毁量], unit: t HFC-23, short: destroyed, equation: inlet_t - outlet_t}
    unaccounted_t:
      name: [Unaccounted for, 平衡余量]
      unit: t HFC-23
      short: unaccounted
      equation: >-
        generated_t + received_t - sold_t - feedstock_t - shipped_for_destruction_t - stock_change_t - inlet_t - bypass_t
    emitted_t:
      {name: [HFC-23 emitted, HFC-23 排放量], unit: t HFC-23, short: emitted,
       equation: outlet_t + bypass_t + unaccounted_t}
    emitted_share:
      {name: [Emitted as a share of output, 排放量占产量的比例], unit: t/t, short: share of output,
       equation: "share(emitted_t, hcfc22_t)"}

ledger_years:
  name: [Ledger by year, 年度台账]
  key: [year]
  label: "{year}"
  sql: ledger_balances
  links:
    lines: {to: ledger_line_years, same: [year], each: k}
    inlets:
      {to: ledger_stream_months, where: "it.month.year == year and it.role in ('inlet', 'voluntary_inlet')", each: d}
    outlets: {to: ledger_stream_months, where: it.month.year == year and it.role == 'outlet', each: d}
    unmetered_stacks: {to: ledger_stream_months, where: it.month.year == year and it.slip_share > 0, each: d}
    vents: {to: ledger_stream_months, where: it.month.year == year and it.role == 'vent', each: d}
    cold_inlets: {to: ledger_stream_months, where: it.month.year == year and it.cold_flow > 0, each: d}
    opening: {to: ledger_stocks, where: "it.span == f'{year}' and it.edge == 'opening'", each: j}
    closing: {to: ledger_stocks, where: "it.span == f'{year}' and it.edge == 'closing'", each: j}
    <<: *shipments
  quantities:
    <<: *balance
    inlet_t:
      <<: *inlet
      cases:
        - &no_readings
          {when: source == 'history' and inlet_t is None, equation: unknown(),
           note: ["a facility was in service, and the year has no readings", 有装置在用，但该年没有读数]}
    estimated_inlet_t: {<<: *estimated_inlet, cases: [*no_readings]}
    outlet_t: {<<: *outlet, cases: [*no_readings]}
    cold_t: {<<: *cold, cases: [*no_readings]}
    vent_t:
      <<: *vent
      cases:
        - {when: source == 'history' and vent_t is None, equation: unknown(),
           note: ["a vent was in service, and the year has no readings", 有排空口在用，但该年没有读数]}
    emitted_to_file_t:
      name: ["Emitted, to file", 申报排放量]
      unit: t HFC-23
      short: to file
      sql: ledger_years
      equation: outlet_t + bypass_t if unaccounted_t < 0 else emitted_t
      cases:
        - {when: is_unaccounted_floored,
           note: [a negative unaccounted counts as 0, 平衡余量为负时按 0 计]}
    gwp: {name: [GWP, 全球变暖潜势], unit: t CO2e/t, short: GWP}
    emitted_to_file_tco2e:
      {name: ["Emitted, to file", 申报排放量], unit: t CO2e, short: in CO2e, sql: ledger_years,
       equation: emitted_to_file_t * gwp,
       note: ["the GWP is that of the {gwp_source}", "全球变暖潜势取自 {gwp_source}"]}

ledger_line_years:
  name: [Lines by year, 各年生产线]
  key: [year, line]
  label: "{line} {year}"
  join: {lines: [line], site: []}
  links:
    months: {to: ledger_line_months, same: [line], where: it.month.year == year, each: m}
    record: {to: recorded_rates, same: [line, year]}
    analyses: {to: ledger_analyses, same: [line, year], where: it.month is None, each: j}
    plant: {to: ledger_years, same: [year]}
    venting_lines: {to: ledger_line_years, same: [year], where: it.destination == 'vent', each: k}
    collected_lines: {to: ledger_line_years, same: [year], where: it.destination != 'vent', each: k}
  quantities:
    hcfc22_t:
      name: [HCFC-22 made, HCFC-22 产量]
      unit: t HCFC-22
      short: "output of {line}"
      sql: ledger_line_spans
      cases:
        - {when: months, equation: sum(months.hcfc22_t)}
        - {when: record, equation: record.hcfc22_t}
        - {when: hcfc22_t == 0, equation: "0", note: [the line was stopped, 该生产线停产]}
        - {equation: unknown(), note: [records/history has no row for it, records/history 中没有相应记录]}
    generated_t:
      name: [HFC-23 generated, HFC-23 产生量]
      unit: t HFC-23
      short: "HFC-23 of {line}"
      sql: ledger_line_spans
      cases:
        - {when: months, equation: sum(months.generated_t)}
        - {when: hcfc22_t == 0, equation: "0", note: [the line was stopped, 该生产线停产]}
        - {when: analyses, equation: record.hcfc22_t * sum(analyses.weighted_rate)}
        - {when: record, equation: record.hcfc22_t * record.waste_rate}
        - {equation: unknown(), note: [records/history has no row for it, records/history 中没有相应记录]}
    waste_rate: *waste_rate
    vented_t:
      {name: [HFC-23 of lines that vent, 直接排空生产线的 HFC-23], unit: t HFC-23, short: HFC-23 of venting lines,
       column: false, rare: true, equation: sum(venting_lines.generated_t)}
    part:
      name: [Part of the generation that is collected, 在被收集产生量中的占比]
      unit: fraction
      short: its part
      sql: ledger_line_shares
      equation: 0 if generated_t == 0 else generated_t / sum(collected_lines.generated_t)
      cases: [{when: destination == 'vent', equation: "1"}]
    emitted_t:
      name: [HFC-23 emitted, HFC-23 排放量]
      unit: t HFC-23
      short: "charged to {line}"
      sql: ledger_line_shares
      cases:
        - {when: destination == 'vent', equation: generated_t,
           note: [a line that vents is charged with its own generation, 直接排空的生产线承担其全部产生量]}
        - {when: generated_t == 0, equation: "0"}
        - {equation: part * (plant.emitted_t - vented_t)}
    emitted_share:
      {name: [Emitted as a share of output, 排放量占产量的比例], unit: t/t, short: share of output,
       equation: "share(emitted_t, hcfc22_t)"}
    ledger_limit:
      {name: [Limit as a share of output, 限值（占产量的比例）], unit: t/t, short: ledger.limit, source: site.yml}
    limit_t:
      {name: [Limit, 限值], unit: t HFC-23, short: the limit, sql: ledger_line_shares,
       equation: ledger_limit * hcfc22_t}

ledger_stocks:
  name: [Stocks, 库存]
  key: [span, edge, tag]
  label: "{tag}"
  quantities:
    stock_t: {name: [Stock, 库存], unit: t HFC-23, short: "{tag}"}

shipments:
  name: [Shipments, 销售与转移]
  key: [source_file, source_row]
  label: "{date}"
  where: substance == 'HFC-23'
  quantities:
    tonnes: {name: [HFC-23 shipped, HFC-23 运输量], unit: t HFC-23, short: "{date}"}

ledger_analyses:
  name: [Analyses, 废物产生率分析]
  key: [span, source_file, source_row]
  label: "{line} {date}"
  sql: analysis_weights
  quantities:
    waste_rate: {name: [Waste rate, 废物产生率], unit: t/t, short: analysed rate}
    weight:
      {name: [Weight in the month or year, 在该月或该年中的权重], unit: fraction, short: weight,
       source: "by a straight line between the analyses' dates"}
    weighted_rate:
      {name: [Weighted waste rate, 加权废物产生率], unit: t/t, short: "the analysis of {date}",
       equation: weight * waste_rate}

recorded_rates:
  name: [Past years, 历史数据]
  key: [line, year]
  label: "{line} {year}"
  quantities:
    hcfc22_t: {name: [HCFC-22 made, HCFC-22 产量], unit: t HCFC-22, short: recorded output}
    waste_rate: {name: [Waste rate, 废物产生率], unit: t/t, short: recorded rate}
