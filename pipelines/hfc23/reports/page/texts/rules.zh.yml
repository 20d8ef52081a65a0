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
  meaning: 某项检测结果高于法定限值。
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
check_failed:
  title: 检查未能执行
  meaning: 有一项检查未能运行，因此无法确认数据可靠。
