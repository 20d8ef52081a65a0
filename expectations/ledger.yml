# Each column is the `observed` of check_<column>.sql, under sql/. docs/development.md describes an entry.
name: ledger
meta:
  question: How does the plant stand, and what does the ledger not know?
  account: ledger
expectations:
  - type: expect_column_values_to_be_between
    kwargs: {column: limit_exceeded, max_value: 0}
    severity: warning
    description: Even the lower bound of a line's emissions in a year is above `ledger.limit`.
    meta:
      since_revision: 2
      subject: line
      shows: [balance, line_years]
      en:
        title: Emission limit exceeded
        meaning: >-
          A line emitted more in a year than the site's emission limit allows. Even the lower bound of its emissions is
          above the limit.
        message: >-
          The line emitted at least {{ emitted_low_t|places(3) }} t in {{ year }}, and its limit is
          {{ limit_t|places(3) }} t.
        remedy: >-
          Find out where the gas went. The year's report shows the outlet, bypass and unaccounted tonnes of each month
          and day.
      zh:
        title: 超出排放限值
        meaning: 某生产线全年排放量的下限也已高于本场所的限值。
        message: 该生产线 {{ year }} 年至少排放 {{ emitted_low_t|places(3) }} t，而其限值为 {{ limit_t|places(3) }} t。
        remedy: 查明气体去向：排放台账逐月列出了出口、旁路和去向不明的数量。

  - type: expect_column_values_to_be_between
    kwargs: {column: nothing_to_estimate_from, max_value: 0}
    severity: warning
    description: Neither meters nor `history` give a year's output or generation.
    meta:
      since_revision: 2
      subject: line
      shows: [history]
      cures: [history]
      en:
        title: Nothing to estimate from
        meaning: A line's output or HFC-23 is unknown, because no tag and no record gives it.
        message: >-
          For {{ year }} the line has no {{ "reading of its output" if lacks_output else "measured waste rate" }}, and
          records/history has none either.
        remedy: >-
          Add the line's meters and their exports, or add the year to records/history. If the line did not exist in that
          year, give its `in_service`.
      zh:
        title: 缺少估算依据
        meaning: 因缺少位号或记录，生产线的产量或 HFC-23 产生量未知。
        message: 该生产线 {{ year }} 年没有{{ "产量读数" if lacks_output else "实测的废物产生率" }}，records/history 中也没有。
        remedy: 补充该生产线的流量计和导出文件，或在 `records/history` 中补充该年，或填写其 `in_service`。

  - type: expect_column_values_to_be_between
    kwargs: {column: stock_stale, max_value: {$PARAMETER: stale_sample_days}}
    severity: warning
    description: A month's closing stock is older than `stale_sample_days`.
    meta:
      since_revision: 2
      subject: tag
      cures: [reading]
      en:
        title: Tank reading too old
        meaning: A month's closing stock comes from a reading that was taken long before the month ended.
        message: >-
          The closing stock comes from a reading that is {{ observed|places(0) }} days old ({{ source_file }} row {{
          source_row }}).
        remedy: Read each tank at the end of every month.
      zh:
        title: 存量读数过旧
        meaning: 某月的期末存量取自远早于月末的读数。
        message: 期末存量取自 {{ observed|places(0) }} 天前的读数（{{ source_file }} 第 {{ source_row }} 行）。
        remedy: 每月月末读取各储罐的存量。

  - type: expect_column_values_to_be_between
    kwargs: {column: stock_unexplained, max_value: 1}
    severity: critical
    description: >-
      A tank's first reading lies within the ledger, and its stock is larger than that month's uncertainty. If the error
      is waived, the tank counts as empty before that reading. It blocks no claim.
    meta:
      since_revision: 2
      subject: tag
      cures: [reading]
      en:
        title: Opening stock unknown
        meaning: A tank already contains gas at its first reading. The ledger assumes that it was empty until then.
        message: >-
          The tank contains {{ stock_t|places(3) }} t at its first reading ({{ source_file }} row {{ source_row }}).
          Nothing shows that it was empty on {{ start_date }}.
        remedy: Add a reading from the start of the month, or earlier. If the tank was empty then, waive the error.
      zh:
        title: 期初存量未知
        meaning: 储罐首次读数时已有存量，而台账将此前视为空罐。
        message: >-
          储罐首次读数时已有 {{ stock_t|places(3) }} t（{{ source_file }} 第 {{ source_row }} 行）。没有证据表明它在
          {{ start_date }} 是空的。
        remedy: 补充该月月初或更早的读数。若储罐当时为空，可豁免。
