# The ledger: from a month's flows and samples to the site's balance, its bounds, and each line's share.
ledger_stream_months:
  name: Streams by month
  key: [month, stream]
  label: "{stream} {month:%Y-%m}"
  join: {streams: [stream]}
  links:
    line: {to: ledger_line_months, same: [month], where: it.line == owner}
    feed: {to: ledger_inlet_estimates, same: [month, stream_no]}
  quantities:
    hours_measured: {name: Hours measured, unit: h, short: measured hours}
    hours_missing: {name: Hours missing, unit: h, short: missing hours}
    measured_flow: {name: Flow measured, unit: "{flow_unit}", short: flow}
    cold_flow: {name: Flow while the facility was not running, unit: "{flow_unit}", short: flow while not running}
    concentration: {name: Concentration, short: concentration}
    t_per_flow_unit: {name: Tonnes per flow × concentration}
    measured_t:
      name: Measured
      unit: t HFC-23
      short: measured
      equation: 0 if measured_flow == 0 else measured_flow * concentration * t_per_flow_unit
      cases:
        - {when: role == 'hcfc22', unit: t HCFC-22, equation: measured_flow}
    estimated_t:
      name: Estimated
      unit: t HFC-23
      short: estimated
      equation: &at_the_mean hours_missing * measured_t / hours_measured
      cases:
        - {when: not hours_missing, equation: "0"}
        - {when: role == 'hfc23', sql: ledger_line_hours, equation: line.estimated_generated_t}
        - when: feed
          equation: 0 if feed.estimated_flow == 0 else feed.estimated_flow * concentration * t_per_flow_unit
        - {when: not hours_measured, equation: unknown(), note: no hour of the month was measured}
        - {when: role == 'hcfc22', unit: t HCFC-22, sql: ledger_line_hours, equation: *at_the_mean}
    amount_t:
      name: Measured and estimated
      unit: t HFC-23
      short: "{stream} in {month:%Y-%m}"
      equation: measured_t + estimated_t
      cases:
        - {when: role == 'hcfc22', unit: t HCFC-22}
    cold_t:
      name: HFC-23 past the inlet while the facility was not running
      unit: t HFC-23
      short: "{stream} while not running in {month:%Y-%m}"
      equation: 0 if cold_flow == 0 else cold_flow * concentration * t_per_flow_unit

ledger_inlet_estimates:
  name: Estimates of inlets
  key: [month, stream_no]
  label: "{month:%Y-%m}"
  quantities:
    missing_feed_t:
      {name: Generation in the missing hours, unit: t HFC-23, short: generation,
       source: "in the missing hours, on the lines that feed it"}
    flow_per_feed_t:
      {name: Flow per tonne generated, short: the ratio, source: "flow to generation, in the hours that have both"}
    estimated_flow:
      name: Flow estimated
      short: estimated flow
      equation: 0 if missing_feed_t == 0 else missing_feed_t * flow_per_feed_t
      cases: [{when: estimated_flow is None and missing_feed_t == 0, equation: unknown(), note: no line fed it}]

ledger_line_months:
  name: Lines by month
  key: [month, line]
  label: "{line} {month:%Y-%m}"
  links:
    output: {to: ledger_stream_months, same: [month], where: it.owner == line and it.role == 'hcfc22'}
    gas: {to: ledger_stream_months, same: [month], where: it.owner == line and it.role == 'hfc23'}
    record: {to: recorded_rates, same: [line], where: it.year == month.year}
  quantities:
    hcfc22_t:
      name: HCFC-22 made
      unit: t HCFC-22
      short: "output of {line} in {month:%Y-%m}"
      cases:
        - {when: output, equation: output.amount_t}
        - {when: hcfc22_t == 0, equation: "0", note: the line stood still}
        - {equation: unknown(), note: the line has no tag for its output}
    unmetered_hcfc22_t:
      {name: Output with no reading of HFC-23, unit: t HCFC-22, short: output,
       source: in the hours with no reading of its HFC-23}
    estimate_rate:
      name: Waste rate of the estimate
      unit: t/t
      short: the rate
      sql: ledger_line_rates
      cases:
        - {when: source == 'history', equation: record.waste_rate}
        - {when: estimate_rate is None, source: "none is measured, and records/history has none"}
        - {source: "HFC-23 to output, in the month's hours that have both"}
    estimated_generated_t:
      name: Generation estimated
      unit: t HFC-23
      sql: ledger_line_hours
      equation: 0 if unmetered_hcfc22_t == 0 else unmetered_hcfc22_t * estimate_rate
    generated_t:
      name: HFC-23 generated
      unit: t HFC-23
      short: "HFC-23 of {line} in {month:%Y-%m}"
      cases:
        - {when: gas, equation: gas.amount_t}
        - {equation: estimated_generated_t, note: the line has no HFC-23 meters}
    waste_rate: &waste_rate
      {name: Waste rate, unit: t/t, short: waste rate, equation: "share(generated_t, hcfc22_t)"}

