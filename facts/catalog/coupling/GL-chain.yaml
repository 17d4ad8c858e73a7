name:
  en: Roller chain coupling
  zh: 滚子链联轴器
standard: GB 6069-85
edition: 1985
source: {ref: zhang2000, at: table 1-43}
superseded_by: GL-2002
traits:
  family: chain
  flexibility: sliding
  lubricated: true
  vertical_shaft: unsuited
  axial_limit_unsigned: true
common:
  angular_limit: 1
cited:
  radial_limit: table 1-43, note 3
  axial_limit: table 1-43, note 3
  angular_limit: table 1-43, note 3
notes:
  - en: Sizes ending in F have a cover, which raises the speed limit. Their outer diameter is that of the cover.
    zh: 型号后带 F 的装有罩壳，许用转速较高；其外径按罩壳计。
  - en: Tolerates heat, damp and dust. The chain has backlash, so it is a poor choice for reversing with heavy shock, and for vertical shafts (table 1-3).
    zh: 耐高温、潮湿和粉尘。链条有空程，不适合冲击大的正反转传动和垂直轴（表 1-3）。
  - en: One approximate mass and inertia is printed for each size, with no word on whether the cover is included.
    zh: 每个规格只给出一组近似的质量和转动惯量，未说明是否含罩壳。
  - en: The axial limit is printed without a ± sign.
    zh: 轴向补偿量的印刷值不带 ± 号。
  - en: The bore lists of GL6 to GL10 may be cut short at the top. The largest legible bore is taken as the limit.
    zh: GL6 至 GL10 的轴孔系列可能缺少最大的几档，现以可辨认的最大轴孔为限。
errata:
  - field: bores
    status: corrected
    printed:
      GL15: 140 150 160 160 180 190
      GL15F: 140 150 160 160 180 190
    evidence:
      en: 160 appears twice. The standard bore between 160 and 180, with the same 302 mm length, is 170 (table 1-16).
      zh: 160 重复出现；160 与 180 之间、孔长同为 302 mm 的标准轴孔是 170（表 1-16）。
