name: {en: Chiaravalli Giflex GE-T curved jaw coupling, zh: Chiaravalli Giflex GE-T 星形弹性联轴器}
maker: Chiaravalli
pattern: curved-jaw
source: {ref: chiaravalli, at: {en: GE-T technical data, zh: GE-T 技术参数表}}
status: secondary
added_later: true
traits:
  family: jaw
  flexibility: elastomer
  elastomers: [polyurethane]
  own_method: din740_2
  curved_jaw: true
  axial_limit_unsigned: true
cited:
  max_speed_iron: {ref: policy, at: {en: the one speed that is printed is taken to hold for iron hubs too, zh: 所印的唯一许用转速视为也适用于铸铁轮毂}}
  outer_diameter: {ref: rathi-sheets, at: {en: "RRJ sheet, for the same size of the pattern", zh: RRJ 产品页中同型式的同一规格}}
  length: {ref: rathi-sheets, at: {en: "RRJ sheet, for the same size of the pattern", zh: RRJ 产品页中同型式的同一规格}}
  hub_gap: {ref: rathi-sheets, at: {en: "RRJ sheet, for the same size of the pattern", zh: RRJ 产品页中同型式的同一规格}}
  hub_length: {ref: rathi-sheets, at: {en: "RRJ sheet, for the same size of the pattern", zh: RRJ 产品页中同型式的同一规格}}
notes:
  - en: The black spider is printed as 94 Shore A and the red one as 96 or 95. They stand in the places of other makers' 92A and 98A.
    zh: 黑色弹性体印为邵氏 94A，红色印为 96A 或 95A，分别对应其他厂家的 92A 和 98A。
  - en: The spiders are thermoplastic, and are listed here with polyurethane as the nearest material.
    zh: 弹性体为热塑性材料，此处按最接近的聚氨酯归类。
  - en: Sizes 55 to 75 are rated lower than other makes. The copy's rows were joined to their sizes by order.
    zh: 规格 55～75 的额定值低于其他厂家。转引资料中各行与规格按顺序对应。
  - en: The stiffness is that at the rated torque. It differs up to 3.4 times between makers.
    zh: 刚度为额定转矩下的数值，不同厂家之间最多相差 3.4 倍。
  - en: The dimensions are those of the pattern; Chiaravalli's own were not seen.
    zh: 外形尺寸取自同型式产品，未查阅 Chiaravalli 自己的尺寸表。
errata:
  - field: [bore_min, bore_max]
    status: lost
    sizes: all
    evidence:
      en: Its table of bores was not seen. The bounds are the range that Rathi, SIBRE and KTR all make in that size.
      zh: 未见其轴孔表。所列界限为 Rathi、SIBRE 和 KTR 在该规格上均能提供的范围。
  - field: [temperature_min, temperature_max]
    status: lost
    sizes: [GE-T19-96A, GE-T24-96A, GE-T28-96A, GE-T38-96A, GE-T42-96A, GE-T48-96A, GE-T55-96A, GE-T65-96A, GE-T75-96A, GE-T90-96A]
    evidence:
      en: Only the black spider's range was seen. The bounds are the start of the maker's table of factors, and Rathi's limit for a red spider.
      zh: 只见到黑色弹性体的温度范围。所列界限为该厂温度系数表的起点，以及 Rathi 红色弹性体的上限。
