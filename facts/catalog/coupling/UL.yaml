name: {en: Tyre coupling, zh: 轮胎式联轴器}
standard: GB 5844-86
edition: 1986
source: {ref: zhang2000, at: table 1-106}
superseded_by: UL-2002
traits:
  family: tyre
  flexibility: elastomer
  elastomers: [other_rubber]
common: {temperature_min: -30, temperature_max: 80}
cited:
  temperature_min: table 1-3
  temperature_max: table 1-3
  radial_limit: table 1-106, note 5
  axial_limit: table 1-106, note 5
  angular_limit: table 1-106, note 5
notes:
  - en: The tyre is of fabric-reinforced rubber; the kind of rubber is not named.
    zh: 轮胎环为橡胶织物复合材料，未指明胶种。
  - {en: The radial limit is printed as about 1% of the outer diameter., zh: 径向补偿量按外径的约 1% 给出。}
  - {en: The tyre puts an axial load on the shafts (table 1-3)., zh: 轮胎对两轴产生附加轴向载荷（表 1-3）。}
  - {en: Mass and inertia are the largest of each size., zh: 质量和转动惯量为各规格的最大值。}
errata:
  - field: [bores, bores_iron]
    status: corrected
    printed:
      UL12: 55 56 60 63 65 70 71 75 80 85 63 65 70 71 75
      UL14: 75 80 85 90 95 100 110 85 90 95 100 110 120 125
      UL15: 100 110 120 125 100 110 120 125
      UL16: 120 125 130 140 120 125
      UL17: 130 140 150 160 140 150 160 170 180
    evidence:
      en: The first rows of each size slid into the size before; the lists are split where the bores start again from a lower value.
        The steel column is quoted.
      zh: 各规格的首行上移到前一规格；在轴孔重新由小起排处分开。所引为钢制一列。
  - field: bore_min
    status: lost
    sizes: [UL16]
    evidence:
      en: A second row of 100-125 mm under UL15 may be a repeat or the start of UL16.
      zh: UL15 下第二个 100～125 mm 行可能是重复，也可能是 UL16 的首行。
  - field: peak_torque
    status: lost
    printed: {UL18: 59000}
    evidence:
      en: Every other peak is a preferred number, and the two sizes before have twice the rated torque; 59000 may stand for 50000.
      zh: 其余瞬时最大转矩均为优先数，前两档为额定转矩的 2 倍；59000 可能是 50000 之误。
  - field: axial_limit
    status: lost
    sizes: all
    evidence:
      en: Only a range is printed, 0.01 to 0.15 of the diameter. Its upper end is doubtful, as table 1-3 gives 2%. The axial figure has no ± and
        may be the whole travel, so the bound each way is half of its lower end.
      zh: 只给出范围：直径的 0.01～0.15 倍。表 1-3 为 2%，故上限存疑。轴向值未标注 ±，可能是总行程，故单向界限取其下限的一半。
  - field: angular_limit
    status: lost
    sizes: all
    evidence: {en: 'Only a range for the whole series is printed, 1° to 1.5°.', zh: 只给出全系列范围 1°～1.5°。}
