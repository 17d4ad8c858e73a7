# The offsets of a curved jaw coupling are printed for moderate speed and heat, and one at a time.

- this_file:
    source:
      ref: policy
      at:
        en: >-
          Chiaravalli's limits hold to 1450 r/min and 40 °C. Beyond that a radial offset counts in proportion to the speed, an angle
          to its square root, and both to the temperature factor; KTR's limits at 3000 r/min fall by less
        zh: Chiaravalli 的补偿量适用于 1450 r/min 和 40 °C 以内；超出时径向位移按转速成比例放大，角位移按其平方根放大，并均计入温度系数。KTR 在 3000 r/min 下的补偿量降幅小于此
    for: series.curved_jaw

- id: axial_limit_apart
  field: number
  unit: mm
  safe: lower
  title: {en: Permitted axial offset as the shafts move apart, zh: 两轴分离方向的许用轴向位移}

- id: jaw_speed_ratio
  title: {en: Speed over that at which the offsets are rated, zh: 转速与补偿量标定转速之比}
  formula: max(coupling_speed / 1450 [r/min], 1)

- id: jaw_heat_factor
  title: {en: Temperature factor on the offsets, zh: 位移的温度系数}
  formula: temperature_factor if temperature > 40 [°C] else 1

- id: jaw_radial_offset
  defines: design_radial_offset
  title: {en: Design radial offset, zh: 计算径向位移}
  formula: radial_offset * jaw_speed_ratio * jaw_heat_factor

- id: jaw_angular_offset
  defines: design_angular_offset
  title: {en: Design angular offset, zh: 计算角向位移}
  formula: angular_offset * sqrt(jaw_speed_ratio) * jaw_heat_factor

- id: jaw_axial_offset_apart
  defines: permitted_axial_offset
  title: {en: Permitted axial offset, zh: 许用轴向位移}
  source: {ref: ktr-manuals, at: KTR-N 45510}
  when: shafts_only_move_apart and given(size.axial_limit_apart)
  formula: size.axial_limit_apart

- id: jaw_combined_offsets
  reported_as: misalignment.combined
  covers: misalignment
  title: {en: The radial and angular offsets together are within one limit, zh: 径向与角向位移合计不超过许用值}
  source: {ref: ktr-manuals, at: {en: combined displacements, zh: 组合位移}}
  when: first(radial_offset, 0) > 0 and first(angular_offset, 0) > 0
  require: radial_offset_share + angular_offset_share <= 1