ledger_months:
  name: Ledger by month
  key: [month]
  label: "{span}"
  join: {ledger_spans: [month]}
  sql: ledger_balances
  links:
    lines: {to: ledger_line_months, same: [month], each: k}
    inlets: {to: ledger_stream_months, same: [month], where: "it.role in ('inlet', 'voluntary_inlet')", each: d}
    outlets: {to: ledger_stream_months, same: [month], where: it.role == 'outlet', each: d}
    vents: {to: ledger_stream_months, same: [month], where: it.role == 'vent', each: d}
    cold_inlets: {to: ledger_stream_months, same: [month], where: it.cold_flow > 0, each: d}
    opening: {to: ledger_stocks, same: [span], where: it.edge == 'opening', each: j}
    closing: {to: ledger_stocks, same: [span], where: it.edge == 'closing', each: j}
    errors: {to: ledger_uncertainties, same: [span], each: i}
    <<: &shipments
      receipts: {to: shipments, where: start_date <= it.date <= end_date and it.purpose == 'received', each: j}
      sales: {to: shipments, where: start_date <= it.date <= end_date and it.purpose == 'sale', each: j}
      feeds: {to: shipments, where: start_date <= it.date <= end_date and it.purpose == 'feedstock', each: j}
      wastes: {to: shipments, where: start_date <= it.date <= end_date and it.purpose == 'destruction', each: j}
  quantities: &balance
    hcfc22_t: {name: HCFC-22 made, unit: t HCFC-22, short: output, sql: ledger_terms, equation: sum(lines.hcfc22_t)}
    generated_t:
      {name: HFC-23 generated, short: generated, equation: sum(lines.generated_t),
       <<: &term {unit: t HFC-23, sql: ledger_terms}}
    received_t: {name: HFC-23 received, short: received, equation: sum(receipts.tonnes), rare: true, <<: *term}
    sold_t: {name: HFC-23 sold, short: sold, equation: sum(sales.tonnes), rare: true, <<: *term}
    feedstock_t: {name: Shipped as feedstock, short: feedstock, equation: sum(feeds.tonnes), rare: true, <<: *term}
    shipped_for_destruction_t:
      {name: Shipped for destruction, short: shipped for destruction, equation: sum(wastes.tonnes), rare: true,
       <<: *term}
    opening_stock_t: {name: Opening stock, short: opening stock, equation: sum(opening.stock_t), <<: *term}
    closing_stock_t: {name: Closing stock, short: closing stock, equation: sum(closing.stock_t), <<: *term}
    stock_change_t:
      {name: Stock change, unit: t HFC-23, short: stock change, equation: closing_stock_t - opening_stock_t}
    inlet_t: &inlet {name: HFC-23 at the inlets, short: inlet, equation: sum(inlets.amount_t), <<: *term}
    estimated_inlet_t: &estimated_inlet
      {name: Inlet estimated, short: estimated inlet, equation: sum(inlets.estimated_t), rare: true, <<: *term}
    outlet_t: &outlet {name: HFC-23 at the outlets, short: outlet, equation: sum(outlets.amount_t), <<: *term}
    vent_t: &vent {name: HFC-23 at the vents, short: vents, equation: sum(vents.amount_t), rare: true, <<: *term}
    cold_t: &cold
      {name: HFC-23 past the inlet while the facility was not running, short: inlet while not running,
       equation: sum(cold_inlets.cold_t), rare: true, <<: *term}
    bypass_t: {name: Bypass, unit: t HFC-23, short: bypass, equation: vent_t + cold_t}
    destroyed_t: {name: HFC-23 destroyed, unit: t HFC-23, short: destroyed, equation: inlet_t - outlet_t}
    unaccounted_t:
      name: Unaccounted for
      unit: t HFC-23
      short: unaccounted
      equation: >-
        generated_t + received_t - sold_t - feedstock_t - shipped_for_destruction_t - stock_change_t - inlet_t - bypass_t
    emitted_t: {name: HFC-23 emitted, unit: t HFC-23, short: emitted, equation: outlet_t + bypass_t + unaccounted_t}
    emitted_share:
      {name: Emitted as a share of output, unit: t/t, short: share of output, equation: "share(emitted_t, hcfc22_t)"}
    uncertainty_t: {name: Uncertainty, unit: t HFC-23, short: u, equation: sqrt(sum(errors.uncertainty_t ** 2))}
    emitted_low_t:
      {name: Low bound, unit: t HFC-23, short: low, equation: "max(outlet_t + bypass_t, emitted_t - uncertainty_t)"}
    emitted_high_t:
      name: High bound
      unit: t HFC-23
      short: high
      equation: max(emitted_low_t, emitted_t + uncertainty_t + estimated_inlet_t)

