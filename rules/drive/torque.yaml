# The nominal torque: the stated one, or T = 9550 P / n. If both are stated, they must agree within 2 %.

- this_file:
    source: {ref: jbt7511-1994, at: "Zhang 2000, equation 1-2"}

- id: torque_from_power
  title: {en: Torque from power, zh: 由功率算得的转矩}
  unit: N·m
  formula: 9550 [N·m·rpm/kW] * power / speed

- id: nominal_torque
  title: {en: Nominal torque, zh: 理论转矩}
  symbol: T
  unit: N·m
  cases:
    - when: given(torque) and given(power) and given(speed)
      formula: max(torque, torque_from_power)
    - when: given(torque)
      formula: torque
    - formula: 9550 [N·m·rpm/kW] * power / speed

- id: power_and_torque_disagree
  title:
    en: "{torque} N·m disagrees with power: {power} kW at {speed} r/min is {torque_from_power} N·m. Give one of the two."
    zh: "{torque} N·m 与功率不符：{power} kW、{speed} r/min 对应 {torque_from_power} N·m。请只给出其中之一。"
  source: {ref: policy, at: {en: 2 % allows for rounding, zh: 留 2% 作为圆整误差}}
  about: [torque]
  refuse: given(torque) and abs(torque / torque_from_power - 1) > 0.02
