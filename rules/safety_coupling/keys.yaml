# What the shared rules for shafts and keys need to know of a safety coupling.

- this_file:
    source: {ref: mechanics}
    placeholders:
      end: {driver: 主动, driven: 从动}

- id: bored_for_a_shaft
  defines: sits_on_shaft
  title: {en: It sits on a shaft, zh: 装在轴上}
  formula: series.bored_halves > 0

- id: keyed_form
  defines: has_keys
  title: {en: It is keyed to its shaft, zh: 与轴用键联接}
  source: {ref: jbt7355-1994, at: clause 3}
  formula: series.connection == 'keyed'

- id: shaft_under_one_bore
  defines: thinnest_shaft
  title: {en: Diameter of the shaft that it sits on, zh: 所装轴的直径}
  symbol: d
  note:
    en: Behind a gear or pulley the other shaft carries another torque. In line with it, both are checked.
    zh: 经齿轮或带轮传动时，另一根轴的转矩不同；同轴联接时两轴均予校核。
  for: series.bored_halves == 1
  when: series.form == 'pulley' or joins in ['gear', 'pulley']
  unit: mm
  formula: driver_shaft if seat == 'driver' else driven_shaft

- id: <end>_end_is_bored
  defines: <end>_hub_is_keyed
  title: {en: The <end> shaft is keyed into it, zh: <end>轴与其用键联接}
  formula: series.bored_halves == 2 or seat == '<end>'

- id: <end>_unprinted_hub_length
  defines: <end>_hub_bore_length
  title: {en: Length of the <end> hub, zh: <end>端轮毂长度}
  source:
    ref: policy
    at:
      en: a safety coupling whose bores are not of standard length is taken to have hubs as long as the slipping surface, or as the shaft is thick
      zh: 轴孔长度非标准的安全联轴器，轮毂长度按滑动面长度计，不明时按轴径计
  for: series.own_method in ['ayl', 'ams'] or series.stand_in
  when: given(<end>_shaft)
  unit: mm
  formula: first(<end>_bore_length, keyed_length, size.slip_length, <end>_shaft)

- id: hubs_of_iron
  overrides: One half of a friction-shoe coupling is always of grey iron.
  defines: iron_hubs
  title: {en: A hub is of cast iron, zh: 轮毂为铸铁}
  source: {ref: zhang2000, at: table 1-189}
  formula: hub_material == 'iron' or series.family == 'friction_shoe'

- id: torque_in_shaft
  defines: shaft_torque
  title: {en: Running torque in the shaft, zh: 轴的工作转矩}
  unit: N·m
  cases:
    - {when: known(nominal_torque) or not overload_stated, formula: nominal_torque}
    - {when: given(max_working_torque), formula: max_working_torque}
    - {formula: slip_torque / slip_factor}

- id: slip_in_shaft
  defines: shaft_peak_torque
  title: {en: Peak torque in the shaft, zh: 轴的峰值转矩}
  symbol: Tsp
  note: {en: The shaft carries the torque at which the coupling slips., zh: 轴须承受联轴器的滑动转矩。}
  unit: N·m
  cases:
    - {when: known(slip_scatter), formula: release_torque * (1 + slip_scatter)}
    - {formula: release_torque}

- id: stated_shaft_steel
  defines: shaft_steel_yield
  title: {en: Yield strength of the shaft, zh: 轴的屈服强度}
  when: given(shaft_yield)
  unit: MPa
  formula: shaft_yield

- id: long_bore_when_slow
  assumes: driven_bore_type
  title: {en: a slow shaft needs the longer key, zh: 低速轴需要较长的键}
  source:
    ref: policy
    at:
      en: only steel-ball safety couplings need a short driven bore, and none works below 500 r/min, so a slower drive takes the long bore as any coupling does
      zh: 只有钢球式安全联轴器的从动端须用短轴孔，而其不能用于 500 r/min 以下，故更低速的传动与一般联轴器一样采用长轴孔
  about: [speed]
  when: speed < 500 [r/min] and not given(driven_bore_length)
  formula: "'Y'"
