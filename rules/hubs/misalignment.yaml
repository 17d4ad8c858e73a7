# Each stated offset must be within the size's limit for it. A series with a method of its own redefines either side.

- this_file:
    source: {ref: zhang2000, at: {en: the permitted offsets of each series, zh: 各系列的许用补偿量}}
    placeholders:
      way: {radial: 径向, axial: 轴向, angular: 角向}

- id: design_radial_offset
  title: {en: Design radial offset, zh: 计算径向位移}
  fallback: true
  unit: mm
  formula: radial_offset

- id: design_axial_offset
  title: {en: Design axial offset, zh: 计算轴向位移}
  fallback: true
  unit: mm
  formula: axial_offset

- id: design_angular_offset
  title: {en: Design angular offset, zh: 计算角向位移}
  fallback: true
  unit: °
  formula: angular_offset

- id: permitted_radial_offset
  title: {en: Permitted radial offset, zh: 许用径向补偿量}
  note: {en: A limit that is not printed is still no less than zero., zh: 未给出的许用值也不会小于零。}
  fallback: true
  unit: mm
  formula: max(size.radial_limit, 0)

- id: permitted_axial_offset
  title: {en: Permitted axial offset, zh: 许用轴向补偿量}
  note: {en: A limit that is not printed is still no less than zero., zh: 未给出的许用值也不会小于零。}
  fallback: true
  unit: mm
  formula: max(size.axial_limit, 0)

- id: permitted_angular_offset
  title: {en: Permitted angular offset, zh: 许用角向补偿量}
  note: {en: A limit that is not printed is still no less than zero., zh: 未给出的许用值也不会小于零。}
  fallback: true
  unit: °
  formula: max(size.angular_limit, 0)

- id: misalignment.<way>
  title: {en: The <way> offset is within the limit, zh: <way>位移不超过许用补偿量}
  about: [<way>_offset]
  covers: misalignment
  fallback: true
  require: design_<way>_offset <= permitted_<way>_offset
