# Points for the ranking.

- id: self_contained
  title: {en: Fits a plain hub bore and has its own screws, zh: 装入圆柱孔即可，自带螺钉}
  source: {ref: policy, at: {en: "an assembly with its own screws is preferred, since it asks least of the parts around it", zh: 优先选用自带螺钉的胀套，因其对相配零件的要求最低}}
  for: series.locking_form == 'internal'
  prefer: 2

- id: standardised
  title: {en: "Standardised, with a listed stacking factor and hollow shaft factor", zh: 有国家标准，并列有负荷系数和空心轴系数}
  source: {ref: zhang2000, at: tables 1-224 and 1-225}
  for: series.standard != ''
  prefer: 1

- id: general_purpose
  title: {en: The general-purpose type; short and made for the widest range of shafts, zh: 通用型，轴向尺寸小，轴径范围最宽}
  source: {ref: policy, at: {en: "type Z2 is preferred, since it is made for the widest range of shafts, 20 to 1000 mm", zh: 优先选用 Z2 型，因其轴径范围最宽，为 20～1000 mm}}
  for: series.code == 'Z2'
  prefer: 1

- id: rings_wanted
  title: {en: The slimmest type where clamping parts are provided, zh: 另设压紧件时径向尺寸最小}
  source: {ref: zhang2000, at: table 1-214}
  for: series.locking_form == 'taper_rings'
  when: external_clamping
  prefer: 4
