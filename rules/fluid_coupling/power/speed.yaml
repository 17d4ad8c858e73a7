# A printed limit decides. Without one, a size passes at the speeds for which it has a band, and fails where no listed circuit turns so fast.

- this_file:
    source: {ref: zhang2000, at: tables 1-230 to 1-233}

- id: speed_limit_is_printed
  title: {en: A speed limit is printed, zh: 资料给出了许用转速}
  formula: given(size.max_speed) or series.stand_in

- id: fastest_circuit
  title: {en: Highest rim speed of a circuit, zh: 循环圆的最高线速度}
  source:
    ref: policy
    at:
      en: >-
        a coupling with no printed speed limit fails where the rim of its circuit exceeds 75 m/s, or 105 m/s for a variable-speed one;
        the fastest listed reach 71 and 98 m/s
      zh: 未给出许用转速的偶合器，循环圆线速度超过 75 m/s（调速型 105 m/s）即判为不合格；表列最高者分别为 71 m/s 和 98 m/s
  unit: m/s
  by: series.fluid_function
  table: {torque_limiting: 75, variable_speed: 105}

- id: hopeless_speed
  title: {en: Speed above which the circuit is faster than any listed, zh: 循环圆线速度超过所有表列规格时的转速}
  source: {ref: mechanics}
  unit: r/min
  formula: fastest_circuit * 1 [r] / (pi * size.circuit_diameter)

- id: speed_limit
  title: {en: Speed limit, zh: 许用转速}
  symbol: "[n]"
  source: {ref: policy, at: {en: "where no limit is printed, a size may run at any motor speed for which a band is listed", zh: 未给出限值时，凡列有功率范围的电动机转速，该规格均可使用}}
  unit: r/min
  cases:
    - {when: series.stand_in or known(size.max_speed), formula: size.max_speed}
    - {when: speed_limit_is_printed, formula: "min(size.max_speed, hopeless_speed)"}
    - {formula: "max(min(size.max_speed, hopeless_speed), 1.035 * highest_listed_speed)"}

- id: speed
  covers: overspeed
  title: {en: The speed is within the limit, zh: 工作转速不超过许用转速}
  when: speed_limit_is_printed
  require: speed <= speed_limit

- id: speed_by_policy
  reported_as: speed
  covers: overspeed
  title: {en: The speed is within the limit, zh: 工作转速不超过许用转速}
  source: {ref: policy, at: {en: "where no limit is printed, a size may run at any motor speed for which a band is listed", zh: 未给出限值时，凡列有功率范围的电动机转速，该规格均可使用}}
  note: {en: "It is a range of motor speeds and not a capacity, so it has no margin.", zh: 这是电动机转速的适用范围而非承载能力，故不计裕度。}
  when: not speed_limit_is_printed
  require: 0 <= speed <= speed_limit

- id: input_speed_varies
  title:
    en: "`speed` is the speed of the coupling's input. If it is the machine that must run slower, give the motor's speed, and `lowest_output_speed`."
    zh: "`speed` 指偶合器的输入转速。若需调速的是工作机，请给出电动机转速和 `lowest_output_speed`。"
  source: {ref: mechanics}
  warn: given(speed_varies) and speed_varies and not given(lowest_output_speed)
