# Points for the ranking of clutches that act by themselves.

- this_file:
    source: {ref: zhang2000, at: table 2-4}

- id: rollers_for_light_drives
  title: {en: "Simple, smooth and quiet", zh: 结构简单，接合平稳无噪声}
  source: {ref: textbook, at: {en: "section 4.2, overrunning clutches", zh: 第 4.2 节，超越离合器}}
  for: series.family == 'roller'
  prefer: 1

- id: release_fork
  title: {en: Its release fork is seldom needed, zh: 一般不需要拨爪}
  source: {ref: policy, at: {en: the plain form comes first, zh: 优先选用基本型}}
  for: series.code in ['ROLLER-FORK', 'SPRAG-FORK']
  prefer: -2

- id: sprung_shoes
  title: {en: Springs let the motor start unloaded and engage smoothly, zh: 带弹簧闸块使电动机空载启动，接合平稳}
  for: series.shoe_springs
  prefer: 1

- id: pulley_for_belts
  title: {en: It is its own V-belt pulley, zh: 本身即为 V 带轮}
  source: {ref: zhang2000, at: table 2-41}
  for: series.in_pulley
  when: belt_drive
  prefer: 3

- id: friction_limiter
  title: {en: Slips smoothly and cushions shock, zh: 打滑平稳，能缓和冲击}
  for: series.purpose == 'overload' and series.engagement == 'friction'
  prefer: 2

- id: soft_springs
  title: {en: Its soft springs suit high speeds and frequent overloads, zh: 对合式碟簧适于高速和经常过载}
  source: {ref: zhang2000, at: {en: "section 3.8, part 4", zh: 第 3.8 节第 4 部分}}
  for: series.code == 'LIMITER-A'
  when: frequent_overloads or (given(speed) and speed > 700 [r/min])
  prefer: 1

- id: balls_release_cleanly
  title: {en: "Releases promptly with little friction, and resets itself", zh: 摩擦小、动作灵敏，能自动恢复}
  for: series.family == 'ball_detent'
  when: frequent_overloads or (given(speed) and speed > 300 [r/min])
  prefer: 1

- id: jaws_for_slow_drives
  title: {en: "Adjustable and resets itself, for a slow and light drive", zh: 可调且能自动恢复，适用于低速轻载}
  for: series.purpose == 'overload' and series.family == 'jaw'
  when: given(speed) and speed <= 300 [r/min] and not frequent_overloads
  prefer: 1

- id: one_way_limiter
  title: {en: It protects in one direction only, zh: 只在一个方向起保护作用}
  source: {ref: zhang2000, at: "table 2-48, note 2"}
  for: series.purpose == 'overload' and series.one_way
  prefer: -1

- id: pins_asked_for
  title: {en: "Simple and compact, for a rare overload", zh: 结构简单紧凑，适用于偶然过载}
  for: series.family == 'shear_pin'
  when: given(pin_circle_diameter)
  prefer: 3
