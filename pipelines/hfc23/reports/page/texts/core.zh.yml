# Chinese for the English that the warehouse holds.

# By rule, for the remedies in expectations/.
remedies:
  conflicting_readings: 将正确的数值放入 `exports/corrections/`，或用 `hfc23 retract` 撤回其中一个文件。若豁免，这些读数按无效处理。
  out_of_range: 更正数值或该位号的单位。若豁免，该读数按无效处理；原料效率超限时，废物产生率取 0。
  sample_outlier: 核对化验单，如需更正，放入 `exports/corrections/`。若豁免，该样品照常计入。
  overlapping_totals: 更正该位号的 `interval`，或撤回时间戳不同的导出文件。若豁免，重叠的时间只计一次。
  negative_flow: 检查流量计的零点。
  counter_drop: 若累计器会翻转，请设定其 `rollover`。个别异常读数可在 `exports/corrections/` 中更正。
  flatline: 检查仪表或其接口是否卡滞。
  revised_readings: 记录文件变更的原因。原数值见 `overlapping_readings` 表。
  unknown_tag: 若申报需要该位号，请在 `tags` 下声明，或在 `sources` 下为其设置别名。
  missing_data: 补充缺失的导出文件，或将停车记入 `records/stops`。若读数已无法找回，可予豁免，届时按替代值计算。
  no_data: 补充含有该物流位号的导出文件。
  no_concentration: 补充化验室的导出文件。
  sample_stale: 补充化验室的导出文件。若豁免，沿用最近的样品。
  substituted: 如有读数，请补充。
  single_meter: 修复另一台流量计，或补充其读数。
  meter_discrepancy: 方法学要求查明原因并予以纠正。
  balance_not_closed: 核对流量计及其单位、样品和存量。若豁免，各数值按现状计入。
  stock_before_start: 核对储罐读数。若豁免，计入量以符合条件的生产线此后的产生量为限。
  sales_mismatch: 对照销售记录和库存，核对 HCFC-22 的计量。
  inlet_capped: 核对各生产线废气的实际去向及其 `destination` 设置。
  figure_unknown: 先解决本期的其他错误。若没有其他错误，则属 hfc23 的缺陷，请报告。
  history_incomplete: 在 `records/history` 中补充该年（停产则填 0），或补充该年的导出文件。
  not_applicable: 核对 `site.yml` 和 `records/history`。若均无误，则本方法学不适用。
  applicability_unconfirmed: 在 `applicability` 下声明五项条件。
  history_mismatch: 对照历史数据库核对台账。
  line_not_eligible: 核对该生产线的 `commercial_start` 及历史数据；计入期开始当年此前的产量可在历史台账中单列一行。
  capacity_ratio_capped: 核对该生产线的 `capacity_t_per_h`。
  voluntary_not_met: 无需处理，本期不按自愿分解计算。
  low_waste_rate: 核对该月的流量计和样品。
  gwp_override: 除非已注册的项目固定了该值，否则请删除 `gwp`。
  calibration_overdue: 校准流量计，并将日期记入 `records/calibrations`。
  zero_check_missed: 每周检查各流量计的零点，并记入 `records/zero_checks`。
  sample_overdue: 每周取样一次（第 06 版之前为每月一次）。
  coarse_readings: 至少按小时导出该流量计的读数。
  effluent_test_overdue: 每六个月检测一次，并记入 `records/effluents`。
  effluent_limit: 核查方会询问已采取的措施，请备好说明。
  stock_unmeasured: 在每个报告期开始和结束时读取各储罐的存量。
  waiver_unmatched: 按检查发现中的写法填写对象，或填 `*`。
  input_unmatched: 更正文件匹配模式、台账的名称和位置，或更正读数的时间。
  regulation_lapsed: 在 `site.yml` 中声明该监测期；若法规仍然适用，请一并填写。
  history_implausible: 核对历史数据的单位是否为吨。
  no_detection_limit: 为该位号设定 `detection_limit`。若豁免，这些结果不予采用。
  over_range: 重新测定该样品，并将结果放入 `exports/corrections/`。若豁免，按量程上限计。
  tag_unread: 补充其导出文件，或更正名称。`hfc23 check` 会给出最接近的列名。
  shipment_repeated: 若为同一笔，请只保留一条记录。
  flow_while_stopped: 更正停车时间或读数。若豁免，停车生产线的读数照常计入，其余计为 0。
  spike: 将正确的数值放入 `exports/corrections/`，或为该位号设定 `max` 或 `changes`。若豁免，读数照常计入。
  stuck_value: 将正确的数值放入 `exports/corrections/`，或在其中将这些读数标为无效。若豁免，读数照常计入。
  meters_disagree: 核对各流量计的单位和所在管线，并在 `exports/corrections/` 中将有误的读数标为无效。若豁免，两台均照常计入。
  sample_far: 核对化验单，如需更正，放入 `exports/corrections/`。若豁免，该样品照常计入。
  waste_rate_dips: 核对这些日期的流量计和产量，并在 `exports/corrections/` 中将有误的读数标为无效。若豁免，读数照常计入。
  waste_rate_impossible: 更正 `site.yml` 中的单位。若豁免，各数值按现状计入。
  lines_swapped: 核对各位号所属的生产线。若豁免，按声明计入。
  no_stack_flow: 若装置当时停运，请声明 `running` 或记录停车，并更正入口读数。若豁免，该气体计为已销毁。
  no_fuel: 若装置当时停运，请声明 `running` 或记录停车，并更正入口读数。若豁免，该气体计为已销毁。
  output_beyond_history: 更正该位号的单位或历史数据。若生产线确已扩建，可予豁免，产量照常计入。
  history_outlier: 对照工厂台账核对该行。若豁免，照常计入。
  history_beyond_output: 核对历史数据的单位是否为吨。若生产线确已减产，可予豁免。
  part_year_unknown: 在 `records/history` 中为该年添加一行，填写计入期开始之前的数据。
  crediting_impossible: 对照已注册的项目核对 `crediting`。若豁免，按声明计算。
  not_on_site: 核对该记录。若豁免，运出的计为销售，接收的从入口量中扣除。
  vent_above_balance: 对照生产线和入口的流量计，核对放空口的流量计。向放空口排气的生产线也须装设流量计。
  not_running: 检查联锁是否切断进气，以及 `running` 的范围是否正确。
  stock_unread: 补充读数。若豁免，沿用此前最近的读数；GWP 上调时，若其后的读数更高，则取其后的读数。
  sales_unrecorded: 将 HCFC-22 的销售记入 `records/sales`。
  calibration_failed: 维修或调整流量计，并重新校准。
  supply_undeclared: "在 `consumption` 下声明；不含碳的燃料填 `tco2_per_unit: 0`。"
  constant_concentration: 对气体取样，并将样品的位号填为其 `concentration`。
  effluent_untested: 每六个月检测一次，并记入 `records/effluents`。
  limit_exceeded: 查明气体去向：排放台账逐月列出了出口、旁路和去向不明的数量。
  nothing_to_estimate_from: 补充该生产线的流量计和导出文件，或在 `records/history` 中补充该年，或填写其 `in_service`。
  stock_unexplained: 补充该月月初或更早的读数。若储罐当时为空，可豁免。
  stock_stale: 每月月末读取各储罐的存量。
  check_failed: 重新安装 hfc23 后再次运行。若问题依旧，请报告。

