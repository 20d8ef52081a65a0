# Each English name, note and unit of described/ that the report or the workbook shows, in the terms of CM-010-V01.

# Tables
Months: 月度
Streams: 物流
Balance: 质量平衡
Balance by period: 各报告期质量平衡
Stocks: 库存
Shipments: 销售与转移
Factors: 排放因子
Past years: 历史数据
Feedstock: 原料平衡
Baselines: 基准线
Waste rates: 废物产生率
Lines: 生产线
Renewals: 计入期更新
Voluntary: 自愿分解
Consumption: 能耗
Items: 消耗项目
Tags: 位号
Periods: 报告期
Issuance: 签发量

# Streams and the balance
Missing hours: 缺失小时数
Highest hour: 最高小时流量
Flow in the hours that a meter has: 有读数小时的流量
Flow counted: 计入流量
HFC-23 concentration: HFC-23 浓度
HFC-23 per flow × concentration: 流量 × 浓度折合的 HFC-23
Amount, or HFC-23 in gas: 数量（气体为其中的 HFC-23）
HCFC-22 concentration: HCFC-22 浓度
HCFC-22 per flow × concentration: 流量 × 浓度折合的 HCFC-22
HCFC-22 in the gas: 气体中的 HCFC-22
Opening stock: 期初库存
Closing stock: 期末库存
HFC-23 generated: HFC-23 产生量
HFC-23 sold: HFC-23 销售量
HFC-23 received: HFC-23 接收量
Received gas taken off the inlet: 从入口量中扣除的接收量
Received gas still to be taken off: 尚待扣除的接收量
HFC-23 moved: HFC-23 数量
HFC-23 that vents metered: 放空口实测 HFC-23
What the balance leaves for vents: 质量平衡中可供排空的量
Metered at vents beyond the balance: 放空口实测超出质量平衡的量
Stock change: 库存变化
HFC-23 at all inlets: 全部入口 HFC-23
HFC-23 vented: HFC-23 排空量
HFC-23 at the outlets: 出口 HFC-23
Stock: 库存

# History
HCFC-22, record: HCFC-22（台账）
HCFC-22, historian: HCFC-22（数据库）
HCFC-22 made: HCFC-22 产量
CFC-11, record: CFC-11（台账）
CFC-11, historian: CFC-11（数据库）
CFC-11 made: CFC-11 产量
CFC-12, record: CFC-12（台账）
CFC-12, historian: CFC-12（数据库）
CFC-12 made: CFC-12 产量
Equivalent output: 当量产量
HFC-23, record: HFC-23（台账）
w from the record's masses: w（按台账质量）
w, record: w（台账）
Of those two: 两者中的采用值
w, historian: w（数据库）
Waste rate w: 废物产生率 w
HF fed: 氟化氢投料量
Chloroform fed: 三氯甲烷投料量
Fluorine efficiency FE: 氟效率 FE
Carbon efficiency CE: 碳效率 CE
Waste rate from feedstock: 由原料推算的废物产生率
CFC-11 in the three years: 三年的 CFC-11 产量
CFC-12 in the three years: 三年的 CFC-12 产量
HCFC-22 capacity: HCFC-22 产能
CFC capacity: CFC 产能
Ratio of the capacities: 产能比
Ratio of the molar masses: 摩尔质量比
HCFC-22 that a tonne of CFC stands for: 每吨 CFC 折合的 HCFC-22
Historical equivalent output: 历史当量产量
Lowest yearly waste rate: 最低年度废物产生率
HFC-23 measured: 实测 HFC-23
the capacities apply: 取产能比
capped by the molar masses: 受分子量比限制
no capacities are declared, so CFCs count for nothing: 未申报产能，CFC 产量不计
unadjusted, in the hours that have both: 取两项数据齐全的小时，不作调整
t HCFC-22/year: t HCFC-22/年

