# Each column is the `observed` of check_<column>.sql, under sql/. docs/development.md describes an entry.
name: dates
meta:
  question: Do the readings' dates belong together?
  account: both
expectations:
  - type: expect_column_values_to_be_between
    kwargs: {column: stray_date, max_value: 0}
    severity: warning
    description: >-
      A few readings are dated more than six months from all other readings of meters, or samples more than two years.
      They are left out, so that a mistyped year does not stretch the ledger.
    meta:
      subject: tag
      since_revision: 3
      shows: [files]
      en:
        title: Date far from all others
        meaning: >-
          A few readings have a date that is far from all the others, probably because the year was mistyped. They are
          left out.
        message: >-
          {{ source_file }} row {{ source_row }} is dated {{ day }}, far from all other readings. This leaves out {{
          observed|plural("reading") }} of that file and month.
        remedy: >-
          If the date is mistyped, retract the file with `hfc23 retract`, and add a corrected copy. If the date is
          right, the readings will count as soon as more days arrive.
      zh:
        title: 日期远离其他读数
        meaning: 少数读数的日期与其他所有读数相距甚远，可能是年份输错；这些读数不予计入。
        message: "{{ source_file }} 第 {{ source_row }} 行的日期为 {{ day }}，远离其他所有读数；该文件该月的 {{ observed }} 个读数未计入。"
        remedy: 如日期输错，请用 `hfc23 retract` 撤回该文件，再放入更正后的文件；如日期无误，后续日期的数据到达后即自动计入。
