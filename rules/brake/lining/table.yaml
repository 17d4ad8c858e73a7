# Table 3-4, dry. A blank cell is taken to be at least that of the usual lining. pv is printed in N·m/(cm²·s): 500 is 5 MPa·m/s.

- this_file:
    source: {ref: zhang2000, at: table 3-4}

- id: lining_kind
  title: {en: Lining, zh: 摩擦材料}
  source: {ref: zhang2000, at: {en: "chapter 3, section 3(1), item 2; tables 3-41 and 3-50", zh: 第 3 章第 3 节（1）第 2 项；表 3-41、3-50}}
  formula: first(lining, 'asbestos_resin')

- id: friction
  title: {en: Friction coefficient, zh: 摩擦系数}
  symbol: μ
  safe: lower
  cases:
    - {when: given(friction_coefficient), formula: friction_coefficient}
    - when: not given(lining)
      value: 0.35
      assume: {en: the handbook's asbestos-resin lining, zh: 按手册中的石棉树脂刹车带}
    - by: lining
      table:
        asbestos_resin: {range: [0.35, 0.40]}
        asbestos_rubber: {range: [0.40, 0.43]}
        asbestos_copper: {range: [0.33, 0.35]}
        asbestos_oiled: {range: [0.30, 0.35]}
        asbestos_plastic: {range: [0.35, 0.45]}
        cast_iron: {range: [0.17, 0.20]}
        steel: {range: [0.15, 0.18]}
        bronze: {range: [0.15, 0.20]}
        other: {formula: usual_friction}

- id: drum_pressure_limit
  defines: pressure_limit
  title: {en: Allowable pressure, zh: 许用比压}
  symbol: "[p]"
  for: series.family == 'drum'
  unit: MPa
  cases:
    - {when: given(allowable_pressure), formula: allowable_pressure}
    - when: slides
      by: lining_kind
      table: {asbestos_resin: 0.3, asbestos_oiled: 0.3, asbestos_plastic: 0.4, cast_iron: 1.5, steel: 1.5}
      otherwise: {formula: "max(allowable_pressure, usual_pressure_limit)"}
    - by: lining_kind
      table: {asbestos_resin: 0.6, asbestos_oiled: 0.6, asbestos_plastic: 0.6, cast_iron: 2, steel: 2}
      otherwise: {formula: "max(allowable_pressure, usual_pressure_limit)"}

- id: disc_pressure_limit
  defines: pressure_limit
  title: {en: Allowable pressure, zh: 许用比压}
  symbol: "[p]"
  for: series.family == 'disc'
  unit: MPa
  safe: lower
  cases:
    - {when: given(allowable_pressure), formula: allowable_pressure}
    - {when: lining_kind == 'asbestos_plastic', range: [0.4, 0.6]}
    - {when: "lining_kind in ['asbestos_resin', 'asbestos_oiled', 'cast_iron', 'steel', 'bronze']", range: [0.2, 0.3]}
    - {formula: "max(allowable_pressure, usual_pressure_limit)"}

- id: pv_limit
  title: {en: Allowable pv value, zh: 许用 pv 值}
  symbol: "[p·v]"
  for: series.family in ['drum', 'disc']
  unit: MPa·m/s
  cases:
    - {when: given(allowable_pv), formula: allowable_pv}
    - when: lining_kind in ['steel', 'bronze', 'other'] or (series.family == 'disc' and lining_kind == 'cast_iron')
      formula: max(allowable_pv, usual_pv_limit)
    - formula: usual_pv_limit

- id: usual_pv_limit
  title: {en: Allowable pv value of the usual lining, zh: 常用衬垫的许用 pv 值}
  for: series.family in ['drum', 'disc']
  unit: MPa·m/s
  cases:
    - {when: series.family == 'disc', value: 1.4}
    - {when: slides, value: 2.5}
    - {value: 5}

- id: lining_temperature_limit
  title: {en: Allowable lining temperature, zh: 衬垫许用温度}
  symbol: θ1
  unit: °C
  cases:
    - {when: given(allowable_lining_temperature), formula: allowable_lining_temperature}
    - by: lining_kind
      table: {asbestos_resin: 250, asbestos_rubber: 250, asbestos_oiled: 250, cast_iron: 260, steel: 260, bronze: 150}
      otherwise: {formula: "max(allowable_lining_temperature, usual_temperature_limit)"}

- id: usual_friction
  title: {en: Friction coefficient of the usual lining, zh: 常用衬垫的摩擦系数}
  source: {ref: policy, at: {en: a lining for which table 3-4 has no figure is taken to be at least as good as the asbestos-resin one that it replaces, zh: 表 3-4 中没有数值的衬垫，按不低于其所替代的石棉树脂衬垫计}}
  value: 0.35
  assume: {en: "`friction_coefficient` is not stated", zh: 未给出 `friction_coefficient`}

- id: usual_pressure_limit
  title: {en: Allowable pressure of the usual lining, zh: 常用衬垫的许用比压}
  source: {ref: policy, at: {en: a lining for which table 3-4 has no figure is taken to be at least as good as the asbestos-resin one that it replaces, zh: 表 3-4 中没有数值的衬垫，按不低于其所替代的石棉树脂衬垫计}}
  unit: MPa
  cases:
    - {when: series.family == 'disc', value: 0.2}
    - {when: slides, value: 0.3}
    - {value: 0.6}

- id: usual_temperature_limit
  title: {en: Allowable temperature of the usual lining, zh: 常用衬垫的许用温度}
  source: {ref: policy, at: {en: a lining for which table 3-4 has no figure is taken to be at least as good as the asbestos-resin one that it replaces, zh: 表 3-4 中没有数值的衬垫，按不低于其所替代的石棉树脂衬垫计}}
  unit: °C
  value: 250
  assume: {en: "`allowable_lining_temperature` is not stated", zh: 未给出 `allowable_lining_temperature`}