ledger_years:
  name: Ledger by year
  key: [year]
  label: "{year}"
  sql: ledger_balances
  links:
    lines: {to: ledger_line_years, same: [year], each: k}
    inlets: {to: ledger_stream_months, where: "it.month.year == year and it.role in ('inlet', 'voluntary_inlet')", each: d}
    outlets: {to: ledger_stream_months, where: it.month.year == year and it.role == 'outlet', each: d}
    vents: {to: ledger_stream_months, where: it.month.year == year and it.role == 'vent', each: d}
    cold_inlets: {to: ledger_stream_months, where: it.month.year == year and it.cold_flow > 0, each: d}
    opening: {to: ledger_stocks, where: "it.span == f'{year}' and it.edge == 'opening'", each: j}
    closing: {to: ledger_stocks, where: "it.span == f'{year}' and it.edge == 'closing'", each: j}
    errors: {to: ledger_uncertainties, where: "it.span == f'{year}'", each: i}
    <<: *shipments
  quantities:
    <<: *balance
    inlet_t:
      <<: *inlet
      cases:
        - &no_readings
          {when: source == 'history' and inlet_t is None, equation: unknown(),
           note: "a facility was in service, and the year has no readings"}
    estimated_inlet_t: {<<: *estimated_inlet, cases: [*no_readings]}
    outlet_t: {<<: *outlet, cases: [*no_readings]}
    cold_t: {<<: *cold, cases: [*no_readings]}
    vent_t:
      <<: *vent
      cases:
        - {when: source == 'history' and vent_t is None, equation: unknown(),
           note: "a vent was in service, and the year has no readings"}
    emitted_to_file_t:
      name: Emitted, to file
      unit: t HFC-23
      short: to file
      sql: ledger_years
      equation: emitted_t
      cases:
        - {when: is_unaccounted_floored, equation: outlet_t + bypass_t, note: a negative unaccounted counts as 0}
    gwp: {name: GWP, unit: t CO2e/t, short: GWP}
    emitted_to_file_tco2e:
      {name: "Emitted, to file", unit: t CO2e, short: in CO2e, sql: ledger_years, equation: emitted_to_file_t * gwp,
       note: "the GWP is that of the {gwp_source}"}

