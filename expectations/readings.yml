# Each column is the `observed` of check_<column>.sql, under sql/. docs/development.md describes an entry.
name: readings
meta:
  question: Can each reading be believed?
  account: both
expectations:
  - type: expect_column_values_to_be_between
    kwargs: {column: conflicting_readings, max_value: 0}
    severity: critical
    description: One tag and time has different values. If waived, the reading is bad.
    meta:
      subject: tag
      en:
        title: Conflicting readings
        meaning: Two files give different values for one tag and time.
        message: >-
          {{ observed }} time(s) have different values. The first is {{ first_time }}:
          {% for r in first_readings %}{{ ", against " if not loop.first }}{{ r.value }} in {{ r.source_file }} row
          {{ r.source_row }}{% endfor %}.
        remedy: >-
          Put the right values in exports/corrections/, or withdraw a file with `hfc23 retract`. If waived, the readings
          are bad.
      zh:
        title: 读数冲突
        meaning: 两个文件对同一位号、同一时刻给出了不同的数值。
        message: >-
          有 {{ observed }} 个时刻的数值不一致。第一处是
          {{ first_time }}：{% for r in first_readings %}{{ "，而 " if not loop.first }}{{ r.source_file }}
          第 {{ r.source_row }} 行为 {{ "文本" if r.value == "text" else r.value }}{% endfor %}。
        remedy: 将正确的数值放入 `exports/corrections/`，或用 `hfc23 retract` 撤回其中一个文件。若豁免，这些读数按无效处理。

  - type: expect_column_values_to_be_between
    kwargs: {column: out_of_range, max_value: 0}
    severity: critical
    description: >-
      A concentration is outside 0 to 100%, a stock is negative or a level outside its table by more than a zero drifts,
      or a feed efficiency is above 0.99. If waived, the reading is bad, and the waste rate 0.
    meta:
      subject: tag, line
      en:
        title: Impossible value
        meaning: A concentration, a stock or a feed efficiency is outside what is physically possible.
        message: >-
          {% if origin %}The {{ origin }} gives a fluorine efficiency of {{ fluorine_efficiency|places(4) }} and a
          carbon efficiency of {{ carbon_efficiency|places(4) }}; neither can exceed {{ feed_recovery }}.{% else %}The
          value {{ value }} ({{ source_file }} row {{ source_row }}) is impossible.{% endif %}
        remedy: >-
          Correct the value or the tag's unit. If waived, the reading is bad, and a feed efficiency gives a waste rate
          of 0.
      zh:
        title: 数值超出可能范围
        meaning: 浓度、存量或原料效率超出了物理上可能的范围。
        message: >-
          {% if origin %}{{ phrase(origin) }}给出的氟效率为 {{ fluorine_efficiency|places(4) }}，碳效率为
          {{ carbon_efficiency|places(4) }}，两者均不可能超过 {{ feed_recovery }}。{% else %}数值
          {{ value }}（{{ source_file }} 第 {{ source_row }} 行）不可能成立。{% endif %}
        remedy: 更正数值或该位号的单位。若豁免，该读数按无效处理；原料效率超限时，废物产生率取 0。
      thresholds:
        tank_zero_share:
          value: 0.02
          en:
            name: "Check: drift of a tank's zero"
            unit: fraction of the tank's range
            source: "Our choice: twice a gauge's usual accuracy"
          zh:
            name: 检查阈值：储罐零点漂移
            unit: 占储罐量程的比例
            source: 本软件的设定：计量仪表通常准确度的两倍
        tank_zero_t:
          value: 0.1
          en:
            name: "Check: drift of an empty tank's zero"
            unit: tonnes
            source: "Our choice: the weigh cells of a tank follow the air's temperature by some tens of kilograms"
          zh:
            name: 检查阈值：空罐零点漂移
            unit: 吨
            source: 本软件的设定：储罐的称重传感器随气温漂移数十千克

  - type: expect_column_values_to_be_between
    kwargs: {column: sample_outlier, max_value: {$PARAMETER: outlier_share}}
    severity: critical
    description: >-
      A generation or inlet sample is more than `outlier_share` from the median of the five before it, and no other
      sample of the same gas bears it out. From `gross_times` it is gross. At stake is its effect on the month's mean.
    meta:
      subject: tag
      en:
        title: Outlying sample
        meaning: A concentration lies far from the median of the five samples before it.
        message: >-
          The sample {{ value }} ({{ source_file }} row {{ source_row }}) is far from {{ usual }}, the median of the
          five before it.
        remedy: >-
          Check the laboratory sheet, and put any correction in exports/corrections/. If waived, the sample counts.
      zh:
        title: 样品异常
        meaning: 某个浓度与此前五个样品的中位数相差过大。
        message: 样品 {{ value }}（{{ source_file }} 第 {{ source_row }} 行）与此前五个样品的中位数 {{ usual }} 相差过大。
        remedy: 核对化验单，如需更正，放入 `exports/corrections/`。若豁免，该样品照常计入。
      thresholds:
        outlier_share:
          value: 0.2
          en:
            name: "Check: largest jump of a sample"
            unit: fraction of the median
            source: Our choice
          zh:
            name: 检查阈值：样品偏离
            unit: 占中位数的比例
            source: 本软件的设定

  - type: expect_column_values_to_be_between
    kwargs: {column: overlapping_totals, max_value: 0}
    severity: critical
    description: Totals follow each other sooner than their `interval`. If waived, the time counts once.
    meta:
      subject: tag
      en:
        title: Overlapping totals
        meaning: Totals follow each other sooner than their interval, so the same time is reported twice.
        message: In {{ observed }} hour(s), totals follow each other sooner than the tag's interval.
        remedy: >-
          Correct the tag's `interval`, or retract the export with the other time stamps. If waived, the time counts
          once.
      zh:
        title: 时段累计量重叠
        meaning: 相邻累计量的间隔短于设定的时段，同一段时间被重复报告。
        message: 有 {{ observed }} 小时，相邻累计量的间隔短于该位号设定的时段。
        remedy: 更正该位号的 `interval`，或撤回时间戳不同的导出文件。若豁免，重叠的时间只计一次。

  - type: expect_column_values_to_be_between
    kwargs: {column: negative_flow, max_value: 0}
    severity: warning
    description: A flow was negative.
    meta:
      subject: tag
      en:
        title: Negative flow
        meaning: A meter read below zero, which counts as zero.
        message: A negative flow was counted as zero in {{ observed }} hour(s).
        remedy: Check the meter's zero.
      zh:
        title: 流量为负
        meaning: 流量计读数小于零，按零计。
        message: 有 {{ observed }} 小时的流量为负，已按零计。
        remedy: 检查流量计的零点。

  - type: expect_column_values_to_be_between
    kwargs: {column: counter_drop, max_value: 0}
    severity: warning
    description: A counter fell or glitched.
    meta:
      subject: tag
      en:
        title: Counter fell
        meaning: A totalizer went down in a way that may be no rollover. A fall that is none is not counted.
        message: The counter fell, and not plainly by rolling over, within {{ observed }} hour(s).
        remedy: If the counter wraps, declare its `rollover`. Put a stray reading right in exports/corrections/.
      zh:
        title: 累计值回落
        meaning: 累计器的读数下降，且可能并非满量程翻转。不属于翻转的回落不予计入。
        message: 累计值在 {{ observed }} 小时内出现回落，且不像是满量程翻转。
        remedy: 若累计器会翻转，请设定其 `rollover`。个别异常读数可在 `exports/corrections/` 中更正。

  - type: expect_column_values_to_be_between
    kwargs: {column: flatline, max_value: {$PARAMETER: flatline_hours}}
    severity: warning
    description: >-
      More than `flatline_hours` in a row have readings of their own, and the same amount above 0. A tag that is rounded
      coarsely is left to `stuck_value`.
    meta:
      subject: tag
      en:
        title: Stuck reading
        meaning: A tag repeats exactly the same amount for many hours.
        message: The tag gives {{ amount|digits }} {{ amount_unit }} an hour, reading after reading.
        remedy: Check whether the meter or its interface is stuck.
      zh:
        title: 读数停滞
        meaning: 某位号连续多个小时给出完全相同的数值。
        message: 该位号的读数一直是每小时 {{ amount|digits }} {{ amount_unit }}。
        remedy: 检查仪表或其接口是否卡滞。
      thresholds:
        flatline_hours:
          value: 24
          en:
            name: "Check: longest unchanged reading"
            unit: hours
            source: Our choice
          zh:
            name: 检查阈值：读数持续不变
            unit: 小时
            source: 本软件的设定

  - type: expect_column_values_to_be_between
    kwargs: {column: revised_readings, max_value: 0}
    severity: warning
    description: A newer version of a file changed readings.
    meta:
      subject: tag
      en:
        title: Revised readings
        meaning: A newer version of a file changed readings that were already archived.
        message: >-
          A newer version of a file changed {{ observed }} reading(s). The first was {{ first_time }}:
          {% for r in first_readings %}{{ ", against " if not loop.first }}{{ r.value }} in {{ r.source_file }} row
          {{ r.source_row }}{% endfor %}.
        remedy: Keep a note of why the file changed. The table overlapping_readings lists the old values.
      zh:
        title: 读数被修订
        meaning: 文件的新版本改动了已归档的读数。
        message: >-
          文件的新版本改动了 {{ observed }} 个读数。第一处是
          {{ first_time }}：{% for r in first_readings %}{{ "，而 " if not loop.first }}{{ r.source_file }}
          第 {{ r.source_row }} 行为 {{ "文本" if r.value == "text" else r.value }}{% endfor %}。
        remedy: 记录文件变更的原因。原数值见 `overlapping_readings` 表。

  - type: expect_column_values_to_be_between
    kwargs: {column: unknown_tag, max_value: 0}
    severity: warning
    description: The exports have a tag that `site.yml` does not declare.
    meta:
      subject: tag
      en:
        title: Undeclared tag
        meaning: The exports have a tag that the site does not declare. It is not used.
        message: The exports have this tag, but site.yml does not declare it. It is stored and not used.
        remedy: If the claim needs it, declare it under `tags` or give it an alias under `sources`.
      zh:
        title: 未声明的位号
        meaning: 导出文件中有场所配置未声明的位号，计算中未使用。
        message: 导出文件中有该位号，但 site.yml 未声明。其读数已存档，未参与计算。
        remedy: 若申报需要该位号，请在 `tags` 下声明，或在 `sources` 下为其设置别名。

  - type: expect_column_values_to_be_between
    kwargs: {column: no_detection_limit, max_value: 0}
    severity: critical
    description: A result such as `ND` has no limit to count at. If waived, it is passed over.
    meta:
      since_revision: 2
      subject: tag
      en:
        title: No detection limit
        meaning: A result such as ND has no number, and its tag no detection limit for it to count at.
        message: >-
          {{ observed }} result(s) are below a detection limit that is not known. The first is in {{ source_file }} row
          {{ source_row }}.
        remedy: Give the tag its `detection_limit`. If waived, these results are passed over.
      zh:
        title: 缺少检出限
        meaning: “未检出”等结果没有数值，该位号也未设定可供计算的检出限。
        message: 有 {{ observed }} 个结果低于检出限，但检出限未知。第一个在 {{ source_file }} 第 {{ source_row }} 行。
        remedy: 为该位号设定 `detection_limit`。若豁免，这些结果不予采用。

  - type: expect_column_values_to_be_between
    kwargs: {column: over_range, max_value: 0}
    severity: critical
    description: >-
      A result such as `>2000` has no upper bound, where more would mean more emitted. If waived, it counts at its
      bound. The ledger has at stake all the gas that the stream could have carried in the months that use it.
      A possible result above the tag's `max` is an error too, and is not used even if waived.
    meta:
      since_revision: 2
      subject: tag
      en:
        title: Result over range
        meaning: A sample is above the laboratory's range, where a higher figure would mean more emitted.
        message: >-
          {% if max_value %}The result in {{ source_file }} row {{ source_row }} is {{ reading|digits }}.
          The tag's `max` of {{ max_value|digits }} keeps it out of the figures.{% else %}The result in
          {{ source_file }} row {{ source_row }} is above {{ "the range" if reading is none else reading|digits }}, and
          nothing says by how much.{% endif %}
        remedy: >-
          Have the sample measured again, and put the result in exports/corrections/. If waived, it counts at its bound.
      zh:
        title: 结果超出量程
        meaning: 样品结果超出化验室的量程，而其真实值越高，排放量越大。
        message: >-
          {{ source_file }} 第 {{ source_row }} 行的结果{% if max_value %}为 {{ reading|digits }}，因超过该位号的
          `max`（{{ max_value|digits }}）而未计入。{% else %}高于{{ "量程" if reading is none else " " ~ reading|digits }}，但不知高出多少。{% endif %}
        remedy: 重新测定该样品，并将结果放入 `exports/corrections/`。若豁免，按量程上限计。

  - type: expect_column_values_to_be_between
    kwargs: {column: tag_unread, max_value: 0}
    severity: warning
    description: "`site.yml` declares a tag that no export has."
    meta:
      since_revision: 2
      subject: tag
      en:
        title: Tag has no readings
        meaning: The site declares a tag that no export has.
        message: site.yml declares this tag, but no export has it.
        remedy: Add its export, or correct its name. `hfc23 check` shows the nearest heading that was found.
      zh:
        title: 位号没有读数
        meaning: 已声明的位号未出现在任何导出文件中。
        message: site.yml 声明了该位号，但任何导出文件中都没有它。
        remedy: 补充其导出文件，或更正名称。`hfc23 check` 会给出最接近的列名。

  - type: expect_column_values_to_be_between
    kwargs: {column: shipment_repeated, max_value: 0}
    severity: warning
    description: "`sales` and `transfers` both have one day and mass."
    meta:
      since_revision: 2
      subject: site
      en:
        title: Shipment recorded twice
        meaning: The sales and the transfers both have a shipment of one day and mass. Both count.
        message: >-
          {{ source_file }} row {{ source_row }} and {{ other_file }} row {{ other_row }} both give {{ tonnes|digits }}
          t on this day. Both count.
        remedy: If it is one shipment, keep it in one record.
      zh:
        title: 运出记录重复
        meaning: 销售记录和转移记录中有日期和数量相同的一笔，两笔均已计入。
        message: >-
          {{ source_file }} 第 {{ source_row }} 行和 {{ other_file }} 第 {{ other_row }} 行都记录了当日的
          {{ tonnes|digits }} t，两笔均已计入。
        remedy: 若为同一笔，请只保留一条记录。
