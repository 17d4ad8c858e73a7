# Whether the offsets between the shafts are within the printed limits, or without any, within what careful alignment leaves.

- this_file:
    source: {ref: zhang2000, at: table 2-22}
    placeholders:
      direction: {radial: 径向, axial: 轴向, angular: 角向}

- id: radial_offset
  input: shared
  topic: mounting

- id: axial_offset
  input: shared
  topic: mounting

- id: angular_offset
  input: shared
  topic: mounting

- id: permitted_radial_offset
  title: {en: Permitted radial offset, zh: 许用径向补偿量}
  fallback: true
  unit: mm
  formula: first(size.radial_limit, unrated_radial_offset)

- id: permitted_axial_offset
  title: {en: Permitted axial offset, zh: 许用轴向补偿量}
  fallback: true
  unit: mm
  formula: first(size.axial_limit, unrated_axial_offset)

- id: permitted_angular_offset
  title: {en: Permitted angular offset, zh: 许用角向补偿量}
  fallback: true
  unit: °
  formula: first(size.angular_limit, unrated_angular_offset)

- id: jaw_radial_offset
  defines: permitted_radial_offset
  title: {en: A jaw clutch takes up no radial offset, zh: 牙嵌离合器不能补偿径向位移}
  source: {ref: zhang2000, at: section 3.1}
  for: series.family == 'jaw' and series.purpose == 'switching'
  formula: fitting_radial_offset

- id: jaw_angular_offset
  defines: permitted_angular_offset
  title: {en: A jaw clutch takes up no angular offset, zh: 牙嵌离合器不能补偿角向位移}
  source: {ref: zhang2000, at: section 3.1}
  for: series.family == 'jaw' and series.purpose == 'switching'
  formula: fitting_angular_offset

- id: misalignment.<direction>
  covers: misalignment
  title: {en: The <direction> offset is within the limit, zh: <direction>位移不超过许用补偿量}
  when: given(size.<direction>_limit)
  about: [<direction>_offset]
  require: <direction>_offset <= permitted_<direction>_offset

- id: aligned.<direction>
  reported_as: misalignment.<direction>
  covers: misalignment
  title: {en: The <direction> offset is no more than careful alignment leaves, zh: <direction>位移不超过找正的残留误差}
  source: {ref: policy, at: {en: a clutch with no printed offsets is trusted with what careful alignment leaves, zh: 未给出许用补偿量的离合器，视为可承受仔细找正后的残留误差}}
  when: not given(size.<direction>_limit)
  about: [<direction>_offset]
  require: own_<direction>_offset <= permitted_<direction>_offset

- id: vertical_shaft
  input: shared
  topic: mounting
  must_check: true

- id: vertical_shaft
  covers: surroundings
  title: {en: It suits a vertical shaft, zh: 适用于垂直安装}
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
