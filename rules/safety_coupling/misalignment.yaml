# Most safety couplings print no offsets, and are trusted only with what careful alignment leaves.

- this_file:
    source: {ref: mechanics}
    placeholders:
      way: {radial: 径向, axial: 轴向, angular: 角向}

- id: aligned.<way>
  reported_as: misalignment.<way>
  covers: misalignment
  title: {en: The <way> offset is no more than careful alignment leaves, zh: <way>位移不超过找正的残留误差}
  source: {ref: policy, at: {en: a safety coupling with no printed offsets is trusted with what careful alignment leaves, zh: 未给出许用补偿量的安全联轴器，视为可承受仔细找正后的残留误差}}
  when: not given(size.<way>_limit)
  about: [<way>_offset]
  require: own_<way>_offset <= trusted_<way>_offset

- id: trusted_radial_offset
  title: {en: Permitted radial offset, zh: 许用径向补偿量}
  unit: mm
  formula: max(fitting_radial_offset, permitted_radial_offset if series.own_method == 'ayl' else unrated_radial_offset)

- id: trusted_angular_offset
  title: {en: Permitted angular offset, zh: 许用角向补偿量}
  unit: °
  formula: max(fitting_angular_offset, permitted_angular_offset if series.own_method == 'ayl' else unrated_angular_offset)

- id: trusted_axial_offset
  title: {en: Permitted axial offset, zh: 许用轴向补偿量}
  source:
    ref: policy
    at:
      en: a safety coupling with a grid or rubber bushes is trusted with 0.3 mm of axial offset, the least that any grid or pin coupling in the catalogue allows
      zh: 带蛇形弹簧或弹性套的安全联轴器视为可补偿 0.3 mm 的轴向位移，即目录中蛇形弹簧和柱销联轴器的最小许用值
  unit: mm
  cases:
    - {when: given(size.radial_limit), formula: "max(0.3 [mm], unrated_axial_offset)"}
    - {when: series.own_method == 'ayl', formula: "max(fitting_axial_offset, permitted_axial_offset)"}
    - {formula: unrated_axial_offset}

- id: joins_flexible_coupling_directly
  defines: needs_short_shaft
  title: {en: It needs a shaft between itself and a flexible coupling, zh: 与挠性联轴器之间须有中间轴}
  source: {ref: jbt7355-1994, at: annex B}
  for: series.own_method == 'ayl'
  value: false
