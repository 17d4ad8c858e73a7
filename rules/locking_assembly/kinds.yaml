# The kinds that a shortlist tells apart, each with what is gained and given up by choosing it.

- this_file:
    source: {ref: policy, at: {en: "this project's judgement of the forms in Zhang 2000, tables 1-214 to 1-223", zh: "本项目对张展 2000 表 1-214～1-223 各型式的判断"}}

- id: internal
  title: {en: Internal assembly, zh: 内胀式胀套}
  for: series.locking_form == 'internal'
  trade_off:
    en: medium cost; has its own screws and is easily released; needs a thick hub with a plain bore
    zh: 成本中等；自带螺钉，拆装方便；轮毂只需圆柱孔，但壁厚要大

- id: taper_rings
  title: {en: Taper rings, zh: 锥环}
  for: series.locking_form == 'taper_rings'
  trade_off:
    en: lowest cost and slimmest; low torque for each pair; you provide the clamping parts
    zh: 成本最低，径向尺寸最小；每对锥环的转矩小；须另设压紧件

- id: shrink_disc
  title: {en: Shrink disc, zh: 锁紧盘}
  for: series.locking_form == 'shrink_disc'
  trade_off:
    en: high cost; clamps a hollow shaft from outside, so it centres well and is easy to reach; large diameter
    zh: 成本高；从外部夹紧空心轴，对中好，便于拆装；外径大
