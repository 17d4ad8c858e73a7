name:
  en: Ball-cage constant-velocity shaft
  zh: 球笼式同步万向联轴器
standard: GB 7549-87
edition: 1987
source: {ref: zhang2000, at: table 1-91}
traits:
  family: universal
  flexibility: sliding
  lubricated: true
  universal_joints: 2
  overload_ratio: 3
  own_method: qwl
cited:
  max_speed: figures 1-31 to 1-33
written_as: ["{size}×{spacer_length}"]
notes:
  - en: The rating holds at 100 r/min and 0°. The factors for other conditions were in figures 1-28 to 1-30, which are lost.
    zh: 额定值的条件为 100 r/min、0°。其他条件下的系数见图 1-28 至 1-30，各图已缺失。
  - en: Three times the rated torque is allowed for up to 15 s when starting or braking (table 1-91, note 2).
    zh: 启动或制动时允许 3 倍额定转矩，不超过 15 s（表 1-91 注 2）。
  - en: Shortest length, mass and inertia are those of the welded shaft, which is longer and heavier than the solid one. QWL3 is printed with both 16.02
      and 19.02 kg; the higher is used.
    zh: 最小长度、质量和转动惯量按较长较重的焊接轴。QWL3 的质量印有 16.02 和 19.02 kg 两个值，取较大者。
  - en: The bore lists of sizes 3, 8 and 9 have gaps where rows dropped out.
    zh: 规格 3、8、9 的轴孔系列因缺行而不连续。
errata:
  - field: angular_limit
    status: corrected
    printed:
      QWL1: 16
      QWL2: 16
      QWL3: 18
      QWL4: 18
      QWL5: 18
      QWL6: 18
      QWL7: 18
      QWL8: 20
      QWL9: 20
    evidence:
      en: 'The working and static columns are swapped: the selection text gives 14° to 18°, the lower of the two.'
      zh: 工作时与静止时两栏互换：选用说明给出的 14° 至 18° 是较小的一栏。
  - field: qwl_static_angle
    status: corrected
    printed:
      QWL1: 14
      QWL2: 14
      QWL3: 16
      QWL4: 16
      QWL5: 16
      QWL6: 16
      QWL7: 16
      QWL8: 18
      QWL9: 18
    evidence:
      en: 'The working and static columns are swapped: the selection text gives 14° to 18°, the lower of the two.'
      zh: 工作时与静止时两栏互换：选用说明给出的 14° 至 18° 是较小的一栏。
  - field: size
    status: corrected
    printed:
      QWL8: QW1.8
      QWL9: QW1.9
    evidence:
      en: They follow QWL7 in the same table.
      zh: 在同一表中紧接 QWL7。
  - field: max_speed
    status: lost
    sizes: all
    evidence:
      en: The speed limits were in three charts that are lost.
      zh: 许用转速见三幅线图，均已缺失。
  - field: bores
    status: corrected
    printed:
      QWL2: 32, then 28-35
      QWL3: 45, then 28-35, 65 70 55 56
      QWL4: 60-71
    evidence:
      en: The 28-35 mm rows repeat those of QWL1 and are dropped. 55 and 56 follow 70, so they start the list of QWL4.
      zh: 28-35 mm 各行是 QWL1 的重复，已删去。55 和 56 排在 70 之后，应为 QWL4 的起始轴孔。
  - field: bore_max
    status: lost
    sizes: [QWL1, QWL2, QWL4, QWL6]
    evidence:
      en: The list is garbled or seems cut short at the top.
      zh: 轴孔系列错乱，或上端似有缺失。
  - field: [cardan_length_min, cardan_stroke, outer_diameter]
    status: lost
    sizes: [QWL4, QWL5, QWL9]
    evidence:
      en: The cells are missing.
      zh: 该栏缺失。
  - field: [mass, inertia]
    status: lost
    sizes: [QWL4, QWL5, QWL8, QWL9]
    evidence:
      en: The cells are missing.
      zh: 该栏缺失。
