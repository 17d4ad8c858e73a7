# The kinds that a shortlist tells apart, each with what is gained and given up by choosing it.

- this_file:
    source: {ref: zhang2000, at: {en: "table 2-4; the cost class, and what the table leaves unsaid, are policy", zh: 表 2-4；成本档次及表中未述及之处为本项目的判断}}

- id: jaw
  title: {en: Jaw, zh: 牙嵌式}
  for: series.family == 'jaw' and series.purpose != 'overload'
  trade_off:
    en: lowest cost; little upkeep; small, with no slip; engages with a shock, so only at or near rest
    zh: 成本最低；维护少；尺寸小，无滑差；接合有冲击，只能在静止或低速时接合

- id: tooth
  title: {en: Electromagnetic tooth, zh: 牙嵌式电磁}
  for: series.family == 'tooth'
  trade_off:
    en: medium cost; no drag, heat or slip; remote control; engages only at low speed
    zh: 成本中等；无空转转矩、发热和滑差；可远距离操纵；只能在低速时接合

- id: lever_friction
  title: {en: Hand-operated friction, zh: 机械操纵摩擦式}
  for: series.family in ['disc', 'multi_plate', 'cone'] and series.actuation == 'mechanical' and series.purpose != 'overload'
  trade_off:
    en: low cost; needs adjusting as it wears; engages smoothly at speed; needs no supply
    zh: 成本低；磨损后需调整；可在运转中平稳接合；无需动力源

- id: magnet_friction
  title: {en: Electromagnetic friction, zh: 电磁摩擦式}
  for: series.family in ['disc', 'multi_plate', 'cone'] and series.actuation == 'electromagnetic' and series.purpose != 'overload'
  trade_off:
    en: medium cost; compact, with remote control; dry plates act fast, and wet ones last longer but need oil
    zh: 成本中等；结构紧凑，可远距离操纵；干式动作快，湿式寿命长但需供油

- id: air_friction
  title: {en: Pneumatic friction, zh: 气动摩擦式}
  for: series.family in ['disc', 'multi_plate', 'cone'] and series.actuation == 'pneumatic' and series.purpose != 'overload'
  trade_off:
    en: high cost; needs compressed air; smooth and quick, for a high torque
    zh: 成本高；需压缩空气；接合平稳、迅速，转矩大

- id: oil_friction
  title: {en: Hydraulic friction, zh: 液压摩擦式}
  for: series.family in ['disc', 'multi_plate', 'cone'] and series.actuation == 'hydraulic' and series.purpose != 'overload'
  trade_off:
    en: high cost; needs an oil supply; smooth, with a high torque for its size
    zh: 成本高；需液压油源；接合平稳，尺寸小而转矩大

- id: roller
  title: {en: Roller freewheel, zh: 滚柱超越式}
  for: series.family == 'roller'
  trade_off:
    en: low cost; needs lubricant; simple, for a small torque
    zh: 成本低；需润滑；结构简单，转矩较小

- id: sprag
  title: {en: Sprag freewheel, zh: 楔块超越式}
  for: series.family == 'sprag'
  trade_off:
    en: medium cost; needs lubricant; a high torque for its size
    zh: 成本中等；需润滑；尺寸小而转矩大

- id: centrifugal
  title: {en: Centrifugal, zh: 离心式}
  for: series.family == 'centrifugal'
  trade_off:
    en: low cost; the shoes wear; starts the motor unloaded; not for frequent starts or varying speed
    zh: 成本低；闸块会磨损；电动机可空载启动；不适于频繁启动和变速传动

- id: shear_pin
  title: {en: Shear pin, zh: 剪销式}
  for: series.family == 'shear_pin'
  trade_off:
    en: lowest cost; new pins after each overload; not accurate; for a rare overload
    zh: 成本最低；每次过载后须换销；精度不高；用于偶然过载

- id: detent
  title: {en: Jaw or ball detent, zh: 牙嵌、钢球安全式}
  for: series.family in ['jaw', 'ball_detent'] and series.purpose == 'overload'
  trade_off:
    en: medium cost; adjustable, and resets itself; ratchets with a shock, balls less than jaws
    zh: 成本中等；可调，能自动恢复；打滑时有冲击，钢球式比牙嵌式小

- id: friction_limiter
  title: {en: Friction limiter, zh: 摩擦安全式}
  for: series.family in ['disc', 'multi_plate', 'cone'] and series.purpose == 'overload'
  trade_off:
    en: low cost; simple upkeep; slips smoothly and cushions shock; for frequent overloads
    zh: 成本低；维修简单；打滑平稳，能缓和冲击；用于经常过载

- id: magnetic_powder
  title: {en: Magnetic powder, zh: 磁粉式}
  for: series.family == 'magnetic_powder'
  trade_off:
    en: high cost; the powder ages; torque is set by current, for tension control and soft starts
    zh: 成本高；磁粉会老化；转矩由电流控制，用于张力控制和空载启动

- id: viscous
  title: {en: Hydroviscous, zh: 液粘式}
  for: series.family == 'viscous'
  trade_off:
    en: highest cost; an oil system to maintain; controls the output speed, and also disengages
    zh: 成本最高；需维护供油系统；可调节输出转速，兼有离合功能
