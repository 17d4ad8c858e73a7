# A locking assembly is seldom on the motor's shaft, so the motor gives only its power.

- this_file:
    source: {ref: mechanics}

- id: motor_highest_torque_here
  title: {en: "The motor's highest catalogue torque at this shaft", zh: 折算到本轴的电动机样本最高转矩}
  source: {ref: mechanics, at: {en: "torque rises as the speed falls, losses aside", zh: 不计损失时，转矩与转速成反比}}
  unit: N·m
  formula: motor_highest_torque * first(motor_speed, motor.speed) / speed

- id: motor_may_slip_it
  title:
    en: "The motor can put {motor_highest_torque_here} N·m on this shaft, above the {permitted_torque} N·m at which it may slip. Give `peak_torque` to have it checked."
    zh: "电动机可在此轴上产生 {motor_highest_torque_here} N·m，高于其可能打滑的 {permitted_torque} N·m。请给出 `peak_torque` 以便校核。"
  when: known(motor.breakdown_ratio) and given(speed) and not given(peak_torque)
  warn: motor_highest_torque_here > permitted_torque

- id: motor_and_engine
  title: {en: "A motor's type is stated, but the driver is not an electric motor. Check both.", zh: 给出了电动机型号，但动力机不是电动机，请核对。}
  warn: given(motor) and driver != 'electric_motor'
