# Each line's cap, waste rate and baseline HFC-23 in a period, and the conditions of the draft's voluntary option.
line_caps:
  name: [Lines, 生产线]
  key: [period, line]
  label: "{line}"
  join: {periods: [period], lines: [line], period_allowances: [period, line]}
  sql: capped_output
  links:
    period: {to: periods, same: [period]}
    baseline: {to: line_baselines, same: [line]}
    product: {to: period_streams, same: [period], where: it.owner == line and it.role == 'hcfc22'}
    waste: {to: period_streams, same: [period], where: it.owner == line and it.role == 'hfc23'}
    previous: {to: line_caps, same: [line, crediting_year], where: it.period_no < period_no, earlier: true}
    months: {to: monthly_waste_rates, same: [line], where: it.month < start_date.replace(day=1), each: m}
    unrated: {to: history_years, same: [line], where: it.is_historical and it.waste_rate is None, each: x}
    reference_year: {to: history_years, same: [line], where: it.year == voluntary_reference_year}
  quantities:
    hcfc22_t:
      {name: [HCFC-22 made, HCFC-22 产量], unit: t HCFC-22, symbol: "Q_{HCFC22,k,~}", short: output,
       applies: [within the cap, 未超上限], sql: period_lines, equation: product.amount}
    reference_t:
      {name: [HCFC-22 made in the reference year, 参照年份的 HCFC-22 产量], unit: t HCFC-22, column: false,
       draft: {cases: [{when: voluntary, equation: reference_year.hcfc22_t}]}}
    hist_t:
      {name: [Historical equivalent output, 历史当量产量], unit: t HCFC-22/year, short: hist, eq: 7,
       equation: baseline.hist_t}
    cap_t:
      name: [Cap on output, 产量上限]
      unit: t HCFC-22
      applies: [the cap applies, 取上限]
      eq: 6
      v03: {short: the annual cap, equation: hist_t}
      v06: {short: the cap, equation: hist_t * period.days / period.year_days}
    hcfc22_to_date_t:
      {name: [HCFC-22 so far this crediting year, 本年度累计 HCFC-22 产量], unit: t HCFC-22,
       symbol: "Σ_{y,~} Q_{HCFC22,k}", short: output to date, applies: [within the cap, 未超上限], column: false,
       v03: {equation: previous.hcfc22_to_date_t + hcfc22_t}}
    capped_to_date_t:
      {name: [Eligible HCFC-22 so far this crediting year, 本年度累计符合条件的 HCFC-22 产量], unit: t HCFC-22,
       symbol: "Σ_{y,~} Q_{HCFC22,el,k}", short: eligible to date, column: false,
       v03: {equation: "min(hcfc22_to_date_t, cap_t)"}}
    eligible_hcfc22_t:
      name: [Eligible HCFC-22, 符合条件的 HCFC-22 产量]
      unit: t HCFC-22
      symbol: Q_{HCFC22,el,k,~}
      short: eligible output
      eq: 6
      result: true
      v03: {equation: capped_to_date_t - previous.capped_to_date_t}
      v06: {equation: "min(hcfc22_t, cap_t)"}
    w_min:
      name: [Lowest waste rate, 最低废物产生率]
      unit: t/t
      symbol: w_{MIN,k,~}
      short: w_min
      origin: w_min_from
      applies: [the line's lowest rate applies, 取该生产线的最低值]
      sql: baseline_rates
      optional: true
      v03: {equation: baseline.w_history}
      v06: {equation: "min(baseline.w_history, months.waste_rate)"}
    w_default:
      name: [Default waste rate, 默认废物产生率]
      unit: t/t
      symbol: w_{default}
      short: the default
      applies: [the default applies, 取默认值]
      sql: baseline_rates
      v03:
        cases:
          - {when: unrated, equation: unknown_waste_rate,
             applies: [the default for an unknown rate applies, 取产生率未知时的默认值],
             note: ["no rate is known for {unrated}", "{unrated} 年的产生率未知"]}
          - {equation: default_waste_rate}
      v06: {equation: period.w_default}
    w_baseline:
      name: [Baseline waste rate, 基准线废物产生率]
      unit: t/t
      symbol: w_{BL,HFC23/HCFC22,k,~}
      short: w
      sql: baseline_rates
      eq: 8
      result: true
      equation: min(w_default, w_min)
      cases: [{when: w_min is None, note: [no waste rate of the line is known, 该生产线没有已知的废物产生率]}]
    rated_hfc23_t:
      {name: [Eligible HCFC-22 × baseline waste rate, 符合条件的产量 × 基准线废物产生率], unit: t HFC-23, short: rated,
       applies: [output × rate applies, 取产量 × 产生率], sql: line_baseline_hfc23,
       equation: eligible_hcfc22_t * w_baseline}
    generated_t:
      {name: [HFC-23 generated, HFC-23 产生量], unit: t HFC-23, symbol: "Q_{HFC23,gen,k,~}", short: generated,
       column: false, equation: waste.amount}
    allowed_hfc23_t:
      {name: [Legal limit for the declared period, 所申报期间的法定排放限额], unit: t HFC-23,
       symbol: "Q_{HFC23,limit,k}", short: legal limit, source: site.yml, optional: true}
    declared_days:
      {name: [Days in the declared period, 所申报期间的天数], unit: d, symbol: "d_{declared}", short: declared days,
       fixed: true}
    allowance_t:
      {name: [This period's share of the limit, 本期分摊的限额], unit: t HFC-23, symbol: "Q_{HFC23,limit,k,~}",
       short: the allowance, applies: [the legal limit applies, 取法定限额], sql: allowed_hfc23, optional: true,
       v06: {equation: allowed_hfc23_t * period.days / declared_days}}
    allowed_t:
      {name: [HFC-23 generated that may legally be emitted, 已产生且法规允许排放的 HFC-23], unit: t HFC-23,
       symbol: "BE_{HFC23,REG,k,~}", short: allowed, applies: [what may be emitted applies, 取允许排放量],
       sql: allowed_hfc23, v06: {equation: "min(first(generated_t, 0) * (1 - period.regulated_fraction), allowance_t)"}}
    baseline_hfc23_t:
      name: [Baseline HFC-23, 基准线 HFC-23]
      unit: t HFC-23
      symbol: Q_{HFC23,BL,k,~}
      short: "{line}"
      sql: line_baseline_hfc23
      result: true
      v03: {equation: rated_hfc23_t}
      v06: {equation: "min(allowed_t, rated_hfc23_t)"}

renewals:
  name: [Renewals, 计入期更新]
  key: [start_date]
  label: "{start_date}"
  quantities:
    lowest_monthly_rate:
      {name: [Lowest monthly waste rate at renewal, 计入期更新时的最低月度废物产生率], unit: t/t, symbol: "w_{renewal}",
       short: "the renewal of {start_date}", origin: start_date, source: site.yml, optional: true}

voluntary_conditions:
  name: [Voluntary, 自愿分解]
  key: [period, condition_no]
  label: "{condition_no}"
  where: condition_no > 0
  links:
    period: {to: periods, same: [period]}
    lines: {to: line_caps, same: [period], each: k}
    ineligible: {to: line_caps, same: [period], where: not it.eligible, each: l}
  quantities:
    actual:
      name: [Actual, 实际值]
      draft:
        cases:
          - {when: condition_no == 1, fixed: true}
          # If crediting began by that year, the history does not have all of its output. The share is then an input.
          - {when: condition_no == 2 and voluntary_reference_year < crediting_start.year,
             equation: "share(sum(ineligible.reference_t), sum(lines.reference_t))"}
          - {when: condition_no == 3, equation: "share(sum(ineligible.hcfc22_t), sum(lines.hcfc22_t))"}
          - {when: condition_no == 4, equation: period.voluntary_inlet_t * period.efficiency}
    required:
      name: [At least, 下限]
      draft:
        cases:
          - {when: condition_no == 1, equation: "1"}
          - {when: condition_no == 4, equation: voluntary_rate_bonus * period.eligible_hcfc22_t}
          - {equation: voluntary_min_share}
    is_met:
      name: [Met (1 = yes), 满足（1 = 是）]
      unit: count
      draft: {equation: "(1 if round(actual - required, 9) >= 0 else 0) if known(actual) else 0"}
