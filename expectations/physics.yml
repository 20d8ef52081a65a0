# Each column is the `observed` of check_<column>.sql, under sql/. docs/development.md describes an entry.
# Where the limit is 1, the check has already divided by the thresholds that apply.
name: physics
meta:
  question: Is it physically possible?
  account: monitored
expectations:
  - type: expect_column_values_to_be_between
    kwargs: {column: spike, max_value: {$PARAMETER: spike_times}}
    severity: critical
    description: >-
      An hour of a line's or an inlet's meter is more than `spike_times` its normal high load. That load is the upper
      quartile of its days in that month or a neighbouring month. A tag that is metered in batches is compared with its
      normal batch. From `gross_times`, it is a gross error. All the flow of those hours is at stake.
    meta:
      since_revision: 2
      subject: tag
      marks: high
      cures: [correction, invalid]
      en:
        title: Spike
        meaning: A meter shows a flow that is far above its normal high load.
        message: >-
          {{ "At" if kind == "total" and exported.subject.hours > 1 else "In the hour from" }} {{ time }} the tag gives
          {{ highest|flow(exported.subject) }}, which is {{ observed|places(1) }} times its normal
          {{ usual|flow(exported.subject) }}. {% if kind == "counter" %}The counter may have been reset, or it
          may have shown a wrong value.{% else %}It may be a false reading, a misplaced decimal point, or a change of
          unit.{% endif %}
        remedy: >-
          Put the right values in exports/corrections/, or mark the time as invalid in records/adjustments. If the unit
          changed, give the tag its `changes`. A `max` rejects such readings in future. If you waive the error, the
          readings count.
      zh:
        title: 读数突增
        meaning: 某流量计的小时读数远高于其通常水平。
        message: >-
          该位号在 {{ time }} {{ "的读数" if kind == "total" and exported.subject.hours > 1 else "起一小时内的平均值" }}为
          {{ highest|flow(exported.subject) }}，是通常值 {{ usual|flow(exported.subject) }} 的 {{
          observed|places(1) }} 倍。{% if kind == "counter" %}累计器可能被复位，或出现了异常值。{% else %}可能是异常读数、小数点错位或单位变更。{% endif %}
        remedy: >-
          将正确的数值放入 `exports/corrections/`，或在 `records/adjustments` 中将这段时间标为无效。若单位有变，请为该位号设定 `changes`；设定 `max`
          可排除今后的此类读数。若豁免，读数照常计入。
      thresholds:
        spike_times:
          value: 2.5
          en:
            name: "Check: highest hour"
            unit: multiples of the usual hour
            source: "Our choice: a line's noisiest hours stay below twice its high load"
          zh:
            name: 检查阈值：最高小时读数
            unit: 通常小时读数的倍数
            source: 本软件的设定：生产线波动最大的小时也不到高负荷的两倍

  - type: expect_column_values_to_be_between
    kwargs: {column: stuck_value, max_value: {$PARAMETER: stuck_odds}}
    severity: critical
    description: >-
      A meter that normally varies gives the same value for a day or more. The odds against that are more than
      `stuck_odds`. No other meter shows the flow, and rounding at a steady load does not explain it. The flow of those
      days is at stake.
    meta:
      since_revision: 2
      subject: tag
      cures: [invalid]
      en:
        title: Meter stuck
        meaning: A meter that normally varies gives the same value for days. No other meter shows what really flowed.
        message: >-
          The tag gives {{ level|flow(exported.subject) }} in {{ readings }} readings in a row, although it varies on
          other days. The meter or its interface may be stuck.
        remedy: >-
          Put the right values in exports/corrections/, or mark these days as invalid in records/adjustments. If you
          waive the error, the readings count.
      zh:
        title: 流量计卡滞
        meaning: 通常有波动的流量计连续多日给出同一数值，且没有另一台流量计反映实际流量。
        message: 该位号连续 {{ readings }} 个读数均为 {{ level|flow(exported.subject) }}，而其他日期有波动。仪表或其接口可能卡滞。
        remedy: 将正确的数值放入 `exports/corrections/`，或在 `records/adjustments` 中将这些日期标为无效。若豁免，读数照常计入。
      thresholds:
        stuck_odds:
          value: 6
          en:
            name: "Check: odds against a repeated value"
            unit: powers of ten
            source: "Our choice: chance would do it once in a million days"
          zh:
            name: 检查阈值：读数重复的不可能程度
            unit: 10 的幂次
            source: 本软件的设定：纯属偶然的概率为百万日一遇

  - type: expect_column_values_to_be_between
    kwargs: {column: meters_disagree, max_value: 1}
    severity: critical
    description: >-
      Two meters differ by `gross_gap_share` on one day, or by `lasting_gap_share` for a week. The difference is also
      more than `gross_error_accuracies` standard deviations plus one step. In the ledger, half the difference is at
      stake. The claim uses the less favourable meter. If that is the faulty one, nothing is at stake, and otherwise its
      accuracy is. A factor of two for a week is a gross error.
    meta:
      since_revision: 2
      subject: stream
      shows: [readings, difference]
      cures: [invalid, multiply]
      en:
        title: Meters far apart
        meaning: The two meters of a stream differ by a large amount, or for a week or more. One of them is wrong.
        message: >-
          In {{ days|plural("day") }}, {{ meter_a }} gives {{ total_a|amount(exported.meter_a) }} and {{ meter_b }}
          gives {{ total_b|amount(exported.meter_b) }}. One of them may be failing, or have another unit, or be on
          another pipe.
        remedy: >-
          Check each meter's unit and pipe. Then adjust the wrong meter in records/adjustments. If you waive the error,
          both meters count.
      zh:
        title: 流量计严重不符
        meaning: 同一物流的两台流量计相差悬殊，或偏差持续一周以上，其中必有一台有误。
        message: >-
          在 {{ days }} 天内，{{ meter_a }} 计得 {{ total_a|amount(exported.meter_a) }}，而 {{ meter_b }} 计得 {{
          total_b|amount(exported.meter_b) }}。其中一台可能有故障、单位不同，或装在另一条管线上。
        remedy: 核对各流量计的单位和所在管线，再在 `records/adjustments` 中调整有误的那一台。若豁免，两台均照常计入。
      thresholds:
        gross_error_accuracies:
          value: 3
          en:
            name: "Check: gross error at a late calibration"
            unit: multiples of the accuracy
            source: "Our choice: more than drift in the days overdue explains"
          zh:
            name: 检查阈值：逾期校准的严重误差
            unit: 准确度的倍数
            source: 本软件的设定：大于逾期期间的漂移所能解释的误差
        gross_gap_share:
          value: 0.2
          en:
            name: "Check: gap between two meters in a day"
            unit: fraction of the higher meter
            source: "Our choice: beyond any drift, within one day"
          zh:
            name: 检查阈值：两台流量计单日偏差
            unit: 占较高读数的比例
            source: 本软件的设定：一日之内的任何漂移都不至于此
        lasting_gap_share:
          value: 0.05
          en:
            name: "Check: gap between two meters for a week"
            unit: fraction of the higher meter
            source: "Our choice: a week is time enough to attend to a drift"
          zh:
            name: 检查阈值：两台流量计持续一周的偏差
            unit: 占较高读数的比例
            source: 本软件的设定：一周足以处理漂移

  - type: expect_column_values_to_be_between
    kwargs: {column: sample_far, max_value: 1}
    severity: critical
    description: >-
      A sample of a line or an inlet differs from the five before it and from the five after it. The difference is more
      than `far_sample_share`, and more than `far_sample_scatters` standard deviations of the tag. No other sample of
      the same gas confirms it. Its effect on the month's mean is at stake. It affects a claim only if it would raise
      it.
    meta:
      since_revision: 2
      subject: tag
      cures: [correction, invalid]
      en:
        title: Sample far from its neighbours
        meaning: A concentration is very different from the samples before it and after it.
        message: >-
          The sample {{ value }} ({{ source_file }} row {{ source_row }}) is far from {{ usual|digits }}, the median of
          its neighbours. It may be mistyped, or air may have got into the sample.
        remedy: >-
          Check the laboratory sheet, and put any correction in exports/corrections/. If you waive the error, the sample
          counts.
      zh:
        title: 样品偏离前后结果
        meaning: 某浓度与其前后的样品均相差较大。
        message: >-
          样品 {{ value }}（{{ source_file }} 第 {{ source_row }} 行）与前后样品的中位数 {{ usual|digits }}
          相差较大。可能是录入有误，或样品混入了空气。
        remedy: 核对化验单，如需更正，放入 `exports/corrections/`。若豁免，该样品照常计入。
      thresholds:
        far_sample_share:
          value: 0.05
          en:
            name: "Check: sample from its neighbours"
            unit: fraction of the median
            source: "Our choice: five times a chromatograph's accuracy"
          zh:
            name: 检查阈值：样品与前后结果之差
            unit: 占中位数的比例
            source: 本软件的设定：色谱仪准确度的五倍
        far_sample_scatters:
          value: 5
          en:
            name: "Check: sample against its tag's scatter"
            unit: standard deviations
            source: "Our choice: chance would do it less than once in a thousand samples"
          zh:
            name: 检查阈值：样品偏差与该位号离散度之比
            unit: 标准差的倍数
            source: 本软件的设定：纯属偶然的概率低于千分之一

  - type: expect_column_values_to_be_between
    kwargs: {column: waste_rate_dips, max_value: {$PARAMETER: dip_share}}
    severity: critical
    description: >-
      For up to a week, a line's gas per tonne of output is `dip_share` lower than before and after. For a single hour,
      it must be nine tenths lower. A permanent fall does not count, and neither do the hours in which a line is
      shutting down. The missing gas is at stake.
    meta:
      since_revision: 2
      subject: stream
      shows: [readings, stops]
      cures: [invalid]
      en:
        title: Too little gas for the output
        meaning: For a while, a line's meters show much less HFC-23 than is normal for its output.
        message: >-
          {{ [meter_a, meter_b]|select|join(" and ") }} {{ "give" if meter_b else "gives" }} up to {{ (100 *
          observed)|places(0) }}% less gas than is normal for the output of {{ line }}. A gas meter may be failing, or
          the output may be too high.
        remedy: >-
          Check the gas meters and the output of these days. Mark wrong readings as invalid in records/adjustments. If
          you waive the error, the readings count.
      zh:
        title: 废气量与产量不符
        meaning: 某段时间内，生产线计得的 HFC-23 明显低于其产量通常对应的量。
        message: >-
          {{ [meter_a, meter_b]|select|join("、") }} 计得的废气量比 {{ line }} 的产量通常对应的量最多低
          {{ (100 * observed)|places(0) }}%。流量计可能有故障，或产量偏高。
        remedy: 核对这些日期的流量计和产量，并在 `records/adjustments` 中将有误的读数标为无效。若豁免，读数照常计入。
      thresholds:
        dip_share:
          value: 0.4
          en:
            name: "Check: deepest dip of the waste rate"
            unit: fraction of the usual ratio
            source: "Our choice: four times a day's scatter under swinging load"
          zh:
            name: 检查阈值：废物产生率的降幅
            unit: 占通常比值的比例
            source: 本软件的设定：负荷波动时日间离散度的四倍

  - type: expect_column_values_to_be_between
    kwargs: {column: waste_rate_impossible, max_value: 1}
    severity: critical
    description: A month's waste rate is above `highest_waste_rate`, or below 1 ÷ `hcfc22_per_hfc23`.
    meta:
      since_revision: 2
      subject: stream
      shows: [readings, line_months]
      en:
        title: Impossible waste rate
        meaning: A month's HFC-23 is far too high or too low for its HCFC-22. The most likely cause is a wrong unit.
        message: >-
          The line generated {{ waste_rate|digits(3) }} t of HFC-23 for each tonne of HCFC-22, which no line does. Check
          the units of {{ tags }}.
        remedy: Correct the unit in site.yml. If you waive the error, the figures count as they are.
      zh:
        title: 废物产生率不合常理
        meaning: 某月的 HFC-23 与 HCFC-22 完全不成比例，很可能是单位有误。
        message: 该生产线每吨 HCFC-22 产生 {{ waste_rate|digits(3) }} t HFC-23，任何生产线都不会如此。请核对 {{ tags }} 的单位。
        remedy: 更正 `site.yml` 中的单位。若豁免，各数值按现状计入。
      thresholds:
        highest_waste_rate:
          value: 0.1
          en:
            name: "Check: highest possible waste rate"
            unit: t HFC-23/t HCFC-22
            source: "Our choice: over twice the highest published, about 0.04"
          zh:
            name: 检查阈值：可能的最高废物产生率
            unit: t HFC-23/t HCFC-22
            source: 本软件的设定：已发表最高值（约 0.04）的两倍以上
        hcfc22_per_hfc23:
          value: 1000
          en:
            name: "Check: most HCFC-22 for a tonne of HFC-23"
            unit: t HCFC-22/t HFC-23
            source: "Our choice: the best lines have a hundred or two"
          zh:
            name: 检查阈值：每吨 HFC-23 对应的最高产量
            unit: t HCFC-22/t HFC-23
            source: 本软件的设定：最好的生产线也只有一两百

  - type: expect_column_values_to_be_between
    kwargs: {column: lines_swapped, max_value: {$PARAMETER: swapped_times}}
    severity: critical
    description: Each of two lines' gas follows the other's output `swapped_times` more closely than its own.
    meta:
      since_revision: 2
      subject: line
      en:
        title: Lines' tags swapped
        meaning: The gas of each of two lines follows the other line's output more closely than its own.
        message: >-
          The gas of {{ subject }} follows {{ other_tag }}, and that of {{ other_line }} follows {{ own_tag }}. The two
          tags may be swapped.
        remedy: Check which line each tag belongs to. If you waive the error, the tags count as site.yml declares them.
      zh:
        title: 生产线位号对调
        meaning: 两条生产线的废气量各自更贴近对方的产量变化。
        message: "{{ subject }} 的废气量随 {{ other_tag }} 变化，而 {{ other_line }} 的废气量随 {{ own_tag }} 变化。两个位号可能对调了。"
        remedy: 核对各位号所属的生产线。若豁免，按声明计入。
      thresholds:
        swapped_times:
          value: 4
          en:
            name: "Check: gas following another line"
            unit: multiples of the scatter
            source: "Our choice: lines that share a load follow each other, but less than themselves"
          zh:
            name: 检查阈值：废气量贴近另一生产线的程度
            unit: 离散度的倍数
            source: 本软件的设定：分担负荷的生产线彼此相关，但不及与自身的相关程度

  - type: expect_column_values_to_be_between
    kwargs: {column: no_stack_flow, max_value: {$PARAMETER: still_stack_hours}}
    severity: critical
    description: >-
      Gas entered for more than `still_stack_hours` while the stack read less than `idle_flow_share` of its normal flow.
      A day of negative readings does not count, and neither does a meter of HFC-23 itself. The gas of those hours is at
      stake.
    meta:
      since_revision: 2
      subject: stream
      shows: [readings, stops]
      en:
        title: Inlet with no stack flow
        meaning: Gas went into a facility, but nothing came out of its stack.
        message: >-
          In {{ hours|plural("hour") }} gas entered while {{ [meter_a, meter_b]|select|join(" and ") }} showed no stack
          flow. Either that meter has failed, or the gas was not destroyed.
        remedy: >-
          If the facility was down, declare its `running` signal or record the stop, and correct the inlet readings. If
          you waive the error, the gas counts as destroyed.
      zh:
        title: 有进气而烟囱无流量
        meaning: 气体进入了分解装置，烟囱却没有流量。
        message: 有 {{ hours }} 小时有气体进入，而 {{ [meter_a, meter_b]|select|join("、") }} 显示烟囱没有流量。该仪表已失效，或气体未被焚烧。
        remedy: 若装置当时停运，请声明 `running` 或记录停车，并更正入口读数。若豁免，该气体计为已销毁。
      thresholds:
        still_stack_hours:
          value: 2
          en:
            name: "Check: inlet with no stack flow or fuel"
            unit: hours
            source: "Our choice: the hour of a start and that of a stop"
          zh:
            name: 检查阈值：有进气而无烟气或燃料的时间
            unit: 小时
            source: 本软件的设定：开车和停车各一小时

  - type: expect_column_values_to_be_between
    kwargs: {column: no_fuel, max_value: {$PARAMETER: still_stack_hours}}
    severity: critical
    description: >-
      Gas entered for more than `still_stack_hours` on days when all the facility's fuel, or a plasma unit's
      electricity, read 0. At stake is the gas of those hours.
    meta:
      since_revision: 2
      subject: stream
      shows: [readings, stops]
      en:
        title: Inlet with no fuel
        meaning: Gas went into a facility on days when its fuel or electricity read zero.
        message: >-
          In {{ observed|plural("hour") }} gas entered while {{ tags|join(" and ") }} read 0 all day. Either that meter
          has failed, or {{ facility }} was cold.
        remedy: >-
          If the facility was down, declare its `running` signal or record the stop, and correct the inlet readings. If
          you waive the error, the gas counts as destroyed.
      zh:
        title: 有进气而无燃料
        meaning: 气体进入分解装置的当日，维持其温度的燃料或电力读数均为零。
        message: 有 {{ observed }} 小时有气体进入，而 {{ tags|join("、") }} 全天读数为 0。该仪表已失效，或 {{ facility }} 当时处于冷态。
        remedy: 若装置当时停运，请声明 `running` 或记录停车，并更正入口读数。若豁免，该气体计为已销毁。

  - type: expect_column_values_to_be_between
    kwargs: {column: output_beyond_history, max_value: 1}
    severity: critical
    description: A month's output is above `history_times` the best recorded year's, or `capacity_times` the capacity.
    meta:
      since_revision: 2
      subject: line
      shows: [readings, history]
      en:
        title: Output far beyond history
        meaning: A line's output is far higher than its best recorded year, or than its capacity.
        message: >-
          {{ tag }} gives {{ hcfc22_t|places(1) }} t, or {{ yearly_t|places(0) }} t a year, against
          {% if best_year_t %}{{ best_year_t|places(0) }} t in its best recorded
          year{% endif %}{{ " and " if best_year_t and capacity_t }}{% if capacity_t %}a capacity of
          {{ capacity_t|places(0) }} t{% endif %}. Check its unit, and the history.
        remedy: >-
          Correct the tag's unit, or the history. If the line was expanded, waive the error. The output then counts.
      zh:
        title: 产量远超历史水平
        meaning: 生产线的产量远超其历史最高年份或产能所能解释的水平。
        message: >-
          {{ tag }} 计得 {{ hcfc22_t|places(1) }} t，折合每年 {{ yearly_t|places(0) }}
          t{% if best_year_t %}，而历史最高年份为 {{ best_year_t|places(0) }}
          t{% endif %}{% if capacity_t %}，产能为 {{ capacity_t|places(0) }} t{% endif %}。请核对其单位和历史数据。
        remedy: 更正该位号的单位或历史数据。若生产线确已扩建，可予豁免，产量照常计入。
      thresholds:
        history_times:
          value: 3
          en:
            name: "Check: output against the best year"
            unit: multiples of the best year
            source: "Our choice: lines are expanded, but seldom tripled"
          zh:
            name: 检查阈值：产量与历史最高年份之比
            unit: 最高年份的倍数
            source: 本软件的设定：生产线会扩建，但很少扩至三倍
        capacity_times:
          value: 1.2
          en:
            name: "Check: output against capacity"
            unit: multiples of the capacity
            source: "Our choice: lines run somewhat above their nameplate"
          zh:
            name: 检查阈值：产量与产能之比
            unit: 产能的倍数
            source: 本软件的设定：生产线可略超铭牌产能运行

  - type: expect_column_values_to_be_between
    kwargs: {column: history_outlier, max_value: 1}
    severity: critical
    description: >-
      A recorded year's output or rate is above `outlier_year_times` the line's next highest, or its output above
      `capacity_times` its capacity.
    meta:
      since_revision: 2
      subject: line
      shows: [history]
      en:
        title: Unusually high year in the history
        meaning: >-
          A recorded year's output or waste rate is far above the line's other years, or its output is above the line's
          capacity.
        message: >-
          For {{ year }}, {{ source_file }} row {{ source_row }} gives {{ figure }} {{ value|digits }}, and {{ "a year
          has" if figure == "hours at capacity" else "no other year has more than" }} {{ highest|digits }}. A digit or
          the decimal point may be mistyped.
        remedy: Compare the row with the plant's production records. If you waive the error, the row counts.
      zh:
        title: 历史年份异常
        meaning: 某年的产量或废物产生率远高于该生产线的其他年份，或产量超出产能。
        message: >-
          {{ source_file }} 第 {{ source_row }} 行给出 {{ year }}
          年的{{ {"output": "产量", "waste rate": "废物产生率", "hours at capacity": "满负荷小时数"}[figure] }}为
          {{ value|digits }}，而{{ "一年至多只有" if figure == "hours at capacity" else "其他年份均不超过" }}
          {{ highest|digits }}。可能写错了数字或小数点。
        remedy: 对照工厂台账核对该行。若豁免，照常计入。
      thresholds:
        outlier_year_times:
          value: 1.6
          en:
            name: "Check: a year against the line's others"
            unit: multiples of the next highest year
            source: "Our choice: a line's best year is seldom half as good again as any other"
          zh:
            name: 检查阈值：某年与其他年份之比
            unit: 次高年份的倍数
            source: 本软件的设定：最高年份很少比其他任一年份高出一半
