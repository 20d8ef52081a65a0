# Chinese, with a few Japanese words.
headings:
  time: 时间 日期 时刻 日期时间 时间戳 采样时间 采集时间 记录时间 取样时间 采样日期 取样日期 数据时间 月份
  hour: 时 小时
  tag: 位号 标签 标签名 标签名称 测点 测点名 测点名称 点名 变量名 仪表位号
  name: 名称 变量 参数
  value: 值 数值 测量值 数据 读数 结果 测点值
  quality: 质量 品质 质量码 数据质量 质量戳 状态
  unit: 单位 工程单位
  other: 备注 说明 描述 序号 班次
time_parts:
  year: 年 年份
  month: 月 月份
  day: 日
  hour: 时 小时
  minute: 分 分钟
  second: 秒
  zone: 时区
quality_headings:
  flag: 有效 是否有效 数据有效
  doubt: 无效
  code: 有效性 标志 标记 数据标记
key_headings:
  place: 取样点 采样点 取样位置 采样位置 取样地点 采样地点 位置 地点 点位 监测点位 装置 生产线
  substance: 组分 项目 分析项目 检测项目
answers:
  "yes": 是
  "no": 否
months:
  1: 一月
  2: 二月
  3: 三月
  4: 四月
  5: 五月
  6: 六月
  7: 七月
  8: 八月
  9: 九月
  10: 十月
  11: 十一月
  12: 十二月
units:
  °C: 摄氏度
  kPa: 千帕
  MPa: 兆帕
  mm: 毫米
  cm: 厘米
  m: 米
patterns:
  good: 好 好值 良好 正常 有效
  bad: 坏 坏值 坏点 异常 无效 故障 可疑 不确定
  only_of_readings: '[有无]效$'
  weak_quality_heading: 状态 质量
  shift: '班 [员人]'
  period: 班次 时段
  summary: '[日月]?(合计|总计|小计|累计|平均值?|最大值?|最小值?) 量程 [上下]限'
  extreme: '最[大小]值?'
  plant_state: 运行 停止 停车
  equipment: 泵 阀
  no_measurement: 校准 标定 维护
  factor: 倍率
  of_the_export: 导出 打印 生成 制表
  none_found: 未检出 未检测到 未檢出 未测出 不検出
  over_range: '超出?量程 超上限'
  below: 小于 低于
  above: 大于 高于
  standard: '.*(空白|标气|标样|标准气|标准样|质控).*'
  row_label: '类型 种类 中文名称?'
  note: 注 备注 说明
