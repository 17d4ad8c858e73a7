# A backstop is seldom on the motor's shaft, so as a rule the motor gives only its power.

- id: backstop_shaft_dwarfs_motor_shaft
  title: {en: Its shaft is far thicker than the motor's, zh: 安装轴远粗于电动机轴}
  source: {ref: mechanics}
  formula: given(shaft) and known(motor.shaft) and shaft > largest_shaft_at_motor

- id: own_apart_from_motor
  defines: apart_from_motor
  title: {en: "The part is not on the motor's shaft", zh: 该部件不在电动机轴上}
  source:
    ref: policy
    at:
      en: >-
        a backstop is taken to turn with the motor only on the high-speed shaft, or on a centrifugal pump or a fan, where no low-speed or far
        thicker shaft is named
      zh: 仅装在高速轴上或用于离心泵、风机，且未指明低速轴或粗得多的轴时，逆止器才按与电动机同速计
  when: >-
    (stated(mounting) and mounting == 'high_speed_shaft')
    or (given(machine.group) and (machine.group == 'fan' or machine in ['centrifugal_pump', 'boiler_feed_pump']))
  formula: (given(mounting) and mounting == 'low_speed_shaft') or backstop_shaft_dwarfs_motor_shaft

- id: own_takes_motor_power
  defines: takes_motor_power
  title: {en: "The part is sized on the motor's power", zh: 按电动机功率选型}
  source: {ref: policy, at: {en: "a machine with several backstops often has several drives, so one motor's power is not assumed for it", zh: 装有多台逆止器的设备往往有多台驱动装置，故不按一台电动机的功率计}}
  formula: not stated(torque) and backstop_count == 1 and backstop_method in ['auto', 'drive_power', 'breakdown_torque']

- id: one_motor_only
  title:
    en: "It is sized on one motor of {power} kW. If the machine has several, give their total as `power`."
    zh: "按一台 {power} kW 的电动机选型。若有多台，请以 `power` 给出总功率。"
  source: {ref: jieke, at: {en: "backstops, sizing on the drive power", zh: "逆止器，按驱动功率选型"}}
  warn: given(motor) and given(power) and not stated(power)
