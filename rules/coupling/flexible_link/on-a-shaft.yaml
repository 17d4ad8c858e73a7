# Two flexible link couplings on an intermediate shaft of the user's design. They must fit in the gap, and the shaft must not whirl.

- this_file:
    for: series.family == 'flexible_link'

- id: elastic_shaft_crowded
  covers: arrangement_fit
  title: {en: The two couplings are known to fit in the gap, zh: 可确定两个联轴器装得进该间距}
  source: {ref: policy, at: {en: "the part of each coupling that lies in the gap is taken to be no longer than its diameter", zh: "每个联轴器位于间距内的部分按不长于其直径计"}}
  when: given(spacer_length)
  undetermined: spacer_length < 2 * size.outer_diameter
  refer: {en: the gap is under twice its diameter; check the lengths on the maker's drawing, zh: 间距小于外径的两倍；请按制造厂图纸核对长度}

- id: elastic_shaft_to_be_made
  title: {en: It needs two couplings and a shaft made for them, zh: 须用两个联轴器并另制中间轴}
  source: {ref: policy, at: {en: a spacer coupling that comes complete is simpler, zh: 成套供应的带中间段联轴器更为简便}}
  when: given(spacer_length)
  prefer: -2

- id: elastic_shaft_design
  title:
    en: Two are needed, on a shaft of your own design. Its torsion is checked only with `floating_shaft_diameter`.
    zh: 须成对使用，中间轴由用户自行设计；给出 `floating_shaft_diameter` 时才校核其扭转强度。
  source: {ref: zhang2000, at: "table 1-141, note 2; table 1-206"}
  warn: given(spacer_length)

- id: link_thinnest_shaft
  title: {en: Thinnest solid shaft that carries the design torque, zh: 能传递计算转矩的最细实心轴直径}
  source: {ref: mechanics}
  unit: mm
  formula: (16 * design_torque / (pi * 300 [MPa]) / 1 [mm^3]) ** (1 / 3) * 1 [mm]

- id: elastic_shaft_diameter
  title: {en: Diameter of the intermediate shaft, zh: 中间轴直径}
  symbol: df
  source: {ref: mechanics}
  note:
    en: >-
      A shaft that is not yet designed is no thinner than a solid one that carries the design torque at 300 MPa, d = (16 Tc / π τ)^(1/3),
      and no stiffer than a thin tube as wide as the coupling, which whirls like a solid shaft √2 times as thick.
    zh: 尚未设计的轴不细于以 300 MPa 传递计算转矩的实心轴，d = (16 Tc / π τ)^(1/3)；其刚度不高于与联轴器等径的薄壁管，后者相当于 √2 倍直径的实心轴。
  unit: mm
  cases:
    - when: given(floating_shaft_diameter)
      formula: floating_shaft_diameter
      assume: {en: solid steel of one diameter, zh: 等直径实心钢轴}
    - formula: min(max(floating_shaft_diameter, link_thinnest_shaft), sqrt(2) * size.outer_diameter)

- id: elastic_shaft_speed_limit
  title: {en: Speed limit of the intermediate shaft, zh: 中间轴许用转速}
  symbol: "[ns]"
  source: {ref: policy, at: {en: "the formula and margin of Zhang 2000, section 5.5.14, hold for any shaft on two joints", zh: 张展 2000 第 5.5.14 节的公式和裕度适用于任何两端铰支的轴}}
  unit: r/min
  formula: 0.75 * first(floating_shaft_critical_speed, wg_whirl_constant * elastic_shaft_diameter / spacer_length ** 2)

- id: elastic_shaft_speed
  reported_as: critical_speed
  covers: whirling
  title: {en: The intermediate shaft runs well below its critical speed, zh: 中间轴转速低于临界转速并留有余量}
  source: {ref: policy, at: {en: "the formula and margin of Zhang 2000, section 5.5.14, hold for any shaft on two joints", zh: 张展 2000 第 5.5.14 节的公式和裕度适用于任何两端铰支的轴}}
  about: [speed]
  when: given(spacer_length)
  require: speed <= elastic_shaft_speed_limit

- id: elastic_shaft_offset
  covers: misalignment
  title: {en: The offset between the shafts is known, zh: 两轴的偏移量已知}
  source: {ref: policy, at: {en: these couplings take up only a few millimetres, zh: 这类联轴器只能补偿几毫米的偏移}}
  when: shaft_layout == 'offset'
  undetermined: not given(radial_offset)
  refer: {en: give `radial_offset`, zh: 请给出 `radial_offset`}
