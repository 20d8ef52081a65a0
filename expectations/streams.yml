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
      No meter has more than `substituted_share` of a slice's or a month's hours. The finding names the tags and days.
    meta:
      subject: stream
      en:
        title: Too many missing hours
        meaning: More of a stream's hours in a month have no reading than the threshold allows.
        message: >-
          {{ missing_hours }} of {{ hours }} hours ({{ (100 * observed)|places(1) }}%) have no meter
          reading.{% for c in causes %} {{ c.tags }} {% if c.reads_zero %}read 0 while the line made
          HCFC-22{% else %}{{ "have" if c.tag_count > 1 else "has" }} no reading{% endif %} on
          {% for d in c.days %}{{ ", " if not loop.first }}{{ d|unique|join(" to ") }}{% endfor %}{% if c.more %} and
          {{ c.more }} more{% endif %}.{% endfor %}{% if reads_zero %} If the line stood still, add that to
          records/stops.{% endif %}
        remedy: >-
          Add the missing export, or the stop to records/stops. If the readings are lost, waive it: the substitutes then
          count.
      zh:
        title: 数据缺失过多
        meaning: 某物流当月无读数的小时数占比超过了阈值。
        message: >-
          {{ hours }} 小时中有 {{ missing_hours }}
          小时（{{ (100 * observed)|places(1) }}%）没有仪表读数。{% for c in causes %}{{ c.tags }}
          {{ "在生产线生产 HCFC-22 时读数为 0" if c.reads_zero else "没有读数" }}：{% for d in c.days %}{{ "、" if not loop.first }}{{ d|unique|join(" 至 ") }}{% endfor %}{% if c.more %}，另有
          {{ c.more }} 段{% endif %}。{% endfor %}{% if reads_zero %}若生产线当时停车，请记入
          records/stops。{% endif %}
        remedy: 补充缺失的导出文件，或将停车记入 `records/stops`。若读数已无法找回，可予豁免，届时按替代值计算。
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
    description: Hours are missing, and there is none to take the highest of.
    meta:
      waivable: false
      subject: stream
      en:
        title: No readings
        meaning: A stream has no reading from which its missing hours could be filled in.
        message: The stream has had no reading since the crediting start, so there is no highest hour to fill in.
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
      en:
        title: No concentration
        meaning: Gas flowed before any good sample was taken, so its HFC-23 is unknown.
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
      en:
        title: Stale sample
        meaning: Gas flowed in a month whose latest sample is too old to stand for it.
        message: The last good sample of {{ tag }} is from {{ last_sample_date or "no day yet" }}.
        remedy: Add the laboratory's export. If waived, the last sample counts.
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
    description: No meter has these hours.
    meta:
      subject: stream
      en:
        title: Hours filled in
        meaning: No meter has these hours. They were filled in so as to lower the claim.
        message: >-
          No meter has {{ observed }} hour(s) in a row; they were {{ "filled in against the claim" if account == "claim"
          else "estimated where that is possible" }}. {% for c in causes %}{{ "; " if not loop.first }}{{ c.tags }}
          {% if c.reads_zero %}read 0 while the line made HCFC-22{% else %}{{ "have" if c.tag_count > 1 else "has" }} no
          reading{% endif %}{% endfor %}.{% if reads_zero %} If the line stood still, add that to
          records/stops.{% endif %}
        remedy: Add the readings, if they exist.
      zh:
        title: 小时值被替代
        meaning: 这些小时没有任何仪表读数，已按减少减排量的方向填补。
        message: >-
          连续 {{ observed }}
          小时没有仪表读数，{{ "已按不利于申报的方向填补" if account == "claim" else "已尽可能估算" }}。{% for c in causes %}{{ "；" if not loop.first }}{{ c.tags }}
          {{ "在生产线生产 HCFC-22 时读数为 0" if c.reads_zero else "没有读数" }}{% endfor %}。{% if reads_zero %}若生产线当时停车，请记入
          records/stops。{% endif %}
        remedy: 如有读数，请补充。

  - type: expect_column_values_to_be_between
    kwargs: {column: single_meter, max_value: 0}
    severity: warning
    description: Only one of two meters has these hours.
    meta:
      subject: stream
      en:
        title: One meter of two
        meaning: Only one of a pair has these hours. It was moved against the claim by its accuracy.
        message: Only one of two meters has {{ observed }} hour(s) in a row; it was moved by its accuracy.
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
      en:
        title: Meters disagree
        meaning: Two meters on one stream differ by more than their accuracy explains. The less favourable one counts.
        message: >-
          {{ meter_a }} and {{ meter_b }} differ by up to {{ (100 * widest)|places(2) }}% in {{ hours }} hour(s).
        remedy: The methodology asks that the cause be found and remedied.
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
      In a stop, or out of service, a meter shows more than `idle_flow_share` of its usual flow, beyond the hold-up. At
      stake is what a line or a vent read then. If waived, only a stopped line's readings count.
    meta:
      since_revision: 2
      subject: stream
      en:
        title: Flow during a stop
        meaning: Readings show flow while a line, facility or vent is recorded as stopped or out of service.
        message: >-
          {{ [meter_a, meter_b]|select|join(" or ") }} shows up to {{ highest|digits(4) }} {{ flow_unit }} an hour in
          {{ hours }} hour(s) in which {{ declared_in }} says that {{ equipment }} stood still.
        remedy: >-
          Correct the stop's times, or the readings. If waived, a stopped line's readings count, and any others are 0.
      zh:
        title: 停车期间有流量
        meaning: 记录为停车或停用的生产线、分解装置或放空口，读数却显示有流量。
        message: >-
          据 {{ phrase(declared_in) }}，{{ equipment }} 当时停运，但
          {{ [meter_a, meter_b]|select|join(" 或 ") }} 有 {{ hours }} 小时显示有流量，最高每小时
          {{ highest|digits(4) }} {{ flow_unit }}。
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
