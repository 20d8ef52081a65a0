# Each column is the `observed` of check_<column>.sql, under sql/. docs/development.md describes an entry.
name: eligibility
meta:
  question: May the site claim, and why is the claim lower than it may expect?
  account: claim
expectations:
  - type: expect_column_values_to_be_between
    kwargs: {column: history_incomplete, max_value: 0}
    severity: critical
    description: A year that the claim needs has no output, or no waste rate.
    meta:
      waivable: false
      subject: line
      shows: [history]
      cures: [history]
      en:
        title: History incomplete
        meaning: >-
          The line's eligibility or baseline depends on a year for which the output or the waste rate is not known.
        message: >-
          {% if lacks_output %}records/history has no row for {{ year }}, and the exports have only {{ (100 * (coverage
          or 0))|places(1) }}% of its hours.{% else %}{{ year }} has HCFC-22 output, but no waste rate.{% endif %}
        remedy: >-
          Give the year's output and waste rate in records/history, or add its exports. If the line was stopped all
          year, write 0 as its output.
      zh:
        title: 历史数据不全
        meaning: 判定计入条件或确定基准线所需的某一年缺少产量或废物产生率。
        message: >-
          {% if lacks_output %}{{ year }} 年没有台账记录，历史数据库只有该年 {{ (100 * (coverage or 0))|places(1) }}%
          的小时。{% else %}{{ year }} 年有 HCFC-22 产量，但没有废物产生率。{% endif %}
        remedy: 在 `records/history` 中补充该年（停产则填 0），或补充该年的导出文件。

  - type: expect_column_values_to_be_between
    kwargs: {column: not_applicable, max_value: 0}
    severity: critical
    description: An applicability condition is false, no line is eligible, or `regulated_fraction` is 1.
    meta:
      waivable: false
      subject: site
      shows: [applicability, baselines, periods]
      en:
        title: Methodology does not apply
        meaning: >-
          The site cannot claim under this methodology. An applicability condition is false, or no line is eligible, or
          a regulation requires all HFC-23 to be destroyed.
        message: >-
          {% if cause == "condition" %}The applicability condition {{ condition }} is
          false.{% elif cause == "lines" %}No line is eligible.{% else %}A regulation requires all HFC-23 to be
          destroyed.{% endif %}
        remedy: Check site.yml and records/history. If they are right, the methodology does not apply.
      zh:
        title: 方法学不适用
        meaning: 某项适用条件不成立、没有符合条件的生产线，或法规要求全部销毁。
        message: >-
          {% if cause == "condition" %}适用条件 {{ condition }}
          不成立。{% elif cause == "lines" %}没有符合条件的生产线。{% else %}法规要求销毁全部 HFC-23。{% endif %}
        remedy: 核对 `site.yml` 和 `records/history`。若均无误，则本方法学不适用。

  - type: expect_column_values_to_be_between
    kwargs: {column: applicability_unconfirmed, max_value: 0}
    severity: warning
    description: An applicability condition is not attested.
    meta:
      subject: site
      shows: [applicability]
      en:
        title: Conditions not attested
        meaning: The operator has not confirmed all five applicability conditions in site.yml.
        message: "Not attested: {{ conditions }}."
        remedy: Confirm each of the five conditions under `applicability` in site.yml.
      zh:
        title: 适用条件未声明
        meaning: 运营方尚未对全部适用条件作出声明。
        message: 尚未声明：{{ conditions }}。
        remedy: 在 `applicability` 下声明五项条件。

  - type: expect_column_values_to_be_between
    kwargs: {column: history_mismatch, max_value: {$PARAMETER: history_share}}
    severity: warning
    description: Two figures for one year differ by more than `history_share`.
    meta:
      subject: line
      shows: [history]
      en:
        title: Two figures for one year differ
        meaning: Two sources give different figures for the same year. The claim uses the lower one.
        message: >-
          For {{ year }}, the record has {{ recorded|digits }}, but {{ "its own HFC-23 divided by HCFC-22" if figure ==
          "own rate" else "the historian's " ~ figure }} is {{ other|digits }}. The claim uses the lower one.
        remedy: Compare the row in records/history with the historian.
      zh:
        title: 历史数据不一致
        meaning: 同一年的数据在两个来源中不一致，已取较低者。
        message: >-
          {{ year }} 年的台账值为 {{ recorded|digits }}，而{{ {"own rate": "台账自身的 HFC-23 与 HCFC-22 之比",
          "waste rate": "历史数据库的废物产生率", "rate from feedstock": "历史数据库按原料算出的废物产生率"}.get(figure,
          "历史数据库的 " ~ figure ~ " 产量") }}为 {{ other|digits }}。已取较低者。
        remedy: 对照历史数据库核对台账。
      thresholds:
        history_share:
          value: 0.01
          en:
            name: "Check: record against historian"
            unit: fraction of the record
            source: Our choice
          zh:
            name: 检查阈值：台账与历史数据库之差
            unit: 占台账值的比例
            source: 本软件的设定

  - type: expect_column_values_to_be_between
    kwargs: {column: line_not_eligible, max_value: 0}
    severity: warning
    description: The line earns nothing.
    meta:
      subject: line
      shows: [history, baselines]
      en:
        title: Line not eligible
        meaning: A line does not meet the methodology's conditions, so it earns no credit.
        message: "The line earns nothing: {{ reason }}."
        remedy: >-
          Check the line's `commercial_start` and its history. The history may also have a row for the months before
          crediting in the year when crediting starts.
      zh:
        title: 生产线不符合条件
        meaning: 某生产线不满足计入条件，不产生减排量。
        message: 该生产线不产生减排量：{{ phrase(reason) }}。
        remedy: 核对该生产线的 `commercial_start` 及历史数据；计入期开始当年此前的产量可在历史台账中单列一行。

  - type: expect_column_values_to_be_between
    kwargs: {column: capacity_ratio_capped, max_value: 0}
    severity: warning
    description: The line's CFCs count for less than its capacities say.
    meta:
      subject: line
      shows: [history, baselines]
      en:
        title: Capacity ratio capped
        meaning: >-
          A swing line's CFC output is converted into HCFC-22 for its baseline. Here it counts for less than the line's
          capacities suggest, or for nothing.
        message: >-
          {% if capacity_ratio is none or molar_ratio is none %}The line declares no capacity_t_per_h, so its CFC output
          counts for nothing.{% else %}The capacity ratio {{ capacity_ratio|places(4) }} was capped at the molar ratio
          {{ molar_ratio|places(4) }}.{% endif %}
        remedy: Check the line's `capacity_t_per_h`.
      zh:
        title: 产能比受限
        meaning: 联产线的 CFC 产量折合的 HCFC-22 低于按产能比算出的量，或未予折算。
        message: >-
          {% if capacity_ratio is none or molar_ratio is none %}该生产线未声明 capacity_t_per_h，其 CFC
          产量不予折算。{% else %}产能比 {{ capacity_ratio|places(4) }} 已按摩尔比 {{ molar_ratio|places(4) }}
          封顶。{% endif %}
        remedy: 核对该生产线的 `capacity_t_per_h`。

  - type: expect_column_values_to_be_between
    kwargs: {column: voluntary_not_met, max_value: 0}
    severity: warning
    description: A condition of the draft's voluntary option fails.
    meta:
      subject: site
      shows: [voluntary]
      en:
        title: Voluntary option not met
        meaning: The period asks for the draft's voluntary option, but it does not meet the conditions.
        message: >-
          {% if condition_no == 0 %}Computed without the voluntary option: {{ condition }}.{% else %}Condition
          {{ condition_no }} fails, that {{ condition }}: {{ "unknown" if actual is none else actual|digits(4) }}
          against {{ "unknown" if required is none else required|digits(4) }}.{% endif %}
        remedy: You do not need to do anything. The period is computed without the option.
      zh:
        title: 不满足自愿分解条件
        meaning: 本期申请了自愿分解，但不具备相应条件。
        message: >-
          {% if condition_no == 0 %}未按自愿分解计算：只有第 06 版草案有此选项。{% else %}不满足条件 {{ condition_no }}（{{
          ["有不符合条件的生产线在 2011 年之前投产", "不符合条件的生产线在 2011 年生产了至少 20% 的 HCFC-22", "不符合条件的生产线在本期生产了至少 20%
          的 HCFC-22", "自愿分解的 HFC-23 至少为合格 HCFC-22 产量的 0.002"][condition_no - 1] }}）：实际值
          {{ actual|digits(4) }}，要求值 {{ required|digits(4) }}。{% endif %}
        remedy: 无需处理，本期不按自愿分解计算。

  - type: expect_column_values_to_be_between
    kwargs: {column: low_waste_rate, max_value: 0}
    severity: warning
    description: A month's waste rate is below the default and every earlier rate. It limits all later baselines.
    meta:
      only_under: v06
      subject: line
      shows: [readings, line_months]
      en:
        title: New lowest waste rate
        meaning: >-
          A month's waste rate is lower than the default and every earlier rate. No later baseline can use a higher
          rate.
        message: The waste rate was {{ waste_rate|places(5) }}. From now on, the baseline cannot use a higher rate.
        remedy: Check that month's meters and samples, because an error there lowers the claim permanently.
      zh:
        title: 废物产生率创新低
        meaning: 某月的废物产生率低于默认值和此前所有数值，以后各期的基准线均以其为限。
        message: 废物产生率为 {{ waste_rate|places(5) }}，此后的基准线均以其为限。
        remedy: 核对该月的流量计和样品。

  - type: expect_column_values_to_be_between
    kwargs: {column: gwp_override, max_value: 0}
    severity: warning
    description: "`site.yml` sets the GWP."
    meta:
      subject: site
      shows: [periods]
      en:
        title: GWP overridden
        meaning: site.yml sets its own GWP, which replaces the GWP of the edition.
        message: site.yml sets the GWP to {{ gwp_override }} for all periods.
        remedy: Remove `gwp` from site.yml, unless the registered project uses that value.
      zh:
        title: GWP 被另行指定
        meaning: 场所配置指定了 GWP，取代了方法学版本的取值。
        message: site.yml 将各期的 GWP 均设为 {{ gwp_override }}。
        remedy: 除非已注册的项目固定了该值，否则请删除 `gwp`。

  - type: expect_column_values_to_be_between
    kwargs: {column: regulation_lapsed, max_value: 0}
    severity: warning
    description: An undeclared period follows one with a regulation, and is computed with none.
    meta:
      subject: site
      shows: [periods]
      en:
        title: Regulation no longer declared
        meaning: >-
          An earlier period was under a regulation. This period is not declared in site.yml, so it is computed as if
          there were no regulation.
        message: >-
          {{ regulated_period }} was under a regulation. This period is not declared, so it is computed with no
          regulation.
        remedy: Declare the period in site.yml. If the regulation still applies, give it there too.
      zh:
        title: 法规要求未再声明
        meaning: 受法规约束的监测期之后是未声明的监测期，后者按无法规要求计算。
        message: "{{ regulated_period }} 受法规约束。本期未声明，按无法规要求计算。"
        remedy: 在 `site.yml` 中声明该监测期；若法规仍然适用，请一并填写。

  - type: expect_column_values_to_be_between
    kwargs: {column: history_implausible, max_value: 100}
    severity: warning
    description: The history is over 100 times the output now.
    meta:
      subject: line
      shows: [history, line_months]
      en:
        title: History far above today's output
        meaning: The line's historical output is over a hundred times what it makes now, so its cap has no effect.
        message: Its history gives {{ hist_t|places(0) }} t a year, far more than it makes now.
        remedy: Check that the history is in tonnes.
      zh:
        title: 历史产量远高于当前产量
        meaning: 该生产线的历史产量超过当前产量的一百倍，上限因而不起作用。
        message: 其历史产量为每年 {{ hist_t|places(0) }} t，远高于当前产量。
        remedy: 核对历史数据的单位是否为吨。

  - type: expect_column_values_to_be_between
    kwargs: {column: not_on_site, max_value: 0}
    severity: critical
    description: >-
      HFC-23 was received, or shipped for destruction. If the error is waived, the gas that was received is subtracted
      from the inlet.
    meta:
      since_revision: 2
      subject: site
      shows: [shipments]
      en:
        title: Gas moved between sites
        meaning: >-
          HFC-23 was received from another site, or shipped to be destroyed. The methodology requires it to be destroyed
          at the site where it is generated.
        message: >-
          {{ tonnes|digits }} t of HFC-23 was {{ "received" if purpose == "received" else "shipped for destruction" }}
          ({{ source_file }} row {{ source_row }}). The methodology requires it to be destroyed where it is generated.
        remedy: >-
          Check the record. If you waive the error, gas that left counts as sold, and gas that was received is
          subtracted from the inlet.
      zh:
        title: 气体跨场所转移
        meaning: 接收了 HFC-23，或将其运往别处销毁，而方法学要求在产生地销毁。
        message: >-
          {{ "接收了" if purpose == "received" else "运往别处销毁了" }} {{ tonnes|digits }} t
          HFC-23（{{ source_file }} 第 {{ source_row }} 行）。方法学要求在产生地销毁。
        remedy: 核对该记录。若豁免，运出的计为销售，接收的从入口量中扣除。

  - type: expect_column_values_to_be_between
    kwargs: {column: history_beyond_output, max_value: {$PARAMETER: cutback_times}}
    severity: critical
    description: The historical output is more than `cutback_times` the line's highest output since crediting began.
    meta:
      since_revision: 2
      subject: line
      shows: [history, line_months]
      en:
        title: History several times today's output
        meaning: The line's historical output is several times what it has made since, even in its best month.
        message: >-
          Its history gives {{ hist_t|places(0) }} t a year, {{ observed|places(1) }} times what it makes at best. The
          history may be in another unit.
        remedy: Check that the history is in tonnes. If the line really makes much less than it did, waive the error.
      zh:
        title: 历史产量数倍于当前
        meaning: 该生产线的历史产量是此后最高月份折算年产量的数倍。
        message: 其历史产量为每年 {{ hist_t|places(0) }} t，是当前最高产量的 {{ observed|places(1) }} 倍。历史数据的单位可能不同。
        remedy: 核对历史数据的单位是否为吨。若生产线确已减产，可予豁免。
      thresholds:
        cutback_times:
          value: 6
          en:
            name: "Check: history against today's output"
            unit: multiples of the best slice
            source: "Our choice: between a deep cut in output and a slipped decimal point"
          zh:
            name: 检查阈值：历史产量与当前产量之比
            unit: 最高月份的倍数
            source: 本软件的设定：介于大幅减产与小数点错位之间

  - type: expect_column_values_to_be_between
    kwargs: {column: crediting_impossible, max_value: 0}
    severity: critical
    description: >-
      Crediting goes beyond ten years, or three times seven; or a renewal's rate is above both the default and the
      plant's own.
    meta:
      since_revision: 2
      subject: site
      shows: [periods]
      en:
        title: Impossible crediting period
        meaning: >-
          The CDM does not allow a crediting period of this length. Or the waste rate that a renewal gives is too high
          to be the lowest of any project.
        message: >-
          {% if renewal_rate is none %}Crediting lasts ten years once, or seven years up to three times. Check `years`
          and `renewals`.{% else %}The renewal gives {{ renewal_rate|digits }} as the lowest monthly rate of any
          project, but this plant's own is {{ "far lower" if own_rate is none else own_rate|places(4) }}. The decimal
          point may be in the wrong place.{% endif %}
        remedy: >-
          Compare `crediting` in site.yml with the registered project. If you waive the error, it counts as it is
          declared.
      zh:
        title: 计入期设置不可能成立
        meaning: CDM 不允许这样的计入期长度，或更新时的废物产生率不可能是各项目中的最低值。
        message: >-
          {% if renewal_rate is none %}计入期为十年且不可更新，或为七年且至多三期。请核对 `years` 和
          `renewals`。{% else %}更新时给出的各项目最低月度废物产生率为
          {{ renewal_rate|digits }}，而本厂自身的数值{{ "远低于此" if own_rate is none else "为 " ~ own_rate|places(4) }}。小数点可能错位。{% endif %}
        remedy: 对照已注册的项目核对 `crediting`。若豁免，按声明计算。

  - type: expect_column_values_to_be_between
    kwargs: {column: part_year_unknown, max_value: 0}
    severity: warning
    description: >-
      Nothing gives the waste rate of the first year's days before crediting. A low one would lower the baseline.
    meta:
      since_revision: 2
      subject: line
      shows: [history]
      cures: [history]
      en:
        title: Waste rate just before crediting unknown
        meaning: >-
          Crediting starts in the middle of a year, and the waste rate of that year's earlier days is not known. It
          might be the line's lowest rate.
        message: >-
          Neither records/history nor the exports give the waste rate of these days. A low rate would lower the
          baseline.
        remedy: Add a row for that year to records/history, with the figures of the days before crediting.
      zh:
        title: 计入期开始当年数据缺失
        meaning: 计入期开始当年此前的废物产生率没有任何来源，而它可能是该生产线的最低值。
        message: records/history 和导出文件均未给出这些日期的废物产生率。若其较低，基准线会随之降低。
        remedy: 在 `records/history` 中为该年添加一行，填写计入期开始之前的数据。
