# The one rule with no SQL. Its column holds every observation, since an expectation of a range passes over nulls.
name: gate
meta:
  question: Did every check run?
  account: both
expectations:
  - type: expect_column_values_to_not_be_null
    kwargs: {column: check_failed}
    severity: critical
    description: A check could not run, or left a measurement out.
    meta:
      waivable: false
      subject: site
      en:
        title: Check could not run
        meaning: One of the checks failed to run, so the data cannot be called sound.
        message: "The check of {{ checked }} could not run: {{ reason }}"
        remedy: Reinstall hfc23 and run again. If it stays, report it.
      zh:
        title: 检查未能执行
        meaning: 有一项检查未能运行，因此无法确认数据可靠。
        message: "{{ checked }} 的检查未能执行：{{ reason }}"
        remedy: 重新安装 hfc23 后再次运行。若问题依旧，请报告。
