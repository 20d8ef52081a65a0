# These rules turn what a site's own suites found into findings. docs/site-suites.md describes those suites.
name: site_suites
meta:
  question: Are the site's own expectations met?
  account: both
expectations:
  - type: expect_column_values_to_be_between
    kwargs: {column: site_error, max_value: 0}
    severity: critical
    description: An expectation in the site's `expectations/` fails, and its severity is `critical`.
    meta:
      subject: tag, or table and column
      en: &english
        title: The site's own expectation fails
        meaning: The site has its own checks in its folder expectations/, and the data fails one of them.
        message: >-
          {{ source_file }}: {{ expectation }} — {% if place %}it fails in {{ row_count|plural("row") }}. The first is
          {{ place }}, with {{ found }}.{% else %}it fails, with {{ found }}.{% endif %}
        remedy: Correct the data or the check. If both are right, waive the finding.
      zh: &chinese
        title: 未满足本厂自定的检查
        meaning: 本厂在 `expectations/` 文件夹中设有自定检查，数据未通过其中一项。
        message: >-
          {{ source_file }}：{{ expectation }} — {% if place %}{{ row_count }} 行未通过，首行为 {{ place }}，值为
          {{ found }}。{% else %}未通过，实测值为 {{ found }}。{% endif %}
        remedy: 更正数据或检查规则。若两者均无误，请登记豁免。

  - type: expect_column_values_to_be_between
    kwargs: {column: site_warning, max_value: 0}
    severity: warning
    description: An expectation in the site's `expectations/` fails, and its severity is `warning` or `info`.
    meta:
      subject: tag, or table and column
      cures: [waiver]
      en: *english
      zh: *chinese

  - type: expect_column_values_to_be_between
    kwargs: {column: site_suite_unusable, max_value: 0}
    severity: critical
    description: A file in the site's `expectations/` cannot be loaded or run.
    meta:
      waivable: false
      subject: site
      shows: []
      en:
        title: The site's own suite could not run
        meaning: A file of the site's own checks could not run, so nothing confirms that the data passes them.
        message: "{{ source_file }} could not be run: {{ reason }}."
        remedy: Correct the file, or move it out of expectations/.
      zh:
        title: 本厂自定的检查未能执行
        meaning: 本厂自定的一组检查未能运行，因此无法确认数据可靠。
        message: "{{ source_file }} 未能执行：{{ reason }}。"
        remedy: 更正该文件，或将其移出 `expectations/`。
