# Where the load is stated and the motor is not, the least tabled motor that moves it is proposed.

- this_file:
    source:
      ref: policy
      at:
        en: >-
          the motor proposed is the least of the tabled 50 Hz motors that moves the load within 10 % of its speed; a crane gets a crane motor;
          where a ratio is left open it has 4 poles, or 6 to 10 on a crane
        zh: 推荐的电动机为表列 50 Hz 电动机中能驱动负载、且转速偏差不超过 10% 的最小者；起重机选用起重电动机；传动比待定时取 4 极，起重机取 6～10 极

- id: motor_is_wanted
  title: {en: A motor is to be proposed, zh: 需要推荐电动机}
  formula: >-
    not (given(motor) or given(power) or given(torque)) and driver == 'electric_motor'
    and (given(machine_power) or given(belt_pull) or given(load_power))

- id: drives_a_crane
  title: {en: It drives a crane, zh: 用于起重机}
  formula: given(machine.group) and machine.group == 'crane'

- id: motor_speed_wanted
  title: {en: Speed that the motor should have, zh: 电动机所需转速}
  unit: r/min
  when: stated(speed) or machine_end.open_ratios == 0
  formula: speed if stated(speed) else machine_speed * machine_end.stated_reduction

- id: proposed_motor
  proposes: motor
  title: {en: the least tabled motor that moves the load, zh: 表列电动机中能驱动负载的最小者}
  note: {en: "Of two with one power, the one nearer the speed that is wanted comes first.", zh: 功率相同时，转速更接近者优先。}
  unit: kW
  when: >-
    motor_is_wanted and known(offered.power) and known(offered.speed) and offered.frequency == supply_frequency
    and known(offered.duty_factor) == drives_a_crane
    and (not given(poles) or offered.poles == poles)
    and (abs(offered.speed / motor_speed_wanted - 1) <= 0.1 if given(motor_speed_wanted)
    else given(poles) or drives_a_crane or offered.poles == 4)
    and offered.power >= motor_power_needed * max(1, offered.speed / first(motor_speed_wanted, offered.speed))
  formula: offered.power * (1 + abs(offered.speed / first(motor_speed_wanted, offered.speed) - 1) / 100)

- id: motor_is_found
  title: {en: A tabled motor moves the load, zh: 表列电动机中有能驱动负载者}
  undetermined: is_motor and motor_is_wanted
  refer:
    en: none has the power at this speed, or the machine's speed is not stated; give `motor`, or `power` and `speed`, or leave one ratio open
    zh: 没有功率和转速均合适的电动机，或未给出工作机转速；请给出 `motor` 或 `power` 和 `speed`，或留一级传动比待定
