# From a slice's hours and samples to its amounts, and the site's HFC-23 balance.
slice_streams:
  name: [Months, 月度]
  key: [slice_no, stream]
  label: "{stream} {month:%Y-%m}"
  join: {streams: [stream], lines: {owner: line}}
  quantities:
    hours_substituted: {name: [Missing hours, 缺失小时数], unit: h, rare: true}
    substitute_flow: {name: [Highest hour, 最高小时流量], unit: "{flow_unit}"}
    counted_flow: {name: [Flow in the hours with a reading, 有读数小时的流量], unit: "{flow_unit}"}
    flow:
      {name: [Flow counted, 计入流量], unit: "{flow_unit}", short: flow, sql: slice_flows,
       equation: counted_flow + hours_substituted * substitute_flow}
    concentration: {name: [HFC-23 concentration, HFC-23 浓度]}
    t_per_flow_unit: {name: [HFC-23 per flow × concentration, 流量 × 浓度折合的 HFC-23]}
    amount:
      name: ["Amount, or HFC-23 in gas", 数量（气体为其中的 HFC-23）]
      unit: "{unit}"
      short: "{stream}"
      cases:
        - {when: not concentration_tag, equation: flow}
        # Flow with no sample yet is unknown, not zero.
        - {when: concentration is None, equation: 0 if flow == 0 else unknown()}
        - {equation: flow * concentration * t_per_flow_unit}
    hcfc22_concentration: {name: [HCFC-22 concentration, HCFC-22 浓度]}
    hcfc22_t_per_flow_unit: {name: [HCFC-22 per flow × concentration, 流量 × 浓度折合的 HCFC-22]}
    hcfc22_in_gas_t:
      name: [HCFC-22 in the gas, 气体中的 HCFC-22]
      unit: t HCFC-22
      short: HCFC-22 in the gas
      cases:
        - {when: hcfc22_concentration_tag and hcfc22_concentration is None, equation: 0 if flow == 0 else unknown()}
        - {when: hcfc22_concentration_tag, equation: flow * hcfc22_concentration * hcfc22_t_per_flow_unit}

period_streams:
  name: [Streams, 物流]
  key: [period, stream]
  label: "{stream}"
  links:
    slices: {to: slice_streams, same: [period, stream], each: s}
  quantities:
    amount:
      {name: ["Amount, or HFC-23 in gas", 数量（气体为其中的 HFC-23）], unit: "{unit}", short: "{stream}",
       equation: sum(slices.amount)}

