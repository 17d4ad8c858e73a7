# The inertia at the brake's shaft: the rotating parts and the travelling mass, shared among the brakes.

- id: angular_speed
  title: {en: Angular speed, zh: 角速度}
  symbol: ω
  source: {ref: mechanics}
  unit: 1/s
  formula: speed / 1 [rad]

- id: sharing_brakes
  title: {en: Brakes that share the travelling mass, zh: 分担平移质量的制动器台数}
  source: {ref: mechanics, at: {en: like brakes take equal shares, zh: 相同的制动器平均分担}}
  cases:
    - when: braking == 'travel' and given(moving_mass) and twin_brakes and given(brake_count)
      formula: brake_count
      assume: {en: "each stops its share of the mass, and the whole of any stated inertia or load torque", zh: 每台分担一份质量，并承担所给转动惯量和负载转矩的全部}
    - {value: 1}

- id: brakes_on_one_inertia
  title: {en: Brakes that act on the same inertia, zh: 作用于同一惯量的制动器台数}
  source: {ref: mechanics, at: {en: all brakes close together, zh: 所有制动器同时上闸}}
  cases:
    - {when: given(brake_count), formula: brake_count / sharing_brakes}
    - {formula: 2 if holds_load and twin_brakes else 1}

- id: inertia_is_not_shared
  title:
    en: Each of the {brake_count} brakes is sized on the whole of the stated inertia or torque. If that is the total, state one brake's share.
    zh: "{brake_count} 台制动器均按所给转动惯量或转矩的全部选型。若所给为总量，请改填每台分担的部分。"
  source: {ref: policy, at: {en: an inertia or torque may be that of one drive so only a travelling mass is shared among the brakes, zh: 转动惯量或转矩可能只是一套驱动装置的，故只有平移质量由各制动器分担}}
  warn: braking == 'travel' and brakes_on_one_inertia > 1 and not only_brake_torque

- id: mass_inertia
  title: {en: Inertia of the mass at the brake, zh: 直线运动质量折算的转动惯量}
  symbol: Jm
  source: {ref: mechanics, at: {en: "equal kinetic energy, less the losses", zh: 按动能相等折算，并扣除损失}}
  unit: kg·m²
  cases:
    - {when: braking == 'travel' and given(moving_mass), formula: moving_mass / sharing_brakes * efficiency * (linear_speed / angular_speed) ** 2}
    - {when: given(load_mass), formula: load_mass * efficiency * (rope_drum_diameter / (2 * reeving * gear_ratio)) ** 2}
    - {value: 0}

- id: rotor_inertia
  title: {en: Least inertia of the rotating parts, zh: 旋转部分转动惯量的下限}
  source: {ref: mechanics, at: {en: a brake on the motor's shaft stops at least its rotor, zh: 装在电动机轴上的制动器至少要制动其转子}}
  unit: kg·m²
  cases:
    - {when: not given(inertia) and known(motor.inertia) and at_motor_speed, formula: motor.inertia}
    - {value: 0}

- id: rotating_inertia
  title: {en: Inertia of the rotating parts, zh: 旋转部分的转动惯量}
  source:
    ref: policy
    at:
      en: >-
        where it is not stated, the rotor, coupling and drum of a drive on wheels are taken to be as hard to stop as another 0.5 m/s of travel speed,
        which allows for a generous crane motor
      zh: 未给出时，车轮驱动装置的转子、联轴器和制动轮按相当于运行速度再增加 0.5 m/s 计，已考虑起重电动机选得偏大的情况
  unit: kg·m²
  cases:
    - when: mass_on_wheels and not given(inertia)
      formula: max(mass_inertia * 0.5 [m/s] / linear_speed, rotor_inertia)
      assume: {en: "a generous allowance, since `inertia` is not stated", zh: 未给出 `inertia`，按偏大值估计}
    - formula: max(inertia, rotor_inertia)

- id: total_inertia
  title: {en: Total inertia, zh: 总转动惯量}
  symbol: ΣJ
  source: {ref: mechanics}
  unit: kg·m²
  formula: rotating_inertia + mass_inertia
