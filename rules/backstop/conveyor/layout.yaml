# The lift, the incline and the speed of the shaft, from whichever figures the user has.

- this_file:
    source: {ref: mechanics}

- id: lift_from_layout
  title: {en: Lift that the slope gives, zh: 由坡度算得的提升高度}
  source: {ref: jieke, at: {en: "backstops, table 1", zh: 逆止器，表 1}}
  note:
    en: The slope coefficients of table 1 are the sines of 5° to 30°, so the sine is used at any angle.
    zh: 表 1 的坡度系数就是 5°～30° 的正弦值，故任意倾角均按正弦计算。
  unit: m
  cases:
    - {when: given(slope_length) and given(incline), formula: slope_length * sin(incline)}
    - {when: "given(horizontal_length) and horizontal_length > 0 and given(incline) and incline < 90 [°]", formula: horizontal_length * tan(incline)}

- id: lift_is_given_twice
  title: {en: Both the lift and the slope that gives it are stated, zh: 同时给出了提升高度以及坡长和倾角}
  formula: given(lift_height) and given(slope_length) and given(incline)

- id: lift
  title: {en: Lift, zh: 计算提升高度}
  symbol: H
  source: {ref: policy, at: {en: the larger of two lifts is the safe one, zh: 两个提升高度中取较大值偏于安全}}
  unit: m
  cases:
    - {when: lift_is_given_twice, formula: "max(lift_height, lift_from_layout)"}
    - {when: not given(lift_height) and known(lift_from_layout), formula: lift_from_layout}
    - {formula: lift_height}

- id: lifts_disagree
  title:
    en: The slope and its angle give a lift of {lift_from_layout} m, against the stated {lift_height} m. The larger is used.
    zh: 按坡长和倾角算得提升高度 {lift_from_layout} m，而所填为 {lift_height} m，已取较大值。
  source: {ref: policy, at: {en: 5 % allows for a rounded angle, zh: 留 5% 作为倾角的圆整误差}}
  warn: lift_is_given_twice and abs(lift_from_layout / lift_height - 1) > 0.05

- id: lift_above_slope
  title:
    en: A lift of {lift_height} m is more than the length of the slope, {slope_length} m.
    zh: 提升高度 {lift_height} m 大于坡长 {slope_length} m。
  about: [lift_height]
  refuse: given(lift_height) and given(slope_length) and lift_height > slope_length

- id: mean_incline
  title: {en: Mean incline, zh: 平均倾角}
  unit: °
  cases:
    - {when: given(lift_height) and given(slope_length), formula: asin(lift_height / slope_length)}
    - {when: given(horizontal_length) and horizontal_length == 0, value: 90}
    - {when: given(lift_height) and given(horizontal_length), formula: atan(lift_height / horizontal_length)}

- id: steepest_incline
  title: {en: Incline of the conveyor, zh: 输送机倾角}
  note:
    en: The steepest part is no flatter than the mean, and may be steeper.
    zh: 最陡段的倾角不小于平均倾角，且可能更大。
  unit: °
  cases:
    - {when: known(mean_incline), formula: "max(incline, mean_incline)"}
    - {formula: incline}

- id: pulley_speed
  title: {en: Speed of the pulley, zh: 滚筒转速}
  symbol: np
  unit: r/min
  formula: belt_speed / (pi * pulley_diameter) * 1 [r]

- id: shaft_speed
  title: {en: Shaft speed, zh: 安装轴转速}
  symbol: n
  source: {ref: jieke, at: {en: "backstops, equation 1", zh: 逆止器，式 1}}
  unit: r/min
  cases:
    - {when: given(speed), formula: speed}
    - when: given(belt_speed) and given(pulley_diameter) and not (given(mounting) and mounting == 'high_speed_shaft')
      formula: pulley_speed
      assume: {en: the backstop is on the pulley shaft, zh: 逆止器装在滚筒轴上}
    - {formula: speed}

- id: off_pulley_shaft
  title: {en: The shaft turns faster than the pulley, zh: 安装轴比滚筒转得快}
  source: {ref: policy, at: {en: 10 % allows for slip and rounding, zh: 留 10% 作为打滑和圆整的余量}}
  cases:
    - {when: given(speed) and given(belt_speed) and given(pulley_diameter), formula: speed > 1.1 * pulley_speed}
    - {value: false}

- id: fast_shaft
  title: {en: A high-speed shaft, zh: 高速轴}
  source: {ref: policy, at: {en: no low-speed backstop of the catalogue runs above 150 r/min, zh: 样本中低速逆止器的转速均不超过 150 r/min}}
  cases:
    - {when: given(mounting), formula: mounting == 'high_speed_shaft'}
    - {formula: "known(shaft_speed) and shaft_speed > 150 [r/min]"}

- id: not_the_pulley_shaft
  title:
    en: The pulley turns at {pulley_speed} r/min and this shaft at {speed}. The torque is for this shaft; on the pulley shaft it is higher.
    zh: 滚筒转速为 {pulley_speed} r/min，而安装轴为 {speed} r/min。力矩按安装轴计算；若装在滚筒轴上则更大。
  warn: off_pulley_shaft and not fast_shaft
