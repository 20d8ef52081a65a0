# The 95% bounds: from the sources of error to each scope's bounds, and from those to the site's and each line's.
ledger_uncertainties:
  name: [Sources of error, 误差来源]
  key: [span, source, instrument]
  label: "{span} {source}"
  sql: ledger_errors
  quantities:
    tonnes: {name: [HFC-23 that depends on it, 所涉及的 HFC-23], unit: t HFC-23, short: tonnes}
    accuracy: {name: [Accuracy, 准确度], unit: fraction, short: accuracy}
    uncertainty_t: {name: &u [Uncertainty, 不确定度], unit: t HFC-23, short: u_i, equation: tonnes * accuracy}

ledger_bounds:
  name: [Bounds, 上下界]
  key: [span, scope]
  label: "{span} {scope}"
  sql: ledger_meter_bounds
  links:
    plant_month: {to: ledger_months, where: it.month == month}
    plant_year: {to: ledger_years, same: [year]}
    line_month: {to: ledger_line_months, where: "it.month == month and scope == f'line {it.line}'"}
    line_year: {to: ledger_line_years, same: [year, scope]}
    venting: {to: ledger_bounds, same: [span], where: it.vents and scope == 'collected', each: k}
    months: {to: ledger_bounds, same: [year, scope], where: it.month and not month, each: m}
  quantities:
    vented_t:
      {name: [HFC-23 of lines that vent, 直接排空生产线的 HFC-23], short: HFC-23 of venting lines, rare: true,
       equation: sum(venting.emitted_t), <<: &part {unit: t HFC-23, sql: ledger_scopes}}
    emitted_t:
      name: [HFC-23 emitted, HFC-23 排放量]
      short: emitted
      <<: *part
      cases:
        - {when: vents and month, equation: line_month.generated_t}
        - {when: vents, equation: line_year.generated_t}
        - {when: month, equation: plant_month.emitted_t - vented_t}
        - {equation: plant_year.emitted_t - vented_t}
    measured_t:
      name: [Measured at the outlets and bypass, 实测排出量]
      short: measured
      <<: *part
      cases:
        - &none {when: vents, equation: "0"}
        - {when: month, equation: "plant_month.outlet_t + max(plant_month.bypass_t - vented_t, 0)"}
        - {equation: "plant_year.outlet_t + max(plant_year.bypass_t - vented_t, 0)"}
    estimated_inlet_t:
      name: [Inlet estimated, 入口估算量]
      short: estimated inlet
      rare: true
      <<: *part
      cases: [*none, {when: month, equation: plant_month.estimated_inlet_t}, {equation: plant_year.estimated_inlet_t}]
    unaccounted_t:
      {name: [Unaccounted for, 平衡余量], unit: t HFC-23, short: unaccounted, equation: emitted_t - measured_t}
    unseen_leaks_t:
      {name: [Leaks before the meters, 流量计之前的泄漏量], unit: t HFC-23, short: leaks before the meters, rare: true,
       source: records/leaks}
    uncertainty_t:
      name: *u
      unit: t HFC-23
      short: u
      cases:
        - {when: vents or venting, source: "the errors of its own streams, in stream_errors"}
        - {when: month, equation: plant_month.uncertainty_t}
        - {equation: plant_year.uncertainty_t}
    measured_error_t:
      {name: [Error of the outlets and bypass, 实测排出量的误差], unit: t HFC-23, short: its error,
       source: "the errors of outlets, vents and trips, in stream_errors"}
    own_low_t:
      {name: [Lower bound of this month or year alone, 本时段单独计算的下界], unit: t HFC-23, short: own lower bound,
       equation: "max(measured_t - measured_error_t, emitted_t - uncertainty_t, 0)"}
    meter_low_t:
      {name: [Lower bound from the instruments, 按仪表误差得出的下界], unit: t HFC-23, short: lower from the instruments,
       equation: own_low_t, cases: [{when: months, equation: "max(own_low_t, sum(months.own_low_t))"}]}
    meter_high_t:
      name: [Upper bound from the instruments, 按仪表误差得出的上界]
      unit: t HFC-23
      short: upper from the instruments
      equation: >-
        max(emitted_t, measured_t, meter_low_t) + max(uncertainty_t, 0 - unaccounted_t) + estimated_inlet_t
        + unseen_leaks_t
    overstated_t:
      {name: [Most by which faults could overstate emissions, 发现的问题可能多计的数量], unit: t HFC-23, short: overstated, rare: true,
       source: findings}
    at_stake_t:
      {name: [Most by which faults could understate emissions, 发现的问题可能少计的数量], unit: t HFC-23, short: at stake, rare: true,
       source: findings}
    emitted_low_t:
      <<: &low {name: [Lower bound, 下界], unit: t HFC-23, short: lower, sql: ledger_bounds}
      equation: max(meter_low_t - overstated_t, 0)
      cases: [{when: months, equation: "max(meter_low_t - overstated_t, sum(months.emitted_low_t))"}]
    emitted_high_t:
      <<: &high {name: [Upper bound, 上界], unit: t HFC-23, short: upper, sql: ledger_bounds}
      equation: meter_high_t + at_stake_t

ledger_months:
  links:
    bounds: {to: ledger_bounds, same: [span], where: it.scope == 'site'}
    errors: {to: ledger_uncertainties, same: [span], each: i}
  quantities: &bounded
    uncertainty_t:
      {name: *u, unit: t HFC-23, short: u, sql: ledger_meter_bounds, equation: sqrt(sum(errors.uncertainty_t ** 2))}
    emitted_low_t: {<<: *low, sql: ledger_results, equation: bounds.emitted_low_t}
    emitted_high_t: {<<: *high, sql: ledger_results, equation: bounds.emitted_high_t}

ledger_years:
  links:
    bounds: {to: ledger_bounds, same: [year], where: it.scope == 'site' and not it.month}
    errors: {to: ledger_uncertainties, where: "it.span == f'{year}'", each: i}
  quantities: *bounded

ledger_line_years:
  links:
    bounds: {to: ledger_bounds, same: [year, scope], where: not it.month}
  quantities:
    uncertainty_t: {name: *u, unit: t HFC-23, short: u, equation: 0 if part == 0 else part * bounds.uncertainty_t}
    emitted_low_t: {<<: *low, sql: ledger_line_years, equation: 0 if part == 0 else part * bounds.emitted_low_t}
    emitted_high_t:
      <<: *high
      sql: ledger_line_years
      equation: unseen_leaks_t if part == 0 else part * (bounds.emitted_high_t - bounds.unseen_leaks_t) + unseen_leaks_t
