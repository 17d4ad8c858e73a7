# The offset limits of LD hold only below a share of its speed limit. Above that, only a small angle is rated.

- this_file:
    source: {ref: zhang2000, at: "table 1-125, notes 1 and 5"}

- id: ld_offset_speed
  title: {en: Speed below which the offset limits hold, zh: 许用补偿量所适用的最高转速}
  unit: r/min
  formula: size.offset_speed_fraction * size.max_speed

- id: ld_share_at_speed
  title: {en: Share of the offset limits that holds at this speed, zh: 此转速下许用补偿量的可用比例}
  cases:
    - {when: coupling_speed < ld_offset_speed, value: 1}
    - refer:
        en: from {ld_offset_speed} r/min up, only an angle of 1° is rated; ask the maker
        zh: 转速达到 {ld_offset_speed} r/min 后，只规定了 1° 的角向补偿量；请咨询制造厂
      at_least: 0
      at_most: 1

- id: ld_permitted_radial_offset
  defines: permitted_radial_offset
  title: {en: Permitted radial offset, zh: 许用径向补偿量}
  for: series.family == 'polygon_ring'
  formula: min(size.radial_limit, max(ld_share_at_speed * size.radial_limit, 0))

- id: ld_permitted_axial_offset
  defines: permitted_axial_offset
  title: {en: Permitted axial offset, zh: 许用轴向补偿量}
  for: series.family == 'polygon_ring'
  formula: min(size.axial_limit, max(ld_share_at_speed * size.axial_limit, 0))

- id: ld_permitted_angular_offset
  defines: permitted_angular_offset
  title: {en: Permitted angular offset, zh: 许用角向补偿量}
  for: series.family == 'polygon_ring'
  formula: min(size.angular_limit, max(ld_share_at_speed * size.angular_limit, size.full_speed_angle))
