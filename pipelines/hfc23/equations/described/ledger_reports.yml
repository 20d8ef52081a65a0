# What the yearly report adds to the ledger's tables: the measured parts, and the regulators' figures.
ledger_line_months:
  quantities:
    estimated_hcfc22_t: &estimated_output
      {name: [HCFC-22 estimated, HCFC-22 估算产量], unit: t HCFC-22, short: estimated output}

ledger_line_years:
  quantities:
    estimated_hcfc22_t:
      {<<: *estimated_output, sql: ledger_line_spans, cases: [{when: months, equation: sum(months.estimated_hcfc22_t)}]}
    estimated_generated_t:
      {name: [Generation estimated, 估算产生量], unit: t HFC-23, short: estimated generation, sql: ledger_line_spans,
       cases: [{when: months, equation: sum(months.estimated_generated_t)}]}

ledger_months:
  join: {ledger_summaries: [span], ledger_unabated_months: [month]}
  quantities:
    <<: &summary
      estimated_hcfc22_t: {<<: *estimated_output, sql: ledger_terms, equation: sum(lines.estimated_hcfc22_t)}
      estimated_generated_t:
        {name: [Generation estimated, 估算产生量], unit: t HFC-23, short: estimated generation, sql: ledger_terms,
         equation: sum(lines.estimated_generated_t)}
      estimated_outlet_t:
        {name: [Outlet estimated, 出口估算量], equation: sum(outlets.estimated_t) + sum(unmetered_stacks.slip_t),
         <<: &part {unit: t HFC-23, sql: ledger_summaries}}
      estimated_bypass_t: {name: [Bypass estimated, 旁路估算量], equation: sum(vents.estimated_t), <<: *part}
      adjusted_hcfc22_t: {name: [HCFC-22 adjusted, HCFC-22 已调整产量], <<: *part, unit: t HCFC-22}
      adjusted_generated_t: {name: [Generation adjusted, 已调整产生量], <<: *part}
      adjusted_inlet_t: {name: [Inlet adjusted, 入口已调整量], <<: *part}
      adjusted_outlet_t: {name: [Outlet adjusted, 出口已调整量], <<: *part}
      adjusted_bypass_t: {name: [Bypass adjusted, 旁路已调整量], <<: *part}
      measured_hcfc22_t:
        {name: [HCFC-22 measured, HCFC-22 实测产量], equation: hcfc22_t - estimated_hcfc22_t - adjusted_hcfc22_t,
         <<: *part, unit: t HCFC-22}
      measured_generated_t:
        {name: [Generation measured, 实测产生量], equation: generated_t - estimated_generated_t - adjusted_generated_t,
         <<: *part}
      measured_inlet_t:
        {name: [Inlet measured, 入口实测量], equation: inlet_t - estimated_inlet_t - adjusted_inlet_t, <<: *part}
      measured_outlet_t:
        {name: [Outlet measured, 出口实测量], equation: outlet_t - estimated_outlet_t - adjusted_outlet_t, <<: *part}
      measured_bypass_t:
        {name: [Bypass measured, 旁路实测量], equation: bypass_t - estimated_bypass_t - adjusted_bypass_t, <<: *part}
      shipped_t:
        {name: [Shipped, 外运量], short: shipped, equation: sold_t + feedstock_t + shipped_for_destruction_t, <<: *part}
      efficiency:
        {name: [Share of the inlet destroyed, 入口量的销毁比例], equation: "share(destroyed_t, inlet_t)", <<: *part,
         unit: fraction}
    stored_t: &stored
      {name: [Put into the tanks, 送入储罐的量], unit: t HFC-23, short: stored, sql: ledger_filings, column: false,
       equation: "max(stock_change_t + shipped_t - received_t, 0)"}
    drawn_t: &drawn
      {name: [Drawn from the tanks for use on site, 自储罐取出供厂内处理的量], unit: t HFC-23, short: drawn,
       sql: ledger_filings, column: false, equation: "max(received_t - stock_change_t - shipped_t, 0)"}
    unabated_hours: &unabated_hours
      {name: [Hours of production with no facility taking gas, 生产而无设施进气的小时数], unit: h}
    unabated_hcfc22_t: &unabated_output {name: [HCFC-22 made in those hours, 上述小时的 HCFC-22 产量], unit: t HCFC-22}

