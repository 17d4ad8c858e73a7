# Flexible link couplings, GB/T 14653. The standard prints no service factors, so JB/T 7511 gives the design torque.
# Every kind of offset bends the same links, so each uses up part of one permitted angle.

- this_file:
    source: {ref: zhang2000, at: table 1-206}

- id: link_momentary_angle
  input: number
  unit: °
  above: 0
  below: 90
  ask: false
  must_check: true
  title: {en: Momentary angle at the links, zh: 挠性杆联轴器瞬时角向位移}
  question: {en: "What angle can the flexible link coupling see for a moment?", zh: 挠性杆联轴器瞬时的最大角向位移是多少？}
  definition:
    en: The angle between the axes in a brief event, such as an engine rocking on its mounts.
    zh: 短时出现的两轴线夹角，如内燃机在弹性支承上摆动时。
  typical: 0.5
  sketch: offsets
  aliases: [挠性杆瞬时角位移]

- id: link_axial_angle
  title: {en: Angle used by the axial offset, zh: 轴向位移折算的角度}
  symbol: a/i
  unit: °
  formula: first(axial_offset, 0) / size.link_axial_arm * 1 [rad]

- id: link_design_angle
  defines: design_angular_offset
  title: {en: Design angular offset, zh: 计算角向位移}
  for: series.own_method == 'flexible_link'
  formula: angular_offset + link_axial_angle

- id: link_permitted_axial_offset
  defines: permitted_axial_offset
  title: {en: Permitted axial offset, zh: 许用轴向补偿量}
  symbol: "[ΔX]"
  for: series.own_method == 'flexible_link'
  formula: max(size.angular_limit - first(angular_offset, 0), 0) * size.link_axial_arm / 1 [rad]

- id: link_angle_left
  title: {en: Angle that is left for a radial offset, zh: 可用于径向位移的剩余角度}
  source: {ref: zhang2000, at: {en: "table 1-206, layout 4", zh: 表 1-206，第 4 种布置形式}}
  for: series.own_method == 'flexible_link'
  unit: °
  formula: max(size.angular_limit - first(angular_offset, 0) - link_axial_angle, 0)

- id: link_free_length
  title: {en: Length between the two couplings, zh: 两个联轴器之间的长度}
  source: {ref: zhang2000, at: {en: "table 1-206, layout 4", zh: 表 1-206，第 4 种布置形式}}
  for: series.own_method == 'flexible_link'
  unit: mm
  formula: max(spacer_length - link_dead_length, 0)

- id: link_permitted_radial_offset
  defines: permitted_radial_offset
  title: {en: Permitted radial offset, zh: 许用径向补偿量}
  source: {ref: zhang2000, at: {en: "table 1-206, layout 4", zh: 表 1-206，第 4 种布置形式}}
  note:
    en: Printed with the angle over i, and as a least offset. Layouts 1 and 3 show that it is the axial offset over i, and the inequality that it is the greatest.
    zh: 原式印作角度除以 i，且记为最小偏移。由组合型式 1、3 可知应为轴向位移除以 i，由不等号可知应为最大偏移。
  for: series.own_method == 'flexible_link'
  cases:
    - when: given(spacer_length)
      formula: link_angle_left * link_free_length / 1 [rad]
    - value: 0
      assume:
        en: one coupling, which takes no radial offset; for two on an intermediate shaft give `spacer_length`
        zh: 按单个联轴器计，不能补偿径向位移；两个联轴器加中间轴时请给出 `spacer_length`

- id: link_dead_length
  title: {en: Length taken up by the two couplings, zh: 两个联轴器所占的长度}
  symbol: 2k
  unit: mm
  formula: 2 * size.link_pivot_offset

- id: link_span
  reported_as: spacer_length
  covers: arrangement_fit
  title: {en: Two couplings fit between the flanges, zh: 两法兰之间容得下两个联轴器}
  for: series.own_method == 'flexible_link'
  about: [spacer_length]
  require: spacer_length > link_dead_length

- id: link_momentary_design_angle
  title: {en: Momentary design angle, zh: 瞬时计算角向位移}
  note:
    en: On an intermediate shaft, a radial offset adds its own angle.
    zh: 带中间轴时，径向位移另产生一个角度。
  unit: °
  cases:
    - when: given(radial_offset) and given(spacer_length)
      formula: link_momentary_angle + link_axial_angle + radial_offset / abs(spacer_length - link_dead_length) * 1 [rad]
    - formula: link_momentary_angle + link_axial_angle

- id: link_momentary_misalignment
  covers: misalignment
  title: {en: The momentary angle is within the limit, zh: 瞬时角向位移不超过许用值}
  source: {ref: zhang2000, at: tables 1-197 to 1-200}
  for: series.own_method == 'flexible_link'
  about: [link_momentary_angle]
  require: link_momentary_design_angle <= size.angular_limit_peak
