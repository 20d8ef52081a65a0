# Each column is the `observed` of check_<column>.sql, under sql/. docs/development.md describes an entry.
name: streams
meta:
  question: Is each stream measured well enough?
  account: claim
expectations:
  - type: expect_column_values_to_be_between
    kwargs: {column: missing_data, max_value: {$PARAMETER: substituted_share}}
    severity: critical
    description: >-
      More than `substituted_share` of the hours of a slice or a month have no reading from any meter. The finding names
      the tags and days.
    meta:
      subject: stream
      shows: [readings, estimates, stops]
      cures: [totals, stop]
      en:
        title: Too many missing hours
        meaning: Too many of a stream's hours in one month have no reading from any meter.
        message: >-
          {{ missing_hours }} of {{ hours }} hours ({{ (100 * observed)|places(1) }}%) have no meter reading.{% for c in
          causes %} {{ c.tags }} {% if c.reads_zero %}read 0 while the line made HCFC-22{% else %}{{ "have" if
          c.tag_count > 1 else "has" }} no reading{% endif %} on {% for d in c.days %}{{ ", " if not loop.first }}{{
          d|unique|join(" to ") }}{% endfor %}{% if c.more %} and {{ c.more }} more{% endif %}.{% endfor %}{% if
          reads_zero %} If the line was stopped, add that to records/stops.{% endif %}
        remedy: >-
          Add the missing export. If the equipment was stopped, record that in records/stops. If the readings are lost, or
          an adjustment marks them invalid, waive the error. The ledger then uses estimates. A claim, if the site has one,
          uses conservative substitutes.
      zh:
        title: 数据缺失过多
        meaning: 某物流当月无读数的小时数占比超过了阈值。
        message: >-
          {{ hours }} 小时中有 {{ missing_hours }}
          小时（{{ (100 * observed)|places(1) }}%）没有仪表读数。{% for c in causes %}{{ c.tags }}
          {{ "在生产线生产 HCFC-22 时读数为 0" if c.reads_zero else "没有读数" }}：{% for d in c.days %}{{ "、" if not loop.first }}{{ d|unique|join(" 至 ") }}{% endfor %}{% if c.more %}，另有
          {{ c.more }} 段{% endif %}。{% endfor %}{% if reads_zero %}若生产线当时停车，请记入
          records/stops。{% endif %}
        remedy: 补充缺失的导出文件，或将停车记入 `records/stops`。若读数已无法找回或已被调整记录标为无效，可予豁免，届时按替代值计算。
      thresholds:
        substituted_share:
          value: 0.05
          en:
            name: "Check: most missing hours"
            unit: fraction of a slice's hours
            source: Our choice
          zh:
            name: 检查阈值：缺失小时
            unit: 占当月小时数的比例
            source: 本软件的设定

  - type: expect_column_values_to_be_between
    kwargs: {column: no_data, max_value: 0}
    severity: critical
    description: A stream has missing hours, and no measured hour from which to take a substitute.
    meta:
      waivable: false
      subject: stream
      shows: [readings, stops]
      cures: [stop]
      en:
        title: No readings
        meaning: A stream has no reading from which its missing hours could be filled in.
        message: >-
          The stream has had no reading since the crediting start, so there is no highest hour to use as a substitute.
        remedy: Add an export with this stream's tags.
      zh:
        title: 没有读数
        meaning: 某物流没有任何可用于填补缺失小时的读数。
        message: 该物流自计入期开始以来没有任何读数，因此没有可用于填补的最高小时值。
        remedy: 补充含有该物流位号的导出文件。

  - type: expect_column_values_to_be_between
    kwargs: {column: no_concentration, max_value: 0}
    severity: critical
    description: Gas flowed, or an item with a sampled factor was consumed, before any sample.
    meta:
      waivable: false
      subject: stream
      cures: [reading]
      en:
        title: No concentration
        meaning: Gas flowed before the first good sample was taken, so the amount of HFC-23 in it is unknown.
        message: Gas flowed, but {{ tag }} has no good sample yet.
        remedy: Add the laboratory's export.
      zh:
        title: 没有浓度数据
        meaning: 已有气体流过，但尚无有效样品，无法确定其中的 HFC-23 量。
        message: 已有气体流过，但 {{ tag }} 尚无有效样品。
        remedy: 补充化验室的导出文件。

  - type: expect_column_values_to_be_between
    kwargs: {column: sample_stale, max_value: {$PARAMETER: stale_sample_days}}
    severity: critical
    description: A line, inlet or outlet has flow, and no sample in the last `stale_sample_days`.
    meta:
      subject: stream
      cures: [reading]
      en:
        title: Latest sample too old
        meaning: Gas flowed in a month, but the latest sample is too old to represent that month.
        message: >-
          {% if last_sample_date %}The last good sample of {{ tag }} is from {{ last_sample_date }}.{% else %}{{ tag }}
          has no good sample yet.{% endif %}
        remedy: Add the laboratory's export. If you waive the error, the last sample is used.
      zh:
        title: 样品过旧
        meaning: 当月有气体流过，但最近的样品距月末过久，不具代表性。
        message: "{{ tag }} {% if last_sample_date %}最近的有效样品取自 {{ last_sample_date }}{% else %}尚无有效样品{% endif %}。"
        remedy: 补充化验室的导出文件。若豁免，沿用最近的样品。
      thresholds:
        stale_sample_days:
          value: 35
          en:
            name: "Check: oldest sample that may stand"
            unit: days
            source: Our choice
          zh:
            name: 检查阈值：样品最长沿用时间
            unit: 天
            source: 本软件的设定

  - type: expect_column_values_to_be_between
    kwargs: {column: substituted, max_value: 0}
    severity: warning
    description: No meter has a reading for these hours.
    meta:
      subject: stream
      shows: [readings, estimates, stops]
      cures: [totals, stop]
      en:
        title: Hours filled in
        meaning: >-
          No meter has a reading for these hours. The claim fills them with conservative values, and the ledger
          estimates them.
        message: >-
          No meter has a reading for {{ observed|plural("hour") }} in a row. {{ "The claim uses conservative
          substitutes" if account == "claim" else "The ledger uses estimates where it can" }}. {% for c in causes %}{{
          "; " if not loop.first }}{{ c.tags }} {% if c.reads_zero %}read 0 while the line made HCFC-22{% else %}{{
          "have" if c.tag_count > 1 else "has" }} no reading{% endif %}{% endfor %}.{% if reads_zero %} If the line was
          stopped, add that to records/stops.{% endif %}
        remedy: If the readings exist, add their export.
      zh:
        title: 小时值被替代
        meaning: 这些小时没有任何仪表读数。申报按保守值填补，台账按估算值填补。
        message: >-
          连续 {{ observed }}
          小时没有仪表读数，{{ "已按不利于申报的方向填补" if account == "claim" else "已尽可能估算" }}。{% for c in causes %}{{ "；" if not loop.first }}{{ c.tags }}
          {{ "在生产线生产 HCFC-22 时读数为 0" if c.reads_zero else "没有读数" }}{% endfor %}。{% if reads_zero %}若生产线当时停车，请记入
          records/stops。{% endif %}
        remedy: 如有读数，请补充。

  - type: expect_column_values_to_be_between
    kwargs: {column: single_meter, max_value: 0}
    severity: warning
    description: Only one of two meters has a reading for these hours.
    meta:
      subject: stream
      cures: [explanation]
      en:
        title: Only one of two meters read
        meaning: >-
          Only one of a stream's two meters has a reading for these hours. The claim adjusts that reading conservatively
          by the meter's accuracy.
        message: >-
          Only one of the two meters has a reading for {{ observed|plural("hour") }} in a row. The claim adjusts it
          conservatively by its accuracy.
        remedy: Repair the other meter, or add its readings.
      zh:
        title: 仅一台流量计有读数
        meaning: 成对流量计中只有一台有读数，已按其准确度作保守调整。
        message: 连续 {{ observed }} 小时只有一台流量计有读数，已按其准确度调整。
        remedy: 修复另一台流量计，或补充其读数。

  - type: expect_column_values_to_be_between
    kwargs: {column: meter_discrepancy, max_value: {$PARAMETER: discrepancy_accuracies}}
    severity: warning
    description: >-
      In some hours two meters differ by more than `discrepancy_accuracies` times the larger accuracy, and by more than
      one step.
    meta:
      subject: stream
      shows: [readings, difference, calibrations]
      cures: [explanation]
      en:
        title: Meters disagree
        meaning: >-
          The two meters of a stream differ by more than their accuracy explains. The claim uses the meter that gives
          the lower claim.
        message: >-
          {{ meter_a }} and {{ meter_b }} differ by up to {{ (100 * widest)|places(2) }}% in {{ hours|plural("hour")
          }}.
        remedy: The methodology requires you to find the cause and fix it. Log what you did in records/actions.
      zh:
        title: 流量计读数不一致
        meaning: 同一物流的两台流量计之差超出了准确度所能解释的范围，已取不利的读数。
        message: "{{ meter_a }} 与 {{ meter_b }} 有 {{ hours }} 小时读数不一致，最多相差 {{ (100 * widest)|places(2) }}%。"
        remedy: 方法学要求查明原因并予以纠正。
      thresholds:
        discrepancy_accuracies:
          value: 2
          en:
            name: "Check: largest difference of two meters"
            unit: multiples of the larger accuracy
            source: AM0001 v06.0.0, monitoring
          zh:
            name: 检查阈值：两台流量计之差
            unit: 较大准确度值的倍数
            source: AM0001 v06.0.0，监测方法学

  - type: expect_column_values_to_be_between
    kwargs: {column: flow_while_stopped, max_value: {$PARAMETER: idle_flow_share}}
    severity: critical
    description: >-
      During a stop, or out of service, a meter shows more than `idle_flow_share` of its normal flow, and the hold-up
      does not explain it. What a line or a vent read in that time is at stake. If the error is waived, only a stopped
      line's readings count.
    meta:
      since_revision: 2
      subject: stream
      shows: [readings, stops]
      cures: [invalid]
      en:
        title: Flow during a stop
        meaning: A meter shows flow while its line, facility or vent is recorded as stopped or out of service.
        message: >-
          {{ [meter_a, meter_b]|select|join(" or ") }} shows up to {{ highest|flow(exported.meter_a) }} in {{
          hours|plural("hour") }} in which {{ declared_in }} says that {{ equipment }} was stopped.
        remedy: >-
          Correct the times of the stop, or the readings. If you waive the error, a stopped line's readings count, and
          the readings of other equipment count as 0.
      zh:
        title: 停车期间有流量
        meaning: 记录为停车或停用的生产线、分解装置或放空口，读数却显示有流量。
        message: >-
          据 {{ phrase(declared_in) }}，{{ equipment }} 当时停运，但 {{ [meter_a, meter_b]|select|join(" 或 ") }} 有 {{ hours }}
          小时显示有流量，最高 {{ highest|flow(exported.meter_a) }}。
        remedy: 更正停车时间或读数。若豁免，停车生产线的读数照常计入，其余计为 0。
      thresholds:
        idle_flow_share:
          value: 0.05
          en:
            name: "Check: most flow in a stop"
            unit: fraction of the usual hour
            source: "Our choice: more than a meter's zero drifts"
          zh:
            name: 检查阈值：停车期间的流量
            unit: 占通常小时读数的比例
            source: 本软件的设定：大于流量计的零点漂移