ledger_line_years:
  name: Lines by year
  key: [year, line]
  label: "{line} {year}"
  join: {lines: [line], site: []}
  links:
    months: {to: ledger_line_months, same: [line], where: it.month.year == year, each: m}
    record: {to: recorded_rates, same: [line, year]}
    plant: {to: ledger_years, same: [year]}
    venting_lines: {to: ledger_line_years, same: [year], where: it.destination == 'vent', each: k}
    collected_lines: {to: ledger_line_years, same: [year], where: it.destination != 'vent', each: k}
    own_errors: {to: ledger_uncertainties, same: [line], where: "it.span == f'{year}'", each: i}
    shared_errors: {to: ledger_uncertainties, where: "it.span == f'{year}' and it.destination != 'vent'", each: i}
  quantities:
    hcfc22_t:
      name: HCFC-22 made
      unit: t HCFC-22
      short: "output of {line}"
      sql: ledger_line_spans
      cases:
        - {when: months, equation: sum(months.hcfc22_t)}
        - {when: record, equation: record.hcfc22_t}
        - {when: hcfc22_t == 0, equation: "0", note: the line stood still}
        - {equation: unknown(), note: records/history has no row for it}
    generated_t:
      name: HFC-23 generated
      unit: t HFC-23
      short: "HFC-23 of {line}"
      sql: ledger_line_spans
      cases:
        - {when: months, equation: sum(months.generated_t)}
        - {when: hcfc22_t == 0, equation: "0", note: the line stood still}
        - {when: record, equation: record.hcfc22_t * record.waste_rate}
        - {equation: unknown(), note: records/history has no row for it}
    waste_rate: *waste_rate
    vented_t:
      {name: HFC-23 of lines that vent, unit: t HFC-23, short: HFC-23 of venting lines, column: false, rare: true,
       equation: sum(venting_lines.generated_t)}
    part:
      name: Part of the generation that is collected
      unit: fraction
      short: its part
      column: false
      equation: share(generated_t, sum(collected_lines.generated_t))
    uncertainty_t:
      name: Uncertainty
      unit: t HFC-23
      short: u
      column: false
      cases:
        - {when: destination == 'vent', equation: sqrt(sum(own_errors.uncertainty_t ** 2))}
        - {when: venting_lines, equation: &shared sqrt(sum(shared_errors.uncertainty_t ** 2)),
           note: without the errors of the lines that vent}
        - {equation: *shared}
    emitted_t:
      name: HFC-23 emitted
      unit: t HFC-23
      short: "borne by {line}"
      cases:
        - {when: destination == 'vent', equation: generated_t, note: a line that vents bears its own generation}
        - &idle {when: generated_t == 0, equation: "0"}
        - {equation: part * (plant.emitted_t - vented_t)}
    emitted_low_t:
      name: Low bound
      unit: t HFC-23
      short: low
      cases:
        - {when: destination == 'vent', equation: "max(emitted_t - uncertainty_t, 0)"}
        - *idle
        - {when: venting_lines,
           equation: "max(part * (plant.outlet_t + max(plant.bypass_t - vented_t, 0)), emitted_t - part * uncertainty_t)"}
        - {equation: "max(part * (plant.outlet_t + plant.bypass_t), emitted_t - part * uncertainty_t)"}
    emitted_high_t:
      name: High bound
      unit: t HFC-23
      short: high
      cases:
        - {when: destination == 'vent', equation: emitted_t + uncertainty_t}
        - *idle
        - {equation: "max(emitted_low_t, emitted_t + part * (uncertainty_t + plant.estimated_inlet_t))"}
    emitted_share:
      {name: Emitted as a share of output, unit: t/t, short: share of output, equation: "share(emitted_t, hcfc22_t)"}
    ledger_limit: {name: Limit as a share of output, unit: t/t, short: ledger.limit, source: site.yml}
    limit_t: {name: Limit, unit: t HFC-23, short: the limit, equation: ledger_limit * hcfc22_t}

ledger_uncertainties:
  name: Sources of error
  key: [span, source, stream, line, tag]
  label: "{span} {source}"
  join: {lines: [line]}
  quantities:
    tonnes: {name: HFC-23 that it answers for, unit: t HFC-23, short: tonnes}
    accuracy: {name: Accuracy, unit: fraction, short: accuracy}
    uncertainty_t: {name: Uncertainty, unit: t HFC-23, short: u_i, equation: tonnes * accuracy}

ledger_stocks:
  name: Stocks
  key: [span, edge, tag]
  label: "{tag}"
  quantities:
    stock_t: {name: Stock, unit: t HFC-23, short: "{tag}"}

shipments:
  name: Shipments
  key: [source_file, source_row]
  label: "{date}"
  where: substance == 'HFC-23'
  quantities:
    tonnes: {name: HFC-23 shipped, unit: t HFC-23, short: "{date}"}

recorded_rates:
  name: Past years
  key: [line, year]
  label: "{line} {year}"
  quantities:
    hcfc22_t: {name: HCFC-22 made, unit: t HCFC-22, short: recorded output}
    waste_rate: {name: Waste rate, unit: t/t, short: recorded rate}
