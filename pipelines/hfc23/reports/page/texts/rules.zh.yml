# What each finding means. Its remedy is in core.zh.yml.
conflicting_readings:
  title: 读数冲突
  meaning: 两个文件对同一位号、同一时刻给出了不同的数值。
out_of_range:
  title: 数值超出可能范围
  meaning: 浓度、存量或原料效率超出了物理上可能的范围。
sample_outlier:
  title: 样品异常
  meaning: 某个浓度与此前五个样品的中位数相差过大。
overlapping_totals:
  title: 时段累计量重叠
  meaning: 相邻累计量的间隔短于设定的时段，同一段时间被重复报告。
negative_flow:
  title: 流量为负
  meaning: 流量计读数小于零，按零计。
counter_drop:
  title: 累计值回落
  meaning: 累计器的读数下降，且可能并非满量程翻转。不属于翻转的回落不予计入。
flatline:
  title: 读数停滞
  meaning: 某位号连续多个小时给出完全相同的数值。
revised_readings:
  title: 读数被修订
  meaning: 文件的新版本改动了已归档的读数。
unknown_tag:
  title: 未声明的位号
  meaning: 导出文件中有场所配置未声明的位号，计算中未使用。
missing_data:
  title: 数据缺失过多
  meaning: 某物流当月无读数的小时数占比超过了阈值。
no_data:
  title: 没有读数
  meaning: 某物流没有任何可用于填补缺失小时的读数。
no_concentration:
  title: 没有浓度数据
  meaning: 已有气体流过，但尚无有效样品，无法确定其中的 HFC-23 量。
sample_stale:
  title: 样品过旧
  meaning: 当月有气体流过，但最近的样品距月末过久，不具代表性。
substituted:
  title: 小时值被替代
  meaning: 这些小时没有任何仪表读数，已按减少减排量的方向填补。
single_meter:
  title: 仅一台流量计有读数
  meaning: 成对流量计中只有一台有读数，已按其准确度作保守调整。
meter_discrepancy:
  title: 流量计读数不一致
  meaning: 同一物流的两台流量计之差超出了准确度所能解释的范围，已取不利的读数。
balance_not_closed:
  title: 质量平衡不闭合
  meaning: 销毁、储存和售出的 HFC-23 多于产生量，且超出了流量计准确度的范围。
stock_before_start:
  title: 计入期开始前已有存量
  meaning: 计入期开始时，储罐中已存有 HFC-23。
sales_mismatch:
  title: 产量与销量不符
  meaning: HCFC-22 的计量产量与销售量相差较大。
inlet_capped:
  title: 入口量受限
  meaning: 入口量超过了符合条件的生产线可能产生的量，超出部分不予计入。
figure_unknown:
  title: 结果无法计算
  meaning: 计算减排量所需的某个数值缺失。
history_incomplete:
  title: 历史数据不全
  meaning: 判定计入条件或确定基准线所需的某一年缺少产量或废物产生率。
not_applicable:
  title: 方法学不适用
  meaning: 某项适用条件不成立、没有符合条件的生产线，或法规要求全部销毁。
applicability_unconfirmed:
  title: 适用条件未声明
  meaning: 运营方尚未对全部适用条件作出声明。
history_mismatch:
  title: 历史数据不一致
  meaning: 同一年的数据在两个来源中不一致，已取较低者。
line_not_eligible:
  title: 生产线不符合条件
  meaning: 某生产线不满足计入条件，不产生减排量。
capacity_ratio_capped:
  title: 产能比受限
  meaning: 联产线的 CFC 产量折合的 HCFC-22 低于按产能比算出的量，或未予折算。
voluntary_not_met:
  title: 不满足自愿分解条件
  meaning: 本期申请了自愿分解，但不具备相应条件。
low_waste_rate:
  title: 废物产生率创新低
  meaning: 某月的废物产生率低于默认值和此前所有数值，以后各期的基准线均以其为限。
gwp_override:
  title: GWP 被另行指定
  meaning: 场所配置指定了 GWP，取代了方法学版本的取值。
calibration_overdue:
  title: 无有效校准
  meaning: 流量计在无有效校准的情况下运行，其读数已作保守调整。
zero_check_missed:
  title: 零点检查缺失
  meaning: 流量计超过规定间隔仍无零点检查记录。
sample_overdue:
  title: 取样逾期
  meaning: 某浓度超过规定间隔仍无有效样品。
coarse_readings:
  title: 读数间隔过长
  meaning: HFC-23 流量计的记录频次低于每小时一次。
effluent_test_overdue:
  title: 排放物检测逾期
  meaning: 某项排放物超过规定间隔仍无检测记录。
effluent_limit:
  title: 排放物超标
  meaning: 检测结果高于法定限值，或超出规定范围。
stock_unmeasured:
  title: 存量未测量
  meaning: 报告期起止时点附近没有储罐读数，已沿用此前最近的读数。
waiver_unmatched:
  title: 豁免对象不存在
  meaning: 某条豁免所写的对象不可能出现在任何检查发现中。
