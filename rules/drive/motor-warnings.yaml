# Stated values that contradict the motor, and what its table does not settle.

- id: motor_power_differs
  title:
    en: "The stated {power} kW is used, but this motor is rated {motor_power} kW."
    zh: "已按所给的 {power} kW 计算，但该电动机的额定功率为 {motor_power} kW。"
  source: {ref: policy, at: {en: 2 % allows for rounding, zh: 留 2% 作为圆整误差}}
  when: stated(power) and known(motor_power)
  warn: power > 1.02 * motor_power or (power < 0.98 * motor_power and at_motor_speed)

- id: motor_torque_differs
  title:
    en: "The stated {torque} N·m is used, but this motor is rated {motor_rated_torque} N·m."
    zh: "已按所给的 {torque} N·m 计算，但该电动机的额定转矩为 {motor_rated_torque} N·m。"
  source: {ref: policy, at: {en: "5 % allows for a torque worked out at a rounded speed", zh: 留 5% 作为按圆整转速计算转矩的误差}}
  when: stated(torque) and known(motor_rated_torque)
  # A higher torque is no contradiction behind a gearbox.
  warn: >-
    torque < 0.95 * motor_rated_torque
    or (torque > 1.05 * motor_rated_torque and not (apart_from_motor or speed_is_not_motors))

- id: motor_speed_differs
  title:
    en: "The stated {speed} r/min is used, but this motor is rated {motor_speed} r/min."
    zh: "已按所给的 {speed} r/min 计算，但该电动机的额定转速为 {motor_speed} r/min。"
  source: {ref: policy, at: {en: "3 % allows for the slip of another make of motor", zh: 留 3% 作为不同厂家电动机转差的差别}}
  when: stated(speed) and known(motor_speed) and at_motor_speed
  warn: abs(speed / motor_speed - 1) > 0.03

- id: not_at_motor_speed
  title:
    en: "{speed} r/min is not this motor's speed on the mains, so its shaft and inertia are not taken for that speed. That is right behind a reducer; on a converter, state the shaft."
    zh: "{speed} r/min 不是该电动机的工频转速，故在此转速下未采用其轴伸和转动惯量。位于减速器之后时理应如此；若为变频驱动，请给出轴径。"
  source: {ref: mechanics}
  when: given(motor) and not apart_from_motor
  warn: speed_is_not_motors

- id: motor_poles_differ
  title:
    en: "The stated {poles} poles are used for the speed, but this motor has {motor.poles}. Check the type."
    zh: "转速已按所给的 {poles} 极计算，但该电动机为 {motor.poles} 极，请核对型号。"
  source: {ref: mechanics}
  warn: given(poles) and known(motor.poles) and poles != motor.poles

- id: motor_torques
  title:
    en: "By its catalogue the motor starts with {motor_starting_torque} N·m and breaks down at {motor_breakdown_torque} N·m. Real peaks can be higher, so these are not taken as the peak torque."
    zh: "按样本，该电动机的堵转转矩为 {motor_starting_torque} N·m，最大转矩为 {motor_breakdown_torque} N·m。实际峰值可能更高，故不以此作为峰值转矩。"
  source: {ref: electronic-handbook, at: {en: the tables of motors, zh: 电动机参数表}}
  warn: known(motor.breakdown_ratio)

- id: motor_rated_intermittently
  title:
    en: "{motor_power} kW is this motor's rating at a duty factor of {motor.duty_factor} %. At a lower duty factor it gives more; then give `power`."
    zh: "{motor_power} kW 是该电动机在负载持续率 {motor.duty_factor}% 下的额定功率。持续率更低时功率更大，此时请给出 `power`。"
  source: {ref: electronic-handbook, at: {en: "YZR crane motors, JB/T 10105-1999", zh: YZR 系列起重及冶金用电动机，JB/T 10105-1999}}
  warn: known(motor.duty_factor) and given(power) and not stated(power)

- id: frame_power
  title: {en: "Highest power that one maker lists in this frame", zh: 某制造厂该机座的最大功率}
  source: {ref: electronic-handbook, at: {en: "one maker's NEMA motors, 60 Hz", zh: 某制造厂的 NEMA 电动机，60 Hz}}
  note: {en: "With no poles stated, they are the most that the speed allows.", zh: 未给出极数时，取该转速所允许的最多极数。}
  unit: kW
  when: known(motor.power_by_poles)
  cases:
    - {when: given(poles), formula: "at(motor.power_by_poles, poles)"}
    - {when: at_motor_speed, formula: "at(motor.power_by_poles, 2 * floor(motor_frequency * 1 [r] / speed))"}

- id: power_unusual_for_frame
  title:
    en: "The stated {power} kW is used, but one maker lists {frame_power} kW in this frame at this speed. Check the frame and the unit."
    zh: "已按所给的 {power} kW 计算，但某制造厂该机座在此转速下的功率为 {frame_power} kW。请核对机座号和单位。"
  source: {ref: policy, at: {en: "makers differ in the power of a frame, so only a twofold difference is pointed out", zh: 同一机座的功率因厂家而异，故仅在相差一倍以上时提示}}
  when: stated(power) and known(frame_power)
  warn: not 0.5 <= power / frame_power <= 2
