# Each column is the `observed` of check_<column>.sql, under sql/. docs/development.md describes an entry.
name: logs
meta:
  question: Do the logs of adjustments and duties fit the readings and the plan?
  account: both
expectations:
  - type: expect_column_values_to_be_between
    kwargs: {column: adjustment_unmatched, max_value: 0}
    severity: warning
    description: A row of `records/adjustments` covers no reading of its tag.
    meta:
      since_revision: 3
      subject: tag
      shows: [readings, adjustments]
      en:
        title: Adjustment matches nothing
        meaning: An adjustment covers a time in which its tag has no reading, so it changes nothing.
        message: The adjustment in {{ source_file }} row {{ source_row }} covers no reading of this tag.
        remedy: Correct the tag or the dates in that row, or add the exports that the adjustment is meant for.
      zh:
        title: 调整未匹配
        meaning: 某项调整所覆盖的时段内，该位号没有读数，因此未改变任何数值。
        message: "{{ source_file }} 第 {{ source_row }} 行的调整未覆盖该位号的任何读数。"
        remedy: 更正该行的位号或日期，或补充相应的导出文件。

  - type: expect_column_values_to_be_between
    kwargs: {column: duty_missed, max_value: 0}
    severity: warning
    description: An interval of a recurring [duty](duties.md) has ended, and no logged action did it.
    meta:
      since_revision: 3
      account: monitored
      subject: the duty's subject, or site
      shows: [actions]
      cures: [duty, explanation]
      en:
        title: Duty not done
        meaning: >-
          The monitoring plan has a recurring duty, and records/actions does not show that it was done in this interval.
        message: >-
          {{ duty }} was not done in these days.{% if done_by %} The action in row {{ source_row }} does not count,
          because {{ done_by }} is not in the duty's done_by.{% endif %}
        remedy: >-
          If the duty was done, log it in records/actions. If it was not done, log the reason there as an explanation of
          this finding.
      zh:
        title: 职责未履行
        meaning: 监测计划中的某项定期职责，在某个周期内没有完成记录。
        message: >-
          这些日期内未完成“{{ duty }}”。{% if done_by %}第 {{ source_row }} 行的记录不计入，因为 {{ done_by }} 不在该职责的
          done_by 名单中。{% endif %}
        remedy: 如已完成，请记入 `records/actions`；如未完成，请在其中记录原因，作为对本项发现的说明。
