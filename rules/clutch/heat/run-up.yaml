# Bringing the inertia up to speed: by slip, which takes time, or by teeth, which takes a blow.

- id: max_run_up_time
  input: number
  unit: s
  above: 0
  topic: engaging
  must_check: true
  title: {en: Longest run-up time, zh: 允许的加速时间}
  question: {en: "Within what time must the load reach its speed?", zh: 载荷须在多长时间内达到工作转速？}
  definition:
    en: The longest time allowed from engaging to full speed.
    zh: 从开始接合到达到全速所允许的最长时间。
  typical: 2
  aliases: [acceleration time, run-up time, 加速时间]

- id: run_up_slipping_time
  title: {en: Time that it slips in running the load up, zh: 带动负载加速的滑摩时间}
  symbol: ts
  source: {ref: mechanics}
  unit: s
  formula: driven_inertia * engaging_speed / 1 [rad] / (slipping_torque - resisting_torque)

- id: run_up_duration
  title: {en: Time to bring the load up to speed, zh: 载荷加速所需的时间}
  symbol: t
  source: {ref: mechanics}
  note: {en: "t = J ω / (Tk - TL), after the time that the clutch takes to engage.", zh: t = J ω / (Tk - TL)，另加离合器的接通时间。}
  unit: s
  cases:
    - {when: slips_to_engage, formula: "first(size.engage_time, 0) + run_up_slipping_time"}
    - {formula: "first(size.engage_time, 0)"}

- id: run_up_time
  covers: slow_engagement
  title: {en: The load reaches its speed in time, zh: 加速时间满足要求}
  source: {ref: mechanics}
  when: given(max_run_up_time) and (slips_to_engage or use == 'switching' or use == 'overrunning')
  for: series.family != 'viscous'
  require: run_up_duration <= max_run_up_time

- id: long_slip
  title:
    en: "It slips for {run_up_duration} s, and a friction clutch usually for under 7 s. The driver must keep up its torque that long."
    zh: "打滑时间达 {run_up_duration} s，而摩擦离合器通常不超过 7 s；动力机须能在此期间保持转矩。"
  source: {ref: electronic-handbook, at: {en: heat of friction clutches, zh: 摩擦离合器的发热计算}}
  warn: rubs and given(driven_inertia) and run_up_duration > 7 [s]

- id: longest_slip
  title: {en: Longest slip of any clutch, zh: 离合器的最长打滑时间}
  symbol: "[t]"
  source:
    ref: policy
    at:
      en: no friction clutch may slip for longer than the 90 s that Zhang 2000 allows a centrifugal one, which is made for long starts
      zh: 摩擦离合器的打滑时间不得超过张展 2000 对专用于长时间启动的离心离合器所规定的 90 s
  unit: s
  value: 90

- id: slip_ends
  reported_as: slip_time
  covers: heat_of_one_engagement
  title: {en: The slip ends in time, zh: 打滑时间不过长}
  source:
    ref: policy
    at:
      en: no friction clutch may slip for longer than the 90 s that Zhang 2000 allows a centrifugal one, which is made for long starts
      zh: 摩擦离合器的打滑时间不得超过张展 2000 对专用于长时间启动的离心离合器所规定的 90 s
  when: rubs and given(driven_inertia) and engaging_speed > 0
  require: run_up_duration <= longest_slip

- id: blow_limit
  title: {en: Energy that the drive takes up as twist, zh: 传动系统靠扭转变形可吸收的能量}
  source:
    ref: policy
    at:
      en: >-
        teeth that engage at speed pass if the blow stays within their rating in a drive that twists by 1° at that torque, as a steel shaft
        of 20 diameters does; they fail at a hundred times that energy
      zh: 运转中接合的牙嵌离合器，按传动系统在额定转矩下扭转 1°（相当于长度为 20 倍直径的钢轴）计，冲击转矩不超过额定值为合格；能量达其 100 倍为不合格
  unit: kJ
  formula: max(twist_energy, min(size.max_engagement_energy, 100 * twist_energy))

- id: twist_energy
  title: {en: Energy of a 1° twist at the rated torque, zh: 额定转矩下扭转 1° 的变形能}
  source: {ref: mechanics}
  unit: kJ
  formula: (size.rated_torque if known(size.rated_torque) else torque_capacity) * 1 [°] / 1 [rad] / 2

- id: engagement_blow
  covers: engagement_shock
  title: {en: The teeth bear the blow of picking up the inertia, zh: 牙能承受带动转动惯量时的冲击}
  source: {ref: policy, at: {en: the blow of engaging teeth must stay within their rating in a drive that twists by 1° at that torque, zh: 按传动系统在额定转矩下扭转 1° 计，接合冲击不得超过额定转矩}}
  for: series.purpose == 'switching'
  when: use == 'switching' and not rubs
  about: [driven_inertia]
  require: kinetic_energy <= blow_limit