input_unmatched:
  title: 输入未匹配
  meaning: 某条数据源设置未匹配任何文件，某份台账未被读取，或某个更正样品未替换任何样品。
regulation_lapsed:
  title: 法规要求未再声明
  meaning: 受法规约束的监测期之后是未声明的监测期，后者按无法规要求计算。
history_implausible:
  title: 历史产量远高于当前产量
  meaning: 该生产线的历史产量超过当前产量的一百倍，上限因而不起作用。
no_detection_limit:
  title: 缺少检出限
  meaning: “未检出”等结果没有数值，该位号也未设定可供计算的检出限。
over_range:
  title: 结果超出量程
  meaning: 样品结果超出化验室的量程，而其真实值越高，排放量越大。
tag_unread:
  title: 位号没有读数
  meaning: 已声明的位号未出现在任何导出文件中。
shipment_repeated:
  title: 运出记录重复
  meaning: 销售记录和转移记录中有日期和数量相同的一笔，两笔均已计入。
flow_while_stopped:
  title: 停车期间有流量
  meaning: 记录为停车或停用的生产线、分解装置或放空口，读数却显示有流量。
spike:
  title: 读数突增
  meaning: 某流量计的小时读数远高于其通常水平。
stuck_value:
  title: 流量计卡滞
  meaning: 通常有波动的流量计连续多日给出同一数值，且没有另一台流量计反映实际流量。
meters_disagree:
  title: 流量计严重不符
  meaning: 同一物流的两台流量计相差悬殊，或偏差持续一周以上，其中必有一台有误。
sample_far:
  title: 样品偏离前后结果
  meaning: 某浓度与其前后的样品均相差较大。
waste_rate_dips:
  title: 废气量与产量不符
  meaning: 某段时间内，生产线计得的 HFC-23 明显低于其产量通常对应的量。
waste_rate_impossible:
  title: 废物产生率不合常理
  meaning: 某月的 HFC-23 与 HCFC-22 完全不成比例，很可能是单位有误。
lines_swapped:
  title: 生产线位号对调
  meaning: 两条生产线的废气量各自更贴近对方的产量变化。
no_stack_flow:
  title: 有进气而烟囱无流量
  meaning: 气体进入了分解装置，烟囱却没有流量。
no_fuel:
  title: 有进气而无燃料
  meaning: 气体进入分解装置的当日，维持其温度的燃料或电力读数均为零。
output_beyond_history:
  title: 产量远超历史水平
  meaning: 生产线的产量远超其历史最高年份或产能所能解释的水平。
history_outlier:
  title: 历史年份异常
  meaning: 某年的产量或废物产生率远高于该生产线的其他年份，或产量超出产能。
history_beyond_output:
  title: 历史产量数倍于当前
  meaning: 该生产线的历史产量是此后最高月份折算年产量的数倍。
part_year_unknown:
  title: 计入期开始当年数据缺失
  meaning: 计入期开始当年此前的废物产生率没有任何来源，而它可能是该生产线的最低值。
crediting_impossible:
  title: 计入期设置不可能成立
  meaning: CDM 不允许这样的计入期长度，或更新时的废物产生率不可能是各项目中的最低值。
not_on_site:
  title: 气体跨场所转移
  meaning: 接收了 HFC-23，或将其运往别处销毁，而方法学要求在产生地销毁。
vent_above_balance:
  title: 放空量超出质量平衡
  meaning: 放空口的实测量超出质量平衡的余量，超出部分已从入口量中扣除。
not_running:
  title: 装置未运行时有进气
  meaning: 气体在分解装置不满足运行条件时流经入口流量计，已计为排空。
stock_unread:
  title: 关键时点存量未知
  meaning: 计入期开始或 GWP 上调时的存量影响申报，而储罐在该时点前后没有读数。
sales_unrecorded:
  title: 没有可供核对产量的销售记录
  meaning: 本期有产量，但没有 HCFC-22 的销售记录。
calibration_failed:
  title: 校准不合格
  meaning: 校准发现流量计的误差超出准确度，自上次校准以来的读数已按不利于申报的方向调整。
supply_undeclared:
  title: 未声明燃料或电力
  meaning: 未声明维持分解装置温度的燃料或电力，其 CO2 因而未计入。
constant_concentration:
  title: 浓度未经取样
  meaning: 生产线或入口的浓度为固定值，而方法学要求取样测定。
effluent_untested:
  title: 排放物从未检测
  meaning: 方法学所列的部分排放物指标没有任何检测记录。
limit_exceeded:
  title: 超出排放限值
  meaning: 某生产线全年排放量的下限也已高于本场所的限值。
nothing_to_estimate_from:
  title: 缺少估算依据
  meaning: 因缺少位号或记录，生产线的产量或 HFC-23 产生量未知。
stock_unexplained:
  title: 期初存量未知
  meaning: 储罐首次读数时已有存量，而台账将此前视为空罐。
stock_stale:
  title: 存量读数过旧
  meaning: 某月的期末存量取自远早于月末的读数。
check_failed:
  title: 检查未能执行
  meaning: 有一项检查未能运行，因此无法确认数据可靠。
