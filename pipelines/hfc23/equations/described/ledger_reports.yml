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
        {name: [Outlet estimated, 出口估算量], equation: sum(outlets.estimated_t),
         <<: &part {unit: t HFC-23, sql: ledger_summaries}}
      estimated_bypass_t: {name: [Bypass estimated, 旁路估算量], equation: sum(vents.estimated_t), <<: *part}
      measured_hcfc22_t:
        {name: [HCFC-22 measured, HCFC-22 实测产量], equation: hcfc22_t - estimated_hcfc22_t, <<: *part, unit: t HCFC-22}
      measured_generated_t:
        {name: [Generation measured, 实测产生量], equation: generated_t - estimated_generated_t, <<: *part}
      measured_inlet_t: {name: [Inlet measured, 入口实测量], equation: inlet_t - estimated_inlet_t, <<: *part}
      measured_outlet_t: {name: [Outlet measured, 出口实测量], equation: outlet_t - estimated_outlet_t, <<: *part}
      measured_bypass_t: {name: [Bypass measured, 旁路实测量], equation: bypass_t - estimated_bypass_t, <<: *part}
      shipped_t:
        {name: [Shipped, 外运量], short: shipped, equation: sold_t + feedstock_t + shipped_for_destruction_t, <<: *part}
      efficiency:
        {name: [Share of the inlet destroyed, 入口量的销毁比例], equation: "share(destroyed_t, inlet_t)", <<: *part,
         unit: fraction}
    unabated_hours: &unabated_hours
      {name: [Hours of production with no facility taking gas, 生产而无设施进气的小时数], unit: h}
    unabated_hcfc22_t: &unabated_output {name: [HCFC-22 made in those hours, 上述小时的 HCFC-22 产量], unit: t HCFC-22}

ledger_years:
  join: {ledger_summaries: {year: span}, ledger_filings: [year]}
  links:
    months: {to: ledger_months, where: it.month.year == year, each: m}
  quantities:
    <<: *summary
    unabated_hours: {<<: *unabated_hours, sql: ledger_filings, equation: sum(months.unabated_hours)}
    unabated_hcfc22_t: {<<: *unabated_output, sql: ledger_filings, equation: sum(months.unabated_hcfc22_t)}
    captured_t:
      {name: [Captured, 捕集量], short: captured, <<: &filed {unit: t HFC-23, sql: ledger_filings},
       equation: "min(max(stock_change_t + shipped_t - received_t, 0), max(generated_t - emitted_to_file_t, 0))"}
    captured_for_feedstock_t:
      {name: [Captured for feedstock, 为用作原料而捕集], <<: *filed,
       equation: "0 if feedstock_t == 0 else feedstock_t * min(captured_t / shipped_t, 1)"}
    captured_for_destruction_t:
      {name: [Captured for destruction, 为销毁而捕集], <<: *filed,
       equation: "0 if shipped_for_destruction_t == 0 else shipped_for_destruction_t * min(captured_t / shipped_t, 1)"}
    destroyed_uncaptured_t:
      {name: [Destroyed without capture, 未经捕集而销毁], <<: *filed,
       equation: "max(generated_t - emitted_to_file_t - captured_t, 0)"}
