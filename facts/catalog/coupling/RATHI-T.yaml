name: {en: Rathi T and TO tyre coupling (F pattern), zh: Rathi T、TO 轮胎式联轴器（F 型式）}
maker: Rathi
pattern: tyre
source: {ref: rathi-sheets, at: {en: T and TO sheet, zh: T、TO 产品页}}
status: secondary
added_later: true
traits:
  family: tyre
  flexibility: elastomer
  elastomers: [other_rubber]
  own_method: rathi_tyre
  takes_taper_bushes: true
  rated_across_temperatures: true
  axial_limit_unsigned: true
common: {temperature_min: "<=-20", temperature_max: ">=50"}
cited:
  max_speed_iron: {ref: policy, at: {en: the one speed that is printed is taken to hold for iron hubs too, zh: 所印的唯一许用转速视为也适用于铸铁轮毂}}
  bush_f_bore_min: {ref: renold, at: {en: table of taper bushes, zh: 锥套表}}
  bush_h_bore_min: {ref: renold, at: {en: table of taper bushes, zh: 锥套表}}
notes:
  - en: T-4 to TO-25 are the sizes F40 to F250. The names carry the maker's here, because T10 alone is also a grid coupling.
    zh: T-4～TO-25 即 F40～F250。因 T10 也是蛇形弹簧联轴器的型号，此处型号前冠以厂名。
  - en: The speeds agree with Renold's, and four torques differ by up to 4 %. The mass and inertia are for plain hubs (B).
    zh: 许用转速与雷诺德一致，有四个转矩值相差不超过 4%。质量和转动惯量按直孔轮毂（B 型）计。
  - en: The sheet does not say whether the stiffness is static or dynamic, so it is taken as static.
    zh: 产品页未说明刚度是静刚度还是动刚度，此处按静刚度处理。
errata:
  - field: peak_torque
    status: corrected
    printed: {Rathi-T-6: 318}
    evidence: {en: "Rathi's product page prints 310 N·m. The lower is used.", zh: Rathi 的产品网页印为 310 N·m，取较小值。}
  - field: [bush_f, bush_f_bore_min, bush_f_bore_max, bush_h, bush_h_bore_min, bush_h_bore_max]
    status: lost
    sizes: [Rathi-T-7, Rathi-T-8, Rathi-T-9, Rathi-T-10, Rathi-T-11, Rathi-T-12]
    evidence:
      en: The bushes of these sizes were not seen. Each is taken to reach the 42 mm of T-6, and to start where the largest bush that suits its hub does.
      zh: 未见这些规格所用的锥套。其最大孔径按不小于 T-6 的 42 mm 计，最小孔径按该轮毂可容纳的最大锥套计。
  - field: [bush_f_bore_min, bush_h_bore_min]
    status: lost
    sizes: [Rathi-TO-22]
    evidence: {en: "Renold lists no bush 5040, so the smallest bore of 5050 is the bound.", zh: 雷诺德未列出 5040 锥套，故以 5050 的最小孔径为界限。}
  - field: [temperature_min, temperature_max]
    status: lost
    sizes: all
    evidence:
      en: No range was seen. Renold's rubber tyre of the same pattern stands -50 to 50 °C.
      zh: 未见其温度范围。雷诺德同型式的橡胶轮胎体适用于 -50～50 °C。