slice_balances:
  name: [Balance, 质量平衡]
  key: [slice_no]
  label: "{start_date}"
  links:
    lines: {to: slice_streams, same: [slice_no], where: it.role == 'hfc23', each: k}
    inlets: {to: slice_streams, same: [slice_no], where: "it.role in ('inlet', 'voluntary_inlet')", each: d}
    outlets: {to: slice_streams, same: [slice_no], where: it.role == 'outlet', each: d}
    vents: {to: slice_streams, same: [slice_no], where: it.role == 'vent', each: v}
    unmetered:
      {to: slice_streams, same: [slice_no], each: l,
       where: it.role == 'hcfc22' and it.amount and not it.is_metered and it.destination != 'vent'}
    <<: &stocks_and_sales
      sales: {to: shipments, where: start_date <= it.date <= end_date and it.purpose != 'received', each: j}
      receipts: {to: shipments, where: start_date <= it.date <= end_date and it.purpose == 'received', each: j}
      opening: {to: tank_stocks, where: it.day == start_date, each: j}
      closing: {to: tank_stocks, where: (it.day - end_date).days == 1, each: j}
  quantities: &balance
    opening_stock_t:
      {name: [Opening stock, 期初库存], unit: t HFC-23, short: opening stock, equation: sum(opening.stock_t)}
    closing_stock_t:
      {name: [Closing stock, 期末库存], unit: t HFC-23, short: closing stock, equation: sum(closing.stock_t)}
    generated_t:
      {name: [HFC-23 generated, HFC-23 产生量], unit: t HFC-23, short: generated, equation: sum(lines.amount)}
    received_t:
      {name: [HFC-23 received, HFC-23 接收量], unit: t HFC-23, short: received, rare: true,
       equation: sum(receipts.tonnes)}
    sold_t: {name: [HFC-23 sold, HFC-23 销售量], unit: t HFC-23, short: sold, equation: sum(sales.tonnes)}
    stock_change_t:
      {name: [Stock change, 库存变化], unit: t HFC-23, short: stock change, equation: closing_stock_t - opening_stock_t}
    inlet_t: {name: [HFC-23 at all inlets, 全部入口 HFC-23], unit: t HFC-23, short: inlet, equation: sum(inlets.amount)}
    vent_t:
      {name: [HFC-23 measured at the vents, 放空口实测 HFC-23], unit: t HFC-23, symbol: "Σ_{v} Q_{HFC23,vent,v,s}",
       short: vent meters, rare: true, cases: [{when: vents, equation: sum(vents.amount)}]}
    left_t:
      {name: [What the balance leaves for vents, 质量平衡中可供排空的量], unit: t HFC-23, short: left for vents,
       column: false, cases: [{when: vents, equation: generated_t + received_t - sold_t - stock_change_t - inlet_t}]}
    # A line without meters sends unmeasured gas to the inlet, so the balance cannot be compared with the vents' meters.
    vent_excess_t:
      <<: &excess {name: [Metered at vents beyond the balance, 放空口实测超出质量平衡的量], unit: t HFC-23, short: vent excess, rare: true}
      symbol: Q_{HFC23,excess,s}
      equation: "0"
      cases: [{when: vents and lines and not unmetered, equation: "max(vent_t - left_t, 0)"}]
    vented_t:
      <<: &vented
        {name: [HFC-23 vented, HFC-23 排空量], unit: t HFC-23, short: vented,
         equation: generated_t + received_t - sold_t - stock_change_t - inlet_t}
      cases: [{when: vents, equation: "max(left_t, vent_t)"}]
    outlet_t: {name: [HFC-23 at the outlets, 出口 HFC-23], unit: t HFC-23, short: outlet, equation: sum(outlets.amount)}

# The SQL adds up the slices. Their equations are linear, except for the vents', so they are valid for a whole period too.
period_mass_balance:
  name: [Balance by period, 各报告期质量平衡]
  key: [period]
  label: "{period}"
  join: {periods: [period]}
  sql: slice_balances
  links:
    lines: {to: period_streams, same: [period], where: it.role == 'hfc23', each: k}
    inlets: {to: period_streams, same: [period], where: "it.role in ('inlet', 'voluntary_inlet')", each: d}
    outlets: {to: period_streams, same: [period], where: it.role == 'outlet', each: d}
    vents: {to: period_streams, same: [period], where: it.role == 'vent', each: v}
    slices: {to: slice_balances, same: [period], each: s}
    <<: *stocks_and_sales
  quantities:
    <<: *balance
    left_t: {name: [What the balance leaves for vents, 质量平衡中可供排空的量], column: false}
    vent_excess_t: {<<: *excess, equation: sum(slices.vent_excess_t)}
    vented_t: {<<: *vented, cases: [{when: vents, equation: sum(slices.vented_t)}]}

tank_stocks:
  name: [Stocks, 库存]
  key: [day, tag]
  label: "{tag}"
  quantities:
    stock_t: {name: [Stock, 库存], unit: t HFC-23, short: "{tag}"}

shipments:
  name: [Shipments, 销售与转移]
  key: [source_file, source_row]
  label: "{date}"
  where: substance == 'HFC-23' and date >= crediting_start
  quantities:
    tonnes: {name: [HFC-23 shipped or received, HFC-23 数量], unit: t HFC-23, short: "{date}"}
