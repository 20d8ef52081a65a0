# From a period's streams and lines to its ER, and from there to what may be issued.
periods:
  name: [Periods, 报告期]
  key: [period]
  join: {calculation_terms: [period]}
  published_in: calculation_terms
  sql: period_emissions
  links:
    previous: {to: periods, where: it.period_no < period_no, earlier: true}
    this_year: {to: periods, same: [crediting_year], where: it.period_no < period_no, earlier: true}
    renewals: {to: renewals, where: it.start_date <= start_date, each: j}
    slices: {to: slice_balances, same: [period], each: s}
    first_slice: {to: slice_balances, same: [period, start_date]}
    lines: {to: line_caps, same: [period], where: it.eligible, each: k}
    other_lines: {to: line_caps, same: [period], where: not it.eligible, each: l}
    feeding_lines: {to: line_caps, same: [period], where: not it.eligible and it.destination == 'inlet', each: l}
    inlets: {to: period_streams, same: [period], where: it.role == 'inlet', each: d}
    voluntary_inlets: {to: period_streams, same: [period], where: it.role == 'voluntary_inlet', each: d}
    outlets: {to: period_streams, same: [period], where: it.role == 'outlet', each: d}
    inlet_months:
      {to: slice_streams, same: [period], where: it.role == 'inlet' and it.hcfc22_concentration_tag, each: s}
    conditions: {to: voluntary_conditions, same: [period], each: j}
    fuels: {to: period_consumption, same: [period], where: it.counts_as == 'project' and it.kind == 'fuel', each: i}
    supplies: {to: period_consumption, same: [period], where: it.counts_as == 'project' and it.kind != 'fuel', each: i}
    items: {to: period_consumption, same: [period], where: it.counts_as == 'leakage', each: i}
  quantities:
    start_date: {name: [First day, 起始日], unit: date, fixed: true}
    end_date: {name: [Last day, 截止日], unit: date, fixed: true}
    days:
      {name: [Days, 天数], unit: d, symbol: "d_{~}", short: days, column: false, brief: true,
       equation: end_date - start_date + 1}
    year_days:
      {name: [Days in the crediting year, 该计入年度的天数], unit: d, symbol: "d_{y}", short: year, fixed: true}
    gwp: {name: [GWP of HFC-23, HFC-23 的全球变暖潜势 GWP], unit: t CO2e/t, symbol: "GWP_{HFC23}", short: GWP}
    gwp_day_before:
      {name: [GWP on the day before, 前一日的 GWP], unit: t CO2e/t, symbol: "GWP_{HFC23,~−1}",
       short: GWP the day before}
    regulated_fraction:
      {name: [Share that regulation requires to be destroyed, 法规要求销毁的比例], unit: fraction, symbol: "r_{~}",
       short: regulated}

    opening_stock_t:
      {name: [Opening stock, 期初库存], unit: t HFC-23, symbol: "Q_{HFC23,stock,~}", short: opening stock,
       sql: period_facilities, v06: {equation: first_slice.opening_stock_t}}
    sold_t:
      {name: [HFC-23 sold, HFC-23 销售量], unit: t HFC-23, symbol: "Q_{HFC23,sold,~}", short: sold,
       sql: period_facilities, equation: sum(slices.sold_t)}
    received_t:
      {name: [HFC-23 received, HFC-23 接收量], unit: t HFC-23, symbol: "Q_{HFC23,received,~}", short: received,
       sql: period_facilities, rare: true, equation: sum(slices.received_t)}
    vent_excess_t:
      {name: [Metered at vents beyond the balance, 放空口实测超出质量平衡的量], unit: t HFC-23,
       symbol: "Q_{HFC23,excess,~}", short: vent excess, sql: period_facilities, rare: true,
       equation: sum(slices.vent_excess_t)}
    received_taken_t:
      name: [Received gas subtracted from the inlet, 从入口量中扣除的接收量]
      unit: t HFC-23
      symbol: Q_{HFC23,foreign,~}
      short: received gas subtracted
      sql: received_gas
      rare: true
      v03: {equation: "min(previous.received_left_t + received_t, max(0, inlet_t - vent_excess_t))"}
      v06:
        equation: min(previous.received_left_t + received_t, max(0, inlet_t - ineligible_to_inlet_t - vent_excess_t))
    received_left_t:
      {name: [Received gas still to be subtracted, 尚待扣除的接收量], unit: t HFC-23, symbol: "Q_{HFC23,owed,~}",
       short: received gas left, sql: received_gas, rare: true,
       equation: previous.received_left_t + received_t - received_taken_t}
    eligible_generated_t:
      {name: [HFC-23 generated on eligible lines, 符合条件生产线的 HFC-23 产生量], unit: t HFC-23,
       symbol: "Σ_{k} Q_{HFC23,gen,k,~}", short: generated, sql: period_generation,
       v06: {equation: sum(lines.generated_t)}}
    ineligible_generated_t:
      {name: [HFC-23 generated on other lines, 其他生产线的 HFC-23 产生量], unit: t HFC-23,
       symbol: "Σ_{l} Q_{HFC23,gen,l,~}", short: generated on ineligible lines, sql: period_generation,
       draft: {equation: sum(other_lines.generated_t)}}
    inlet_t:
      {name: [HFC-23 at the inlets, 入口 HFC-23], unit: t HFC-23, symbol: "Σ_{d} Q_{HFC23,metered,d,inlet,~}",
       short: inlet, sql: period_facilities, equation: sum(inlets.amount), v03: {symbol: "Q_{HFC23,inlet,~}"}}
    voluntary_inlet_t:
      {name: [HFC-23 at the voluntary inlets, 自愿分解入口 HFC-23], unit: t HFC-23,
       symbol: "Q_{HFC23,voluntary,dec,inlet,~}", short: voluntary inlet, sql: period_facilities,
       draft: {equation: sum(voluntary_inlets.amount)}}
    outlet_t:
      {name: [HFC-23 at the outlets, 出口 HFC-23], unit: t HFC-23, symbol: "Σ_{d} Q_{HFC23,dec,d,outlet,~}",
       short: outlet, sql: period_facilities, equation: sum(outlets.amount), v03: {symbol: "Q_{HFC23,outlet,~}"}}
    inlet_hcfc22_t:
      {name: [HCFC-22 in the inlet gas, 入口气体中的 HCFC-22], unit: t HCFC-22, symbol: "Q_{HCFC22,inlet,~}",
       short: HCFC-22 in the inlet gas, sql: period_facilities, v03: {equation: sum(inlet_months.hcfc22_in_gas_t)}}
    all_inlets_t:
      {name: [HFC-23 at all inlets, 全部入口 HFC-23], unit: t HFC-23, symbol: "Σ_{d} Q_{HFC23,dec,d,inlet,~}",
       short: all inlets, sql: period_efficiency, column: false, draft: {equation: inlet_t + voluntary_inlet_t}}
    efficiency:
      {name: ["Share decomposed, ε", 分解率 ε], unit: fraction, symbol: "ε_{dec,~}", short: ε, sql: period_efficiency,
       if_zero: [taken as 0 with no flow, 无流量时取 0],
       draft: {equation: (all_inlets_t - outlet_t) / all_inlets_t if all_inlets_t != 0 else 0}}
    voluntary_applies:
      {name: [Voluntary option applies (1 = yes), 适用自愿分解选项（1 = 是）], unit: count, sql: period_defaults,
       draft: {equation: "first(min(conditions.is_met), 0)"}}

    w_default:
      name: [Default waste rate, 默认废物产生率]
      unit: t/t
      symbol: w_{default}
      short: the default
      column: false
      v06: {sql: renewed_defaults, equation: "min(default_waste_rate, renewals.lowest_monthly_rate)"}
      draft:
        sql: period_defaults
        equation: >-
          min(default_waste_rate, renewals.lowest_monthly_rate) + (voluntary_rate_bonus if voluntary_applies else 0)
    eligible_hcfc22_t:
      {name: [Eligible HCFC-22, 符合条件的 HCFC-22 产量], unit: t HCFC-22, eq: 6, sql: period_baselines,
       equation: sum(lines.eligible_hcfc22_t)}
    baseline_hfc23_t:
      {name: [Baseline HFC-23 of the lines, 各生产线的基准线 HFC-23 合计], unit: t HFC-23,
       symbol: "Σ_{k} Q_{HFC23,BL,k,~}", short: Σ lines, sql: period_baselines, equation: sum(lines.baseline_hfc23_t)}
    limit_to_date_t:
      {name: ["Limit so far this crediting year, minus sales", 本计入年度的累计限额（扣除销售）], unit: t HFC-23,
       symbol: "Q_{HFC23,max,~}", short: the annual limit, applies: [the limit applies, 取累计限额],
       sql: credited_inlets, v03: {equation: this_year.limit_to_date_t + baseline_hfc23_t - sold_t}}
    inlet_to_date_t:
      {name: [Inlet so far this crediting year, 本年度累计入口量], unit: t HFC-23, symbol: "Σ_{y,~} Q_{HFC23,inlet}",
       short: the inlet to date, applies: [the inlet applies, 取入口量], sql: credited_inlets,
       v03: {equation: this_year.inlet_to_date_t + inlet_t - received_taken_t - vent_excess_t}}
    credited_to_date_t:
      {name: [Credited so far this crediting year, 本年度累计计入量], unit: t HFC-23, symbol: "Σ_{y,~} Q_{HFC23,cr}",
       short: credited to date, sql: credited_inlets, v03: {equation: "max(0, min(inlet_to_date_t, limit_to_date_t))"}}
    credited_t:
      {name: [HFC-23 credited, 计入的 HFC-23], unit: t HFC-23, symbol: "Q_{HFC23,cr,~}", short: credited,
       sql: credited_inlets, v03: {equation: credited_to_date_t - this_year.credited_to_date_t}}
    baseline_t:
      name: [HFC-23 that the baseline would emit, 基准线情景排放的 HFC-23]
      unit: t HFC-23
      sql: period_terms
      v03: {equation: credited_t * (1 - regulated_fraction)}
      v06: {equation: baseline_hfc23_t}
    baseline_tco2e:
      {name: ["Baseline emissions, BE", 基准线排放 BE], unit: t CO2e, symbol: "BE_{~}", short: BE, eq: 5, result: true,
       equation: gwp * baseline_t}

    ineligible_to_inlet_t:
      {name: [HFC-23 of ineligible lines at the inlets, 进入入口的不符合条件生产线 HFC-23], unit: t HFC-23,
       symbol: "Σ_{l} Q_{HFC23,gen,l,~}", short: ineligible gas, sql: period_generation, rare: true,
       v06: {equation: sum(feeding_lines.generated_t)}}
    offered_t:
      name: [Inlet minus the gas that cannot be credited, 扣除不可计入气体后的入口量]
      unit: t HFC-23
      symbol: Q_{HFC23,offered,~}
      short: offered
      applies: [the inlet applies, 取入口量]
      sql: inlet_offers
      v06:
        equation: inlet_t - ineligible_to_inlet_t - received_taken_t - vent_excess_t
        cases: [{when: ineligible_to_inlet_t or received_taken_t, note: [a deviation from the methodology, 偏离方法学]}]
    headroom_t:
      {name: ["Headroom: eligible gas not yet sold or credited", 可计入余量：尚未售出或计入的合格气体], unit: t HFC-23,
       symbol: "H_{~}", short: headroom, applies: [the headroom applies, 取可计入余量], sql: credited_inlets,
       v06: {equation: previous.headroom_t - previous.eligible_inlet_t + eligible_generated_t - sold_t}}
    # In the adopted text, the inlet is defined as eligible gas only. In the draft, it is all gas.
    eligible_inlet_t:
      name: [Inlet gas from eligible lines, 来自符合条件生产线的入口量]
      unit: t HFC-23
      short: eligible inlet
      sql: credited_inlets
      v06: {symbol: "Σ_{d} Q_{HFC23,dec,d,inlet,~}", equation: "max(0, min(offered_t, headroom_t))"}
      draft: {symbol: "Q_{HFC23,el,inlet,~}"}
    decomposed_t:
      name: [HFC-23 decomposed, 分解的 HFC-23]
      unit: t HFC-23
      symbol: Q_{HFC23,dec,~}
      short: decomposed
      sql: period_decomposition
      v06: {eq: 3, equation: eligible_inlet_t - outlet_t}
      draft: {eq: null, equation: eligible_inlet_t * efficiency}
    oxidised_t:
      name: [HFC-23 turned into CO2, 转化为 CO2 的 HFC-23]
      unit: t HFC-23
      v03: {sql: period_terms, equation: inlet_t}
      v06: {sql: period_decomposition, equation: decomposed_t}
      draft: {equation: all_inlets_t - outlet_t}
    project_hfc23_t:
      name: [HFC-23 counted as emitted, 计为排放的 HFC-23]
      unit: t HFC-23
      sql: period_terms
      v03: {equation: outlet_t}
      v06: {equation: eligible_generated_t - decomposed_t}
    project_hfc23_tco2e:
      {name: [Emissions of HFC-23, HFC-23 的项目排放], unit: t CO2e, symbol: "PE_{HFC23,~}", short: HFC-23, eq: 2,
       equation: gwp * project_hfc23_t}
    decomposition_tco2:
      {name: [CO2 from decomposing HFC-23, 分解 HFC-23 产生的 CO2], unit: t CO2, symbol: "PE_{CO2/HFC23,~}",
       short: its CO2, eq: 4, equation: co2_per_hfc23 * oxidised_t}
    hcfc22_tco2:
      {name: [CO2 from HCFC-22 in the gas, 气体中 HCFC-22 产生的 CO2], unit: t CO2, symbol: "PE_{CO2/HCFC22,~}",
       short: "HCFC-22's CO2", v03: {equation: co2_g_per_mol / hcfc22_g_per_mol * inlet_hcfc22_t}}
    fuel_tco2:
      {name: [CO2 from fuel, 燃料产生的 CO2], unit: t CO2, symbol: "PE_{CO2,FF,~}", short: fuel, sql: period_energy,
       equation: sum(fuels.emissions_tco2)}
    electricity_tco2:
      {name: [CO2 from electricity, 电力产生的 CO2], unit: t CO2, symbol: "PE_{CO2,EL,~}", short: electricity,
       sql: period_energy, v06: {equation: sum(supplies.emissions_tco2)}}
    stock_charge_tco2e:
      {name: [Opening stock at a rise in GWP, GWP 上调时的期初库存], unit: t CO2e, symbol: "PE_{stock,~}",
       short: stock charge, sql: period_terms, rare: true,
       v06: {equation: "opening_stock_t * max(gwp - gwp_day_before, 0)"}}
    project_tco2e:
      name: ["Project emissions, PE", 项目排放 PE]
      unit: t CO2e
      symbol: PE_{~}
      short: PE
      eq: 1
      result: true
      v03: {equation: project_hfc23_tco2e + decomposition_tco2 + hcfc22_tco2 + fuel_tco2}
      v06: {equation: project_hfc23_tco2e + decomposition_tco2 + fuel_tco2 + electricity_tco2 + stock_charge_tco2e}

    leaked_hfc23_t:
      {name: [HFC-23 counted as leakage, 计为泄漏的 HFC-23], unit: t HFC-23, sql: period_decomposition,
       draft: {equation: ineligible_generated_t - voluntary_inlet_t * efficiency if voluntary_applies else 0}}
    leakage_tco2e:
      name: ["Leakage, LE", 泄漏 LE]
      unit: t CO2e
      short: LE
      result: true
      v03: {symbol: "LE_{~}", equation: sum(items.emissions_tco2)}
      v06: {equation: "0", if_zero: [this edition counts none, 本版本不计泄漏]}
      draft:
        {symbol: "LE_{~}", equation: gwp * leaked_hfc23_t,
         if_zero: [the voluntary option does not apply, 不适用自愿分解选项]}
    er_tco2e:
      {name: ["Emission reductions, ER", 减排量 ER], unit: t CO2e, symbol: "ER_{~}", short: ER, eq: 12, result: true,
       equation: baseline_tco2e - project_tco2e - leakage_tco2e}

