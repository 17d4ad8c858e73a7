# Kinds that print no running speed limit turn as one piece once engaged. They borrow the lowest rim speed that their neighbours are rated for.

- this_file:
    source: {ref: policy, at: {en: "a clutch with no speed limit is trusted to 14 m/s at its rim, as no friction or tooth clutch of Zhang 2000 is limited to less than 14.9; a limiter for low and medium speeds gets half", zh: 未给出许用转速的离合器按外缘线速度 14 m/s 计（张展 2000 中摩擦式和齿式离合器均不低于 14.9 m/s）；用于中、低速的安全离合器取其一半}}

- id: trusted_rim_speed
  title: {en: Permitted rim speed, zh: 许用外缘线速度}
  symbol: "[v]"
  note:
    en: The source gives the limiter with opposed springs to high speeds, and that with stacked springs to low and medium ones.
    zh: 资料指出，对合式碟簧适于高速，叠合式碟簧适于中、低速。
  unit: m/s
  cases:
    - when: series.code == 'LIMITER-B'
      value: 7
      assume: {en: "no limit is printed; half that of the form for high speeds", zh: 资料未给出，取高速型的一半}
    - value: 14
      assume: {en: "no limit is printed; below that of every friction clutch", zh: 资料未给出，取低于所有摩擦离合器的值}

- id: trusted_speed
  title: {en: Speed at that rim speed, zh: 该外缘线速度对应的转速}
  symbol: nv
  unit: r/min
  formula: floor(trusted_rim_speed * 1 [r] / (pi * size.outer_diameter) / 1 [r/min]) * 1 [r/min]

- id: limiter_speed
  defines: covered_speed
  title: {en: Speed that the rim covers, zh: 由外缘线速度保证的转速}
  for: series.code in ['LIMITER-A', 'LIMITER-B']
  formula: trusted_speed

- id: jaw_speed
  defines: covered_speed
  title: {en: Speed that the rim covers, zh: 由外缘线速度保证的转速}
  for: series.family == 'jaw' and series.purpose == 'switching'
  when: given(speed) and speed > size.engagement_speed_difference
  formula: max(trusted_speed, size.engagement_speed_difference)

- id: sprag_speed
  defines: covered_speed
  title: {en: Speed that the rim covers, zh: 由外缘线速度保证的转速}
  note:
    en: While it drives, nothing rubs, so the lower overrunning limit of the outer ring does not bind. That of the inner ring is never exceeded.
    zh: 传动时没有相对滑动，故不受外环较低的超越转速限制；但不超过内环的超越转速。
  for: series.purpose == 'overrunning'
  when: given(size.overrun_speed_inner) and given(speed) and speed > first(size.overrun_speed_outer, 0)
  formula: max(first(size.overrun_speed_outer, 0), min(size.overrun_speed_inner, trusted_speed))

- id: limiter_slip_power
  title: {en: Heat while it slips, zh: 打滑时的发热功率}
  source: {ref: mechanics}
  unit: kW
  formula: ceil(design_torque * speed / 1 [rad] / 0.1 [kW]) * 0.1 [kW]

- id: stop_when_slipping
  title:
    en: Against a jam it makes {limiter_slip_power} kW of heat, for which no limit is printed. Fit a switch that stops the drive when it slips.
    zh: 卡阻打滑时发热达 {limiter_slip_power} kW，资料未给出许用值。应装设打滑即停机的开关。
  source: {ref: mechanics}
  for: series.purpose == 'overload' and series.engagement == 'friction'
  warn: known(limiter_slip_power)
