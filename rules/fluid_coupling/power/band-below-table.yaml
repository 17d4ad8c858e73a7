# The band at a speed below every listed one. The cube law is trusted with a margin, and for one motor speed at most.

- id: within_one_pole_step
  title: {en: The speed is little more than one motor speed below the table, zh: 工作转速比表列最低转速约低一档电动机转速}
  source:
    ref: policy
    at:
      en: a band is scaled down to 0.6 of its lowest listed speed, which covers the next slower motor, and no further
      zh: 功率范围最低只换算到表列最低转速的 0.6 倍，即低一档的电动机转速
  formula: speed >= 0.6 * speed_above

- id: trusted_slow_band_top
  title: {en: Top of the band that is trusted below the listed speeds, zh: 低于表列转速时可采信的功率上限}
  source:
    ref: policy
    at:
      en: >-
        below the listed speeds, 0.8 of the top that the cube law gives is trusted and more than all of it fails;
        of 175 sizes listed at two motor speeds, 174 keep at least 0.83 of it
      zh: 低于表列转速时，按三次方规律换算所得上限的 0.8 倍可用，超过换算值则不合格；列有两档电动机转速的 175 个规格中，174 个不低于换算值的 0.83 倍
  unit: kW
  formula: slow_band_share * top_from_above

- id: slow_band_top
  title: {en: Top of the band below the listed speeds, zh: 低于表列转速时的功率上限}
  source:
    ref: policy
    at:
      en: >-
        below the listed speeds, 0.8 of the top that the cube law gives is trusted and more than all of it fails;
        of 175 sizes listed at two motor speeds, 174 keep at least 0.83 of it
      zh: 低于表列转速时，按三次方规律换算所得上限的 0.8 倍可用，超过换算值则不合格；列有两档电动机转速的 175 个规格中，174 个不低于换算值的 0.83 倍
  unit: kW
  cases:
    - {when: within_one_pole_step, formula: "min(max(unlisted_power, trusted_slow_band_top), top_from_above)"}
    - formula: min(unlisted_power, top_from_above)

- id: slow_band_share
  title: {en: Share of the cube law that is trusted, zh: 三次方规律换算值的采信比例}
  source:
    ref: policy
    at:
      en: below the listed speeds 0.8 of the top of the band that the cube law gives is trusted, as 174 of 175 sizes listed at two speeds keep 0.83
      zh: 低于表列转速时，功率上限取三次方规律换算值的 0.8 倍；列有两档转速的 175 个规格中，174 个不低于 0.83 倍
  value: 0.8
  assume: {en: no band is listed this slow, zh: 未列出如此低转速下的功率范围}

- id: slow_band_bottom
  title: {en: Bottom of the band below the listed speeds, zh: 低于表列转速时的功率下限}
  source:
    ref: policy
    at:
      en: >-
        below the listed speeds, a power of 1.2 times the bottom that the cube law gives is trusted and less than that bottom fails;
        nine in ten of the sizes listed at two motor speeds stay within 1.2
      zh: 低于表列转速时，功率不小于按三次方规律换算所得下限的 1.2 倍即可用，小于换算值则不合格；列有两档电动机转速的规格中，九成不超过 1.2 倍
  unit: kW
  cases:
    - {when: within_one_pole_step, formula: "min(max(unlisted_power, bottom_from_above), 1.2 * bottom_from_above)"}
    - formula: max(unlisted_power, bottom_from_above)
