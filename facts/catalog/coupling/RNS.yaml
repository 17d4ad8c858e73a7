name: {en: "Rathi RNS claw coupling with a spacer, type H (N-EUPEX pattern)", zh: Rathi RNS H 型带中间段弹性块爪式联轴器（N-EUPEX 型式）}
maker: Rathi
pattern: n-eupex
source: {ref: rathi-sheets, at: {en: RN and RNS sheet, zh: RN 和 RNS 产品页}}
status: secondary
added_later: true
traits:
  family: jaw
  flexibility: elastomer
  elastomers: [other_rubber]
  own_method: rathi_hrc
  iron_hubs_only: true
  form: spacer
common: {temperature_min: -30, temperature_max: 100}
notes:
  - en: These are Rathi's own figures, and say nothing of Flender's N-EUPEX.
    zh: 表列数据为 Rathi 自己的数据，不适用于弗兰德的 N-EUPEX。
  - en: Its service factors were not seen, so it must meet both Rathi's HRC table and JB/T 7511.
    zh: 未见其工况系数，故须同时满足 Rathi 的 HRC 系数表和 JB/T 7511。
  - en: Its momentary rating and the material of its blocks were not seen, so heat derates it as natural rubber.
    zh: 未见其许用最大转矩和弹性块材料，故高温时按天然橡胶折减。
  - en: Its hubs, parts 1 and 5, are of cast iron. The hub length is the shorter one, and mass and inertia are with the shortest spacer.
    zh: 轮毂（件 1 和件 5）均为铸铁。轮毂长度取两者中较短者，质量和转动惯量按最短中间段计。
errata:
  - field: [radial_limit, axial_limit, angular_limit]
    status: lost
    sizes: all
    evidence:
      en: No offsets were seen. The bounds are about what careful alignment leaves, and a quarter of the narrowest range printed for the gap.
      zh: 未见其补偿量。径向和角向界限约为精细对中后的残留量，轴向界限取所列间隙最小范围的四分之一。
