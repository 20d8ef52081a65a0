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
  missing_data: 补充缺失的导出文件。若读数已无法找回，可予豁免，届时按替代值计算。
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
