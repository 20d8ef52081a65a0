# Each English name and note of described/ledger.yml that zh.yml does not already have.

# Tables
Streams by month: 各月物流
Estimates of inlets: 入口估算
Lines by month: 各月生产线
Ledger by month: 月度台账
Ledger by year: 年度台账
Lines by year: 各年生产线
Sources of error: 误差来源

# Streams and estimates
Hours measured: 有读数小时数
Hours missing: 缺失小时数
Flow measured: 实测流量
Flow while the facility was not running: 装置未运行时的流量
Concentration: 浓度
Tonnes per flow × concentration: 流量 × 浓度折合的吨数
Measured: 实测量
Estimated: 估算量
no line fed it: 没有生产线向其供气
no hour of the month was measured: 该月没有任何小时有读数
Measured and estimated: 实测量与估算量之和
HFC-23 past the inlet while the facility was not running: 装置未运行时流经入口的 HFC-23
Generation in the missing hours: 缺失小时内的产生量
Flow per tonne generated: 每吨产生量对应的流量
Flow estimated: 估算流量

# Lines
the line stood still: 该生产线停产
the line has no tag for its output: 该生产线没有产量位号
Output with no reading of HFC-23: 无 HFC-23 读数时段的产量
Waste rate of the estimate: 估算所用的废物产生率
Generation estimated: 估算产生量
the line has no HFC-23 meters: 该生产线没有 HFC-23 流量计
Waste rate: 废物产生率
records/history has no row for it: records/history 中没有相应记录
HFC-23 of lines that vent: 直接排空生产线的 HFC-23
Part of the generation that is collected: 在被收集产生量中的占比
without the errors of the lines that vent: 不含直接排空生产线的误差
a line that vents bears its own generation: 直接排空的生产线承担其全部产生量
Limit as a share of output: 限值（占产量的比例）
Limit: 限值

# The balance
Shipped as feedstock: 作为原料外运量
Shipped for destruction: 外运销毁量
HFC-23 shipped: HFC-23 运输量
Inlet estimated: 入口估算量
HFC-23 at the vents: 排空口 HFC-23
Bypass: 旁路排放量
HFC-23 destroyed: HFC-23 销毁量
Unaccounted for: 去向不明量
HFC-23 emitted: HFC-23 排放量
Emitted as a share of output: 排放量占产量的比例
a facility was in service, and the year has no readings: 有装置在用，但该年没有读数
a vent was in service, and the year has no readings: 有排空口在用，但该年没有读数
Emitted, to file: 申报排放量
a negative unaccounted counts as 0: 去向不明量为负时按 0 计
GWP: 全球变暖潜势
the GWP is that of the {gwp_source}: 全球变暖潜势取自 {gwp_source}

# Bounds
Uncertainty: 不确定度
Low bound: 下限
High bound: 上限
HFC-23 that it answers for: 所涉及的 HFC-23
Accuracy: 准确度
