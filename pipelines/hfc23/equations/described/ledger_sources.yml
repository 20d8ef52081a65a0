# The sum of the sources: outlet, bypass, leaks and releases.
ledger_leaks:
  name: [Leaks, 泄漏]
  key: [month, source_file, source_row]
  label: "{component} {month:%Y-%m}"
  quantities:
    count: {name: [Components, 组件数量], short: count}
    kg_per_h: {name: [Leak of one component, 单个组件的泄漏速率], unit: kg/h, short: kg an hour}
    concentration: {name: [HFC-23 in the gas, 气体中 HFC-23 的含量], unit: fraction, short: concentration}
    hours:
      {name: [Hours that the line ran under this survey, 该次检测适用期间生产线的运行小时数], unit: h, short: hours,
       source: "from the survey to the next, minus the line's stops"}
    leaks_t:
      {<<: &leaks {name: [Surveyed leaks, 检测到的泄漏量], unit: t HFC-23, short: leaks},
       short: "{component} of {line} in {month:%Y-%m}", equation: count * kg_per_h * concentration * hours / 1000}

releases:
  name: [Releases, 单次释放]
  key: [source_file, source_row]
  label: "{date}"
  quantities:
    tonnes: {name: [HFC-23 released, HFC-23 释放量], unit: t HFC-23, short: "{date}"}

ledger_months:
  links:
    leaks: {to: ledger_leaks, same: [month], each: j}
    events: &events {to: releases, where: start_date <= it.date <= end_date, each: j}
  quantities: &sources
    leaks_t: &all_leaks {<<: *leaks, sql: ledger_line_sources, equation: sum(leaks.leaks_t)}
    releases_t: &releases
      {name: [Releases, 单次释放], unit: t HFC-23, short: releases, sql: ledger_line_sources, equation: sum(events.tonnes)}
    direct_t:
      {<<: &direct {name: [Sum of the sources, 各排放源之和], unit: t HFC-23, short: sources},
       equation: outlet_t + bypass_t + leaks_t + releases_t}
    unexplained_t: &unexplained
      {name: [Not explained by a source, 无排放源可解释的数量], unit: t HFC-23, short: unexplained,
       equation: emitted_t - direct_t}

ledger_years:
  links:
    leaks: {to: ledger_leaks, where: it.month.year == year, each: j}
    events: *events
  quantities: *sources

ledger_line_years:
  join: {ledger_spans: {year: span}}
  links:
    leaks: {to: ledger_leaks, same: [line], where: it.month.year == year, each: j}
    unseen: {to: ledger_leaks, same: [line], where: it.month.year == year and it.before_meters, each: j}
    events: {to: releases, same: [line], where: start_date <= it.date <= end_date, each: j}
  quantities:
    leaks_t: *all_leaks
    unseen_leaks_t:
      {name: [Leaks before the meters, 流量计之前的泄漏量], unit: t HFC-23, short: leaks before the meters, rare: true,
       sql: ledger_line_sources, equation: sum(unseen.leaks_t)}
    releases_t: *releases
    direct_t:
      <<: *direct
      sql: ledger_line_shares
      equation: leaks_t + releases_t if part == 0 else part * bounds.measured_t + leaks_t + releases_t
      cases:
        - {when: destination == 'vent', equation: generated_t + unseen_leaks_t,
           note: [all the gas of a line that vents is a known source, 直接排空的生产线的全部产生量均为已知排放源]}
    unexplained_t: *unexplained
