# Points for the ranking. The sources say which kind suits what; the points that weigh one reason against another are this project's.

- this_file:
    source: {ref: zhang2000, at: table 1-3}

- id: heavy_drive
  title: {en: A heavy drive, zh: 重载传动}
  source: {ref: policy, at: {en: where the small and medium drives of the textbook are taken to end, zh: 对教材所称中小型传动所取的上限}}
  formula: nominal_torque > 2000 [N·m] or (given(speed) and nominal_torque * coupling_speed / 1 [rad] > 250 [kW])

- id: general_purpose
  title: {en: "Cushions shock, needs no lubricant and is cheap, the usual choice for small and medium drives", zh: 能缓冲、免润滑、成本低，是中小功率传动的常用选择}
  source: {ref: textbook, at: {en: "section 4.1, choosing the type", zh: 第 4.1 节，类型的选择}}
  for: series.family in ['pin_bush', 'jaw', 'nylon_pin']
  when: not heavy_drive
  prefer: 4

- id: elastic
  title: {en: An elastic coupling suits a fast shaft that is not exactly aligned, zh: 弹性联轴器适用于转速较高、对中较差的轴}
  source: {ref: textbook, at: {en: "section 4.1, choosing the type", zh: 第 4.1 节，类型的选择}}
  for: series.flexibility in ['elastomer', 'metal_elastic'] and series.family not in ['pin_bush', 'jaw', 'nylon_pin']
  when: not heavy_drive
  prefer: 1

- id: motor_to_pump
  title: {en: The usual coupling between a motor and a pump or fan, zh: 电动机与水泵、风机之间的常用联轴器}
  source: {ref: textbook, at: {en: "section 4.1, pin and bush couplings and jaw couplings", zh: 第 4.1 节，弹性套柱销联轴器和梅花形弹性联轴器}}
  for: series.family in ['pin_bush', 'jaw']
  when: not engine_driven and machine.group in ['pump', 'fan'] and load_class <= 2
  prefer: 1

- id: steady_conveyor
  title: {en: Simple and compact for a steadily loaded conveyor, zh: 结构简单紧凑，适用于载荷平稳的输送机}
  source: {ref: textbook, at: example 4-1}
  for: series.family == 'nylon_pin'
  when: machine.group in ['conveyor', 'feeder'] and machine.service_factor <= 1.25
  prefer: 2

- id: heavy_duty
  title: {en: Carries a high torque for its size, zh: 承载能力高，适用于重载传动}
  for: series.family in ['gear', 'grid', 'pin_gear']
  when: heavy_drive
  prefer: 4

- id: heavy_and_steady
  title: {en: Carries a high steady torque without lubricant, zh: 能免润滑传递较大的平稳转矩}
  for: series.family in ['nylon_pin', 'diaphragm']
  when: heavy_drive and load_class == 1
  prefer: 3

- id: absorbs_shock
  title: {en: Absorbs heavy shock, zh: 能缓和较大的冲击}
  for: series.family in ['tyre', 'polygon_ring', 'grid', 'rubber_ring', 'rubber_cup']
  when: load_class >= 3 or (engine_driven and series.family != 'grid')
  prefer: 3

- id: too_stiff_for_shock
  title: {en: Cushions too little for heavy shock, zh: 缓冲能力不足以应对较大冲击}
  for: series.family in ['nylon_pin', 'diaphragm', 'chain', 'pin_bush', 'jaw']
  when: load_class >= 3 or (engine_driven and series.family not in ['pin_bush', 'jaw'])
  prefer: -2

- id: starts_and_reversals
  title: {en: Suits frequent starts and reversals, zh: 适用于启动频繁、正反转多变的场合}
  for: series.family in ['pin_bush', 'pin_gear', 'gear', 'tyre', 'polygon_ring']
  when: reversing_duty or machine.group == 'crane' or starts_per_hour > 120 [1/h]
  prefer: 1

- id: damp_or_dust
  title: {en: Works in damp and dust, zh: 可在潮湿、多尘的环境中工作}
  source: {ref: zhang2000, at: {en: "table 1-3; the textbook on tyre couplings", zh: 表 1-3；教材中关于轮胎式联轴器的论述}}
  for: series.family in ['tyre', 'chain']
  when: damp_or_dusty
  prefer: 4

- id: general_fast_drive
  title: {en: A fast drive, zh: 高速传动}
  formula: coupling_speed > 3600 [r/min] or driver == 'turbine' or (heavy_drive and coupling_speed > 1800 [r/min])

- id: fast_and_steady
  title: {en: Made for fast drives with a steady load, zh: 适用于载荷平稳的高速传动}
  for: series.family == 'diaphragm'
  when: load_class == 1 and (general_fast_drive or given(spacer_length))
  prefer: 5

