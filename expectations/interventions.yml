# These rules read the verdicts of all others, and so are judged after them. docs/development.md describes an entry.
name: interventions
meta:
  question: What did people change or excuse?
  account: both
expectations:
  - type: expect_column_values_to_be_between
    kwargs: {column: material_intervention, max_value: {$PARAMETER: material_share}}
    severity: warning
    description: >-
      An [intervention](interventions.md) changed a month's generation or a period's ER by more than `material_share`.
      Or a waiver covers an error whose tonnes are not known.
    meta:
      since_revision: 3
      waivable: false
      subject: site
      shows: [interventions]
      en:
        title: A material intervention
        meaning: A correction, retraction, adjustment, `max` or waiver changes the figures by a material amount.
        message: >-
          {{ {"correction": "The correction", "revision": "The new version of", "retraction": "The retraction of",
          "ignored": "Ignoring", "adjustment": "The adjustment in", "max": "A `max` in", "waiver": "The waiver
          in"}[kind] }} {{ source_file }}{% if source_row %} row {{ source_row }}{% endif %} {% if moved_t is none
          %}covers an error of unknown size{% else %}moves {{ moved_t|places(3) }} t of HFC-23 in one month or period{%
          endif %} ({{ subjects }}).
        remedy: >-
          Keep the evidence for it, because the verifier will ask. The table `interventions` has the tonnes of each
          month.
      zh:
        title: 重大人工干预
        meaning: 人工的更正、撤回、调整、限值或豁免使结果发生了重大变化。
        message: >-
          {{ source_file }}{% if source_row %} 第 {{ source_row }} 行{% endif %}（{{ {"correction": "更正", "revision": "新版本",
          "retraction": "撤回", "ignored": "忽略", "adjustment": "调整", "max": "`max` 上限", "waiver": "豁免"}[kind] }}）{% if
          moved_t is none %}涉及一项无法估量的错误{% else %}在一个月或一个报告期内涉及 {{ moved_t|places(3) }} t HFC-23{% endif
          %}（{{ subjects }}）。
        remedy: 备好相关证据以供核查。各月的数量见 `interventions` 表。

  - type: expect_column_values_to_be_between
    kwargs: {column: waiver_unmatched, max_value: 0}
    severity: warning
    description: A waiver covers no finding.
    meta:
      subject: site
      shows: [waivers]
      en:
        title: Waiver matches nothing
        meaning: A waiver covers no finding. It may have a typing error, or it may no longer be needed.
        message: >-
          The waiver in {{ source_file }} row {{ source_row }} covers no finding.{% if matching_row %} This row would:
          {{ matching_row }}{% endif %}
        remedy: >-
          Write the rule, the subject and the days exactly as the finding gives them. If the waiver is no longer needed,
          remove its row.
      zh:
        title: 豁免未对应任何发现
        meaning: 某条豁免没有对应任何检查发现，可能填写有误，或已不再需要。
        message: >-
          {{ source_file }} 第 {{ source_row }} 行的豁免未对应任何检查发现。{% if matching_row %}可对应的写法：{{ matching_row
          }}{% endif %}
        remedy: 按检查发现中的写法填写规则、对象和日期，或删除该行。

  - type: expect_column_values_to_be_between
    kwargs: {column: waiver_too_broad, max_value: 0}
    severity: warning
    description: A waiver is for `*`, or for days after both the run's last day and the latest reading.
    meta:
      since_revision: 3
      waivable: false
      subject: site
      shows: [waivers]
      en:
        title: Waiver too broad
        meaning: >-
          A waiver is for every subject, or for days in the future. It would also accept findings that nobody has looked
          into.
        message: >-
          The waiver of {{ waived_rule }} in {{ source_file }} row {{ source_row }} is for
          {{ "every subject (*)" if is_blanket }}{{ ", and for " if is_blanket and is_ahead }}{% if is_ahead %}days that
          have not yet come, up to {{ waived_to }}{% endif %}.
        remedy: Change the waiver so that it names only the subject and the days of the finding that you looked into.
      zh:
        title: 豁免范围过宽
        meaning: 某条豁免涵盖了不可能已经查明的检查发现。
        message: >-
          {{ source_file }} 第 {{ source_row }} 行对 {{ waived_rule }} 的豁免涵盖{{ "全部对象（*）" if is_blanket }}{{ "以及" if
          is_blanket and is_ahead }}{% if is_ahead %}尚未到来的日期，直至 {{ waived_to }}{% endif %}。
        remedy: 写明已查明的那项检查发现的对象和日期。
