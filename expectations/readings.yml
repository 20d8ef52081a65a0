# Each column is the `observed` of check_<column>.sql, under sql/. docs/development.md describes an entry.
name: readings
meta:
  question: Can each reading be believed?
  account: both
expectations:
  - type: expect_column_values_to_be_between
    kwargs: {column: conflicting_readings, max_value: 0}
    severity: critical
    description: >-
      The exports give different values for one tag and time. If the error is waived, the reading counts as bad.
    meta:
      subject: tag
      marks: overlapping
      cures: [correction, invalid]
      en:
        title: Conflicting readings
        meaning: Two files give different values for the same tag and time.
        message: >-
          The files give different values for {{ observed|plural("time") }}. The first is {{ first_time }}: {% for r in
          first_readings %}{{ ", against " if not loop.first }}{{ r.value }} in {{ r.source_file }} row {{ r.source_row
          }}{% endfor %}.
        remedy: >-
          Put the right values in exports/corrections/, or withdraw the wrong file with `hfc23 retract`. If you waive
          the error, these readings count as bad.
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
      A concentration is outside 0 to 100%, or a feed efficiency is above 0.99. Or a stock is negative, or a level is
      outside its table, by more than zero drift explains. If the error is waived, the reading counts as bad, and the
      waste rate as 0.
    meta:
      subject: tag, line
      shows: [readings, history]
      cures: [correction, invalid]
      en:
        title: Impossible value
        meaning: A concentration, a stock or a feed efficiency is outside what is physically possible.
        message: >-
          {% if origin %}The {{ origin }} gives a fluorine efficiency of {{ fluorine_efficiency|places(4) }} and a
          carbon efficiency of {{ carbon_efficiency|places(4) }}; neither can exceed {{ feed_recovery }}.{% else %}The
          value {{ value }} ({{ source_file }} row {{ source_row }}) is impossible.{% endif %}
        remedy: >-
          Correct the value or the tag's unit. If you waive the error, the reading counts as bad. An impossible feed
          efficiency then gives a waste rate of 0.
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
      A sample of a line or an inlet differs by more than `outlier_share` from the median of the five before it. No
      other sample of the same gas confirms it. From `gross_times`, it is a gross error. Its effect on the month's mean
      is at stake.
    meta:
      subject: tag
      cures: [correction, invalid]
      en:
        title: Outlying sample
        meaning: A concentration is very different from the median of the five samples before it.
        message: >-
          The sample {{ value }} ({{ source_file }} row {{ source_row }}) is far from {{ usual }}, the median of the
          five before it.
        remedy: >-
          Check the laboratory sheet, and put any correction in exports/corrections/. If you waive the error, the sample
          counts.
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
    description: >-
      Totals are closer together than their `interval`. If the error is waived, the overlapping time counts once.
    meta:
      subject: tag
      en:
        title: Overlapping totals
        meaning: A tag's totals are closer together than its `interval`, so the same time is reported twice.
        message: In {{ observed|plural("hour") }}, the totals are closer together than the tag's interval.
        remedy: >-
          Correct the tag's `interval`, or retract the export that has the other time stamps. If you waive the error,
          the overlapping time counts once.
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
      marks: negative
      cures: [explanation]
      en:
        title: Negative flow
        meaning: A meter read below zero. Those readings count as zero.
        message: A negative flow was counted as zero in {{ observed|plural("hour") }}.
        remedy: Check the meter's zero.
      zh:
        title: 流量为负
        meaning: 流量计读数小于零，按零计。
        message: 有 {{ observed }} 小时的流量为负，已按零计。
        remedy: 检查流量计的零点。

  - type: expect_column_values_to_be_between
    kwargs: {column: counter_drop, max_value: 0}
    severity: warning
    description: A counter went down, or showed a wrong value for a moment.
    meta:
      subject: tag
      marks: negative
      cures: [correction]
      en:
        title: Counter fell
        meaning: A counter went down, and it does not look like a rollover. The fall is not counted as flow.
        message: The counter went down within {{ observed|plural("hour") }}, and it does not look like a rollover.
        remedy: >-
          If the counter wraps around, declare its `rollover`. If a single reading is wrong, correct it in
          exports/corrections/.
      zh:
        title: 累计值回落
        meaning: 累计器的读数下降，且可能并非满量程翻转。不属于翻转的回落不予计入。
        message: 累计值在 {{ observed }} 小时内出现回落，且不像是满量程翻转。
        remedy: 若累计器会翻转，请设定其 `rollover`。个别异常读数可在 `exports/corrections/` 中更正。

  - type: expect_column_values_to_be_between
    kwargs: {column: flatline, max_value: {$PARAMETER: flatline_hours}}
    severity: warning
    description: >-
      For more than `flatline_hours` in a row, every hour has its own reading and the same amount above 0. A tag that is
      rounded coarsely is checked by `stuck_value` instead.
    meta:
      subject: tag
      cures: [invalid]
      en:
        title: Stuck reading
        meaning: A tag repeats exactly the same value for many hours.
        message: The tag gives {{ amount|flow(exported.subject) }} in every reading.
        remedy: Check whether the meter or its interface is stuck.
      zh:
        title: 读数停滞
        meaning: 某位号连续多个小时给出完全相同的数值。
        message: 该位号的读数一直是 {{ amount|flow(exported.subject) }}。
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
      marks: overlapping
      cures: [explanation]
      en:
        title: Revised readings
        meaning: A newer version of a file changed readings that were already archived.
        message: >-
          A newer version of a file changed {{ observed|plural("reading") }}. The first was {{ first_time }}: {% for r
          in first_readings %}{{ ", against " if not loop.first }}{{ r.value }} in {{ r.source_file }} row {{
          r.source_row }}{% endfor %}.
        remedy: Keep a note of why the file changed. The table `overlapping_readings` lists the old values.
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
        meaning: The exports have a tag that site.yml does not declare, so it is not used.
        message: The exports have this tag, but site.yml does not declare it. It is stored and not used.
        remedy: >-
          If you need this tag, declare it under `tags`. If it is another name for a declared tag, give it an alias
          under `sources`.
      zh:
        title: 未声明的位号
        meaning: 导出文件中有场所配置未声明的位号，计算中未使用。
        message: 导出文件中有该位号，但 site.yml 未声明。其读数已存档，未参与计算。
        remedy: 若申报需要该位号，请在 `tags` 下声明，或在 `sources` 下为其设置别名。

  - type: expect_column_values_to_be_between
    kwargs: {column: no_detection_limit, max_value: 0}
    severity: critical
    description: A result such as `ND` has no detection limit. If the error is waived, the result is ignored.
    meta:
      since_revision: 2
      subject: tag
      cures: [correction]
      en:
        title: No detection limit
        meaning: A result such as ND has no number, and its tag has no `detection_limit` to use instead.
        message: >-
          The detection limit is not known for {{ observed|plural("non-detect") }}. The first is in {{ source_file }}
          row {{ source_row }}.
        remedy: Give the tag its `detection_limit` in site.yml. If you waive the error, these results are ignored.
      zh:
        title: 缺少检出限
        meaning: “未检出”等结果没有数值，该位号也未设定可供计算的检出限。
        message: 有 {{ observed }} 个结果低于检出限，但检出限未知。第一个在 {{ source_file }} 第 {{ source_row }} 行。
        remedy: 为该位号设定 `detection_limit`。若豁免，这些结果不予采用。

  - type: expect_column_values_to_be_between
    kwargs: {column: over_range, max_value: 0}
    severity: critical
    description: >-
      A result such as `>2000` is over range, at a place where a higher value would mean more emissions. If the error is
      waived, it counts as 2000. In the ledger, all the gas that the stream could have carried in those months is at
      stake. A possible result above the tag's `max` is an error too, and it is not used even if it is waived.
    meta:
      since_revision: 2
      subject: tag
      cures: [correction]
      en:
        title: Result over range
        meaning: >-
          A sample is above the laboratory's range, so its true value is not known. A higher value would mean more
          emissions.
        message: >-
          {% if max_value %}The result in {{ source_file }} row {{ source_row }} is {{ reading|digits }}. It is not
          used, because the tag's `max` is {{ max_value|digits }}.{% else %}The result in {{ source_file }} row {{
          source_row }} is above {{ "the range" if reading is none else reading|digits }}, and its true value is not
          known.{% endif %}
        remedy: >-
          Have the sample measured again, and put the result in exports/corrections/. If you waive the error, the result
          counts as the top of the range.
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
        meaning: site.yml declares a tag, but no export has it.
        message: site.yml declares this tag, but no export has it.
        remedy: Add the tag's export, or correct its name. `hfc23 check` shows the most similar heading in the exports.
      zh:
        title: 位号没有读数
        meaning: 已声明的位号未出现在任何导出文件中。
        message: site.yml 声明了该位号，但任何导出文件中都没有它。
        remedy: 补充其导出文件，或更正名称。`hfc23 check` 会给出最接近的列名。

  - type: expect_column_values_to_be_between
    kwargs: {column: shipment_repeated, max_value: 0}
    severity: warning
    description: >-
      `sales` and `transfers` both have a shipment with the same day and mass.
    meta:
      since_revision: 2
      subject: site
      shows: [shipments]
      en:
        title: Shipment recorded twice
        meaning: The sales and the transfers both have a shipment with the same day and mass. Both are counted.
        message: >-
          {{ source_file }} row {{ source_row }} and {{ other_file }} row {{ other_row }} both give {{ tonnes|digits }}
          t on this day. Both count.
        remedy: If it is the same shipment, remove it from one of the two records.
      zh:
        title: 运出记录重复
        meaning: 销售记录和转移记录中有日期和数量相同的一笔，两笔均已计入。
        message: >-
          {{ source_file }} 第 {{ source_row }} 行和 {{ other_file }} 第 {{ other_row }} 行都记录了当日的
          {{ tonnes|digits }} t，两笔均已计入。
        remedy: 若为同一笔，请只保留一条记录。