- id: stands_heat
  title: {en: "All steel, with no rubber or lubricant for the heat to spoil", zh: 全钢结构，没有怕热的橡胶件或润滑剂}
  for: series.family == 'diaphragm'
  when: temperature >= 60 [°C]
  prefer: 3

- id: ages_in_heat
  title: {en: Its rubber or plastic ages quickly at this temperature, zh: 橡胶或塑料元件在此温度下老化较快}
  source:
    ref: policy
    at:
      en: from 60 °C a coupling of rubber or plastic is near the end of its range, and its own working warms it further, so steel comes first
      zh: 达到 60 °C 时，橡胶或塑料元件已接近其温度上限，工作中还会自行发热，故优先选用钢制联轴器
  for: series.flexibility == 'elastomer'
  when: temperature >= 60 [°C]
  prefer: -7

- id: stands_heat_and_shock
  title: {en: "All steel, and takes the shock and misalignment of a hot machine", zh: 全钢结构，能承受高温设备的冲击和两轴相对位移}
  source: {ref: policy, at: {en: "in the heat, an uneven load is better served by a grid or steel teeth than by a thin disc pack", zh: 高温且载荷不平稳时，蛇形弹簧或钢齿比薄膜片更合适}}
  for: series.family in ['grid', 'gear'] and series.code != 'TGL'
  when: temperature >= 60 [°C] and load_class >= 2
  prefer: 5

- id: disc_pack_on_a_spacer
  title: {en: "A disc pack with a spacer runs fast with no lubricant, and lifts out for work on the seal", zh: 带中间段的膜片联轴器可高速运转、无需润滑，拆下中间段即可检修轴封}
  source: {ref: policy, at: {en: a fast pump or compressor with a spacer usually has a disc pack, zh: 带中间段的高速泵和压缩机通常采用膜片联轴器}}
  for: series.family == 'diaphragm'
  when: given(spacer_length) and speed > 1800 [r/min] and load_class == 2 and not (engine_driven or piston_machine)
  prefer: 5

- id: needs_upkeep
  title: {en: Its lubricant needs upkeep, zh: 需要润滑维护}
  source: {ref: textbook, at: {en: "section 4.1, choosing the type", zh: 第 4.1 节，类型的选择}}
  for: series.lubricated
  when: not heavy_drive
  prefer: -1

- id: rigid_needs_alignment
  title: {en: Takes up no misalignment, zh: 不能补偿两轴相对位移}
  source: {ref: textbook, at: {en: "section 4.1, choosing the type", zh: 第 4.1 节，类型的选择}}
  for: series.flexibility == 'rigid'
  when: not exact_alignment
  prefer: -4

- id: rigid_when_aligned
  title: {en: The simplest choice for stiff shafts that stay aligned under a steady load, zh: 两轴刚性大、对中好且载荷平稳时最简单的选择}
  source: {ref: textbook, at: {en: "section 4.1, choosing the type", zh: 第 4.1 节，类型的选择}}
  for: series.family == 'flange'
  when: exact_alignment and load_class == 1
  prefer: 7

- id: made_for_the_use
  title: {en: Made for this use, zh: 专为此用途设计}
  when: (vertical_shaft and series.form == 'vertical') or (special_use == 'leveller' and series.code in ['WHL', 'WSL'])
  prefer: 3

- id: legacy
  title: {en: Not for new designs, zh: 新设计不采用}
  source: {ref: zhang2000, at: {en: the notes to the CL and CLZ tables, zh: CL 型和 CLZ 型参数表的注}}
  for: series.legacy
  prefer: -3

- id: one_maker
  title: {en: One maker's series and not a standard, zh: 厂家系列，非标准产品}
  source: {ref: policy, at: {en: a standard part has several suppliers, zh: 标准产品有多家供应商}}
  for: series.standard == ''
  prefer: -0.5

- id: less_common_kind
  title: {en: A less common kind, zh: 较少采用的类型}
  source: {ref: policy, at: {en: "of kinds that suit a duty equally, those that are sold most widely come first", zh: 同样适用的类型中，供应最普遍者优先}}
  for: series.family in ['h_block', 'core', 'saddle_block', 'radial_pin', 'polygon_ring']
  prefer: -0.5

- id: makers_second_hand_table
  title: {en: "A maker's table, held only at second hand", zh: 厂家数据，且为转引}
  source:
    ref: policy
    at:
      en: such a part comes before a standard one of its kind only where it suits the duty better, and not because that one is large or heavy
      zh: 此类产品仅在更适合工况时才排在同类标准产品之前，而不因后者偏大或偏重
  for: series.standard == '' and series.secondary
  prefer: -1.5

- id: far_too_large
  title: {en: Rated at over ten times the design torque, zh: 额定转矩超过计算转矩的 10 倍}
  source: {ref: policy, at: {en: such a size is set by its bore or is the smallest of a heavy series, zh: 这样的规格或由轴孔决定，或是重型系列中的最小规格}}
  when: size.rated_torque > 10 * design_torque
  prefer: -1.5
