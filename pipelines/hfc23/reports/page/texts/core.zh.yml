# Chinese for the English that the warehouse holds.

# By their English text, in which {} is a part that varies.
phrases:
  site: 全场所
  # Where something is declared
  "{} row {}": "{} 第 {} 行"
  its `in_service`: "`in_service` 的设置"
  # Inputs that nothing reads
  "The `sources` entry for {} matches no file.": "`sources` 中 {} 一项未匹配任何文件。"
  "{} is not read: a record must have its own name, and lie directly in records/.": "{} 未被读取：台账须使用规定的名称，并直接放在 records/ 下。"
  # Why a line is not eligible
  "it started on {}, not before {}": 投产日期为 {}，不在 {} 年之前
  it made HCFC-22 in fewer than three years of 2000-2004: 2000–2004 年间生产 HCFC-22 不足三年
  "it made neither HCFC-22 nor CFC in {}": "{} 年既未生产 HCFC-22，也未生产 CFC"
  "no figure for {} of its years": 有 {} 个年份缺少数据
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
  # Sources
  "AM0001 v06.0.0, eq. {}": AM0001 v06.0.0，公式 {}
  "AM0001 v06.0.0, baseline step {}": AM0001 v06.0.0，基准线排放步骤 {}
  "AM0001 v06.0.0, history of version {}": AM0001 v06.0.0，第 {} 版修订记录
  AM0001 v06.0.0, general monitoring provisions: AM0001 v06.0.0，一般监测规定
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
  "Our choice: 45 minutes make an hour": 本软件的设定：满 45 分钟计为一小时
  "Our choice: the share of hours that makes a historian's year": 本软件的设定：历史数据库构成完整年份所需的小时占比
  "Our choice: a result given as above this is bounded by 100%": 本软件的设定：高于此值的结果以 100% 为上限
  "Our choice: a gas chromatograph's, where a sample tag states none": 本软件的设定：样品位号未注明时，取气相色谱仪的准确度
  "Our choice: a waste rate varies by about this much within a month": 本软件的设定：废物产生率在一个月内的波动大致如此
  "Our choice: a yearly waste rate of unknown method, which months stray from": 本软件的设定：年度废物产生率的测定方法不明，且各月有所偏离
  "Our choice: a line's waste rate can change by about this share in a year": 本软件的设定：生产线的废物产生率一年内的变化可达此比例
  "Our choice: what 40 CFR 98.154 asks of a measured concentration": 本软件的设定：取 40 CFR 98.154 对实测浓度的要求
  "Our choice: leak factors and releases are estimated, not measured": 本软件的设定：泄漏系数和排放事件为估算值，并非实测
