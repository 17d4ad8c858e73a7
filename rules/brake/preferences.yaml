# Points for the ranking. Table 3-1 says which kind suits what; the points are this project's.

- this_file:
    source: {ref: zhang2000, at: {en: "table 3-1; chapter 3, section 3(1), item 6", zh: 表 3-1；第 3 章第 3 节（1）第 6 项}}

- id: drum_brake
  title: {en: "Simple, reliable and well cooled, the usual choice where there is room", zh: 构造简单可靠、散热好，空间足够时最常用}
  for: series.family == 'drum'
  when: not tight_space
  prefer: 2

- id: compact_disc
  title: {en: A disc brake is compact, zh: 盘式制动器结构紧凑}
  for: series.family == 'disc'
  when: tight_space
  prefer: 6

- id: powder_regulates
  title: {en: Its torque follows the coil current at any speed, zh: 转矩由励磁电流调节，与转速无关}
  for: series.family == 'magnetic_powder'
  when: braking == 'tension'
  prefer: 2

- id: thruster
  title: {en: A thruster closes it smoothly and needs no derating for duty factor, zh: 推动器动作平稳，转矩不随通电持续率折减}
  source: {ref: policy, at: {en: table 3-13 gives a thruster about half a second to close; a magnet closes at once, zh: 按表 3-13，推动器上闸约需 0.5 s；电磁铁则立即上闸}}
  for: series.actuation == 'thruster'
  prefer: 2

- id: can_be_set
  title: {en: Its torque can be set to the need, zh: 制动转矩可按需要调定}
  source: {ref: zhang2000, at: {en: "chapter 3, section 3(1), item 3", zh: 第 3 章第 3 节（1）第 3 项}}
  for: series.actuation == 'thruster'
  when: given(size.lowest_torque)
  prefer: 1

- id: needs_dc
  title: {en: Needs a DC supply, zh: 需要直流电源}
  source: {ref: policy, at: {en: most drives have only AC, zh: 多数传动装置只有交流电源}}
  for: series.normally_closed and 'ac' not in series.supply
  when: not given(supply) and not (stated(coil) and coil != 'shunt')
  prefer: -2

- id: dc_warning
  title: {en: It needs a DC supply., zh: 需要直流电源。}
  source: {ref: zhang2000, at: sections 4.2.3 to 4.2.6}
  for: series.normally_closed and 'ac' not in series.supply
  warn: not given(supply)

- id: transitional
  title: {en: Its standard calls it a transitional series, zh: 标准将其列为过渡性系列}
  source: {ref: zhang2000, at: section 4.2.5}
  for: series.transitional
  prefer: -1

- id: standard_not_product
  title: {en: "These are a standard's ratings; YWZ3 is the product made to them", zh: 这是标准规定的参数，按此制造的产品为 YWZ3}
  source: {ref: zhang2000, at: sections 4.1.7 and 4.1.8}
  for: series.code == 'YWZ-GB'
  prefer: -1

- id: drum_diameter_is_unpreferred
  title: {en: Its drum is not a preferred diameter, zh: 制动轮直径不是优先选用值}
  source: {ref: zhang2000, at: tables 3-51 and 3-53}
  formula: given(size.drum_diameter) and size.drum_diameter in [150 [mm], 300 [mm], 600 [mm], 700 [mm]]

- id: unpreferred_diameter
  title: {en: Its drum or disc is not a preferred diameter, zh: 制动轮或制动盘直径不是优先采用的尺寸}
  source: {ref: zhang2000, at: tables 3-51 and 3-53}
  when: drum_diameter_is_unpreferred or (given(size.preferred_size) and not size.preferred_size)
  prefer: -1

- id: asbestos
  title: {en: Its standard specifies an asbestos lining. Order one without asbestos and have its torque confirmed., zh: 该标准规定采用石棉衬垫；宜改订无石棉衬垫，并请制造厂确认制动转矩。}
  source: {ref: zhang2000, at: tables 3-41 and 3-50}
  for: series.lining == 'asbestos_band'
  warn: "true"
