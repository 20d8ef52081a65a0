# Each column is the `observed` of check_<column>.sql, under sql/. docs/development.md describes an entry.
name: breaks
meta:
  question: Does the ledger skip any years?
  account: ledger
expectations:
  - type: expect_column_values_to_be_between
    kwargs: {column: ledger_break, max_value: 0}
    severity: warning
    description: >-
      Twelve or more months in a row have no reading of any line's output and no row in `history`. Months with output
      lie before and after them, and none of them is within crediting.
    meta:
      subject: site
      since_revision: 3
      shows: [years, history]
      en:
        title: Break in the ledger
        meaning: The ledger skips these months. The months before and after them are calculated separately.
        message: >-
          These {{ observed }} months have no reading of any line's output, and no row in records/history. The ledger
          has no figures for them.{% if gas_months %} HFC-23 meters have readings in {{ gas_months }} of these months,
          and that gas is not counted.{% endif %}
        remedy: If the plant ran in these months and you have its output, add it. Otherwise nothing needs to be done.
      zh:
        title: 台账中断
        meaning: 台账跳过这些月份；中断前后的月份分别独立计算。
        message: >-
          这 {{ observed }} 个月没有任何生产线的产量读数，records/history 中也没有记录，台账没有这些月份的数据。{% if gas_months
          %}其中 {{ gas_months }} 个月有 HFC-23 流量计读数，这些气体未计入。{% endif %}
        remedy: 若工厂在这些月份运行且有产量数据，请补充；否则无需处理。
