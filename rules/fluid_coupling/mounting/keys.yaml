# What the shared rules for shafts and keys need to know of a fluid coupling.

- this_file:
    placeholders:
      end: {driver: 主动端, driven: 从动端}

- id: thinnest_shaft
  title: {en: Diameter of the thinner shaft, zh: 较细一轴的直径}
  symbol: d
  source: {ref: mechanics}
  note: {en: "Behind a pulley or gearing, the driven shaft carries another torque.", zh: 经带轮或齿轮传动后，从动轴的转矩不同。}
  unit: mm
  cases:
    - {when: series.output_form == 'pulley' or series.geared, formula: driver_shaft}
    - formula: min(first(driver_shaft, driven_shaft), first(driven_shaft, driver_shaft))

- id: peak_at_stall
  defines: shaft_peak_torque
  title: {en: Peak torque in the shaft, zh: 轴的峰值转矩}
  symbol: Tsp
  source: {ref: mechanics}
  when: known(stall_torque) or given(brake_torque)
  unit: N·m
  cases:
    - {when: known(stall_torque), formula: "max(stall_torque, first(brake_torque, 0))"}
    - formula: max(usual_overload * shaft_torque, brake_torque)

- id: has_keyed_bores
  defines: has_keys
  title: {en: It has keyed bores, zh: 具有带键槽的轴孔}
  source: {ref: zhang2000, at: tables 1-230 to 1-242}
  formula: not given(size.stub_shaft_diameter) and not (input_is_unlisted and output_is_unlisted)

- id: shaft_in_input_hub
  defines: driver_keyed_shaft
  title: {en: Shaft in the input hub, zh: 输入端键联接处的轴径}
  symbol: d
  source: {ref: mechanics}
  when: given(driver_shaft) and not input_is_unlisted
  unit: mm
  formula: driver_shaft

- id: shaft_in_output_hub
  defines: driven_keyed_shaft
  title: {en: Shaft in the output hub, zh: 输出端键联接处的轴径}
  symbol: d
  source: {ref: mechanics}
  when: given(driven_shaft) and not output_is_unlisted and series.output_form not in ['pulley', 'spline']
  unit: mm
  formula: driven_shaft

- id: bore_depth_ratio
  title: {en: Depth of a bore over its largest diameter, zh: 轴孔长度与最大孔径之比}
  symbol: kL
  source:
    ref: policy
    at:
      en: >-
        the bore of a fluid coupling is taken to be 1.5 times as deep as its largest diameter, as nearly all printed ones are at least;
        it is taken as 1 for those that print less, or short hubs, and for a part outside the catalogue
      zh: 液力偶合器的轴孔长度按最大孔径的 1.5 倍计，表列产品几乎都不小于此值；表列值较小者、短轮毂以及目录外的零件按 1 倍计
  cases:
    - {when: "series.stand_in or series.code == 'YOXE'", value: 1}
    - {when: "size.name in ['YOX180', 'YOX1000', 'YOXZL1000', 'YOXD750', 'YL-420']", value: 1}
    - value: 1.5

- id: driver_bore_depth
  defines: driver_keyed_hub_length
  title: {en: Keyed length of the driver hub, zh: 主动端键联接的配合长度}
  symbol: L1
  source:
    ref: policy
    at:
      en: a shaft end in a fluid coupling is taken to be 1.5 times as long as it is thick, about the short series of shaft ends, unless its length is stated
      zh: 未给出配合长度时，装入液力偶合器的轴伸长度按轴径的 1.5 倍计，约相当于短系列轴伸
  when: given(driver_shaft) and known(size.bore_max)
  unit: mm
  cases:
    - {when: given(keyed_length), formula: bore_depth_ratio * size.bore_max}
    - formula: min(1.5 * driver_shaft, bore_depth_ratio * size.bore_max)
      assume: {en: "a short shaft end, as far as the bore takes it; `keyed_length` replaces this", zh: 按短系列轴伸且不超过轴孔长度计，可用 `keyed_length` 代替}

- id: driven_bore_depth
  defines: driven_keyed_hub_length
  title: {en: Keyed length of the driven hub, zh: 从动端键联接的配合长度}
  symbol: L2
  source:
    ref: policy
    at:
      en: a shaft end in a fluid coupling is taken to be 1.5 times as long as it is thick, about the short series of shaft ends, unless its length is stated
      zh: 未给出配合长度时，装入液力偶合器的轴伸长度按轴径的 1.5 倍计，约相当于短系列轴伸
  when: given(driven_shaft) and known(size.output_bore_max)
  unit: mm
  cases:
    - {when: given(keyed_length), formula: bore_depth_ratio * size.output_bore_max}
    - formula: min(1.5 * driven_shaft, bore_depth_ratio * size.output_bore_max)
      assume: {en: "a short shaft end, as far as the bore takes it; `keyed_length` replaces this", zh: 按短系列轴伸且不超过轴孔长度计，可用 `keyed_length` 代替}

- id: <end>_second_keyway
  defines: <end>_takes_two_keys
  title: {en: Two keyways can be had in the <end> hub, zh: <end>轮毂可加工双键槽}
  source:
    ref: policy
    at:
      en: the hubs of a fluid coupling are bored to order, so a second keyway is taken to be available and an interference fit not
      zh: 液力偶合器的轴孔按订货要求加工，故视为可加工双键槽，但不采用过盈配合
  value: true

- id: load_on_keys
  overrides: The fluid cushions the shocks of both the driver and the machine.
  title: {en: Kind of load on the keys, zh: 键联接的载荷性质}
  source:
    ref: policy
    at:
      en: the fluid cushions shocks and the keys are sized on the stall torque, so the keys of a fluid coupling take light shock at most
      zh: 工作液体能缓和冲击，且键已按制动工况转矩计算，故液力偶合器的键联接至多按轻微冲击计
  cases:
    - {when: given(key_load), formula: key_load}
    - {when: known(machine.load_class) and machine.load_class == 1 and not engine_driven, value: steady}
    - value: light_shock
