# The keys of findings.en.yml. A text stays on one line: YAML would fold a break into a space.
found:
  title: 检查发现
  all: 全部检查发现
  about: 下列每条规则各有一页，显示相关读数，并给出可直接复制的记录行，用于更正或接受该项发现。
  none: 没有检查发现。
  count: 共 {count} 处
  others: （另有 {count} 处较轻或已豁免）
  site: 全厂
  at_stake: 涉及的 HFC-23：排放量最多可能低估
  at_stake_short: 涉及至多 {tonnes} t
  no_bound: 无法给出上限
  unknown: 未知
  overstated: 排放量最多可能高估
  set_aside: 从申报中暂扣
  tco2e: t CO2e
  estimated_hours: 无读数的小时数
  estimated_t: 台账对 {months} 缺失小时的估算量
  chart_note: 图中为导出文件中的有效读数；只有累计值的增量和两表之差包含调整。时区为 {zone}。
  what_to_do: 可以怎么做
  no_waiver: 此错误不可豁免。
  add_to: 添加到 `{file}`：
  new_file: 另存为新文件 `{file}`：
  new_columns: 请先在该文件最后一列之后加上列名：`{columns}`。
  partial: 这里只列出前几行，其余各行在下次运行后显示。
  copy_note: 单击即可选中整行，然后复制。虚线框处复制后为空，请自行填写。日期写作 2024-01-31，时间写作 2024-01-31 14:30。填好后重新运行 hfc23。
  suspects: 有疑问的读数
  sources: 这些日期的读数所在位置
  row: 第 {first} 行
  rows: 第 {first}–{last} 行
  listed: 本规则的其他发现
  listed_note: 只有最大的几项绘有图表。处理或豁免之后，下次运行会绘出其后的几项。
  waiver_row: 如需豁免，添加到 `{file}`：
  left_out: 其余 {count} 处见
  "yes": 是
  "no": 否
effect:
  blocks_claim: 错误：阻断申报
  doubts_ledger: 错误：台账存疑
  set_aside_tco2e: 警告：暂扣减排量
  warning: 警告
  waived: 已豁免
cure:
  correction: 若知道正确的数值，请更正这些读数。数值留空则该读数按无效处理。
  totals: 若记录本中有 {name} 缺失的累计量，请补充；没有的行请删去。
  reading: 若 {name} 已有测量结果但未导出，请补充。
  invalid: 若 {name} 读数有误且无法找回正确值，请将这段时间标为无效；此后该位号在这段时间按缺失处理。
  multiply: 若 {name} 的读数按已知倍数偏离，请乘以修正系数。例如读数偏高 7%，系数为 0.9346。
  stop: 若 {name} 当时停车，请记录停车，并对照交接班记录核对时间。
  calibration: 若 {name} 已校准，请记录日期。
  zero_check: 若 {name} 做过零点检查，请逐次记录。`stable` 一栏填 yes 或 no。
  history: 若工厂台账中有 {name} 该年的数据，请补充。计入期开始的那一年，只填开始之前的数据。废物产生率写作 0.03 或 3%。
  effluent: 若已检测，请记录结果。
  sale: 若有 HCFC-22 销售，请逐笔记录。
  release: 若有气体释放，请记录 HFC-23 的吨数。
  duty: 若该职责已履行，请记录。
  explanation: 查明原因后请记录。报告会在该项发现旁列出说明，该项发现仍会保留。
  waiver: 若已查明情况并接受该项发现，可予豁免。报告会列出理由和批准人。
panel:
  hcfc22: "{owner} 的 HCFC-22 产量"
  hfc23: "{owner} 产生的废气"
  inlet: "{owner} 的进气"
  voluntary_inlet: "{owner} 的自愿分解进气"
  outlet: "{owner} 的烟气"
  vent: 放空口 {owner} 的气量
  consumption: "{owner} 的消耗量"
  concentration: "{owner} 的样品"
  tank: 储罐存量
  running: "{owner} 的运行信号"
  other: 读数
  difference: 两台流量计之差
  rise: （累计值的增量）
mark:
  these-days: 本项发现的日期
  suspect: 有疑问
  missing: 缺失
  unusable: 无效读数
  changed: 已调整
  estimated: 估算
  stopped: 停车
table:
  months: 这些月份的物料平衡
  years: 历年排放量
  line_years: 该生产线历年数据
  line_months: 逐月产量和废物产生率
  history: 历史记录
  baselines: 各生产线的基准线
  periods: 报告期
  applicability: 适用条件
  voluntary: 自愿分解的条件
  consumption: 已声明的消耗
  calibrations: 前后的校准记录
  zero_checks: 前后的零点检查
  effluents: 前后的排放物检测
  shipments: 前后的 HFC-23 转移记录
  sales: 前后的 HCFC-22 销售记录
  releases: 前后的释放记录
  stops: 前后的停车记录
  waivers: 前后的豁免记录
  adjustments: 前后的调整记录
  actions: 前后的履职记录
  interventions: 前后的人工干预
  files: 导出文件
heading:
  time: 时间
  value: 数值
  count: 读数个数
  bad_count: 无效读数
  missing_hours: 缺失小时
  adjusted_hours: 已调整小时
  files: 文件及行号
  eligible: 符合条件
  hist_t: 历史产量 t/年
  period: 报告期
  start_date: 起
  end_date: 止
  gwp: GWP
  regulated_fraction: 法规要求销毁的比例
  condition: 条件
  condition_no: 条件
  attested: 已声明
  actual: 实际值
  required: 要求值
  is_met: 满足
  item: 项目
  kind: 类别
  facility: 分解装置
  error: 误差
  certificate: 证书
  stable: 稳定
  parameter: 指标
  unit: 单位
  limit_value: 限值
  rule: 规则
  subject: 对象
  duty: 职责
  done_by: 执行人
  moved_t: 变动量 t
  file: 文件
  version: 版本
  reading_count: 读数个数
