# A clutch sits on the motor's shaft, unless the duty shows otherwise.

- id: own_apart_from_motor
  defines: apart_from_motor
  title: {en: "The part is not on the motor's shaft", zh: 该部件不在电动机轴上}
  source: {ref: policy, at: {en: "a clutch is taken to be on the motor's shaft, unless its shaft is far thicker", zh: 除非轴径大得多，离合器均按装在电动机轴上计}}
  formula: given(driver_shaft) and known(motor.shaft) and driver_shaft > largest_shaft_at_motor

- id: shaft_from_motor
  assumes: driver_shaft
  title: {en: "the shaft end of the motor's frame", zh: 取自电动机机座的轴伸}
  source: {ref: electronic-handbook, at: {en: mounting dimensions of motors, zh: 电动机安装尺寸}}
  about: [motor]
  when: at_motor_speed and not splined_shaft
  formula: motor_shaft_diameter

- id: motor_shaft_differs
  title:
    en: "The stated driver shaft of {driver_shaft} mm is used, but this motor's shaft end is {motor_shaft_diameter} mm."
    zh: "已按所给的主动轴直径 {driver_shaft} mm 计算，但该电动机的轴伸为 {motor_shaft_diameter} mm。"
  source: {ref: policy, at: {en: "0.5 mm allows for a rounded inch size", zh: 留 0.5 mm 作为英制尺寸的圆整误差}}
  when: given(motor) and given(driver_shaft) and not speed_is_not_motors
  warn: abs(driver_shaft - motor_shaft_diameter) > 0.5 [mm]

- id: motor_shaft_tapered
  title:
    en: "This motor's shaft end is tapered, {motor.shaft} mm at its large end. Confirm that the driver hub is made with that taper."
    zh: "该电动机为圆锥形轴伸，大端直径 {motor.shaft} mm。请确认主动端可按此锥度加工。"
  source: {ref: electronic-handbook, at: {en: "YZR crane motors, JB/T 10105-1999", zh: YZR 系列起重及冶金用电动机，JB/T 10105-1999}}
  warn: first(motor.tapered, false) and at_motor_speed and not splined_shaft

- id: motor_torque_here
  title: {en: "The motor's rated torque at this shaft", zh: 折算到本轴的电动机额定转矩}
  source: {ref: jbt7511-1994, at: "Zhang 2000, equation 1-2"}
  unit: N·m
  formula: 9550 [N·m·rpm/kW] * motor_power / (speed if stated(speed) else first(motor_speed, loaded_speed))

- id: own_takes_motor_power
  defines: takes_motor_power
  title: {en: "The part is sized on the motor's power", zh: 按电动机功率选型}
  source: {ref: policy, at: {en: "a stated working torque below the motor's rating shows an oversized motor, whose power is left out", zh: 所给工作转矩低于电动机额定转矩，说明电动机偏大，故不采用其功率}}
  formula: not stated(torque) and not (given(max_working_torque) and max_working_torque < motor_torque_here)

- id: motor_and_engine
  title: {en: "A motor's type is stated, but the driver is not an electric motor. Check both.", zh: 给出了电动机型号，但动力机不是电动机，请核对。}
  source: {ref: mechanics}
  warn: given(motor) and driver != 'electric_motor'

- id: soft_start_has_large_cage_motor
  title: {en: A soft start with a cage motor of 11 kW or more, zh: 11 kW 及以上笼型电动机的软启动}
  source:
    ref: policy
    at:
      en: >-
        the lowest share among the tabled Y, Y2, YZR and NEMA motors of that many poles, from 4 kW or of any power;
        a soft start at 50 Hz is taken to have a cage motor, for which the lowest of Y and Y2 is 0.97 from 11 kW, and 0.98 from 30 kW with up to 6 poles
      zh: 取表列 Y、Y2、YZR 和 NEMA 电动机中同极数者的最低比值，分 4 kW 及以上和不限功率两档；50 Hz 下的软启动按笼型电动机计，取 Y、Y2 的最低值：11 kW 起为 0.97，6 极及以下 30 kW 起为 0.98
  formula: >-
    given(purpose) and purpose == 'soft_start'
    and stated(power) and power >= 11 [kW]
    and motor_frequency == 50 [Hz] and motor_poles <= 8

- id: loaded_speed_share
  overrides: A centrifugal clutch grips with the square of speed, and the slip of small or crane motors would cost a large one a size.
  title: {en: Loaded speed over synchronous speed, zh: 负载转速与同步转速之比}
  source:
    ref: policy
    at:
      en: >-
        the lowest share among the tabled Y, Y2, YZR and NEMA motors of that many poles, from 4 kW or of any power;
        a soft start at 50 Hz is taken to have a cage motor, for which the lowest of Y and Y2 is 0.97 from 11 kW, and 0.98 from 30 kW with up to 6 poles
      zh: 取表列 Y、Y2、YZR 和 NEMA 电动机中同极数者的最低比值，分 4 kW 及以上和不限功率两档；50 Hz 下的软启动按笼型电动机计，取 Y、Y2 的最低值：11 kW 起为 0.97，6 极及以下 30 kW 起为 0.98
  cases:
    - when: soft_start_has_large_cage_motor
      formula: 0.98 if power >= 30 [kW] and motor_poles <= 6 else 0.97
    - when: stated(power) and power >= 4 [kW]
      by: motor_poles
      table: {2: 0.96, 4: 0.96, 6: 0.93, 8: 0.93, 10: 0.93}
      otherwise: 0.84
    - by: motor_poles
      table: {2: 0.94, 4: 0.92, 6: 0.86}
      otherwise: 0.84
