# A coupling sits on the motor's shaft, unless it drives a rope drum or the duty puts it behind a reducer.

- id: general_drives_a_rope_drum
  title: {en: It drives a rope drum, zh: 用于驱动卷筒}
  source: {ref: mechanics}
  formula: given(special_use) and special_use == 'rope_drum'

- id: behind_gears
  title: {en: A gear ratio lies between the motor and the coupling, zh: 电动机与联轴器之间有传动比}
  source: {ref: mechanics}
  cases:
    - {when: not given(gear_ratio), formula: "given(gearbox_side) and gearbox_side == 'output'"}
    - {when: "given(gearbox_side) and gearbox_side == 'input' and not general_drives_a_rope_drum", value: false}
    - formula: gear_ratio != 1

- id: own_apart_from_motor
  defines: apart_from_motor
  title: {en: "The coupling's speed is not the motor's", zh: 联轴器的转速不是电动机的转速}
  source: {ref: policy, at: {en: "a coupling is taken to be on the motor's shaft, unless it drives a rope drum or its shaft is far thicker", zh: 除非用于卷筒或轴径大得多，联轴器均按装在电动机轴上计}}
  note: {en: "Beside a gear ratio, the speed to state is the motor's.", zh: 给出传动比时，转速指电动机的转速。}
  cases:
    - {when: given(gear_ratio), value: false}
    - {when: general_drives_a_rope_drum, value: true}
    - formula: given(driver_shaft) and known(motor.shaft) and driver_shaft > largest_shaft_at_motor

- id: on_motor_shaft
  title: {en: "The coupling is on the motor's shaft", zh: 联轴器装在电动机轴上}
  source: {ref: mechanics}
  formula: at_motor_speed and not behind_gears

- id: shaft_from_motor
  assumes: driver_shaft
  title: {en: "the shaft end of the motor's frame", zh: 取自电动机机座的轴伸}
  source: {ref: electronic-handbook, at: {en: mounting dimensions of motors, zh: 电动机安装尺寸}}
  about: [motor]
  when: on_motor_shaft
  formula: motor_shaft_diameter

- id: motor_shaft_differs
  title:
    en: "The stated driver shaft of {driver_shaft} mm is used, but this motor's shaft end is {motor_shaft_diameter} mm."
    zh: "已按所给的主动轴直径 {driver_shaft} mm 计算，但该电动机的轴伸为 {motor_shaft_diameter} mm。"
  source: {ref: policy, at: {en: "0.5 mm allows for a rounded inch size", zh: 留 0.5 mm 作为英制尺寸的圆整误差}}
  when: given(motor) and given(driver_shaft) and not (speed_is_not_motors or behind_gears or general_drives_a_rope_drum)
  warn: abs(driver_shaft - motor_shaft_diameter) > 0.5 [mm]

- id: motor_shaft_tapered
  title:
    en: "This motor's shaft end is tapered, {motor.shaft} mm at its large end. Confirm that the driver hub is made with that taper."
    zh: "该电动机为圆锥形轴伸，大端直径 {motor.shaft} mm。请确认主动端可按此锥度加工。"
  source: {ref: electronic-handbook, at: {en: "YZR crane motors, JB/T 10105-1999", zh: YZR 系列起重及冶金用电动机，JB/T 10105-1999}}
  warn: first(motor.tapered, false) and on_motor_shaft

- id: taper_from_motor
  assumes: driver_bore_type
  title: {en: "the motor's shaft end is tapered", zh: 电动机为圆锥形轴伸}
  source: {ref: electronic-handbook, at: {en: "YZR crane motors, JB/T 10105-1999", zh: YZR 系列起重及冶金用电动机，JB/T 10105-1999}}
  about: [motor]
  when: first(motor.tapered, false) and on_motor_shaft
  formula: "'Z'"

- id: no_bore_for_tapered_motor
  title: {en: "It has no taper bore for the motor's shaft", zh: 没有与电动机轴伸相配的圆锥形轴孔}
  source: {ref: zhang2000, at: "tables 1-3 and 1-141"}
  for: series.family in ['sleeve', 'clamp'] or series.code == 'LJJ'
  rule_out: first(motor.tapered, false) and on_motor_shaft and not stated(driver_bore_type)

- id: inertia_from_motor
  assumes: driver_inertia
  title: {en: "the motor's rotor alone, in which makes differ by up to 2 times", zh: 仅计电动机转子，不同厂家可相差 2 倍}
  source: {ref: electronic-handbook, at: {en: the tables of motors, zh: 电动机参数表}}
  note: {en: "It is of use only beside the driven machine's inertia.", zh: 仅在同时给出工作机转动惯量时才用得上。}
  about: [motor]
  when: on_motor_shaft and given(driven_inertia)
  formula: motor.inertia

- id: motor_inertia_differs
  title:
    en: "The stated driver inertia of {driver_inertia} kg·m² is used, but this motor's rotor has {motor.inertia} kg·m². GD² is four times the inertia."
    zh: "已按所给的动力机转动惯量 {driver_inertia} kg·m² 计算，但该电动机转子为 {motor.inertia} kg·m²。注意 GD² 是转动惯量的 4 倍。"
  source: {ref: policy, at: {en: "makers' rotors of one type differ by up to 2 times, so only a greater difference is pointed out", zh: 同型号电动机的转子惯量因厂家可相差 2 倍，故仅在差别更大时提示}}
  when: stated(driver_inertia) and known(motor.inertia) and on_motor_shaft
  warn: not 0.5 <= driver_inertia / motor.inertia <= 2

- id: motor_may_overload
  title:
    en: "The motor can give {motor_highest_torque} N·m, more than this size is known to take even for a moment. Give `peak_torque` to have it checked."
    zh: "电动机可输出 {motor_highest_torque} N·m，超过该规格已知的瞬时承载能力。请给出 `peak_torque` 以便校核。"
  source: {ref: jbt7511-1994, at: "Zhang 2000, equation 1-1"}
  when: known(motor.breakdown_ratio) and on_motor_shaft and not given(peak_torque)
  warn: motor_highest_torque > (peak_limit if known(peak_limit) else size.rated_torque)

- id: peak_below_motor_torque
  title:
    en: "The stated peak of {peak_torque} N·m is used, but the motor can give {motor_highest_torque} N·m unless something limits it."
    zh: "已按所给的峰值转矩 {peak_torque} N·m 校核，但若无限矩措施，电动机可输出 {motor_highest_torque} N·m。"
  source: {ref: mechanics}
  when: known(motor.breakdown_ratio) and on_motor_shaft and given(peak_torque)
  warn: peak_torque < motor_highest_torque

- id: motor_and_engine
  title: {en: "A motor's type is stated, but the driver is not an electric motor. Check both.", zh: 给出了电动机型号，但动力机不是电动机，请核对。}
  source: {ref: mechanics}
  warn: given(motor) and driver != 'electric_motor'
