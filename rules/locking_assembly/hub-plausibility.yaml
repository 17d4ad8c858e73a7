# Tests that find damaged rows of table 1-225, the hub diameters. They never judge a duty.
# A stronger hub may be no thicker than a weaker one, and a Z2 hub of 250 N/mm² must be close to a thick-walled cylinder.

- this_file:
    source: {ref: mechanics}
    placeholders:
      column: {hub_diameter_min: 单个胀套, hub_diameter_min_pair: 两个胀套}

- id: <column>_falls_at_225
  title: {en: A hub of 225 N/mm² needs no more diameter than one of 200, zh: 屈服强度 225 N/mm² 的轮毂外径不大于 200 的}
  plausible: size.outer_diameter < at(size.<column>, 225 [N/mm²]) <= at(size.<column>, 200 [N/mm²])

- id: <column>_falls_at_250
  title: {en: A hub of 250 N/mm² needs no more diameter than one of 225, zh: 屈服强度 250 N/mm² 的轮毂外径不大于 225 的}
  plausible: size.outer_diameter < at(size.<column>, 250 [N/mm²]) <= at(size.<column>, 225 [N/mm²])

- id: <column>_falls_at_280
  title: {en: A hub of 280 N/mm² needs no more diameter than one of 250, zh: 屈服强度 280 N/mm² 的轮毂外径不大于 250 的}
  plausible: size.outer_diameter < at(size.<column>, 280 [N/mm²]) <= at(size.<column>, 250 [N/mm²])

- id: <column>_falls_at_315
  title: {en: A hub of 315 N/mm² needs no more diameter than one of 280, zh: 屈服强度 315 N/mm² 的轮毂外径不大于 280 的}
  plausible: size.outer_diameter < at(size.<column>, 315 [N/mm²]) <= at(size.<column>, 280 [N/mm²])

- id: <column>_falls_at_355
  title: {en: A hub of 355 N/mm² needs no more diameter than one of 315, zh: 屈服强度 355 N/mm² 的轮毂外径不大于 315 的}
  plausible: size.outer_diameter < at(size.<column>, 355 [N/mm²]) <= at(size.<column>, 315 [N/mm²])

- id: <column>_falls_at_400
  title: {en: A hub of 400 N/mm² needs no more diameter than one of 355, zh: 屈服强度 400 N/mm² 的轮毂外径不大于 355 的}
  plausible: size.outer_diameter < at(size.<column>, 400 [N/mm²]) <= at(size.<column>, 355 [N/mm²])

- id: <column>_falls_at_450
  title: {en: A hub of 450 N/mm² needs no more diameter than one of 400, zh: 屈服强度 450 N/mm² 的轮毂外径不大于 400 的}
  plausible: size.outer_diameter < at(size.<column>, 450 [N/mm²]) <= at(size.<column>, 400 [N/mm²])

- id: <column>_falls_at_500
  title: {en: A hub of 500 N/mm² needs no more diameter than one of 450, zh: 屈服强度 500 N/mm² 的轮毂外径不大于 450 的}
  plausible: size.outer_diameter < at(size.<column>, 500 [N/mm²]) <= at(size.<column>, 450 [N/mm²])

- id: hub_diameter_min_holds_pressure
  title: {en: The hub is within 4 % of a thick-walled cylinder under 0.6 of the pressure, zh: 轮毂外径比承受 0.6 倍压力的厚壁圆筒小不到 4%}
  for: series.code == 'Z2'
  plausible: >-
    at(size.hub_diameter_min, 250 [N/mm²]) > 0.96 * size.outer_diameter
    * sqrt((250 [N/mm²] * size.outer_diameter + 0.6 * size.shaft_pressure * size.bore_max)
    / (250 [N/mm²] * size.outer_diameter - 0.6 * size.shaft_pressure * size.bore_max))

- id: hub_diameter_min_pair_holds_pressure
  title: {en: The hub is within 4 % of a thick-walled cylinder under 0.8 of the pressure, zh: 轮毂外径比承受 0.8 倍压力的厚壁圆筒小不到 4%}
  for: series.code == 'Z2'
  plausible: >-
    at(size.hub_diameter_min_pair, 250 [N/mm²]) > 0.96 * size.outer_diameter
    * sqrt((250 [N/mm²] * size.outer_diameter + 0.8 * size.shaft_pressure * size.bore_max)
    / (250 [N/mm²] * size.outer_diameter - 0.8 * size.shaft_pressure * size.bore_max))
