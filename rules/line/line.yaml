# Declares drive lines. These rules are evaluated at the motor, at each element and at the machine.

- id: line
  title: {en: Drive line, zh: 传动链}
  drive_line:
    uses: [drive, machine]
    headline: [machine_power, machine_speed, motor_power_needed, total_ratio]
    shafts: {begins: begins_a_shaft, power: power_out, speed: speed_out, torque: torque_out, needed_power: power_needed_out}

- id: own_apart_from_motor
  defines: apart_from_motor
  title: {en: "The stated speed is not the motor's", zh: 所给转速不是电动机的转速}
  source: {ref: policy, at: {en: "the power, torque and speed of a drive line are those of its motor", zh: 传动链的功率、转矩和转速均指电动机轴}}
  value: false

- id: speed_from_motor
  overrides: The line itself says where its reducers are.
  assumes: speed
  title: {en: "from the motor's type", zh: 取自电动机型号}
  source: {ref: electronic-handbook, at: {en: the tables of motors, zh: 电动机参数表}}
  about: [motor]
  when: at_motor_speed and not motor_speed_clashes
  formula: motor_speed

- id: motor_torques
  disable: The line carries the motor's torques to its parts.

- id: not_at_motor_speed
  disable: The speed of a line is always the motor's.