# Lines
HCFC-22 made in the reference year: 参照年份的 HCFC-22 产量
Cap on output: 产量上限
HCFC-22 so far this crediting year: 本年度累计 HCFC-22 产量
Eligible HCFC-22 so far this crediting year: 本年度累计符合条件的 HCFC-22 产量
Eligible HCFC-22: 符合条件的 HCFC-22 产量
Lowest waste rate: 最低废物产生率
Default waste rate: 默认废物产生率
Baseline waste rate: 基准线废物产生率
Eligible HCFC-22 × baseline waste rate: 符合条件的产量 × 基准线废物产生率
Legal limit for the declared period: 所申报期间的法定排放限额
Days in the declared period: 所申报期间的天数
This period's share of the limit: 本期分摊的限额
HFC-23 formed that may legally be emitted: 已产生且法规允许排放的 HFC-23
Baseline HFC-23: 基准线 HFC-23
Lowest monthly waste rate at renewal: 计入期更新时的最低月度废物产生率
Actual: 实际值
At least: 下限
Met (1 = yes): 满足（1 = 是）
within the cap: 未超上限
the cap applies: 取上限
the line's lowest rate applies: 取该生产线的最低值
the default applies: 取默认值
the default for an unknown rate applies: 取产生率未知时的默认值
no rate is known for {unrated}: "{unrated} 年的产生率未知"
no waste rate of the line is known: 该生产线没有已知的废物产生率
output × rate applies: 取产量 × 产生率
the legal limit applies: 取法定限额
what may be emitted applies: 取允许排放量

# Consumption
Amount consumed: 消耗量
Emission factor: 排放因子
Sampled emission factor: 实测排放因子
One unit of the sampled factor: 实测排放因子的单位换算
Grid losses: 电网损耗
CO2 that counts: 计入的 CO2
Fuel: 化石燃料
Electricity for plasma, with grid losses: 等离子装置用电（含电网损耗）
Electricity: 电力
Steam and other items: 蒸汽及其他
Amount a year: 年消耗量
Carbon in the fuel: 燃料含碳量
Mass of one unit: 单位燃料质量
Net calorific value: 低位热值
Energy of one unit: 单位电量
t CO2/unit: t CO2/单位

# Periods and issuance
First day: 起始日
Last day: 截止日
Days: 天数
Days in the crediting year: 该计入年度的天数
GWP of HFC-23: HFC-23 的全球变暖潜势 GWP
GWP on the day before: 前一日的 GWP
Share that regulation requires to be destroyed: 法规要求销毁的比例
HFC-23 generated on eligible lines: 符合条件生产线的 HFC-23 产生量
HFC-23 generated on other lines: 其他生产线的 HFC-23 产生量
HFC-23 at the inlets: 入口 HFC-23
HFC-23 at the voluntary inlets: 自愿分解入口 HFC-23
HCFC-22 in the inlet gas: 入口气体中的 HCFC-22
Share decomposed, ε: 分解率 ε
Voluntary option applies (1 = yes): 适用自愿分解选项（1 = 是）
Baseline HFC-23 of the lines: 各生产线的基准线 HFC-23 合计
Limit so far this crediting year, less sales: 本计入年度的累计限额（扣除销售）
Inlet so far this crediting year: 本年度累计入口量
Credited so far this crediting year: 本年度累计计入量
HFC-23 credited: 计入的 HFC-23
HFC-23 that the baseline would emit: 基准线情景排放的 HFC-23
Baseline emissions, BE: 基准线排放 BE
HFC-23 of ineligible lines at the inlets: 进入入口的不符合条件生产线 HFC-23
Inlet less the gas that cannot be credited: 扣除不可计入气体后的入口量
"Headroom: eligible gas not yet sold or credited": 可计入余量：尚未售出或计入的合格气体
Inlet gas from eligible lines: 来自符合条件生产线的入口量
HFC-23 decomposed: 分解的 HFC-23
HFC-23 turned into CO2: 转化为 CO2 的 HFC-23
HFC-23 counted as emitted: 计为排放的 HFC-23
Emissions of HFC-23: HFC-23 的项目排放
CO2 from decomposing HFC-23: 分解 HFC-23 产生的 CO2
CO2 from HCFC-22 in the gas: 气体中 HCFC-22 产生的 CO2
CO2 from fuel: 燃料产生的 CO2
CO2 from electricity: 电力产生的 CO2
Opening stock at a rise in GWP: GWP 上调时的期初库存
Project emissions, PE: 项目排放 PE
HFC-23 counted as leakage: 计为泄漏的 HFC-23
Leakage, LE: 泄漏 LE
Emission reductions, ER: 减排量 ER
Sealed beyond today's inputs, and carried on: 封存量超出现有数据的部分（向后结转）
Deficit from earlier periods: 以往监测期结转的负减排量
Issuable: 可签发量
What the draft would give: 按草案计算的结果
taken as 0 with no flow: 无流量时取 0
the limit applies: 取累计限额
the inlet applies: 取入口量
the headroom applies: 取可计入余量
a deviation from the methodology: 偏离方法学
this edition counts none: 本版本不计泄漏
the voluntary option does not apply: 不适用自愿分解选项
