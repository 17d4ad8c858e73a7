# Two disc packs on a spacer. The span between them sets the permitted radial offset, and the spacer must not whirl.

- this_file:
    for: series.code in ['JMIJ', 'JMIIJ']

- id: disc_span
  title: {en: Span between the disc packs, zh: 两组膜片的间距}
  source: {ref: mechanics}
  unit: mm
  cases:
    - {when: given(spacer_length), formula: "max(spacer_length - size.disc_pack_gap, 0)"}
    - formula: size.spacer_min - size.disc_pack_gap
      assume: {en: the shortest spacer, zh: 按最短的中间段计}

- id: disc_permitted_radial
  defines: permitted_radial_offset
  title: {en: Permitted radial offset, zh: 许用径向补偿量}
  source: {ref: mechanics}
  note:
    en: The spacer tilts by the angle of one pack, which is half that of the coupling.
    zh: 中间段的倾角即单组膜片的许用角，为联轴器许用角的一半。
  formula: disc_span * tan(size.angular_limit / 2)

- id: disc_spacer_length
  reported_as: spacer_length
  covers: arrangement_fit
  title: {en: The spacer is no shorter than the shortest made, zh: 中间段长度不小于最小长度}
  source: {ref: electronic-handbook, at: {en: "JB/T 9147-1999, the spacer types", zh: JB/T 9147-1999，接中间轴型}}
  about: [spacer_length]
  require: spacer_length >= size.spacer_min

- id: disc_spacer_diameter
  title: {en: Solid shaft that is no stiffer than the spacer, zh: 刚度不高于中间段的实心轴直径}
  source:
    ref: policy
    at:
      en: no spacer diameter is printed, so it is taken as a solid bar of the same mass, which whirls sooner than any tube, or else as thick as the smallest bore
      zh: 资料未给出中间段直径，故按同质量的实心棒计（其临界转速低于任何圆管）；质量也未给出时按最小轴孔直径计
  unit: mm
  cases:
    - when: given(size.spacer_mass_per_metre)
      formula: sqrt(4 * size.spacer_mass_per_metre / (pi * gear_steel_density * 1 [m]))
    - formula: size.bore_min

- id: disc_spacer_whirl
  title: {en: Critical speed of the spacer, zh: 中间段临界转速}
  symbol: nk
  source: {ref: zhang2000, at: {en: "section 5.5.14, item 4", zh: 第 5.5.14 节第 4 项}}
  note: {en: "Unless it is stated, only a lower bound is known.", zh: 未给出时只知其下限。}
  unit: r/min
  cases:
    - {when: given(floating_shaft_critical_speed), formula: floating_shaft_critical_speed}
    - formula: max(floating_shaft_critical_speed, wg_whirl_constant * disc_spacer_diameter / spacer_length ** 2)

- id: disc_spacer_speed
  reported_as: critical_speed
  covers: whirling
  title: {en: The spacer runs well below its critical speed, zh: 中间段转速低于临界转速并留有余量}
  source:
    ref: policy
    at:
      en: a spacer on disc packs runs at no more than half its critical speed, not the usual three quarters, because the packs yield and lower that speed
      zh: 膜片的柔性会降低临界转速，故其中间段的转速不超过临界转速的一半，而非通常的四分之三
  about: [spacer_length]
  require: speed <= 0.5 * disc_spacer_whirl
