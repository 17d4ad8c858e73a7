# The areas that shed heat. The source gives none, so one that is not stated is known only to lie between that of a
# plain cylinder, which can pass a brake, and three times as much, which can fail one.

- this_file:
    source: {ref: mechanics, at: {en: a plain cylinder with half its rim under the shoes; a disc's faces less its pads, zh: 制动轮按光滑圆柱计，轮缘的一半被制动瓦遮盖；制动盘按两端面扣除衬垫计}}
    for: series.family in ['drum', 'disc'] or series.stand_in

- id: shoe_span
  title: {en: Width of the shoes, zh: 制动瓦宽度}
  source: {ref: policy, at: {en: shoes of unknown width are taken as a third of the drum's diameter which is narrower than any listed, zh: 制动瓦宽度不明时按制动轮直径的三分之一计，比目录中任何一种都窄}}
  unit: mm
  formula: first(size.shoe_width, wheel_diameter / 3)

- id: covered_area
  title: {en: Area under the two pads, zh: 两块衬垫遮盖的面积}
  source: {ref: policy, at: {en: pads of unknown size are taken to cover 15 % of the disc's faces which is more than any listed, zh: 衬垫尺寸不明时按遮盖制动盘端面的 15% 计，比目录中任何一种都大}}
  unit: m²
  formula: 2 * first(size.pad_area, 0.15 * pi * wheel_diameter ** 2 / 4)

- id: plain_bright_area
  title: {en: Least bright area, zh: 光亮表面的最小面积}
  unit: m²
  cases:
    - {when: not grips_a_disc, formula: pi * wheel_diameter * shoe_span / 2}
    - {formula: pi * wheel_diameter ** 2 / 2 - covered_area}

- id: plain_dark_area
  title: {en: Least dark area, zh: 暗黑表面的最小面积}
  unit: m²
  cases:
    - {when: not grips_a_disc, formula: pi * wheel_diameter ** 2 / 2}
    - {value: 0}

- id: area_of_which_wheel
  title: {en: Cooling area of this drum or disc, zh: 该制动轮或制动盘的散热面积}
  source: {ref: policy, at: {en: the figures of a large drum must not pass a small one, zh: 不得用大制动轮的数据判定小制动轮合格}}
  unit: m²
  cases:
    - when: grips_a_disc
      refer: {en: "a plain disc does not shed the heat; to count a real one's areas, give `disc_diameter`", zh: 光滑圆盘不足以散热；要计入实际的散热面积，请给出 `disc_diameter`}
    - refer: {en: "a plain drum does not shed the heat; to count a real one's areas, give `drum_diameter`", zh: 光滑制动轮不足以散热；要计入实际的散热面积，请给出 `drum_diameter`}

- id: bright_surface
  title: {en: Bright surface, zh: 光亮表面}
  symbol: A1
  unit: m²
  cases:
    - when: given(bright_area) and (wheel_is_stated or series.stand_in or bright_area <= plain_bright_area)
      formula: bright_area
    - when: series.stand_in and not wheel_is_stated
      formula: plain_bright_area
    - when: not (heat_is_known and given(operations_per_hour))
      formula: max(plain_bright_area, min(most_area_ratio * plain_bright_area, area_not_yet_needed))
    - when: wheel_is_stated
      formula: max(plain_bright_area, min(bright_area, most_area_ratio * plain_bright_area))
    - formula: max(plain_bright_area, min(bright_area, most_area_ratio * plain_bright_area, area_of_which_wheel))

- id: dark_surface
  title: {en: Dark surface, zh: 暗黑表面}
  symbol: A2
  unit: m²
  cases:
    - when: given(dark_area) and (wheel_is_stated or series.stand_in or dark_area <= plain_dark_area)
      formula: dark_area
    - when: series.stand_in and not wheel_is_stated
      formula: plain_dark_area
    - when: not (heat_is_known and given(operations_per_hour))
      formula: max(plain_dark_area, min(most_area_ratio * plain_dark_area, area_not_yet_needed))
    - when: wheel_is_stated
      formula: max(plain_dark_area, min(dark_area, most_area_ratio * plain_dark_area))
    - formula: max(plain_dark_area, min(dark_area, most_area_ratio * plain_dark_area, area_of_which_wheel))

- id: plain_exposed_area
  title: {en: Least exposed area, zh: 外露表面的最小面积}
  unit: m²
  formula: plain_bright_area + plain_dark_area

- id: exposed_surface
  title: {en: Exposed surface, zh: 外露表面}
  symbol: A3
  unit: m²
  cases:
    - when: given(exposed_area) and (wheel_is_stated or series.stand_in or exposed_area <= plain_exposed_area)
      formula: exposed_area
    - when: series.stand_in and not wheel_is_stated
      formula: plain_exposed_area
    - when: not (heat_is_known and given(operations_per_hour))
      formula: max(plain_exposed_area, min(most_area_ratio * plain_exposed_area, area_not_yet_needed))
    - when: wheel_is_stated
      formula: max(plain_exposed_area, min(exposed_area, most_area_ratio * plain_exposed_area))
    - formula: max(plain_exposed_area, min(exposed_area, most_area_ratio * plain_exposed_area, area_of_which_wheel))

- id: plain_swept_area
  title: {en: Least air-swept area, zh: 散热圆环面的最小面积}
  unit: m²
  formula: plain_bright_area if grips_a_disc else plain_dark_area

- id: swept_surface
  title: {en: Air-swept surface, zh: 散热圆环面}
  symbol: A4
  unit: m²
  cases:
    - when: given(swept_area) and (wheel_is_stated or series.stand_in or swept_area <= plain_swept_area)
      formula: swept_area
    - when: series.stand_in and not wheel_is_stated
      formula: plain_swept_area
    - when: not (heat_is_known and given(operations_per_hour))
      formula: max(plain_swept_area, min(most_area_ratio * plain_swept_area, area_not_yet_needed))
    - when: wheel_is_stated
      formula: max(plain_swept_area, min(swept_area, most_area_ratio * plain_swept_area))
    - formula: max(plain_swept_area, min(swept_area, most_area_ratio * plain_swept_area, area_of_which_wheel))