# By their English text, in which {} is a part that varies.
phrases:
  site: 全场所
  # Why a line is not eligible
  "it started on {}, not before {}": 投产日期为 {}，不在 {} 年之前
  it made HCFC-22 in fewer than three years of 2000-2004: 2000–2004 年间生产 HCFC-22 不足三年
  "it made neither HCFC-22 nor CFC in {}": "{} 年既未生产 HCFC-22，也未生产 CFC"
  "{} year(s) have no figure": 有 {} 个年份缺少数据
  # Origins of history
  record: 台账
  historian: 历史数据库
  record feedstock: 台账原料
  historian feedstock: 历史数据库原料
  # Editions
  "AM0001 version {}": AM0001 第 {} 版
  AM0001 draft of version 06: AM0001 第 06 版草案
  This draft was never adopted. No credit can be issued under it.: 本草案从未获得通过，不能据此签发任何减排量。
  ? The rules of this edition come from project design documents and the revision history of version 06.0.0, not from its own text.
  : 本版本的规则取自项目设计文件和第 06.0.0 版的修订记录，而非该版本的原文。
  # Units
  year: 年
  months: 个月
  days: 天
  hours: 小时
  minutes: 分钟
  fraction: 比例
  fraction of a slice's hours: 占当月小时数的比例
  fraction of the median: 占中位数的比例
  fraction of output: 占产量的比例
  fraction of the record: 占台账值的比例
  multiples of the largest accuracy: 最大准确度值的倍数
  multiples of the larger accuracy: 较大准确度值的倍数
  fraction of the usual hour: 占通常小时读数的比例
  fraction of the higher meter: 占较高读数的比例
  fraction of the usual ratio: 占通常比值的比例
  multiples of the accuracy: 准确度的倍数
  multiples of the usual hour: 通常小时读数的倍数
  multiples of the scatter: 离散度的倍数
  multiples of the best year: 最高年份的倍数
  multiples of the best slice: 最高月份的倍数
  multiples of the next highest year: 次高年份的倍数
  multiples of the capacity: 产能的倍数
  powers of ten: 10 的幂次
  standard deviations: 标准差的倍数
  # Sources
  "AM0001 v06.0.0, eq. {}": AM0001 v06.0.0，公式 {}
  "AM0001 v06.0.0, baseline step {}": AM0001 v06.0.0，基准线排放步骤 {}
  "AM0001 v06.0.0, history of version {}": AM0001 v06.0.0，第 {} 版修订记录
  AM0001 v06.0.0, general monitoring provisions: AM0001 v06.0.0，一般监测规定
  AM0001 v06.0.0, monitoring: AM0001 v06.0.0，监测方法学
  "AM0001 v06.0.0, monitoring: hourly, with a minute for jitter": AM0001 v06.0.0，监测方法学：每小时一次，另留一分钟余量
  "AM0001 v06.0.0: first Kyoto commitment period": AM0001 v06.0.0：《京都议定书》第一承诺期
  AM0001 v06 draft, voluntary decomposition: AM0001 第 06 版草案，自愿分解
  Second Kyoto commitment period (IPCC Fourth Assessment Report): 《京都议定书》第二承诺期（IPCC 第四次评估报告）
  CDM Executive Board 108, temporary measures: CDM 执行理事会第 108 次会议，临时措施
  CM-010-V01, data and parameters not monitored: CM-010-V01，不需要监测的数据和参数
  IPCC Second Assessment Report (1995): IPCC 第二次评估报告（1995）
  IPCC Third Assessment Report (2001): IPCC 第三次评估报告（2001）
  IPCC Fourth Assessment Report (2007): IPCC 第四次评估报告（2007）
  IPCC Fifth Assessment Report (2013): IPCC 第五次评估报告（2013）
  IPCC Sixth Assessment Report (2021): IPCC 第六次评估报告（2021）
  "{}, from standard atomic weights": "{}，按标准原子量计算"
  CO2, rounded as in CDM TOOL03: CO2，按 CDM TOOL03 取整
  Carbon, rounded as in CDM TOOL03: 碳，按 CDM TOOL03 取整
  An ideal gas at 0 °C and 101.325 kPa: 0 °C、101.325 kPa 下的理想气体
  CDM TOOL05, conservative default: CDM TOOL05，保守默认值
  The Juhua (2006) and Chimprom (2005) project design documents add none: 巨化（2006）和 Chimprom（2005）的项目设计文件均未计损耗
  Our choice: 本软件的设定
  "Our choice: 45 minutes make an hour": 本软件的设定：满 45 分钟计为一小时
  "Our choice: the share of hours that makes a historian's year": 本软件的设定：历史数据库构成完整年份所需的小时占比
  "Our choice: a result given as above this is bounded by 100%": 本软件的设定：高于此值的结果以 100% 为上限
  "Our choice: a gas chromatograph's, where a sample tag states none": 本软件的设定：样品位号未注明时，取气相色谱仪的准确度
  "Our choice: a waste rate varies by about this much within a month": 本软件的设定：废物产生率在一个月内的波动大致如此
  "Our choice: a yearly waste rate of unknown method, which months stray from": 本软件的设定：年度废物产生率的测定方法不明，且各月有所偏离
  "Our choice: more than a meter's zero drifts": 本软件的设定：大于流量计的零点漂移
  "Our choice: more than drift in the days overdue explains": 本软件的设定：大于逾期期间的漂移所能解释的误差
  "Our choice: a line's noisiest hours stay below twice its high load": 本软件的设定：生产线波动最大的小时也不到高负荷的两倍
  "Our choice: chance would do it once in a million days": 本软件的设定：纯属偶然的概率为百万日一遇
  "Our choice: beyond any drift, within one day": 本软件的设定：一日之内的任何漂移都不至于此
  "Our choice: a week is time enough to attend to a drift": 本软件的设定：一周足以处理漂移
  "Our choice: five times a chromatograph's accuracy": 本软件的设定：色谱仪准确度的五倍
  "Our choice: chance would do it less than once in a thousand samples": 本软件的设定：纯属偶然的概率低于千分之一
  "Our choice: four times a day's scatter under swinging load": 本软件的设定：负荷波动时日间离散度的四倍
  "Our choice: over twice the highest published, about 0.04": 本软件的设定：已发表最高值（约 0.04）的两倍以上
  "Our choice: the best lines have a hundred or two": 本软件的设定：最好的生产线也只有一两百
  "Our choice: lines that share a load follow each other, but less than themselves": 本软件的设定：分担负荷的生产线彼此相关，但不及与自身的相关程度
  "Our choice: the hour of a start and that of a stop": 本软件的设定：开车和停车各一小时
  "Our choice: of usual generation, which pipes and vessels hold": 本软件的设定：按通常的产生量计，为管线和容器所能容纳
  "Our choice: of a fall in generation, which drains from them afterwards": 本软件的设定：按产生量的降幅计，为其后陆续排出的量
  "Our choice: lines are expanded, but seldom tripled": 本软件的设定：生产线会扩建，但很少扩至三倍
  "Our choice: between a deep cut in output and a slipped decimal point": 本软件的设定：介于大幅减产与小数点错位之间
  "Our choice: a line's best year is seldom half as good again as any other": 本软件的设定：最高年份很少比其他任一年份高出一半
  "Our choice: lines run somewhat above their nameplate": 本软件的设定：生产线可略超铭牌产能运行
