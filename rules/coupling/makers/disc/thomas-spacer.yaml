# Two disc packs on a spacer. Neither the span between the packs nor the spacer's diameter was seen, so each is bounded.

- this_file:
    source: {ref: thomas, at: {en: XTSR tables, zh: XTSR 参数表}}
    for: series.own_method == 'thomas'

- id: two_pack_angle_limit
  defines: permitted_angular_offset
  title: {en: Permitted angular offset, zh: 许用角向补偿量}
  note: {en: The two packs share the angle., zh: 角位移由两组膜片分担。}
  when: not angular_limit_borrowed
  formula: 2 * size.angular_limit

- id: thomas_span
  title: {en: Least span between the disc packs, zh: 两组膜片间距的下限}
  source: {ref: policy, at: {en: the packs and adapters of a Thomas coupling are taken to fill at most three quarters of its shortest spacer, zh: Thomas 联轴器的膜片组和过渡法兰按至多占最短中间段长度的四分之三计}}
  unit: mm
  formula: max(ordered_spacer - 0.75 * size.spacer_min, 0)

- id: thomas_permitted_radial
  defines: permitted_radial_offset
  title: {en: Permitted radial offset, zh: 许用径向补偿量}
  source: {ref: mechanics}
  note: {en: None is printed. The spacer may tilt by the angle of one pack., zh: 资料未给出该值；中间段可倾斜一组膜片的许用角度。}
  formula: max(size.radial_limit, thomas_span * tan(size.angular_limit))

- id: thomas_spacer_diameter
  title: {en: Solid shaft that is no stiffer than the spacer, zh: 刚度不高于中间段的实心轴直径}
  source: {ref: policy, at: {en: "a Thomas spacer is taken as a solid bar half as thick as the largest standard bore, which whirls sooner than a wider tube", zh: Thomas 的中间段按直径为标准轮毂最大孔径一半的实心轴计，其临界转速低于直径更大的管}}
  unit: mm
  formula: first(size.standard_hub_bore_max, size.bore_max) / 2

- id: thomas_spacer_whirl
  title: {en: Critical speed of the spacer, zh: 中间段的临界转速}
  source: {ref: mechanics}
  note: {en: "Unless it is stated, only a lower bound is known.", zh: 未给出时只知其下限。}
  unit: r/min
  cases:
    - {when: given(floating_shaft_critical_speed), formula: floating_shaft_critical_speed}
    - formula: max(floating_shaft_critical_speed, wg_whirl_constant * thomas_spacer_diameter / spacer_length ** 2)

- id: thomas_spacer_speed
  reported_as: critical_speed
  covers: whirling
  title: {en: The spacer runs well below its critical speed, zh: 转速远低于中间段的临界转速}
  source: {ref: policy, at: {en: a Thomas spacer is held to half its critical speed like any other on disc packs, zh: 与其他膜片联轴器相同，Thomas 中间段的转速不超过其临界转速的一半}}
  about: [spacer_length]
  require: speed <= 0.5 * thomas_spacer_whirl

- id: max_speed_balanced
  field: number
  unit: r/min
  safe: lower
  title: {en: Speed limit when balanced, zh: 动平衡后的许用转速}

- id: disc_balanced
  input: flag
  default: false
  ask: false
  title: {en: Dynamic balancing of a Thomas coupling, zh: Thomas 联轴器经过动平衡}
  question: {en: "Is the Thomas coupling dynamically balanced?", zh: Thomas 联轴器是否经过动平衡？}
  definition:
    en: A balanced coupling may run faster, and must be ordered so.
    zh: 经动平衡的联轴器许用转速较高，须在订货时注明。
  typical: false

- id: thomas_balanced_speed
  defines: speed_limit
  title: {en: Speed limit, zh: 许用转速}
  when: disc_balanced and hub_material == 'steel'
  formula: size.max_speed_balanced

- id: thomas_needs_balancing
  title:
    en: At this speed it must be ordered balanced (`disc_balanced`), which runs to {size.max_speed_balanced} r/min.
    zh: 该转速下须订购经动平衡的产品（`disc_balanced`），其许用转速为 {size.max_speed_balanced} r/min。
  warn: given(speed) and size.max_speed < speed <= size.max_speed_balanced
