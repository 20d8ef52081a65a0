# A line's historical output and its lowest historical waste rate.
history_years:
  # Excel reserves the sheet name History.
  name: [Past years, 历史数据]
  key: [line, year]
  label: "{year}"
  join: {history_figures: [line, year]}
  links:
    baseline: {to: line_baselines, same: [line]}
    feedstock: {to: feedstock_rates, same: [line, year], each: o}
  quantities:
    record_hcfc22_t: {name: ["HCFC-22, record", HCFC-22（台账）], unit: t HCFC-22, short: HCFC-22, optional: true}
    historian_hcfc22_t: {name: ["HCFC-22, historian", HCFC-22（数据库）], unit: t HCFC-22, optional: true}
    hcfc22_t:
      {name: [HCFC-22 made, HCFC-22 产量], unit: t HCFC-22, symbol: "Q_{HCFC22,k,x}", short: HCFC-22, brief: true,
       equation: "min(record_hcfc22_t, historian_hcfc22_t)"}
    # If a record leaves a CFC out, none was made.
    record_cfc11_t: {name: ["CFC-11, record", CFC-11（台账）], unit: t CFC-11, optional: true}
    historian_cfc11_t: {name: ["CFC-11, historian", CFC-11（数据库）], unit: t CFC-11, optional: true}
    cfc11_t:
      name: [CFC-11 made, CFC-11 产量]
      unit: t CFC-11
      symbol: Q_{CFC11,k,x}
      short: CFC-11
      <<: &cfc {optional: true, rare: true, brief: true}
      cases:
        - {when: source_row is None, equation: historian_cfc11_t}
        - {when: record_cfc11_t is not None or historian_cfc11_t is not None,
           equation: "min(first(record_cfc11_t, 0), historian_cfc11_t)"}
    record_cfc12_t: {name: ["CFC-12, record", CFC-12（台账）], unit: t CFC-12, optional: true}
    historian_cfc12_t: {name: ["CFC-12, historian", CFC-12（数据库）], unit: t CFC-12, optional: true}
    cfc12_t:
      name: [CFC-12 made, CFC-12 产量]
      unit: t CFC-12
      symbol: Q_{CFC12,k,x}
      short: CFC-12
      <<: *cfc
      cases:
        - {when: source_row is None, equation: historian_cfc12_t}
        - {when: record_cfc12_t is not None or historian_cfc12_t is not None,
           equation: "min(first(record_cfc12_t, 0), historian_cfc12_t)"}
    equivalent_t:
      name: [Equivalent output, 当量产量]
      unit: t HCFC-22
      column: false
      eq: 7
      cases: [{when: is_historical, equation: hcfc22_t + (cfc11_t + cfc12_t) * baseline.swing_ratio}]
    record_hfc23_t: {name: ["HFC-23, record", HFC-23（台账）], unit: t HFC-23, short: HFC-23, optional: true}
    record_mass_rate:
      {name: [w from the record's masses, w（按台账质量）], unit: t/t, short: the record's masses, optional: true,
       sql: history_figures, equation: record_hfc23_t / record_hcfc22_t}
    record_stated_rate: {name: ["w, record", w（台账）], unit: t/t, short: the record's, optional: true}
    # A stated rate is often HFC-23 / HCFC-22, rounded. So that ratio replaces it only if the ratio is clearly lower.
    record_rate:
      name: [w used from the record, 两者中的采用值]
      unit: t/t
      column: false
      equation: >-
        record_mass_rate if record_mass_rate < record_stated_rate * (1 - history_share) else record_stated_rate
    historian_rate: {name: ["w, historian", w（数据库）], unit: t/t, short: the historian's, optional: true}
    waste_rate:
      name: [Waste rate w, 废物产生率 w]
      unit: t/t
      short: w of {year}
      optional: true
      equation: >-
        first(min(first(record_rate, record_stated_rate, record_mass_rate), historian_rate), min(feedstock.waste_rate))

feedstock_rates:
  name: [Feedstock, 原料平衡]
  key: [line, year, origin]
  label: "{line} {year}"
  links:
    history: {to: history_years, same: [line, year]}
  quantities:
    hcfc22_t:
      {name: [HCFC-22 made, HCFC-22 产量], unit: t HCFC-22, symbol: "Q_{HCFC22,k,x}", short: HCFC-22, brief: true,
       cases: [{when: origin == 'record', equation: history.record_hcfc22_t}]}
    hf_feed_t: {name: [HF fed, 氟化氢投料量], unit: t HF, symbol: "Q_{HF,k,x}", short: HF}
    chloroform_feed_t:
      {name: [Chloroform fed, 三氯甲烷投料量], unit: t CHCl3, symbol: "Q_{CHCl3,k,x}", short: chloroform}
    fluorine_efficiency:
      {name: [Fluorine efficiency FE, 氟效率 FE], unit: fraction, symbol: "FE_{k,x}", short: FE, eq: 10,
       equation: (2 * hcfc22_t / hcfc22_g_per_mol) / (hf_feed_t / hf_g_per_mol)}
    carbon_efficiency:
      {name: [Carbon efficiency CE, 碳效率 CE], unit: fraction, symbol: "CE_{k,x}", short: CE, eq: 11,
       equation: (hcfc22_t / hcfc22_g_per_mol) / (chloroform_feed_t / chloroform_g_per_mol)}
    waste_rate:
      name: [Waste rate from feedstock, 由原料推算的废物产生率]
      unit: t/t
      symbol: w_{HFC23/HCFC22,k,x}
      short: feedstock ({origin})
      eq: 9
      equation: >-
        max(0, min((feed_recovery - fluorine_efficiency) * hfc23_per_fluorine_loss,
        (feed_recovery - carbon_efficiency) * hfc23_per_carbon_loss))

line_baselines:
  name: [Baselines, 基准线]
  key: [line]
  label: "{line}"
  join: {lines: [line]}
  sql: swing_ratios
  links:
    historical_years: {to: history_years, same: [line], where: it.is_historical, each: x}
    years: {to: history_years, same: [line], where: first_year and it.year >= first_year, each: x}
  quantities:
    cfc11_t:
      {name: [CFC-11 in the three years, 三年的 CFC-11 产量], unit: t CFC-11, symbol: "Σ_{x} Q_{CFC11,k,x}",
       short: CFC-11, column: false, brief: true, cases: [{when: molar_ratio, equation: sum(historical_years.cfc11_t)}]}
    cfc12_t:
      {name: [CFC-12 in the three years, 三年的 CFC-12 产量], unit: t CFC-12, symbol: "Σ_{x} Q_{CFC12,k,x}",
       short: CFC-12, column: false, brief: true, cases: [{when: molar_ratio, equation: sum(historical_years.cfc12_t)}]}
    capacity_hcfc22_t_per_h:
      {name: [HCFC-22 capacity, HCFC-22 产能], unit: t/h, symbol: "C_{HCFC22,k}", short: HCFC-22 capacity,
       source: site.yml}
    capacity_cfc_t_per_h:
      {name: [CFC capacity, CFC 产能], unit: t/h, symbol: "C_{CFC,k}", short: CFC capacity, source: site.yml}
    capacity_ratio:
      {name: [Ratio of the capacities, 产能比], unit: t/t, short: the capacity ratio,
       applies: [the capacities apply, 取产能比], equation: capacity_hcfc22_t_per_h / capacity_cfc_t_per_h}
    molar_ratio:
      name: [Ratio of the molar masses, 摩尔质量比]
      unit: t/t
      symbol: R_{molar,k}
      short: the molar ratio
      applies: [capped by the molar masses, 受分子量比限制]
      equation: >-
        hcfc22_g_per_mol * (cfc11_t / cfc11_g_per_mol + cfc12_t / cfc12_g_per_mol) / (cfc11_t + cfc12_t)
        if cfc11_t + cfc12_t > 0 else 0
    swing_ratio:
      name: [HCFC-22 equivalent of a tonne of CFC, 每吨 CFC 折合的 HCFC-22]
      unit: t/t
      symbol: R_{k}
      short: CFC ratio
      eq: 7
      optional: true
      cases:
        - {when: capacity_ratio is None, equation: "0",
           note: ["no capacities are declared, so CFCs are not counted", 未申报产能，CFC 产量不计]}
        - {equation: "min(capacity_ratio, molar_ratio)"}
    hist_t:
      name: [Historical equivalent output, 历史当量产量]
      unit: t HCFC-22/year
      symbol: Q_{HCFC22e,k,hist}
      short: hist
      sql: line_history
      eq: 7
      result: true
      v03: {equation: max(historical_years.equivalent_t)}
      v06: {equation: mean(historical_years.equivalent_t)}
    w_history:
      name: [Lowest yearly waste rate, 最低年度废物产生率]
      unit: t/t
      short: the lowest yearly w
      origin: w_history_year
      sql: line_history
      optional: true
      result: true
      v03: {equation: min(historical_years.waste_rate)}
      v06: {equation: min(years.waste_rate)}

monthly_waste_rates:
  name: [Waste rates, 废物产生率]
  key: [line, month]
  label: "{line} {month:%Y-%m}"
  quantities:
    hfc23_t: {name: [HFC-23 measured, 实测 HFC-23], unit: t HFC-23, short: HFC-23}
    hcfc22_t: {name: [HCFC-22 made, HCFC-22 产量], unit: t HCFC-22, short: HCFC-22}
    waste_rate:
      {name: [Waste rate w, 废物产生率 w], unit: t/t, short: "w of {line} in {month:%Y-%m}",
       equation: "share(hfc23_t, hcfc22_t)",
       note: ["unadjusted, in the hours that have both", 取两项数据齐全的小时，不作调整]}
