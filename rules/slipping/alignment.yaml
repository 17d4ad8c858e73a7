# Clutches and safety couplings are mostly stiff, and print no offsets. No shafts are perfectly in line, so what careful fitting leaves is accepted.

- this_file:
    source: {ref: mechanics}

- id: fitting_radial_offset
  title: {en: The radial offset that careful alignment leaves, zh: 仔细找正后残留的径向位移}
  source:
    ref: policy
    at:
      en: a clutch or safety coupling with no printed offsets is trusted with what careful alignment leaves, 0.05 mm radially, 0.1 mm axially and 0.05°
      zh: 未给出许用补偿量的离合器或安全联轴器，视为可承受仔细找正后的残留误差：径向 0.05 mm，轴向 0.1 mm，角向 0.05°
  unit: mm
  formula: 0.05 [mm]

- id: fitting_axial_offset
  title: {en: The axial offset that careful alignment leaves, zh: 仔细找正后残留的轴向位移}
  source:
    ref: policy
    at:
      en: a clutch or safety coupling with no printed offsets is trusted with what careful alignment leaves, 0.05 mm radially, 0.1 mm axially and 0.05°
      zh: 未给出许用补偿量的离合器或安全联轴器，视为可承受仔细找正后的残留误差：径向 0.05 mm，轴向 0.1 mm，角向 0.05°
  unit: mm
  formula: 0.1 [mm]

- id: fitting_angular_offset
  title: {en: The angular offset that careful alignment leaves, zh: 仔细找正后残留的角向位移}
  source:
    ref: policy
    at:
      en: a clutch or safety coupling with no printed offsets is trusted with what careful alignment leaves, 0.05 mm radially, 0.1 mm axially and 0.05°
      zh: 未给出许用补偿量的离合器或安全联轴器，视为可承受仔细找正后的残留误差：径向 0.05 mm，轴向 0.1 mm，角向 0.05°
  unit: °
  formula: 0.05 [°]

- id: unrated_radial_offset
  title: {en: Permitted radial offset, zh: 许用径向补偿量}
  source: {ref: policy, at: {en: a part with no printed offsets needs a flexible coupling for more than careful alignment leaves, zh: 未给出许用补偿量的零件，位移超过找正的残留误差时须另加挠性联轴器}}
  unit: mm
  formula: max(fitting_radial_offset, unprinted_radial_offset)

- id: unrated_axial_offset
  title: {en: Permitted axial offset, zh: 许用轴向补偿量}
  source: {ref: policy, at: {en: a part with no printed offsets needs a flexible coupling for more than careful alignment leaves, zh: 未给出许用补偿量的零件，位移超过找正的残留误差时须另加挠性联轴器}}
  unit: mm
  formula: max(fitting_axial_offset, unprinted_axial_offset)

- id: unrated_angular_offset
  title: {en: Permitted angular offset, zh: 许用角向补偿量}
  source: {ref: policy, at: {en: a part with no printed offsets needs a flexible coupling for more than careful alignment leaves, zh: 未给出许用补偿量的零件，位移超过找正的残留误差时须另加挠性联轴器}}
  unit: °
  formula: max(fitting_angular_offset, unprinted_angular_offset)

- id: unprinted_radial_offset
  title: {en: The maker's limit of radial offset, zh: 制造厂规定的径向补偿量}
  unit: mm
  refer:
    en: it is not rated for this radial offset; align the shafts to {fitting_radial_offset} mm, or fit a flexible coupling beside it and give `with_flexible_coupling`
    zh: 该型号没有许用径向补偿量；请将两轴找正到 {fitting_radial_offset} mm 以内，或在其旁加装挠性联轴器并给出 `with_flexible_coupling`

- id: unprinted_axial_offset
  title: {en: The maker's limit of axial offset, zh: 制造厂规定的轴向补偿量}
  unit: mm
  refer:
    en: it is not rated for this axial offset; align the shafts to {fitting_axial_offset} mm, or fit a flexible coupling beside it and give `with_flexible_coupling`
    zh: 该型号没有许用轴向补偿量；请将两轴找正到 {fitting_axial_offset} mm 以内，或在其旁加装挠性联轴器并给出 `with_flexible_coupling`

- id: unprinted_angular_offset
  title: {en: The maker's limit of angular offset, zh: 制造厂规定的角向补偿量}
  unit: °
  refer:
    en: it is not rated for this angular offset; align the shafts to {fitting_angular_offset} °, or fit a flexible coupling beside it and give `with_flexible_coupling`
    zh: 该型号没有许用角向补偿量；请将两轴找正到 {fitting_angular_offset} ° 以内，或在其旁加装挠性联轴器并给出 `with_flexible_coupling`

- id: with_flexible_coupling
  input: flag
  ask: false
  title: {en: A flexible coupling beside it takes the offsets, zh: 由另装的挠性联轴器补偿位移}
  question: {en: "Does a flexible coupling beside it take the offsets?", zh: 两轴的位移是否由另装的挠性联轴器补偿？}
  definition:
    en: Yes if a separate coupling takes the misalignment, so that this part sees none.
    zh: 两轴位移由另一联轴器补偿、本零件不承受位移时选“是”。
  typical: true
  aliases: [另装挠性联轴器]

- id: offsets_taken_elsewhere
  title: {en: The offsets do not reach it, zh: 位移不作用于其本身}
  formula: first(with_flexible_coupling, false)

- id: own_radial_offset
  title: {en: The radial offset between its own halves, zh: 其两半之间的径向位移}
  unit: mm
  cases:
    - {when: offsets_taken_elsewhere and given(radial_offset), value: 0}
    - {formula: radial_offset}

- id: own_axial_offset
  title: {en: The axial offset between its own halves, zh: 其两半之间的轴向位移}
  unit: mm
  cases:
    - {when: offsets_taken_elsewhere and given(axial_offset), value: 0}
    - {formula: axial_offset}

- id: own_angular_offset
  title: {en: The angular offset between its own halves, zh: 其两半之间的角向位移}
  unit: °
  cases:
    - {when: offsets_taken_elsewhere and given(angular_offset), value: 0}
    - {formula: angular_offset}

- id: needs_flexible_coupling
  title:
    en: It takes no offset itself. Carry its second half on a short shaft in bearings, in line with the first, and join that shaft to the machine by a flexible coupling. Select that as a coupling, with the same offsets and a peak torque of {shaft_peak_torque} N·m.
    zh: 其本身不补偿位移；须将其另一半装在由轴承支承并与之对中的短轴上，再用能补偿所给位移的挠性联轴器将短轴与工作机相联；该联轴器请另按联轴器选型，位移相同，峰值转矩取 {shaft_peak_torque} N·m。
  warn: offsets_taken_elsewhere and not given(size.radial_limit) and needs_short_shaft

- id: needs_short_shaft
  title: {en: It needs a shaft between itself and a flexible coupling, zh: 与挠性联轴器之间须有中间轴}
  fallback: true
  value: true
