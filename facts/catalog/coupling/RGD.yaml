name: {en: Rathi RGD gear coupling (AGMA flange), zh: Rathi RGD 齿式联轴器（AGMA 法兰）}
maker: Rathi
pattern: agma-gear
source: {ref: rathi-sheets, at: {en: RGD sheet, zh: RGD 产品页}}
status: secondary
added_later: true
traits:
  family: gear
  flexibility: sliding
  lubricated: true
  own_method: rathi_gear
common: {angular_limit: 0.75}
cited:
  agma_bolt_count: {ref: renold, at: {en: "interchange table, for the same AGMA flange", zh: 互换对照表中的同一 AGMA 法兰}}
  agma_bolt_diameter: {ref: renold, at: {en: "interchange table, for the same AGMA flange", zh: 互换对照表中的同一 AGMA 法兰}}
  agma_bolt_circle: {ref: renold, at: {en: "interchange table, for the same AGMA flange", zh: 互换对照表中的同一 AGMA 法兰}}
notes:
  - en: The angle is that of one of its two meshes while it runs; at rest a mesh takes 1.5°.
    zh: 许用角位移为运转时两处啮合中一处的数值；静止时每处可达 1.5°。
  - en: On the same flange it is rated at 0.94 to 1.35 times Renold's torque. No interchange is listed above size 70.
    zh: 法兰相同时，其额定转矩为雷诺德的 0.94～1.35 倍。规格 70 以上未列互换关系。
  - en: Its momentary rating, axial travel and temperature range were not seen. Mass and inertia are for unbored hubs.
    zh: 未见其许用最大转矩、轴向补偿量和温度范围。质量和转动惯量按未加工轴孔的轮毂计。
errata:
  - field: radial_limit
    status: lost
    sizes: all
    evidence:
      en: None was seen. The bound is one hub length tilted by 0.75°; in every Renold size the meshes are further apart than that.
      zh: 未见该值。所列界限按一个轮毂长度倾斜 0.75° 计；雷诺德各规格两处啮合的间距均大于该长度。
