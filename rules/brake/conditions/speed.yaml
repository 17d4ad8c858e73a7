# Whether the brake turns too fast: against its printed limit, or without one, against a trusted speed of the rim.

- this_file:
    source: {ref: policy, at: {en: no drum or disc brake prints one; the rim speeds of the brake couplings bound it, zh: 块式和盘式制动器均未给出许用转速；以带制动轮或制动盘联轴器的外缘线速度为限}}

- id: trusted_rim_speed
  title: {en: Permitted rim speed, zh: 许用外缘线速度}
  symbol: "[v]"
  note:
    en: >-
      The steel drums of the MLL and LJZ couplings are rated at 39 m/s or more (500 mm at 1500 r/min is 39.3), and the T63 discs at over 50 m/s.
      Some other couplings allow less, and are checked on their own.
    zh: MLL、LJZ 联轴器钢制制动轮的许用线速度不低于 39 m/s（500 mm、1500 r/min 合 39.3 m/s），T63 制动盘的均在 50 m/s 以上。其他联轴器有的较低，须另行校核。
  unit: m/s
  cases:
    - {when: grips_a_disc, value: 50, assume: {en: "no limit is printed; that of coupling discs", zh: 资料未给出，借用联轴器制动盘的限值}}
    - {value: 39.3, assume: {en: "no limit is printed; that of steel coupling drums", zh: 资料未给出，借用联轴器钢制制动轮的限值}}

- id: brake_has_a_known_wheel
  title: {en: It grips a drum or disc of known size, zh: 作用于尺寸已知的制动轮或制动盘}
  formula: series.family in ['drum', 'disc'] or (series.stand_in and wheel_is_stated)

- id: judged_by_rim_speed
  title: {en: Only the rim speed bounds its speed, zh: 转速仅由外缘线速度限定}
  formula: not given(size.max_speed) and brake_has_a_known_wheel

- id: speed_limit
  title: {en: Speed limit, zh: 许用转速}
  symbol: "[n]"
  unit: r/min
  cases:
    - {when: not judged_by_rim_speed, formula: size.max_speed}
    - {formula: "max(size.max_speed, trusted_rim_speed * 1 [r] / (pi * wheel_diameter))"}

- id: speed
  title: {en: The speed is within the limit, zh: 转速不超过许用转速}
  source: {ref: zhang2000, at: {en: the conditions of use of each series, zh: 各系列的使用条件}}
  when: not judged_by_rim_speed
  about: [speed]
  covers: overspeed
  require: speed <= speed_limit

- id: speed_by_rim
  reported_as: speed
  title: {en: The speed is within the limit, zh: 转速不超过许用转速}
  when: judged_by_rim_speed
  about: [speed]
  covers: overspeed
  require: speed <= speed_limit
