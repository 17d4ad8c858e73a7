- id: radial_offset
  input: shared
  topic: mounting

- id: axial_offset
  input: shared
  topic: mounting

- id: angular_offset
  input: shared
  topic: mounting

- id: permitted_<way>_offset
  each: &ways
    - {way: radial, En: Radial, zh: 径向, unit: mm, symbol: ΔY}
    - {way: axial, En: Axial, zh: 轴向, unit: mm, symbol: ΔX}
    - {way: angular, En: Angular, zh: 角向, unit: °, symbol: Δα}
  title: {en: Permitted <way> offset, zh: 许用<zh>补偿量}
  source: &limits {ref: zhang2000, at: table 2-22}
  fallback: true
  unit: <unit>
  formula: first(size.<way>_limit, unrated_<way>_offset)

- id: jaw_<way>_offset
  each:
    - {way: radial, zh: 径向}
    - {way: angular, zh: 角向}
  defines: permitted_<way>_offset
  title: {en: A jaw clutch takes up no <way> offset, zh: 牙嵌离合器不能补偿<zh>位移}
  source: {ref: zhang2000, at: section 3.1}
  for: series.family == 'jaw' and series.purpose == 'switching'
  formula: fitting_<way>_offset

- id: misalignment.<way>
  each: *ways
  covers: misalignment
  title: {en: The <way> offset is within the limit, zh: <zh>位移不超过许用补偿量}
  source: *limits
  when: given(size.<way>_limit)
  about: [<way>_offset]
  require: <way>_offset <= permitted_<way>_offset

- id: aligned.<way>
  each:
    - {way: radial, zh: 径向}
    - {way: axial, zh: 轴向}
    - {way: angular, zh: 角向}
  reported_as: misalignment.<way>
  covers: misalignment
  title: {en: The <way> offset is no more than careful alignment leaves, zh: <zh>位移不超过找正的残留误差}
  source: {ref: policy, at: {en: a clutch with no printed offsets is trusted with what careful alignment leaves, zh: 未给出许用补偿量的离合器，视为可承受仔细找正后的残留误差}}
  when: not given(size.<way>_limit)
  about: [<way>_offset]
  require: own_<way>_offset <= permitted_<way>_offset

- id: vertical_shaft
  input: shared
  topic: mounting
  must_check: true

- id: vertical_shaft
  covers: surroundings
  title: {en: It suits a vertical shaft, zh: 适用于垂直轴}
  source:
    ref: policy
    at:
      en: on a vertical shaft loose plates drag and oil drains away, so only clutches with neither are trusted there, besides the vertical hydroviscous form
      zh: 垂直安装时松开的摩擦片会因自重拖磨，润滑油会流失，故除立式液粘离合器外，只有无此两种情况的离合器视为可用
  when: vertical_shaft
  undetermined: series.stand_in or series.family in ['multi_plate', 'centrifugal', 'magnetic_powder', 'roller', 'sprag']
  refer: {en: the source does not say that it suits a vertical shaft; ask the maker, zh: 资料未说明其可用于垂直轴，请咨询制造厂}

- id: hold_it_open
  title:
    en: On a vertical shaft, mount it so that its own weight opens it, and state the position in the order.
    zh: 垂直安装时应使其自重有利于分离，并在订货时注明安装方位。
  source: {ref: mechanics}
  for: series.purpose == 'switching' and series.family != 'multi_plate' and not series.stand_in
  warn: vertical_shaft
