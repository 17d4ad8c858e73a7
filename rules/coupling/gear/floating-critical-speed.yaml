# A floating shaft runs at no more than three quarters of its critical speed.
# It is taken to be solid steel; a tube or a stepped shaft is judged on the user's own figure.

- this_file:
    source: {ref: zhang2000, at: {en: "section 2.2, with the margin of section 5.5.14", zh: 第 2.2 节，裕度按第 5.5.14 节}}
    for: series.form == 'floating_shaft' or series.half_geared

- id: floating_shaft_critical_speed
  input: number
  unit: r/min
  above: 0
  ask: false
  topic: arrangement
  of_part: true
  title: {en: Stated critical speed of the floating shaft, zh: 所填中间轴临界转速}
  question: {en: "What is the first bending critical speed of the floating shaft?", zh: 中间轴的一阶弯曲临界转速是多少？}
  definition:
    en: The speed at which the shaft between the two halves begins to whirl, from its calculation.
    zh: 两半联轴器之间的中间轴发生弯曲共振的转速，由计算得出。
  typical: 3000
  aliases: [中间轴临界转速]

- id: floating_shaft_stiff_diameter
  title: {en: Floating shaft diameter for stiffness, zh: 计算刚度所用的中间轴直径}
  symbol: df
  source: {ref: policy, at: {en: a shaft that is not yet designed may have any diameter that the hub takes, zh: 尚未设计的轴可取半联轴器容许的任一直径}}
  unit: mm
  cases:
    - when: given(floating_shaft_diameter)
      formula: floating_shaft_diameter
      assume: {en: solid steel of one diameter, zh: 等直径实心钢轴}
    - when: given(floating_shaft_usual)
      formula: min(max(floating_shaft_diameter, floating_shaft_usual), floating_shaft_largest_bore)
    - formula: min(max(floating_shaft_diameter, size.bore_min), floating_shaft_largest_bore)
      assume: {en: "solid steel, in any bore of this size", zh: 实心钢轴，可为本规格的任一轴孔直径}

- id: floating_shaft_whirl
  title: {en: Critical speed of the floating shaft, zh: 中间轴临界转速}
  symbol: nk
  source: {ref: zhang2000, at: "sections 2.2 and 5.5.14"}
  note:
    en: Section 2.2 demands the check and gives no formula. That of WGT is used over the whole length; for a solid shaft, I/G is d²/16ρ.
    zh: 2.2 节要求验算而未给出公式，此处按全长套用 WGT 型的公式；实心轴的 I/G 为 d²/16ρ。
  unit: r/min
  cases:
    - {when: given(floating_shaft_critical_speed), formula: floating_shaft_critical_speed}
    - formula: wg_whirl_constant * floating_shaft_stiff_diameter / spacer_length ** 2

- id: floating_shaft_speed_limit
  title: {en: Speed limit of the floating shaft, zh: 中间轴许用转速}
  symbol: "[ns]"
  unit: r/min
  formula: 0.75 * floating_shaft_whirl

- id: floating_shaft_speed
  reported_as: critical_speed
  covers: whirling
  title: {en: The floating shaft runs well below its critical speed, zh: 中间轴转速低于临界转速并留有余量}
  about: [speed]
  when: given(spacer_length) or given(floating_shaft_critical_speed)
  require: speed <= floating_shaft_speed_limit
