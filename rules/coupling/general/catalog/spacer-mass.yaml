# A table gives one mass for each size. A longer spacer adds to it.

- id: mass_with_spacer
  title: {en: Mass with the stated spacer, zh: 含所填中间段的质量}
  source: {ref: mechanics, at: {en: the listed mass and that of the length beyond the shortest spacer, zh: 表列质量加上超出最短中间段部分的质量}}
  unit: kg
  when: given(spacer_length)
  cases:
    - when: given(size.wg_tube_mass_per_10mm)
      formula: size.mass + size.wg_tube_mass_per_10mm * (spacer_length - size.spacer_min) / 10 [mm]
    - when: given(size.spacer_mass_per_metre)
      formula: size.mass + size.spacer_mass_per_metre * (spacer_length - size.spacer_min) / 1 [m]

- id: spacer_adds_mass
  title:
    en: The mass shown is with the shortest spacer. With one of {spacer_length} mm it is about {mass_with_spacer} kg, which the two shafts carry.
    zh: 所示质量按最短的中间段计。中间段长 {spacer_length} mm 时约为 {mass_with_spacer} kg，由两轴承受。
  source: {ref: policy, at: {en: a spacer that adds more than a tenth to the listed mass gets a warning, zh: 中间段使质量比表列值增加一成以上时给出警告}}
  warn: known(mass_with_spacer) and mass_with_spacer > 1.1 * size.mass

- id: spacer_not_in_mass
  title:
    en: The mass shown does not allow for a spacer or shaft of {spacer_length} mm, whose weight the two shafts also carry.
    zh: 所示质量未按 {spacer_length} mm 长的中间段或中间轴计算，其重量也由两轴承受。
  source:
    ref: policy
    at:
      en: where no mass is printed for added length, a spacer of more than twice the shortest gets a warning
      zh: 资料未给出加长部分的质量时，中间段超过最短长度的两倍即给出警告
  for: series.family != 'universal'
  when: given(spacer_length) and known(size.mass) and not known(mass_with_spacer)
  warn: not known(size.spacer_min) or spacer_length > 2 * size.spacer_min
