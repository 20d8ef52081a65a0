# Fuel, electricity, steam and other items.
period_consumption:
  name: [Consumption, 能耗]
  key: [period, item]
  label: "{item}"
  join: {consumption_items: [item]}
  links:
    period: {to: periods, same: [period]}
    declared: {to: consumption_items, same: [item]}
    meter: {to: tags, same: [tag]}
    stream: {to: period_streams, same: [period], where: it.stream == item and it.role == 'consumption'}
    months: {to: slice_factors, same: [period, item], where: it.factor is not None, each: s}
  quantities:
    consumed:
      name: [Amount consumed, 消耗量]
      unit: "{unit}"
      symbol: Q_{i,~}
      short: amount
      equation: first(stream.amount, first(declared.per_year, 0) * period.days / period.year_days)
      cases:
        - {when: kind == 'fuel', symbol: "FC_{i,~}"}
        - {when: kind == 'electricity', symbol: "EC_{i,~}"}
    tco2_per_unit:
      name: [Emission factor, 排放因子]
      unit: t CO2/unit
      symbol: EF_{i}
      short: factor
      sql: consumption_factors
      cases:
        - when: factor_tag
          symbol: EF_{i,~}
          sql: period_factors
          equation: declared.factor_scale * sum(months.consumed * months.factor) / consumed if consumed != 0 else 0
        - when: kind == 'electricity'
          source: CDM TOOL05
          equation: first(declared.tco2_per_unit, default_tco2_per_mwh * meter.mwh_per_unit, default_tco2_per_mwh)
        - source: CDM TOOL03
          equation: >-
            first(declared.tco2_per_unit, declared.carbon_fraction
            * first(declared.tonnes_per_unit, meter.tonnes_per_unit) * co2_g_per_mol / carbon_g_per_mol,
            declared.ncv_gj_per_unit * declared.tco2_per_gj)
    losses:
      {name: [Grid losses, 电网损耗], unit: fraction, symbol: "TDL_{i}", short: losses, sql: consumption_factors,
       rare: true, cases: [{when: kind == 'electricity', equation: "first(declared.losses, default_grid_losses)"}]}
    emissions_tco2:
      name: [CO2 that counts, 计入的 CO2]
      unit: t CO2
      short: "{item} ({kind})"
      equation: consumed * tco2_per_unit
      cases:
        - {when: counts_as == 'none', equation: "0"}
        - {when: kind == 'fuel', name: [Fuel, 化石燃料], symbol: "PE_{CO2,FF,i,~}"}
        - {when: counts_as == 'project',
           name: ["Electricity for plasma, with grid losses", 等离子装置用电（含电网损耗）], symbol: "PE_{CO2,EL,i,~}",
           equation: &with_losses consumed * tco2_per_unit * (1 + losses)}
        - {when: kind == 'electricity', name: [Electricity, 电力], symbol: "LE_{i,~}", equation: *with_losses}
        - {name: [Steam and other items, 蒸汽及其他], symbol: "LE_{i,~}"}

slice_factors:
  name: [Factors, 排放因子]
  key: [slice_no, item]
  label: "{item} {month:%Y-%m}"
  links:
    stream: {to: slice_streams, same: [slice_no], where: it.stream == item and it.role == 'consumption'}
  quantities:
    consumed:
      {name: [Amount consumed, 消耗量], symbol: "Q_{i,s}", short: amount, column: false, brief: true,
       equation: stream.amount}
    factor: {name: [Sampled emission factor, 实测排放因子], symbol: "EF_{i,s}", short: sampled factor}

consumption_items:
  name: [Items, 消耗项目]
  key: [item]
  label: "{item}"
  quantities:
    per_year:
      {name: [Amount per year, 年消耗量], unit: unit/year, symbol: "Q_{i,y}", short: amount per year,
       <<: &declared {source: site.yml, optional: true}}
    tco2_per_unit: {name: [Emission factor, 排放因子], unit: t CO2/unit, short: factor, <<: *declared}
    factor_scale:
      {name: [One unit of the sampled factor, 实测排放因子的单位换算], unit: t CO2/unit, short: its unit, <<: *declared}
    carbon_fraction:
      {name: [Carbon in the fuel, 燃料含碳量], unit: fraction, symbol: "w_{C,i}", short: carbon, <<: *declared}
    tonnes_per_unit:
      {name: [Mass of one unit, 单位燃料质量], unit: t/unit, symbol: "ρ_{i}", short: mass of a unit, <<: *declared}
    ncv_gj_per_unit:
      {name: [Net calorific value, 低位热值], unit: GJ/unit, symbol: "NCV_{i}", short: NCV, <<: *declared}
    tco2_per_gj:
      {name: [Emission factor, 排放因子], unit: t CO2/GJ, symbol: "EF_{CO2,i}", short: CO2 per GJ, <<: *declared}
    losses: {name: [Grid losses, 电网损耗], unit: fraction, short: losses, <<: *declared}

tags:
  name: [Tags, 位号]
  key: [tag]
  label: "{tag}"
  quantities:
    tonnes_per_unit:
      {name: [Mass of one unit, 单位燃料质量], unit: t/unit, symbol: "ρ_{i}", short: mass of a unit, <<: *declared}
    mwh_per_unit: {name: [Energy of one unit, 单位电量], unit: MWh/unit, short: MWh per unit, <<: *declared}
