# Each column is the `observed` of check_<column>.sql, under sql/. docs/development.md describes an entry.
name: plans
meta:
  question: Would today's reader read the archived exports as their plans do?
  account: both
expectations:
  - type: expect_column_values_to_be_between
    kwargs: {column: read_otherwise, max_value: 0}
    severity: warning
    description: >-
      An export is read by the [reading plan](plans.md) of an earlier version, and today's version would read it
      differently.
    meta:
      since_revision: 3
      subject: export
      shows: [files]
      cures: [waiver]
      en:
        title: This version would read a file differently
        meaning: >-
          An export is still read in the same way as when it was archived. Today's version of hfc23 would read it
          differently.
        message: This file is read as it was when it was archived, and today's reader differs. {{ newer_reading }}
        remedy: >-
          Use `hfc23 read` to see how today's version reads the file. To accept that, give the file `reader: 4` under
          `sources` in site.yml. To keep the old readings, waive this finding.
      zh:
        title: 新版读取结果不同
        meaning: 某个导出文件仍按归档时的方式读取，而当前版本会读出不同的结果。
        message: 该文件仍按归档时的方式读取，当前版本的读取方式与之不同。{{ newer_reading }}
        remedy: "用 `hfc23 read` 查看当前版本的读取结果。如接受，请在 site.yml 的 `sources` 中为该文件写上 `reader: 4`；如保留原结果，请豁免本项发现。"
