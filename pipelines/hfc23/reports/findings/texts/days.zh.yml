# The keys of days.en.yml.
days:
  title: 每日气体去向
  all_gas: 全部 HFC-23，t/日
  emitted: 其中的排放部分，kg/日
  note: 上图各部分之和为当日产生量。下图将排放部分放大显示，各月的刻度不同。零线以下表示气体从储罐取出，或仪表显示当日流出多于流入。单日数值没有上下界，判断变化请看连续几日。
  cumulative: 年内累计排放量
  since: 自 {day} 起累计排放的 HFC-23（t）
  cumulative_note: 曲线为逐日累计的最佳估计值；仪表显示流出多于流入时，曲线会下降。上下界按各月月末计算，终点即全年的上下界。
  limit_note: 限值随全部生产线的累计产量增长。各生产线分别判定，因此总量未超限时，个别生产线仍可能超限。
  unknown_note: 图表止于第一个排放量未知的月份之前。
key:
  went-destroyed: 销毁
  went-stored: 储存或外运
  went-emitted: 排放
  went-outlet: 经烟囱
  went-bypass: 经旁路
  went-unaccounted: 去向不明
  day-estimated: 含估算小时的日期
  day-spread: 由周或月读数分摊的日期
  day-unknown: 数值未知的日期
  so-far: 最佳估计值
  so-far-bounds: 上下界
  so-far-limit: 排放限值
