# What an unknown year needs, by the `need` of ledger_needs, each as [English, Chinese].
output:
  - Add the output of {subject} for {months} (tag {tags}). If the line did not run, add the stop to records/stops.
  - 补充 {subject} 在 {months} 的产量（位号 {tags}）；若该生产线当时停产，请在 records/stops 中登记。
output_tag:
  - Give {subject} an `hcfc22` tag in site.yml, and add its output for {months}. Monthly totals are enough.
  - 在 site.yml 中为 {subject} 指定 `hcfc22` 位号，并补充 {months} 的产量；逐月合计即可。
other_months:
  - The year's figures leave out {months}. Add the output of {subject} for that time. Write 0 if the line did not run.
  - 该年的数据不含 {months}。请补充 {subject} 在此期间的产量；未生产则填 0。
waste_rate:
  - Add one waste rate for {subject}. Put an analysis in records/analyses, or the year's rate in records/history.
  - 为 {subject} 补充一个废物产生率：在 records/analyses 中填写一次分析结果，或在 records/history 中填写该年的数值。
sample:
  - Add one sample of {tags} for {subject}, taken in {first_month} or shortly before.
  - 为 {subject} 补充 {tags} 的一个样品结果，取样时间应在 {first_month} 或稍早。
readings:
  - >-
    Add readings of {subject} for {months} (tags {tags}). A few hours of each month are enough for an estimate. If the
    equipment did not run, add the stop to records/stops, or correct its `in_service`.
  - 补充 {subject} 在 {months} 的读数（位号 {tags}），每月有几个小时即可估算；若设备当时未运行，请在 records/stops 中登记，或更正其 `in_service`。
yearly_output:
  - Add the year's output of {subject} to records/history, as `hcfc22_t`. Write 0 if the line did not run.
  - 在 records/history 的 `hcfc22_t` 中填写 {subject} 该年的产量；未生产则填 0。
yearly_readings:
  - >-
    {subject} was in service, so a yearly figure is not enough. Add its readings and the lines' output for each month.
    If it did not yet exist, correct its `in_service`.
  - "{subject} 当时在用，仅有年度数据不够：请补充其读数和各生产线的逐月产量；若当时尚未建成，请更正其 `in_service`。"
history_row:
  - Add a row for {subject} to records/history, with the year's output and waste rate.
  - 在 records/history 中为 {subject} 添加一行，填写该年的产量和废物产生率。
