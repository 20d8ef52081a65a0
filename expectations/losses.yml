# Each column is the `observed` of check_<column>.sql, under sql/. docs/development.md describes an entry.
name: losses
meta:
  question: Is gas getting away unseen?
  account: ledger
expectations:
  - type: expect_column_values_to_be_between
    kwargs: {column: estimates_disagree, max_value: 0}
    severity: warning
    description: >-
      In a year with a leak survey or a release, the bounds of the balance and the bounds of the sum of the sources do
      not overlap. At stake is the amount by which the sources exceed the balance.
    meta:
      since_revision: 3
      subject: site
      shows: [balance, years, releases]
      cures: [release]
      en:
        title: The two estimates disagree
        meaning: >-
          The mass balance and the sum of the sources give different emissions. The difference is larger than their
          uncertainties explain.
        message: >-
          For {{ year }} the balance gives {{ balance_low_t|places(3) }} to {{ balance_high_t|places(3) }} t, and the
          sources that it can see add up to {{ direct_low_t|places(3) }} to {{ direct_high_t|places(3) }} t.
        remedy: >-
          If the balance is higher, look for a source that the leak survey missed. If it is lower, check the meters and
          the leak factors. Mark any leak that lies before the meters with `before_meters`.
      zh:
        title: 两种估算不一致
        meaning: 物料平衡与各已知排放源之和的差异超出了两者误差所能解释的范围。
        message: >-
          {{ year }} 年物料平衡的结果为 {{ balance_low_t|places(3) }} 至 {{ balance_high_t|places(3) }}
          t，而平衡所能反映的各排放源之和为 {{ direct_low_t|places(3) }} 至 {{ direct_high_t|places(3) }} t。
        remedy: 若平衡结果较高，请查找检测遗漏的排放源。若较低，请核查流量计和泄漏系数，并用 `before_meters` 标出位于流量计之前的泄漏。

  - type: expect_column_values_to_be_between
    kwargs: {column: balance_shifted, max_value: 1}
    severity: warning
    description: >-
      The share of the gas that is unaccounted for changes and stays changed. The change is more than `shift_share`, and
      more than `shift_noises` times the share's own noise. The finding starts on the estimated day of the change.
    meta:
      since_revision: 3
      subject: site
      shows: [balance, readings, months]
      cures: [explanation]
      en:
        title: The balance has shifted
        meaning: >-
          The share of the gas that is unaccounted for has changed, and has stayed at its new level. This can be an
          early sign of a leak or a drifting meter.
        message: >-
          Around {{ start_date }} the unaccounted share of the gas went from {{ percent_before|places(2) }}% to {{
          percent_after|places(2) }}%. That is {{ t_per_year|places(1) }} t a year {{ "more" if has_risen else "less"
          }}. {% if meter %}A comparison with the other meter shows that {{ meter }} has drifted.{% elif in_samples
          %}The flows are as before, but the concentrations have changed.{% elif has_risen %}No meter has drifted from
          the other meter of its pair, so it may be a leak.{% else %}No meter has drifted from the other meter of its
          pair. A leak may have been closed, or both meters may have drifted.{% endif %}
        remedy: >-
          Find out what changed around that day. If the message names a meter or the concentrations, check that
          instrument. Otherwise look for leaks in the pipes, valves and relief devices between the lines' meters and the
          inlet.
      zh:
        title: 平衡发生偏移
        meaning: 去向不明的气体所占比例发生了变化并持续下来，即使它仍在上下界之内。
        message: >-
          {{ start_date }} 前后，去向不明的气体所占比例由 {{ percent_before|places(2) }}% 变为
          {{ percent_after|places(2) }}%，相当于每年{{ "增加" if has_risen else "减少" }} {{ t_per_year|places(1) }}
          t。{% if meter %}与配对流量计比对，{{ meter }} 发生了偏移。{% elif in_samples %}流量未变，浓度发生了变化。{% elif has_risen
          %}配对流量计未指向任何一台流量计，因此可能是泄漏。{% else %}配对流量计未指向任何一台流量计。可能是泄漏已被消除，或流量计发生了漂移。{% endif %}
        remedy: 查明该日前后有何变化。若已指出流量计或分析仪，请核查。否则请检测生产线流量计与入口之间的管道、阀门和泄压装置。
      thresholds:
        shift_share:
          value: 0.006
          en:
            name: "Check: smallest shift of the balance"
            unit: fraction of generation
            source: "Our choice: low enough to find a step of 1% through ordinary noise"
          zh: {name: 检查阈值：平衡的最小偏移, unit: 占产生量的比例, source: 本软件的设定：足以在通常的噪声中发现 1% 的阶跃}
        shift_noises:
          value: 2.75
          en:
            name: "Check: shift of the balance against its noise"
            unit: multiples of the scatter of five days' mean
            source: "Our choice: chance does it less than once in ten simulated years"
          zh: {name: 检查阈值：平衡偏移与其噪声之比, unit: 五日均值离散程度的倍数, source: 本软件的设定：模拟中偶然出现的频率低于十年一次}

  - type: expect_column_values_to_be_between
    kwargs: {column: gas_not_destroyed, max_value: {$PARAMETER: buffer_hours}}
    severity: warning
    description: >-
      For some consecutive hours, the inlets and metered vents receive less than half of the gas, and more than
      `buffer_hours` of generation does not reach a tank either. It applies from the time when the site has a facility.
    meta:
      since_revision: 3
      subject: site
      shows: [balance, readings, stops, releases]
      cures: [release, explanation]
      en:
        title: Gas that was not destroyed or stored
        meaning: The lines generated gas, but it did not reach a facility, a tank or a metered vent.
        message: >-
          In {{ hours|plural("hour") }} the lines made {{ lost_t|places(3) }} t of HFC-23 that did not reach a
          facility, a tank or a metered vent. The ledger counts it as emitted.
        remedy: >-
          If the gas was vented, record it in records/releases. If it was stored, declare the tank. If it was shipped,
          record the shipment.
      zh:
        title: 气体去向不明
        meaning: 生产线产生了气体，但没有任何装置、储罐或有计量的排空口接收。
        message: 在 {{ hours }} 小时内，生产线产生的 {{ lost_t|places(3) }} t HFC-23 未被任何装置、储罐或有计量的排空口接收。台账将其计为排放。
        remedy: 若已排空，请记入 `records/releases`。若已储存或外运，请声明该储罐或记录该次外运。
