name: {en: Renold Gearflex DA gear coupling (AGMA flange), zh: 雷诺德 Gearflex DA 齿式联轴器（AGMA 法兰）}
maker: {en: Renold, zh: 雷诺德}
pattern: agma-gear
source: {ref: renold, at: {en: Gearflex DA table, zh: Gearflex DA 参数表}}
status: secondary
added_later: true
traits:
  family: gear
  flexibility: sliding
  lubricated: true
  own_method: renold
common: {angular_limit: 1.5}
cited:
  agma_bolt_count: {en: interchange table, zh: 互换对照表}
  agma_bolt_diameter: {en: interchange table, zh: 互换对照表}
  agma_bolt_circle: {en: interchange table, zh: 互换对照表}
notes:
  - en: The angle is that of one of its two meshes. The torques hold at that angle, and rise at smaller ones.
    zh: 许用角位移为两处啮合中一处的数值。额定转矩按该角度给出，角度较小时可提高。
  - en: The largest bores are absolute limits. Renold normally keeps the hub 1.5 times as thick as its bore.
    zh: 表列最大孔径为极限值；雷诺德通常要求轮毂外径不小于孔径的 1.5 倍。
  - en: Its momentary rating, axial travel and temperature range were not seen, nor the bolt circle of size 50.
    zh: 未见其许用最大转矩、轴向补偿量、温度范围以及规格 50 的螺栓分布圆直径。
