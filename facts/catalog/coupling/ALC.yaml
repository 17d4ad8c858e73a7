name: {en: SIBRE ALC curved jaw coupling, zh: 西伯瑞 ALC 星形弹性联轴器}
maker: {en: SIBRE, zh: 西伯瑞}
pattern: curved-jaw
source: {ref: sibre-sheets, at: {en: ALC sheet, zh: ALC 产品页}}
status: secondary
added_later: true
traits:
  family: jaw
  flexibility: elastomer
  elastomers: [polyurethane]
  curved_jaw: true
  axial_limit_unsigned: true
common: {spider_grade: 98A}
cited:
  spider_grade: {ref: policy, at: {en: no hardness is stated; the torques are those of other makers' 98A, zh: 未注明硬度；其转矩与其他厂家的 98A 相同}}
  hub_gap: {ref: mechanics, at: {en: the length less both hubs, zh: 总长减去两轮毂长度}}
notes:
  - en: The maker's method and the spider's material were not seen, so it is sized by JB/T 7511 as polyurethane.
    zh: 未见该厂的选型方法和弹性体材料，故按聚氨酯、依 JB/T 7511 选型。
  - en: Its hubs are longer than those of other makes. No other table that is held goes above size 90.
    zh: 其轮毂比其他厂家的长。已收录的其他各表均无 90 以上的规格。
errata:
  - field: [radial_limit, axial_limit, angular_limit]
    status: lost
    sizes: all
    evidence:
      en: No offsets were seen. The bounds are the lower of Rathi's and Chiaravalli's for that size, or for size 90 above it.
      zh: 未见其补偿量。所列界限取 Rathi 与 Chiaravalli 同规格中的较小者；90 以上按规格 90 计。
