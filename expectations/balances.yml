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
      More was destroyed, stored or shipped than came, beyond the tolerance of the instruments and the hold-up: in a
      period, in a year, or between two readings of the tanks (two midnights, with no tank). At stake are the excess and
      the tolerance.
    meta:
      subject: site
      en:
        title: Balance does not close
        meaning: More HFC-23 was destroyed, stored or sold than was generated, beyond the meters' accuracy.
        message: >-
          {% if span == "period" %}{{ excess_t|places(3) }} t more HFC-23 was destroyed, stored or sold than the
          {{ generated_t|places(3) }} t generated. Check {{ tags }}.{% elif span == "stretch" %}In these days,
          {{ excess_t|places(3) }} t more HFC-23 was destroyed or stored than can have been formed. A line may be
          undeclared or read low, or an inlet or a tank read high: see {{ tags }}.{% else %}{{ excess_t|places(3) }} t
          more HFC-23 was destroyed, vented, stored or shipped than the {{ generated_t|places(3) }} t formed or
          received.{% endif %}
        remedy: Check the meters, their units, the samples and the stock. If waived, the figures count as they are.
      zh:
        title: 质量平衡不闭合
        meaning: 销毁、储存和售出的 HFC-23 多于产生量，且超出了流量计准确度的范围。
        message: >-
          {% if span == "period" %}销毁、储存或售出的 HFC-23 比产生量 {{ generated_t|places(3) }} t 多
          {{ excess_t|places(3) }} t。请核对 {{ tags }}。{% elif span == "stretch" %}这些日期内，销毁或储存的 HFC-23
          比可能产生的量多 {{ excess_t|places(3) }} t。可能有生产线未声明或读数偏低，也可能入口或储罐读数偏高，请核对
          {{ tags }}。{% else %}销毁、放空、储存或运出的 HFC-23 比产生和接收的 {{ generated_t|places(3) }} t 多
          {{ excess_t|places(3) }} t。{% endif %}
        remedy: 核对流量计及其单位、样品和存量。若豁免，各数值按现状计入。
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
      HFC-23 was in store at the crediting start, by a reading then or by the next. That stock is at stake. The headroom
      still bounds a waived claim.
    meta:
      subject: site
      en:
        title: Stock before crediting
        meaning: HFC-23 was already in store when crediting began.
        message: >-
          {{ "Going by the next reading, at least " if is_implied }}{{ observed|places(3) }} t of HFC-23 was in store at
          the crediting start.
        remedy: Check the tank's reading. If waived, no more is credited than eligible lines have formed since.
      zh:
        title: 计入期开始前已有存量
        meaning: 计入期开始时，储罐中已存有 HFC-23。
        message: '{{ "据其后的读数推算，" if is_implied }}计入期开始时{{ "至少" if is_implied }}已存有 HFC-23 {{ observed|places(3) }} t。'
        remedy: 核对储罐读数。若豁免，计入量以符合条件的生产线此后的产生量为限。

  - type: expect_column_values_to_be_between
    kwargs: {column: sales_mismatch, max_value: {$PARAMETER: sales_share}}
    severity: warning
    description: A monitoring period's sales of HCFC-22 are more than `sales_share` from its output.
    meta:
      subject: site
      en:
        title: Output and sales differ
        meaning: The HCFC-22 metered is far from the HCFC-22 sold.
        message: The lines made {{ hcfc22_t|places(1) }} t of HCFC-22, and {{ sold_t|places(1) }} t was sold.
        remedy: Check the HCFC-22 meters against the sales and the stock.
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
    description: More reached the inlet than eligible lines have formed.
    meta:
      only_under: v06
      subject: site
      en:
        title: Inlet capped
        meaning: The inlet took in more than eligible lines can have formed. The excess is not credited.
        message: "{{ observed|places(3) }} t at the inlet is more than eligible lines have formed, and is not credited."
        remedy: Check where each line's gas goes, and its `destination`.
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
      en:
        title: Result unknown
        meaning: A figure that the reductions rest on is missing.
        message: The emission reductions could not be computed.
        remedy: "Resolve the other errors of this period. If there are none, this is a fault in hfc23: report it."
      zh:
        title: 结果无法计算
        meaning: 计算减排量所需的某个数值缺失。
        message: 无法计算减排量。
        remedy: 先解决本期的其他错误。若没有其他错误，则属 hfc23 的缺陷，请报告。

  - type: expect_column_values_to_be_between
    kwargs: {column: vent_above_balance, max_value: 0.000001}
    severity: warning
    description: Vents metered more than the balance leaves.
    meta:
      since_revision: 2
      subject: site
      en:
        title: Vents above the balance
        meaning: Vents metered more than the balance leaves for them. The excess is taken off the inlet.
        message: >-
          The vents metered {{ vent_t|places(3) }} t, and the balance leaves {{ residual_t|places(3) }} t. The
          difference is taken off the inlet.
        remedy: >-
          Check the vents' meters against those of the lines and inlets. A line that feeds a vent needs meters too.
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
      en:
        title: Gas to a facility not running
        meaning: Gas passed the inlet meters outside the facility's running condition. It counts as vented.
        message: >-
          {{ observed|places(3) }} {{ flow_unit }} of gas passed the inlet meters while {{ running_tag }} said that
          {{ facility }} was not running. It counts as vented.
        remedy: Check that the interlock shuts the gas off, and that `running` has the right range.
      zh:
        title: 装置未运行时有进气
        meaning: 气体在分解装置不满足运行条件时流经入口流量计，已计为排空。
        message: "{{ running_tag }} 显示 {{ facility }} 未运行期间，有 {{ observed|places(3) }} {{ flow_unit }} 气体流经入口流量计，已计为排空。"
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
      en:
        title: Stock unknown when it matters
        meaning: A tank was not read near the crediting start or a rise in GWP, when its stock bears on the claim.
        message: >-
          The tank has no reading near the midnight that starts {{ start_date }}, when
          {{ "crediting starts" if is_start else "the GWP rises" }}.
        remedy: Add the reading. If waived, the last one before counts or, at a rise in GWP, the next if that is higher.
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
      en:
        title: No sales to check output against
        meaning: The period has output, but no sale of HCFC-22 is recorded in it.
        message: No sale of HCFC-22 is recorded, so output has nothing to be checked against.
        remedy: Add the sales of HCFC-22 to records/sales.
      zh:
        title: 没有可供核对产量的销售记录
        meaning: 本期有产量，但没有 HCFC-22 的销售记录。
        message: 没有 HCFC-22 的销售记录，无法核对产量。
        remedy: 将 HCFC-22 的销售记入 `records/sales`。
