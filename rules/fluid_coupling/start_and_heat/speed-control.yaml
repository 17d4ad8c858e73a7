# Under speed control the torque is the same on both sides, so the lost speed is all heat.

- this_file:
    source: {ref: mechanics}

- id: lowest_speed_is_not_lower
  title:
    en: "{lowest_output_speed} r/min is not below the input speed, {speed} r/min."
    zh: "{lowest_output_speed} r/min 不低于输入转速 {speed} r/min。"
  about: [lowest_output_speed]
  refuse: given(lowest_output_speed) and given(speed) and lowest_output_speed >= speed

- id: slip_loss
  title: {en: Greatest slip loss, zh: 最大转差功率损失}
  symbol: Ps
  note:
    en: At a speed ratio i, a constant torque loses P (1 − i). A square law loses P i² (1 − i), which peaks at 4/27 of P where i is 2/3.
    zh: 转速比为 i 时，恒转矩负载的损失为 P (1 − i)；平方转矩负载为 P i² (1 − i)，在 i = 2/3 时达到最大值 4P/27。
  unit: kW
  cases:
    - {when: torque_falls_with_speed, formula: 4 / 27 * input_power}
    - formula: input_power * (1 - lowest_output_speed / speed)
      assume: {en: the torque is taken to stay the same at low speed, zh: 按低速时转矩不变计}

- id: makers_cooling
  title: {en: The maker's cooling capacity, zh: 制造厂给出的散热能力}
  source: {ref: zhang2000, at: tables 1-239 to 1-242}
  unit: kW
  refer:
    en: no cooling capacity is listed; ask the maker for a cooler that removes {slip_loss} kW
    zh: 资料未给出散热能力；请向制造厂订购散热功率为 {slip_loss} kW 的冷却器

- id: permitted_slip_loss
  title: {en: Slip loss that it sheds, zh: 可散去的转差功率损失}
  symbol: "[Ps]"
  unit: kW
  formula: max(makers_cooling, 4 / 27 * band_top)

- id: heat_of_speed_control
  covers: speed_control_overheats
  title: {en: It sheds the slip heat of speed control, zh: 能散去调速产生的转差热}
  source:
    ref: policy
    at:
      en: a variable-speed coupling with its cooler is made for a fan at the top of its band, so it is taken to shed 4/27 of that power
      zh: 调速型偶合器连同冷却器是按功率上限驱动风机设计的，故视为能散去该功率的 4/27
  when: controls_speed and (torque_falls_with_speed or given(lowest_output_speed))
  require: slip_loss <= permitted_slip_loss

- id: slip_heat
  title:
    en: It is meant for fans and centrifugal pumps. Where the torque does not fall with speed, give `lowest_output_speed` to have the slip heat checked.
    zh: 主要用于风机和离心泵。若负载转矩不随转速下降，给出 `lowest_output_speed` 即可校核转差发热。
  source: {ref: zhang2000, at: {en: "section 8, types of fluid coupling; table 1-227", zh: 第 8 节，液力偶合器的类型；表 1-227}}
  warn: controls_speed and not torque_falls_with_speed and not given(lowest_output_speed)

- id: order_cooling
  title:
    en: Speed control turns up to {slip_loss} kW into heat; order the cooling for it.
    zh: 调速时最多有 {slip_loss} kW 转化为热量，订货时应配置相应的冷却。
  warn: controls_speed and known(slip_loss)
