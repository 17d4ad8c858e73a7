name: {en: Rathi RRJ curved jaw coupling, zh: Rathi RRJ 星形弹性联轴器}
maker: Rathi
pattern: curved-jaw
source: {ref: rathi-sheets, at: {en: RRJ sheet, zh: RRJ 产品页}}
status: secondary
added_later: true
traits:
  family: jaw
  flexibility: elastomer
  elastomers: [polyurethane]
  own_method: rathi_jaw
  overload_ratio: 2
  curved_jaw: true
  axial_limit_unsigned: true
common: {temperature_min: -40, temperature_max: 90}
notes:
  - en: The yellow spider is 92 Shore A and the red one, which is standard, 95 Shore A. A second maker prints the same 20 torques.
    zh: 黄色弹性体为邵氏 92A；红色为邵氏 95A，是标准配置。另一厂家的 20 个转矩值与此相同。
  - en: Hubs are of aluminium to size 28 and of cast iron above. Steel is made on request in every size.
    zh: 规格 28 及以下的轮毂为铝制，以上为铸铁；各规格均可订做钢制轮毂。
  - en: Hub I takes the smaller bores and hub II the larger. The mass and the hub diameter are those of hub II. The long hub III is not held.
    zh: I 型轮毂用于较小的孔径，II 型用于较大的孔径。质量和轮毂外径按 II 型计；加长的 III 型未收录。
