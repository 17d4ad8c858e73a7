name: {en: Elastic pin and bush coupling, zh: 弹性套柱销联轴器}
standard: GB 4323-84
edition: 1984
source: {ref: zhang2000, at: table 1-93}
superseded_by: LT
traits:
  family: pin_bush
  flexibility: elastomer
  elastomers: [natural_rubber, other_rubber]
  overload_ratio: 2
common: {temperature_min: -20, temperature_max: 70}
cited:
  temperature_min: table 1-3
  temperature_max: table 1-3
  radial_limit: table 1-93, note 3
  angular_limit: table 1-93, note 3
notes:
  - en: The bushes are of natural or synthetic rubber (table 1-96); the synthetic kind is not named.
    zh: 弹性套为天然胶或合成胶（表 1-96），合成胶未指明品种。
  - en: Mass is for the smallest bore in its longest hub, the heaviest case.
    zh: 质量按最小轴孔、最大轴孔长度计，即最大值。
  - en: A brief overload may reach twice the rated torque (table 1-93, note 2). No axial limit is printed.
    zh: 短时过载可达额定转矩的 2 倍（表 1-93 注 2）。未给出轴向补偿量。
  - en: Example 2 of JB/T 7511 assumes 2900 N·m/rad and ±100 N·m for TL6, and 5500 N·m/rad and ±150 N·m for TL8. The table has no such
      figures, so they are not used as ratings.
    zh: JB/T 7511 例 2 对 TL6 取 2900 N·m/rad、±100 N·m，对 TL8 取 5500 N·m/rad、±150 N·m。表中无此数据，故不作为额定值。
  - en: One maker sells LT under the name TL. The two have the same torques and speeds.
    zh: 有制造厂以 TL 的名称销售 LT；二者的转矩和转速相同。
errata:
  - field: bores
    status: corrected
    printed:
      TL10: 63 65 70 71 75 80 85 90
      TL12: 100 110 120 120 130
      TL13: 120 130 140 150 160 170
    evidence:
      en: TLL6, TLL8 and TLL9 (table 1-94) and LT10, LT12 and LT13 all list the missing 95 and 125 mm.
      zh: TLL6、TLL8、TLL9（表 1-94）及 LT10、LT12、LT13 均列有所缺的 95 和 125 mm。
  - field: bore_max
    status: lost
    sizes: [TL1]
    evidence:
      en: The list stops at 12 mm, while LT1, otherwise the same, goes on to 14 mm.
      zh: 轴孔止于 12 mm，而其余参数相同的 LT1 列至 14 mm。
  - field: bore_max_iron
    status: lost
    printed: {TL12: 105}
    evidence:
      en: 105 mm follows 120 mm; it may stand for 125 mm.
      zh: 105 mm 排在 120 mm 之后，可能是 125 mm 之误。
  - field: radial_limit
    status: lost
    printed: {TL11: 0.5}
    evidence:
      en: The merged cell of 0.5 mm seems to start here, but nothing confirms its span; the step before is 0.4 mm.
      zh: 0.5 mm 的合并单元格似从本规格开始，但范围无从核实；前一档为 0.4 mm。
