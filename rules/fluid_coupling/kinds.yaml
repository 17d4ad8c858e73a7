# The kinds that a shortlist tells apart, each with what is gained and given up by choosing it.

- this_file:
    source: {ref: policy, at: {en: "the uses are those of Zhang 2000, table 1-227; the cost class and upkeep are this project's judgement", zh: "用途据张展 2000 表 1-227；成本档次和维护要求为本项目的判断"}}

- id: constant_fill
  title: {en: Constant fill, zh: 限矩型}
  for: series.fluid_function == 'torque_limiting' and not series.twin_chamber and not series.locks_up
  trade_off:
    en: lowest cost; only the fill to check; soft start, damping and overload protection; always slips a little
    zh: 成本最低；只需检查充液量；启动平稳，能隔振和过载保护；始终有少量滑差

- id: twin_chamber
  title: {en: Twin chamber, zh: 双腔限矩型}
  for: series.fluid_function == 'torque_limiting' and series.twin_chamber and not series.locks_up
  trade_off:
    en: medium cost; works as a constant fill does, with a smaller diameter and a greater length
    zh: 成本中等；性能同限矩型，外径较小而长度较大

- id: lock_up
  title: {en: Lock-up, zh: 闭锁型}
  for: series.fluid_function == 'torque_limiting' and series.locks_up
  trade_off:
    en: medium cost; linings to replace; soft start, then no slip loss and so little damping
    zh: 成本中等；需更换摩擦块；启动平稳，闭锁后无滑差损失，隔振作用也小

- id: inlet_control
  title: {en: Variable speed by inlet control, zh: 进口调节式调速型}
  for: series.fluid_function == 'variable_speed' and series.fill_control == 'inlet'
  trade_off:
    en: high cost; needs a cooler; stepless speed, slow to respond; compact
    zh: 成本高；需冷却器；可无级调速，响应较慢；结构紧凑

- id: outlet_control
  title: {en: Variable speed by outlet control, zh: 出口调节式调速型}
  for: series.fluid_function == 'variable_speed' and series.fill_control == 'outlet'
  trade_off:
    en: highest cost; an oil pump and cooler to maintain; stepless speed, quick to respond; for high power
    zh: 成本最高；需维护油泵和冷却器；可无级调速，响应快；适于大功率
