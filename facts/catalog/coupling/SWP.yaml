name:
  en: Universal shaft with split bearing housings
  zh: 剖分轴承座十字轴式万向联轴器
standard: JB 3241-91
edition: 1991
source: {ref: zhang2000, at: tables 1-46 to 1-51}
superseded_by: SWP-2005
traits:
  family: universal
  flexibility: sliding
  form: flanged
  lubricated: true
  universal_joints: 2
  own_method: swp
common:
  angular_limit: 10
written_as:
  - "{size}{cardan_form}×{spacer_length}"
  - "{size}{cardan_form}×L"
  - "{size}{cardan_form}"
  - "{size}×{spacer_length}"
  - "{size}×L"
notes:
  - en: Forms A to F share their ratings. A, B, E and F telescope; C and D do not; B and C have fixed short lengths. An order states the form letter and
      the length.
    zh: A 至 F 型额定值相同。A、B、E、F 型可伸缩，C、D 型不可伸缩；B、C 型为定长短型。订货时须注明型式代号和安装长度。
  - en: Shortest length, stroke and tube data are those of form A. Mass and inertia are the largest among the forms, each at its shortest length.
    zh: 最小长度、伸缩量和中间管数据按 A 型。质量和转动惯量取各型式在最小长度时的最大值。
  - en: The rating holds at 33⅓ r/min, 3°, 5000 h and a steady load. The factors for other conditions were in figures 1-9 to 1-11, which are lost. No speed
      limit is tabulated.
    zh: 额定值的条件为 33⅓ r/min、3°、5000 h 和平稳载荷。其他条件下的系数见图 1-9 至 1-11，各图已缺失。表中未列许用转速。
  - en: The ends are flanges, so there are no bores.
    zh: 两端为法兰联接，没有轴孔。
  - en: Table 1-3 gives 12° and 1600 r/min for cross-pin shafts in brief. The 10° of the series tables is used, and the speed is not tied to a size.
    zh: 表 1-3 对十字轴式万向联轴器概括地给出 12° 和 1600 r/min。现采用系列表中的 10°；该转速未对应到具体规格。
errata:
  - field: rated_torque
    status: corrected
    printed:
      SWP480: 480 for form F
    evidence:
      en: Forms A to E have 450 kN·m; the diameter was repeated in the torque cell.
      zh: A 至 E 型均为 450 kN·m；转矩栏误重复了回转直径。
exceptions:
  - rule: cardan_twice_fatigue
    sizes: [SWP315, SWP390, SWP435, SWP550]
    reason:
      en: The tables of the several forms print the same two torques.
      zh: 各型式的表中这两个转矩均相同。