monitoring_periods:
  name: [Issuance, 签发量]
  key: [monitoring_period]
  links:
    parts: {to: periods, same: [monitoring_period], each: "~"}
    previous: {to: monitoring_periods, where: it.start_date < start_date, earlier: true}
    restated: {to: monitoring_periods, where: (start_date - it.end_date).days == 1 and it.withheld_tco2e, earlier: true}
  quantities:
    baseline_tco2e:
      {name: ["Baseline emissions, BE", 基准线排放 BE], unit: t CO2e, eq: 5, sealable: true,
       equation: sum(parts.baseline_tco2e)}
    project_tco2e:
      {name: ["Project emissions, PE", 项目排放 PE], unit: t CO2e, eq: 1, sealable: true,
       equation: sum(parts.project_tco2e)}
    leakage_tco2e: {name: ["Leakage, LE", 泄漏 LE], unit: t CO2e, sealable: true, equation: sum(parts.leakage_tco2e)}
    er_tco2e:
      {name: ["Emission reductions, ER", 减排量 ER], unit: t CO2e, short: ER, eq: 12, result: true, sealable: true,
       equation: sum(parts.er_tco2e)}
    set_aside_tco2e:
      {name: [Set aside for findings that are not material, 因非重要检查发现而暂扣], unit: t CO2e, symbol: "S", short: set aside,
       rare: true}
    withheld_tco2e:
      {name: ["Sealed beyond today's inputs, and carried forward", 封存量超出现有数据的部分（向后结转）], unit: t CO2e}
    deficit_carried_tco2e:
      name: [Deficit from earlier periods, 以往监测期结转的负减排量]
      unit: t CO2e
      symbol: D_{earlier}
      short: deficit carried
      sealable: true
      brief: true
      equation: >-
        min(0, previous.deficit_carried_tco2e + previous.er_tco2e - previous.set_aside_tco2e) - restated.withheld_tco2e
    issuable_t:
      {name: [Issuable, 可签发量], unit: t CO2e, symbol: "ER_{net}", short: issuable, result: true,
       equation: "floor(max(0, er_tco2e - set_aside_tco2e + deficit_carried_tco2e))",
       draft: {name: [What the draft would give, 按草案计算的结果]}}
