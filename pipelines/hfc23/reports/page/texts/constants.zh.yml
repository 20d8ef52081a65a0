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
  ledger_typed_accuracy: 排放台账：直接填写的浓度的准确度
  ledger_survey_accuracy: 排放台账：泄漏检测结果与单次释放量的准确度
  ledger_analysis_drift: 排放台账：距最近一次分析每满一年，废物产生率增加的误差
  ledger_history_accuracy: 排放台账：历史废物产生率的准确度
