# The contact pressure must not crush the shaft: a solid one yields at that pressure, and a hollow one needs a thick enough wall.

- this_file:
    source: {ref: mechanics}

- id: bore_fills_shaft
  title:
    en: "{hollow_shaft_bore} mm is not less than the shaft diameter, {shaft} mm."
    zh: "{hollow_shaft_bore} mm 不小于轴径 {shaft} mm。"
  about: [hollow_shaft_bore]
  refuse: given(hollow_shaft_bore) and given(shaft) and hollow_shaft_bore >= shaft

- id: hollow_shaft_factor
  title: {en: Hollow shaft factor, zh: 空心轴系数}
  symbol: C
  source: {ref: zhang2000, at: table 1-225}
  note:
    en: With C = 1 the formula is that of a tube pressed along its whole length, which is the worst case.
    zh: C = 1 时，该式即全长受压的厚壁圆筒公式，为最不利情况。
  cases:
    - {when: "series.code in ['Z1', 'Z2'] and assemblies == 1", value: 0.6}
    - {when: "series.code in ['Z1', 'Z2'] and assemblies == 2", value: 0.8}
    - {when: series.code == 'Z1', value: 1}
    - {when: series.code == 'Z3' and assemblies == 1, value: 0.8}
    - {when: series.code == 'Z4' and assemblies == 1, value: 0.85}
    - {when: series.code == 'Z5' and assemblies == 1, value: 0.9}
    - refer: {en: no factor C is listed for this type and number of assemblies; ask the maker, zh: 未列出该型式、该数量胀套的系数 C，请咨询制造厂}
      at_least: 0
      at_most: 1

- id: largest_shaft_bore
  title: {en: Largest bore of the shaft, zh: 空心轴最大内径}
  symbol: di,max
  source: {ref: zhang2000, at: table 1-225}
  unit: mm
  formula: seat_diameter * sqrt(max(1 - 2 * peak_shaft_pressure * hollow_shaft_factor / shaft_steel_yield, 0))

- id: hollow_shaft
  covers: shaft_crushing
  title: {en: The wall of the hollow shaft bears the pressure, zh: 空心轴的壁厚足以承受压力}
  source: {ref: zhang2000, at: table 1-225}
  when: given(hollow_shaft_bore)
  require: hollow_shaft_bore <= largest_shaft_bore

- id: highest_pressure_of_type
  title: {en: Highest contact pressure of this type, zh: 该型胀套的最高轴面压力}
  source:
    ref: policy
    at:
      en: a contact pressure that is lost is taken to be no higher than the highest printed for its type
      zh: 缺失的轴面压力按不高于同型胀套表列的最高值计
  unit: N/mm²
  by: series.code
  table: {Z2: 210, Z3: 287, Z4: 263, Z8: 229, Z9: 119}

- id: shrink_disc_pressure
  title: {en: Highest pressure under a shrink disc, zh: 锁紧盘下轴面压力的上限}
  source:
    ref: policy
    at:
      en: a shrink disc is taken to raise its rated axial force with a friction coefficient of 0.15 on at least half of its length, which bounds the pressure on the shaft
      zh: 锁紧盘按摩擦因数 0.15、结合面不短于其长度的一半产生额定轴向力计，由此得出轴面压力的上限
  unit: N/mm²
  formula: size.rated_axial_force / (0.15 * pi * seat_diameter * size.length / 2)

- id: contact_pressure
  title: {en: Contact pressure on the shaft, zh: 轴面压力}
  symbol: p
  source: {ref: zhang2000, at: tables 1-214 to 1-223}
  unit: N/mm²
  cases:
    - {when: known(size.shaft_pressure), formula: size.shaft_pressure}
    - {when: series.stand_in, formula: "max(size.shaft_pressure, 0)"}
    - {when: series.locking_form == 'shrink_disc', formula: "max(min(size.shaft_pressure, shrink_disc_pressure), 0)"}
    - formula: max(min(size.shaft_pressure, highest_pressure_of_type), 0)

- id: peak_shaft_pressure
  title: {en: Highest pressure on the shaft, zh: 轴面的最大压力}
  symbol: pmax
  unit: N/mm²
  formula: contact_pressure * pressure_rise

- id: shaft_steel_is_stated
  title: {en: The steel of the shaft is stated, zh: 已给出轴的材料}
  formula: given(shaft_yield) or stated(shaft_material)

- id: shaft_pressure
  covers: shaft_crushing
  title: {en: The contact pressure is within the yield strength of the shaft, zh: 结合面压力不超过轴的屈服强度}
  note:
    en: >-
      In a solid shaft the radial and hoop stresses both equal the pressure, and so does the equivalent stress.
      Where no pressure is printed, the check is made if a bound settles it or the steel is stated.
    zh: 实心轴的径向应力和周向应力都等于压力，当量应力亦然。资料未给出压力时，仅在其上限足以判定或已给出轴的材料时校核。
  when: pressure_is_settled or (shaft_steel_is_stated and not series.stand_in) or given(shaft_yield)
  require: peak_shaft_pressure <= shaft_steel_yield

- id: pressure_is_settled
  title: {en: The pressure is known well enough to set against the shaft, zh: 轴面压力已足以与轴的强度比较}
  formula: known(peak_shaft_pressure <= shaft_steel_yield)
