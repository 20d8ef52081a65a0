# Each column is the `observed` of check_<column>.sql, under sql/. docs/development.md describes an entry.
name: balances
meta:
  question: Does the HFC-23 add up?
  account: claim
expectations:
  - type: expect_column_values_to_be_between
    kwargs: {column: balance_not_closed, max_value: {$PARAMETER: balance_accuracies}}
    severity: critical
    description: >-
      More HFC-23 was destroyed, stored or shipped than was generated or received, by more than the instruments'
      tolerance and the hold-up. It is checked for each period, each year, and the time between two readings of the
      tanks (two midnights, if there is no tank). The excess and the tolerance are at stake.
    meta:
      subject: site
      shows: [balance, readings, months, shipments]
      en:
        title: Balance does not close
        meaning: >-
          More HFC-23 was destroyed, stored or sold than was generated. The difference is larger than the accuracy of
          the meters explains.
        message: >-
          {% if span == "period" %}{{ excess_t|places(3) }} t more HFC-23 was destroyed, stored or sold than the {{
          generated_t|places(3) }} t generated. Check {{ tags }}.{% elif span == "stretch" %}In these days, {{
          excess_t|places(3) }} t more HFC-23 was destroyed or stored than can have been generated. A line may be
          missing from site.yml or read too low, or an inlet or a tank may read too high. Check {{ tags }}.{% else %}{{
          excess_t|places(3) }} t more HFC-23 was destroyed, vented, stored or shipped than the {{ generated_t|places(3)
          }} t generated or received.{% endif %}
        remedy: >-
          Check the meters and their units, the samples, and the tank readings. If an instrument was wrong, add a row for
          it to records/adjustments. If you waive the error, the figures count as they are.
      zh:
        title: 质量平衡不闭合
        meaning: 销毁、储存和售出的 HFC-23 多于产生量，且超出了流量计准确度的范围。
        message: >-
          {% if span == "period" %}销毁、储存或售出的 HFC-23 比产生量 {{ generated_t|places(3) }} t 多
          {{ excess_t|places(3) }} t。请核对 {{ tags }}。{% elif span == "stretch" %}这些日期内，销毁或储存的 HFC-23
          比可能产生的量多 {{ excess_t|places(3) }} t。可能有生产线未声明或读数偏低，也可能入口或储罐读数偏高，请核对
          {{ tags }}。{% else %}销毁、放空、储存或运出的 HFC-23 比产生和接收的 {{ generated_t|places(3) }} t 多
          {{ excess_t|places(3) }} t。{% endif %}
        remedy: 核对流量计及其单位、样品和存量。若某仪表有误，请在 `records/adjustments` 中为其添加一行。若豁免，各数值按现状计入。
      thresholds:
        balance_accuracies:
          value: 2
          en:
            name: "Check: largest gap in the balance"
            unit: 2 stands for 1.5 times the uncertainty
            source: "Our choice: an honest plant must pass, however often it is tested"
          zh:
            name: 检查阈值：质量平衡缺口
            unit: 2 对应不确定度的 1.5 倍
            source: 本软件的设定：无论检验多少次，如实计量的工厂都应通过
        buffer_hours:
          value: 3
          en:
            name: "Check: gas that pipes and vessels hold"
            unit: hours
            source: "Our choice: of usual generation, which pipes and vessels hold"
          zh:
            name: 检查阈值：管线和容器的存气量
            unit: 小时
            source: 本软件的设定：按通常的产生量计，为管线和容器所能容纳
        holdup_hours:
          value: 12
          en:
            name: "Check: gas that drains after a fall in load"
            unit: hours
            source: "Our choice: of a fall in generation, which drains from them afterwards"
          zh:
            name: 检查阈值：降负荷后排出的存气量
            unit: 小时
            source: 本软件的设定：按产生量的降幅计，为其后陆续排出的量

  - type: expect_column_values_to_be_between
    kwargs: {column: stock_before_start, max_value: 0}
    severity: critical
    description: >-
      The tanks contained HFC-23 when crediting started, according to a reading at that time or the next one. That stock
      is at stake. If the error is waived, the headroom still limits the claim.
    meta:
      subject: site
      en:
        title: Stock before crediting
        meaning: The tanks already contained HFC-23 when crediting began. Destroying that gas earns no credit.
        message: >-
          {{ "According to the next reading, at least " if is_implied }}{{ observed|places(3) }} t of HFC-23 was in
          store at the crediting start.
        remedy: >-
          Check the tank's reading. If you waive the error, the claim credits no more gas than eligible lines have
          generated since crediting began.
      zh:
        title: 计入期开始前已有存量
        meaning: 计入期开始时，储罐中已存有 HFC-23。
        message: '{{ "据其后的读数推算，" if is_implied }}计入期开始时{{ "至少" if is_implied }}已存有 HFC-23 {{ observed|places(3) }} t。'
        remedy: 核对储罐读数。若豁免，计入量以符合条件的生产线此后的产生量为限。

  - type: expect_column_values_to_be_between
    kwargs: {column: sales_mismatch, max_value: {$PARAMETER: sales_share}}
    severity: warning
    description: In a monitoring period, the sales of HCFC-22 differ from the output by more than `sales_share`.
    meta:
      subject: site
      shows: [line_months, sales]
      cures: [sale]
      en:
        title: Output and sales differ
        meaning: The metered output of HCFC-22 is very different from the amount that was sold.
        message: The lines made {{ hcfc22_t|places(1) }} t of HCFC-22, and {{ sold_t|places(1) }} t was sold.
        remedy: Compare the HCFC-22 meters with the sales records and the stock of HCFC-22.
      zh:
        title: 产量与销量不符
        meaning: HCFC-22 的计量产量与销售量相差较大。
        message: 各生产线生产 HCFC-22 {{ hcfc22_t|places(1) }} t，而销售量为 {{ sold_t|places(1) }} t。
        remedy: 对照销售记录和库存，核对 HCFC-22 的计量。
      thresholds:
        sales_share:
          value: 0.1
          en:
            name: "Check: output against sales"
            unit: fraction of output
            source: Our choice
          zh:
            name: 检查阈值：产量与销量之差
            unit: 占产量的比例
            source: 本软件的设定

  - type: expect_column_values_to_be_between
    kwargs: {column: inlet_capped, max_value: 0.000001}
    severity: warning
    description: More gas reached the inlet than eligible lines have generated.
    meta:
      only_under: v06
      subject: site
      shows: [balance, readings, months]
      en:
        title: More inlet gas than can be credited
        meaning: More gas reached the inlet than eligible lines can have generated. The excess earns no credit.
        message: >-
          The inlet received {{ observed|places(3) }} t more than eligible lines have generated. This excess is not
          credited.
        remedy: Check where each line's gas goes, and that its `destination` in site.yml says so.
      zh:
        title: 入口量受限
        meaning: 入口量超过了符合条件的生产线可能产生的量，超出部分不予计入。
        message: 入口量中有 {{ observed|places(3) }} t 超出了符合条件的生产线的产生量，不予计入。
        remedy: 核对各生产线废气的实际去向及其 `destination` 设置。

  - type: expect_column_values_to_be_between
    kwargs: {column: figure_unknown, max_value: 0}
    severity: critical
    description: A period's ER could not be computed, and no other finding says why.
    meta:
      waivable: false
      subject: site
      shows: [periods]
      en:
        title: Result unknown
        meaning: A figure that is needed to compute the emission reductions is missing.
        message: The emission reductions could not be computed.
        remedy: >-
          Fix the other errors of this period first. If there are none, this is a bug in hfc23, so please report it.
      zh:
        title: 结果无法计算
        meaning: 计算减排量所需的某个数值缺失。
        message: 无法计算减排量。
        remedy: 先解决本期的其他错误。若没有其他错误，则属 hfc23 的缺陷，请报告。

  - type: expect_column_values_to_be_between
    kwargs: {column: vent_above_balance, max_value: 0.000001}
    severity: warning
    description: The vents measured more gas than the balance leaves for them.
    meta:
      since_revision: 2
      subject: site
      shows: [balance, readings, months]
      en:
        title: More gas vented than the balance allows
        meaning: >-
          The vents measured more gas than the mass balance leaves for them. The excess is subtracted from the inlet.
        message: >-
          The vents measured {{ vent_t|places(3) }} t, but the balance leaves only {{ residual_t|places(3) }} t for
          them. The difference is subtracted from the inlet.
        remedy: >-
          Compare the vents' meters with the meters of the lines and inlets. A line that feeds a vent needs its own
          meters too.
      zh:
        title: 放空量超出质量平衡
        meaning: 放空口的实测量超出质量平衡的余量，超出部分已从入口量中扣除。
        message: 放空口计得 {{ vent_t|places(3) }} t，而质量平衡的余量为 {{ residual_t|places(3) }} t。差额已从入口量中扣除。
        remedy: 对照生产线和入口的流量计，核对放空口的流量计。向放空口排气的生产线也须装设流量计。

  - type: expect_column_values_to_be_between
    kwargs: {column: not_running, max_value: 0}
    severity: warning
    description: Gas passed a facility that was not running.
    meta:
      since_revision: 2
      subject: stream
      cures: [explanation]
      en:
        title: Gas sent to a facility that was not running
        meaning: >-
          Gas passed the inlet meters while the facility's running signal was outside its range. That gas counts as
          vented.
        message: >-
          {{ observed|amount(exported.subject) }} of gas passed the inlet meters while {{ running_tag }} showed that {{
          facility }} was not running. It counts as vented.
        remedy: Check that the interlock shuts off the gas, and that `running` in site.yml has the right range.
      zh:
        title: 装置未运行时有进气
        meaning: 气体在分解装置不满足运行条件时流经入口流量计，已计为排空。
        message: >-
          {{ running_tag }} 显示 {{ facility }} 未运行期间，有 {{ observed|amount(exported.subject) }} 气体流经入口流量计，已计为排空。
        remedy: 检查联锁是否切断进气，以及 `running` 的范围是否正确。

  - type: expect_column_values_to_be_between
    kwargs: {column: stock_unread, max_value: {$PARAMETER: stock_reading_hours}}
    severity: critical
    description: >-
      A tank has no reading within `stock_reading_hours` of the crediting start, or of a rise in GWP, unless it is empty
      when first read.
    meta:
      since_revision: 2
      subject: tag
      cures: [reading]
      en:
        title: Tank not read when the claim needs it
        meaning: >-
          The claim depends on the stock at the start of crediting, and on each day when the GWP rises. A tank was not
          read near one of those times.
        message: >-
          The tank has no reading near the start of {{ start_date }}, when {{ "crediting starts" if is_start else "the GWP
          rises" }}.
        remedy: >-
          Add the reading. If you waive the error, the last earlier reading counts. At a rise in GWP, the next reading
          counts instead if it is higher.
      zh:
        title: 关键时点存量未知
        meaning: 计入期开始或 GWP 上调时的存量影响申报，而储罐在该时点前后没有读数。
        message: 储罐在 {{ start_date }} 零时（{{ "计入期开始" if is_start else "GWP 上调" }}）前后没有读数。
        remedy: 补充读数。若豁免，沿用此前最近的读数；GWP 上调时，若其后的读数更高，则取其后的读数。
      thresholds:
        stock_reading_hours:
          value: 24
          en:
            name: "Check: stock reading from a period's edge"
            unit: hours
            source: Our choice
          zh:
            name: 检查阈值：存量读数距起止时点
            unit: 小时
            source: 本软件的设定

  - type: expect_column_values_to_be_between
    kwargs: {column: sales_unrecorded, max_value: 0}
    severity: warning
    description: A monitoring period has output, and no recorded sale of HCFC-22.
    meta:
      since_revision: 2
      subject: site
      shows: [line_months, sales]
      cures: [sale]
      en:
        title: No sales to compare with the output
        meaning: The period has output, but no sale of HCFC-22 is recorded for it.
        message: No sale of HCFC-22 is recorded, so the output cannot be compared with sales.
        remedy: Add the sales of HCFC-22 to records/sales.
      zh:
        title: 没有可供核对产量的销售记录
        meaning: 本期有产量，但没有 HCFC-22 的销售记录。
        message: 没有 HCFC-22 的销售记录，无法核对产量。
        remedy: 将 HCFC-22 的销售记入 `records/sales`。