ledger_years:
  join: {ledger_summaries: {year: span}, ledger_filings: [year]}
  links:
    months: {to: ledger_months, where: it.month.year == year, each: m}
    venting_lines: {to: ledger_line_years, same: [year], where: it.destination == 'vent', each: k}
  quantities:
    <<: *summary
    unabated_hours: {<<: *unabated_hours, sql: ledger_filings, equation: sum(months.unabated_hours)}
    unabated_hcfc22_t: {<<: *unabated_output, sql: ledger_filings, equation: sum(months.unabated_hcfc22_t)}
    vented_lines_t:
      {name: [Generated on lines that vent, 直接排空生产线的产生量], equation: sum(venting_lines.generated_t),
       <<: &filed {unit: t HFC-23, sql: ledger_filings}}
    stored_t: {<<: *stored, column: true, cases: [{when: months, equation: sum(months.stored_t)}]}
    drawn_t: {<<: *drawn, column: true, cases: [{when: months, equation: sum(months.drawn_t)}]}
    captured_t:
      {name: [Captured, 捕集量], short: captured, <<: *filed,
       equation: "min(stored_t, max(generated_t - emitted_to_file_t, 0))"}
    own_share:
      {name: [Share of the gas used that was captured in this year, 所用气体中本年捕集的比例], <<: *filed, unit: fraction,
       equation: "0 if shipped_t + drawn_t == 0 else min(captured_t / (shipped_t + drawn_t), 1)"}
    captured_for_consumption_t:
      {name: [Captured for consumptive use, 为消耗性用途而捕集], <<: *filed,
       equation: 0 if sold_t == 0 else sold_t * own_share}
    captured_for_feedstock_t:
      {name: [Captured for feedstock, 为用作原料而捕集], <<: *filed,
       equation: 0 if feedstock_t == 0 else feedstock_t * own_share}
    captured_for_destruction_t:
      {name: [Captured for destruction, 为销毁而捕集], <<: *filed,
       equation: 0 if shipped_for_destruction_t + drawn_t == 0 else (shipped_for_destruction_t + drawn_t) * own_share}
    destroyed_uncaptured_t:
      {name: [Destroyed without capture, 未经捕集而销毁], <<: *filed,
       equation: "max(generated_t - emitted_to_file_t - captured_t, 0)"}

    # The same figures rounded to the kilogram, so that a form adds up as it is printed.
    form_generated_t: {name: ["On the form: generated", 填表值：产生量], equation: "round(generated_t, 3)", <<: *filed}
    form_emitted_t: {name: ["On the form: emitted", 填表值：排放量], equation: "round(emitted_to_file_t, 3)", <<: *filed}
    form_kept_t:
      {name: ["On the form: generated and not emitted", 填表值：未排放的产生量], <<: *filed, column: false,
       equation: "max(round(form_generated_t - form_emitted_t, 3), 0)"}
    form_captured_t:
      {name: ["On the form: captured", 填表值：捕集量], <<: *filed,
       equation: "form_kept_t if round(destroyed_uncaptured_t, 3) == 0 else min(round(captured_t, 3), form_kept_t)"}
    form_destroyed_t:
      {name: ["On the form: destroyed without capture", 填表值：未经捕集而销毁], <<: *filed,
       equation: "round(form_kept_t - form_captured_t, 3)"}
    form_for_feedstock_t:
      {name: ["On the form: captured for feedstock", 填表值：为用作原料而捕集], <<: *filed,
       equation: "min(round(captured_for_feedstock_t, 3), form_captured_t)"}
    form_for_destruction_t:
      {name: ["On the form: captured for destruction", 填表值：为销毁而捕集], <<: *filed,
       equation: "round(min(captured_for_destruction_t, form_captured_t - form_for_feedstock_t), 3)"}
    form_for_consumption_t:
      {name: ["On the form: captured for consumptive use", 填表值：为消耗性用途而捕集], <<: *filed,
       equation: "round(min(captured_for_consumption_t, form_captured_t - form_for_feedstock_t - form_for_destruction_t), 3)"}
