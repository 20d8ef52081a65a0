# Each column is the `observed` of check_<column>.sql, under sql/. docs/development.md describes an entry.
name: monitoring
meta:
  question: Was the monitoring plan kept?
  account: claim
expectations:
  - type: expect_column_values_to_be_between
    kwargs: {column: calibration_overdue, max_value: 0}
    severity: warning
    description: No calibration covers these days.
    meta:
      subject: tag
      shows: [readings, difference, calibrations]
      cures: [calibration]
      en:
        title: No valid calibration
        meaning: A meter was used without a valid calibration. The claim adjusts its readings conservatively.
        message: >-
          The meter has no valid calibration (last: {{ calibrated_on or "none" }}). The claim adjusts its readings
          conservatively by {{ (100 * error)|digits(3) }}%.
        remedy: Calibrate the meter, and add the date to records/calibrations.
      zh:
        title: 无有效校准
        meaning: 流量计在无有效校准的情况下运行，其读数已作保守调整。
        message: 没有有效校准（上次校准：{{ calibrated_on or "无" }}）。读数已向不利于申报的方向调整 {{ (100 * error)|digits(3) }}%。
        remedy: 校准流量计，并将日期记入 `records/calibrations`。

  - type: expect_column_values_to_be_between
    kwargs: {column: zero_check_missed, max_value: {$PARAMETER: zero_check_days}}
    severity: warning
    description: Zero checks are more than `zero_check_days` apart.
    meta:
      subject: tag
      shows: [zero_checks]
      cures: [zero_check]
      en:
        title: Zero check missed
        meaning: The time between two recorded zero checks of a meter is longer than the methodology allows.
        message: No zero check is recorded in these days.
        remedy: Check each meter's zero every week, and add each check to records/zero_checks.
      zh:
        title: 零点检查缺失
        meaning: 流量计超过规定间隔仍无零点检查记录。
        message: 这些日期内没有零点检查记录。
        remedy: 每周检查各流量计的零点，并记入 `records/zero_checks`。
      thresholds:
        zero_check_days:
          value: 7
          en:
            name: "Check: time between zero checks"
            unit: days
            source: AM0001 v06.0.0, monitoring
          zh:
            name: 检查阈值：零点检查间隔
            unit: 天
            source: AM0001 v06.0.0，监测方法学

  - type: expect_column_values_to_be_between
    kwargs: {column: sample_overdue, max_value: {$PARAMETER: sample_days}}
    severity: warning
    description: Samples are more than `sample_days` apart.
    meta:
      subject: tag
      cures: [reading]
      en:
        title: Sample overdue
        meaning: The time between two good samples is longer than the methodology allows.
        message: No good sample was taken in these days.
        remedy: Take a sample every week. Editions before v06 require one every month.
      zh:
        title: 取样逾期
        meaning: 某浓度超过规定间隔仍无有效样品。
        message: 这些日期内没有有效样品。
        remedy: 每周取样一次（第 06 版之前为每月一次）。
      thresholds:
        sample_days:
          value: 7
          en:
            name: "Check: time between samples"
            unit: days
            source: AM0001 v06.0.0, monitoring
          zh:
            name: 检查阈值：取样间隔
            unit: 天
            source: AM0001 v06.0.0，监测方法学

  - type: expect_column_values_to_be_between
    kwargs: {column: coarse_readings, max_value: {$PARAMETER: reading_minutes}}
    severity: warning
    description: From v06, the readings of an HFC-23 meter are more than `reading_minutes` apart.
    meta:
      subject: tag
      en:
        title: Readings too far apart
        meaning: An HFC-23 meter was recorded less often than once an hour.
        message: >-
          One reading covers up to {{ (observed / 60)|places(1) }} hours, but the methodology requires one every hour.
        remedy: Export at least one reading an hour for this meter.
      zh:
        title: 读数间隔过长
        meaning: HFC-23 流量计的记录频次低于每小时一次。
        message: 一个读数最长代表 {{ (observed / 60)|places(1) }} 小时，而方法学要求每小时一个读数。
        remedy: 至少按小时导出该流量计的读数。
      thresholds:
        reading_minutes:
          value: 61
          en:
            name: "Check: time between meter readings"
            unit: minutes
            source: "AM0001 v06.0.0, monitoring: hourly, with a minute for jitter"
          zh:
            name: 检查阈值：流量计读数间隔
            unit: 分钟
            source: AM0001 v06.0.0，监测方法学：每小时一次，另留一分钟余量

  - type: expect_column_values_to_be_between
    kwargs: {column: effluent_test_overdue, max_value: 0}
    severity: warning
    description: Tests are more than `effluent_months` apart.
    meta:
      subject: site
      shows: [effluents]
      cures: [effluent]
      en:
        title: Effluent test overdue
        meaning: The time between two recorded tests of an effluent is longer than the methodology allows.
        message: No test of {{ parameter or "any effluent" }} is recorded in these days.
        remedy: Test the effluents every six months, and add them to records/effluents.
      zh:
        title: 排放物检测逾期
        meaning: 某项排放物超过规定间隔仍无检测记录。
        message: 这些日期内没有{{ " " ~ parameter ~ " " if parameter else "任何排放物" }}的检测记录。
        remedy: 每六个月检测一次，并记入 `records/effluents`。
      thresholds:
        effluent_months:
          value: 6
          en:
            name: "Check: time between effluent tests"
            unit: months
            source: AM0001 v06.0.0, monitoring
          zh:
            name: 检查阈值：排放物检测间隔
            unit: 个月
            source: AM0001 v06.0.0，监测方法学

  - type: expect_column_values_to_be_between
    kwargs: {column: effluent_limit, max_value: 0}
    severity: warning
    description: A test's result is outside its limit.
    meta:
      subject: site
      shows: [effluents]
      cures: [explanation]
      en:
        title: Effluent over its limit
        meaning: A test result is above its legal limit, or outside its range.
        message: >-
          {{ parameter }} was {{ value }} {{ unit }}, {{ "below" if is_below else "above" }} its limit of {{ bound }}
          ({{ source_file }} row {{ source_row }}).
        remedy: Log what was done about it in records/actions, because the verifier will ask.
      zh:
        title: 排放物超标
        meaning: 检测结果高于法定限值，或超出规定范围。
        message: >-
          {{ parameter }} 为 {{ value }} {{ unit }}，{{ "低于" if is_below else "高于" }}限值
          {{ bound }}（{{ source_file }} 第 {{ source_row }} 行）。
        remedy: 核查方会询问已采取的措施，请备好说明。

  - type: expect_column_values_to_be_between
    kwargs: {column: stock_unmeasured, max_value: {$PARAMETER: stock_reading_hours}}
    severity: warning
    description: A tank has no reading within `stock_reading_hours` of a period's start or end.
    meta:
      subject: tag
      cures: [reading]
      en:
        title: Stock not read
        meaning: A tank has no reading near the start or end of a period. Its last earlier reading is used instead.
        message: The tank has no reading near the start of {{ next_day }}.
        remedy: Read each tank at the start and end of every period.
      zh:
        title: 存量未测量
        meaning: 报告期起止时点附近没有储罐读数，已沿用此前最近的读数。
        message: 储罐在 {{ next_day }} 零时前后没有读数。
        remedy: 在每个报告期开始和结束时读取各储罐的存量。

  - type: expect_column_values_to_be_between
    kwargs: {column: input_unmatched, max_value: 0}
    severity: warning
    description: >-
      A `sources` entry matches no file, a table in `records/` is not read, or a corrected sample replaces none of its
      day's.
    meta:
      subject: site, tag
      shows: [readings, files]
      en:
        title: Input matches nothing
        meaning: >-
          An input has no effect. It is a `sources` entry that matches no file, a table in records/ that is not read, or
          a corrected sample that replaces no sample.
        message: >-
          {% if note %}{{ note }}{% else %}The sample in {{ source_file }} row {{ source_row }} replaces none, so it
          counts as an extra sample.{% endif %}
        remedy: Correct the file pattern, the name and place of the record, or the time of the corrected sample.
      zh:
        title: 输入未匹配
        meaning: 某条数据源设置未匹配任何文件，某份台账未被读取，或某个更正样品未替换任何样品。
        message: >-
          {% if note %}{{ phrase(note) }}{% else %}{{ source_file }} 第 {{ source_row }}
          行的样品未替换任何样品，与其他样品一并计入。{% endif %}
        remedy: 更正文件匹配模式、台账的名称和位置，或更正读数的时间。

  - type: expect_column_values_to_be_between
    kwargs: {column: calibration_failed, max_value: 0}
    severity: warning
    description: The next calibration found that the meter's error was larger than its accuracy.
    meta:
      since_revision: 2
      subject: tag
      shows: [readings, difference, calibrations]
      cures: [explanation]
      en:
        title: Calibration failed
        meaning: >-
          A calibration found that a meter's error was larger than its accuracy. The claim adjusts the readings since
          the previous calibration conservatively.
        message: >-
          The calibration of {{ failed_on }} found an error of {{ (100 * error)|digits(3) }}%. The claim adjusts the
          meter's readings conservatively by that much.
        remedy: Repair or adjust the meter, and calibrate it again.
      zh:
        title: 校准不合格
        meaning: 校准发现流量计的误差超出准确度，自上次校准以来的读数已按不利于申报的方向调整。
        message: "{{ failed_on }} 的校准发现误差为 {{ (100 * error)|digits(3) }}%。读数已按此幅度向不利于申报的方向调整。"
        remedy: 维修或调整流量计，并重新校准。

  - type: expect_column_values_to_be_between
    kwargs: {column: supply_undeclared, max_value: 0}
    severity: warning
    description: An incinerator has no fuel under `consumption`, or a plasma unit no electricity.
    meta:
      since_revision: 2
      subject: facility
      shows: [consumption]
      en:
        title: No fuel or electricity declared
        meaning: site.yml declares no fuel or electricity for a facility, so the CO2 from running it is not counted.
        message: >-
          No {{ "electricity" if technology == "plasma" else "fuel" }} is declared for this facility. Its CO2 is not
          counted, and nothing confirms that it ran.
        remedy: >-
          Declare it under `consumption` in site.yml. For a fuel with no carbon, write `tco2_per_unit: 0`.
      zh:
        title: 未声明燃料或电力
        meaning: 未声明维持分解装置温度的燃料或电力，其 CO2 因而未计入。
        message: 未为其声明{{ "电力" if technology == "plasma" else "燃料" }}，因此其 CO2 未计入，也没有证据表明它曾运行。
        remedy: "在 `consumption` 下声明；不含碳的燃料填 `tco2_per_unit: 0`。"

  - type: expect_column_values_to_be_between
    kwargs: {column: constant_concentration, max_value: 0}
    severity: warning
    description: >-
      A concentration is a constant, and not a tag of samples. A constant of 100% at an outlet or a vent is allowed.
    meta:
      since_revision: 2
      subject: stream
      en:
        title: Concentration not sampled
        meaning: site.yml gives a stream's concentration as a constant, but the methodology requires samples.
        message: The concentration is the constant {{ tag }}, but the methodology requires samples.
        remedy: Sample the gas, and name the tag of those samples as the stream's `concentration`.
      zh:
        title: 浓度未经取样
        meaning: 生产线或入口的浓度为固定值，而方法学要求取样测定。
        message: 其浓度取固定值 {{ tag }}，而方法学要求取样测定。
        remedy: 对气体取样，并将样品的位号填为其 `concentration`。

  - type: expect_column_values_to_be_between
    kwargs: {column: effluent_untested, max_value: 0}
    severity: warning
    description: One of the standard's parameters was never tested.
    meta:
      since_revision: 2
      subject: site
      shows: [effluents]
      cures: [effluent]
      en:
        title: Effluent never tested
        meaning: Some of the effluent parameters that the methodology lists have no recorded test.
        message: "Never tested: {{ parameters }}."
        remedy: Test them every six months, and add them to records/effluents.
      zh:
        title: 排放物从未检测
        meaning: 方法学所列的部分排放物指标没有任何检测记录。
        message: 从未检测：{{ parameters }}。
        remedy: 每六个月检测一次，并记入 `records/effluents`。
