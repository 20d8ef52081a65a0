# The one rule with no SQL. Its column holds every observation, since an expectation of a range passes over nulls.
name: gate
meta:
  question: Did every check run?
  account: both
  # These belong to no one rule.
  thresholds:
    material_share:
      value: 0.005
      en:
        name: "Check: most at stake that is immaterial"
        unit: fraction of a period's ER, or of a month's generation
        source: "Decision 9/CMP.7: the CDM's strictest materiality threshold"
      zh:
        name: 检查阈值：重要性水平
        unit: 占报告期减排量或当月产生量的比例
        source: 第 9/CMP.7 号决定：CDM 最严格的重要性阈值
    gross_times:
      value: 6
      en:
        name: "Check: least slip that is gross"
        unit: multiples of the usual value
        source: "Our choice: a slipped decimal point, at a low load"
      zh:
        name: 检查阈值：严重差错
        unit: 通常值的倍数
        source: 本软件的设定：低负荷时的小数点错位
expectations:
  - type: expect_column_values_to_not_be_null
    kwargs: {column: check_failed}
    severity: critical
    description: A check could not run, or left a measurement out.
    meta:
      waivable: false
      subject: site
      shows: []
      en:
        title: Check could not run
        meaning: One of the checks failed to run, so nothing confirms that the data is right.
        message: "The check of {{ checked }} could not run: {{ reason }}"
        remedy: Reinstall hfc23 and run again. If the error is still there, please report it.
      zh:
        title: 检查未能执行
        meaning: 有一项检查未能运行，因此无法确认数据可靠。
        message: "{{ checked }} 的检查未能执行：{{ reason }}"
        remedy: 重新安装 hfc23 后再次运行。若问题依旧，请报告。
