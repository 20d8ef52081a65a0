# A name for each entry of data/constants.
title: 常数与阈值
gwp: HFC-23 的全球变暖潜势
names:
  co2_per_hfc23: HFC-23 分解的 CO2 转换系数
  default_waste_rate: 废物产生率默认值
  unknown_waste_rate: 废物产生率未知时的默认值
  first_history_year: 历史年份的起始年
  last_history_year: 历史年份的截止年
  started_before_year: 生产线须在此年之前投产
  feed_recovery: 扣除物理损失后的 HCFC-22 比例
  hfc23_per_fluorine_loss: 氟损失折算系数
  hfc23_per_carbon_loss: 碳损失折算系数
  hcfc22_g_per_mol: HCFC-22 的摩尔质量
  cfc11_g_per_mol: CFC-11 的摩尔质量
  cfc12_g_per_mol: CFC-12 的摩尔质量
  hfc23_g_per_mol: HFC-23 的摩尔质量
  hf_g_per_mol: 氟化氢的摩尔质量
  chloroform_g_per_mol: 三氯甲烷的摩尔质量
  co2_g_per_mol: CO2 的摩尔质量
  carbon_g_per_mol: 碳的摩尔质量
  gas_l_per_mol: 气体摩尔体积
  default_tco2_per_mwh: 电力排放因子默认值
  default_grid_losses: 电网损耗默认值
  calibration_months: 校准有效期
  min_hour_coverage: 一个小时的最低数据覆盖率
  min_year_coverage: 一个历史年份的最低数据覆盖率
  voluntary_rate_bonus: 自愿分解时默认值的增量
  voluntary_min_share: 不符合条件生产线的最低产量占比
  voluntary_reference_year: 自愿分解的参照年份
  near_pure: 超量程结果高于此值时以 100% 为上限
  ledger_sample_accuracy: 排放台账：样品的准确度
  ledger_estimate_accuracy: 排放台账：估算小时的准确度
  ledger_history_accuracy: 排放台账：历史废物产生率的准确度
  substituted_share: 检查阈值：缺失小时
  balance_accuracies: 检查阈值：质量平衡缺口
  outlier_share: 检查阈值：样品偏离
  stale_sample_days: 检查阈值：样品最长沿用时间
  discrepancy_accuracies: 检查阈值：两台流量计之差
  zero_check_days: 检查阈值：零点检查间隔
  sample_days: 检查阈值：取样间隔
  effluent_months: 检查阈值：排放物检测间隔
  stock_reading_hours: 检查阈值：存量读数距起止时点
  flatline_hours: 检查阈值：读数持续不变
  sales_share: 检查阈值：产量与销量之差
  history_share: 检查阈值：台账与历史数据库之差
  reading_minutes: 检查阈值：流量计读数间隔
  idle_flow_share: 检查阈值：停车期间的流量
  gross_error_accuracies: 检查阈值：逾期校准的严重误差
  spike_times: 检查阈值：最高小时读数
  stuck_odds: 检查阈值：读数重复的不可能程度
  gross_gap_share: 检查阈值：两台流量计单日偏差
  lasting_gap_share: 检查阈值：两台流量计持续一周的偏差
  far_sample_share: 检查阈值：样品与前后结果之差
  far_sample_scatters: 检查阈值：样品偏差与该位号离散度之比
  dip_share: 检查阈值：废物产生率的降幅
  highest_waste_rate: 检查阈值：可能的最高废物产生率
  hcfc22_per_hfc23: 检查阈值：每吨 HFC-23 对应的最高产量
  swapped_times: 检查阈值：废气量贴近另一生产线的程度
  still_stack_hours: 检查阈值：有进气而无烟气或燃料的时间
  buffer_hours: 检查阈值：管线和容器的存气量
  holdup_hours: 检查阈值：降负荷后排出的存气量
  history_times: 检查阈值：产量与历史最高年份之比
  cutback_times: 检查阈值：历史产量与当前产量之比
  outlier_year_times: 检查阈值：某年与其他年份之比
  capacity_times: 检查阈值：产量与产能之比
