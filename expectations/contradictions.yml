# Each column is the `observed` of check_<column>.sql, under sql/. docs/development.md describes an entry.
name: contradictions
meta:
  question: Does anything that the site says contradict the rest?
  account: monitored
  since_revision: 3
expectations:
  - type: expect_column_values_to_be_between
    kwargs: {column: copied_readings, max_value: {$PARAMETER: copy_odds}}
    severity: critical
    description: >-
      A series of varying hours is exactly the same as another series, of any tag. The odds against that are more than
      `copy_odds`. Both series get a finding.
    meta:
      subject: tag
      cures: [invalid]
      en:
        title: Readings repeat other days
        meaning: >-
          Two series of readings are exactly the same. Real readings never repeat like this, so one of the two is a
          copy.
        message: >-
          The readings of {{ readings|plural("hour") }} in a row are exactly the same as those of {{ other_tag }} from
          {{ other_date }}.
        remedy: >-
          Export both time ranges from the historian again. If there are no real readings for one of them, mark it as
          invalid.
      zh:
        title: 读数与其他日期雷同
        meaning: 真实的波动不会重复，两段完全相同的读数中必有一段是复制的。
        message: 连续 {{ readings }} 个变动的小时值与 {{ other_tag }} 自 {{ other_date }} 起的数值完全相同。
        remedy: 从实时数据库重新导出这两段数据。若没有真实读数，请保留空缺。
      thresholds:
        copy_odds:
          value: 20
          en: {name: "Check: odds against equal readings by chance", unit: powers of ten, source: Our choice}
          zh: {name: 检查阈值：读数偶然雷同的几率, unit: 10 的幂次, source: 本软件的设定}

  - type: expect_column_values_to_be_between
    kwargs: {column: twin_computed, max_value: {$PARAMETER: copy_odds}}
    severity: critical
    description: >-
      While the flow varies, one meter is always the other meter times a fixed factor, or plus a fixed amount. The odds
      against that are more than `copy_odds`.
    meta:
      subject: stream
      shows: [readings, difference]
      cures: [invalid]
      en:
        title: One meter is computed from the other
        meaning: >-
          The two meters follow each other exactly, which real meters never do. So the stream has only one real
          measurement.
        message: "{{ meter_a }} and {{ meter_b }} follow each other exactly through {{ readings }} changes of the flow."
        remedy: Export each meter's own readings. If there is only one meter, declare only that one.
      zh:
        title: 一台流量计的读数由另一台算出
        meaning: 两台真实的流量计不会完全同步，因此该物流实际上只有一个测量值。
        message: "{{ meter_a }} 与 {{ meter_b }} 在 {{ readings }} 次流量变化中完全同步。"
        remedy: 导出每台流量计各自的读数。若只有一台，请只声明这一台。

  - type: expect_column_values_to_be_between
    kwargs: {column: sample_repeated, max_value: {$PARAMETER: repeat_odds}}
    severity: critical
    description: >-
      Several samples in a row have the same value. The odds against that are more than `repeat_odds`. A day's samples
      count as one, so repeats within a day have no tonnes at stake.
    meta:
      subject: tag
      cures: [invalid]
      en:
        title: One sample entered many times
        meaning: >-
          The same result appears many times in a row. If it is one analysis, it has too much weight in the month's
          mean.
        message: >-
          {{ entries }} samples in a row are {{ value|digits }}. The first is in {{ source_file }} row {{ source_row }}.
        remedy: Enter each analysis once, with the time at which its sample was taken.
      zh:
        title: 同一样品多次录入
        meaning: 反复录入的样品会压过当月其他样品的权重。
        message: 连续 {{ entries }} 个样品均为 {{ value|digits }}，始于 {{ source_file }} 第 {{ source_row }} 行。
        remedy: 每次分析只录入一次，并注明取样时间。
      thresholds:
        repeat_odds:
          value: 6
          en: {name: "Check: odds against equal samples by chance", unit: powers of ten, source: Our choice}
          zh: {name: 检查阈值：样品偶然相同的几率, unit: 10 的幂次, source: 本软件的设定}

  - type: expect_column_values_to_be_between
    kwargs: {column: shipment_unsupported, max_value: 0}
    severity: critical
    description: >-
      Within `shipment_days` of a shipment, more HFC-23 was shipped than the tanks lost, and than was generated and not
      piped away. If there is no tank, all earlier days count. It affects only the ledger, because a shipment lowers a
      claim.
    meta:
      account: ledger
      subject: site
      shows: [balance, readings, shipments, months]
      en:
        title: Shipped gas that the plant did not have
        meaning: A shipment is larger than the amount of gas that the tanks and meters show was available.
        message: >-
          {{ source_file }} row {{ source_row }} ships {{ tonnes|places(3) }} t, but the tanks and meters show only
          {{ had_t|places(3) }} t to ship.
        remedy: >-
          Check the shipment's tonnes and date. If the gas was kept in a vessel before it was shipped, declare that
          vessel under `storage`.
      zh:
        title: 外运量超出实有量
        meaning: 储罐和流量计均未显示出该批外运所需的气体。
        message: >-
          {{ source_file }} 第 {{ source_row }} 行外运 {{ tonnes|places(3) }} t，但储罐和流量计显示可供外运的只有
          {{ had_t|places(3) }} t。
        remedy: 核对该批外运的数量和日期。若气体曾存放于容器中，请在 `storage` 下声明该容器。
      thresholds:
        shipment_days:
          value: 7
          en: {name: "Check: time between loading and invoice", unit: days, source: Our choice}
          zh: {name: 检查阈值：装运与开票的间隔, unit: 天, source: 本软件的设定}

  - type: expect_column_values_to_be_between
    kwargs: {column: meter_out_of_accuracy, max_value: 1}
    severity: critical
    description: >-
      The next calibration found that a meter's error was larger than its accuracy, and no adjustment corrects its
      readings. It affects only the ledger. The claim adjusts the readings conservatively instead.
    meta:
      account: ledger
      subject: tag
      shows: [readings, difference, calibrations]
      cures: [multiply]
      en:
        title: Meter was outside its accuracy
        meaning: >-
          A calibration found that a meter's error was larger than its stated accuracy. The ledger's bounds assume that
          accuracy.
        message: >-
          The calibration of {{ calibrated_on }} found an error of {{ (100 * error)|digits(3) }}%, but the meter's
          accuracy is {{ (100 * accuracy)|digits(3) }}%.
        remedy: Adjust the readings in records/adjustments, or give the tag the `accuracy` that the meter really has.
      zh:
        title: 流量计超出准确度
        meaning: 校准证书表明，流量计的误差超出了台账上下界所考虑的范围。
        message: >-
          {{ calibrated_on }} 的校准发现误差为 {{ (100 * error)|digits(3) }}%，而该流量计的准确度为
          {{ (100 * accuracy)|digits(3) }}%。
        remedy: 在 `records/adjustments` 中更正读数，或如实声明流量计的准确度。

  - type: expect_column_values_to_be_between
    kwargs: {column: constant_contradicted, max_value: 1}
    severity: critical
    description: >-
      A concentration is a number in `site.yml`, and the nearest sampled tag that no stream uses differs from it by more than
      that tag's accuracy and scatter explain.
    meta:
      subject: stream
      en:
        title: Samples contradict a constant concentration
        meaning: >-
          site.yml gives a stream's concentration as a constant. The site also has samples of such gas, and they show a
          different value.
        message: >-
          site.yml gives {{ value|digits }} {{ unit }}, but the month's samples of {{ tag }} have a mean of {{
          mean|digits(4) }} {{ sampled_unit }}. No stream uses that tag.
        remedy: >-
          If the tag samples this stream, name it as the stream's `concentration`. If it samples another gas, remove it
          from `tags`.
      zh:
        title: 样品与填写的浓度不符
        meaning: 本厂有此类气体的样品，其结果与所用的固定值不符。
        message: >-
          site.yml 填写的是 {{ value|digits }} {{ unit }}，但未被任何物流使用的 {{ tag }} 当月样品均值为
          {{ mean|digits(4) }} {{ sampled_unit }}。
        remedy: 将该位号设为此物流的 `concentration`。若它测的是其他气体，请将其从 `tags` 中删除。

  - type: expect_column_values_to_be_between
    kwargs: {column: gas_before_ledger, max_value: 1}
    severity: critical
    description: A line's gas flows for more than an hour before its `in_service`, and before the ledger starts.
    meta:
      account: ledger
      subject: stream
      en:
        title: Gas before the ledger starts
        meaning: A line generated gas before the start of its `in_service`. No month of the ledger counts that gas.
        message: >-
          {{ meter_a }}{% if meter_b %} or {{ meter_b }}{% endif %} shows flow in {{ observed|plural("hour") }} before
          the `in_service` of {{ line }}.
        remedy: Correct `in_service`, and export the line's output for those days.
      zh:
        title: 台账开始前已有气体
        meaning: 生产线在声明的投运日期之前已产生气体，而这些气体未计入任何月份。
        message: >-
          在 {{ line }} 的 `in_service` 之前，{{ meter_a }}{% if meter_b %} 或 {{ meter_b }}{% endif %} 有 {{ observed }}
          小时显示流量。
        remedy: 更正 `in_service`，并导出该生产线这些日期的产量。

  - type: expect_column_values_to_be_between
    kwargs: {column: output_above_sales, max_value: {$PARAMETER: unsold_share}}
    severity: warning
    description: >-
      Outside crediting, a ledger's year has more output than recorded sales of HCFC-22, by more than `unsold_share` of them.
    meta:
      account: ledger
      subject: site
      shows: [line_months, sales]
      cures: [sale]
      en:
        title: Output far above sales
        meaning: >-
          The metered output is much higher than the sales. If the output is too high, the emission rate looks lower
          than it is.
        message: Output is {{ hcfc22_t|places(1) }} t of HCFC-22, and the recorded sales are {{ sold_t|places(1) }} t.
        remedy: >-
          Check the output meters. If the plant uses some HCFC-22 itself, record that as a sale with the purpose
          `feedstock`.
      zh:
        title: 产量远高于销量
        meaning: 产量偏高会使排放率显得比实际更低。
        message: HCFC-22 产量为 {{ hcfc22_t|places(1) }} t，而记录的销量为 {{ sold_t|places(1) }} t。
        remedy: 检查产量计量仪表。本厂自用的 HCFC-22 请按 `feedstock` 用途记入销售记录。
      thresholds:
        unsold_share:
          value: 0.2
          en: {name: "Check: output above sales, in the ledger", unit: fraction of the sales, source: Our choice}
          zh: {name: 检查阈值：台账中产量高于销量的幅度, unit: 占销量的比例, source: 本软件的设定}

  - type: expect_column_values_to_be_between
    kwargs: {column: running_limit_far, max_value: {$PARAMETER: running_limit_share}}
    severity: warning
    description: >-
      A facility's `running.min` is more than `running_limit_share` below the value at which it normally runs.
    meta:
      subject: facility
      en:
        title: Running minimum is set too low
        meaning: >-
          The facility's `running.min` is far below its normal value. Gas would count as destroyed even when the
          facility is not working properly.
        message: >-
          The facility counts as running from {{ running_min|digits }}, but {{ running_tag }} is normally {{
          usual|digits(4) }} while the facility receives gas.
        remedy: Set `running.min` to the lowest value at which a performance test showed that the gas is destroyed.
      zh:
        title: 运行下限远低于正常值
        meaning: 下限过低时，设施远未达到工作状态，通过的气体也会计为已销毁。
        message: 设施自 {{ running_min|digits }} 起即视为运行，但进气时 {{ running_tag }} 通常为 {{ usual|digits(4) }}。
        remedy: 将 `running.min` 设为性能测试证明气体能被销毁的最低值。
      thresholds:
        running_limit_share:
          value: 0.2
          en: {name: "Check: running limit below the usual reading", unit: fraction, source: Our choice}
          zh: {name: 检查阈值：运行下限低于正常读数的幅度, unit: 比例, source: 本软件的设定}

  - type: expect_column_values_to_be_between
    kwargs: {column: edition_replaced, max_value: 0}
    severity: warning
    description: A later edition of the methodology was adopted before crediting began.
    meta:
      account: claim
      subject: site
      shows: [periods]
      en:
        title: Edition had been replaced
        meaning: >-
          A newer edition of the methodology existed when crediting began. The older edition applies only if the project
          was registered under it.
        message: "{{ methodology }} had been replaced by {{ replaced_on }}, before crediting began."
        remedy: Compare `methodology` in site.yml with the registered project design document.
      zh:
        title: 方法学版本已被取代
        meaning: 只有按旧版本注册的项目才可使用旧版本。
        message: "{{ methodology }} 至迟于 {{ replaced_on }} 已被取代，早于计入期开始。"
        remedy: 对照已注册的项目设计文件核对 `methodology`。

  - type: expect_column_values_to_be_between
    kwargs: {column: high_sample_dropped, max_value: {$PARAMETER: outlier_share}}
    severity: warning
    description: >-
      A result of a line, an outlet or a vent has a bad quality, and is more than `outlier_share` above its month's
      concentration. It is not used. An analyser that is held at its high limit gives such a result.
    meta:
      subject: tag
      cures: [correction]
      en:
        title: High result left out
        meaning: >-
          A high result is not used, because its quality code is bad. If the result is right, more was emitted than the
          figures show.
        message: >-
          The result in {{ source_file }} row {{ source_row }} is {{ reading|digits }}, far above the month's other
          results. It is not used, because its quality is bad.
        remedy: >-
          Find out why the result was marked as bad. If it is right, put it in exports/corrections/ with a good quality.
      zh:
        title: 偏高的结果未计入
        meaning: 一个偏高的结果因其质量标记而未计入。如果该结果属实，实际排放量高于所列数字。
        message: "{{ source_file }} 第 {{ source_row }} 行的结果为 {{ reading|digits }}，远高于当月其他结果，因其质量标记而未计入。"
        remedy: 请查明该结果被标记的原因。如果结果属实，请以良好的质量标记将其放入 `exports/corrections/`。
