name:
  en: Serpentine spring (grid) coupling with intermediate shaft
  zh: 接中间轴型蛇形弹簧联轴器
standard: JB/T 8869-2000
edition: 2000
source:
  ref: electronic-handbook
  at: {en: 'JB/T 8869-2000, type JSJ', zh: JB/T 8869-2000，JSJ 型}
status: secondary
added_later: true
traits:
  family: grid
  flexibility: metal_elastic
  lubricated: true
  own_method: js
  form: spacer
common: {temperature_min: -30, temperature_max: 150}
written_as: ['{size}×{spacer_length}']
notes:
  - en: The figures come from a second-hand copy and were not checked against the standard.
    zh: 数据转引自二手资料，未与标准核对。
  - en: No speed limit is printed. It depends on the length of the intermediate shaft, by a chart that the copy has lost.
    zh: 未给出许用转速。它取决于中间轴的长度，相应线图在转引资料中已缺失。
  - en: 'The numbers are not those of JS: JSJ1 has the torque of JS2.'
    zh: 规格号与 JS 型不对应：JSJ1 的转矩与 JS2 相同。
  - en: The shortest spacer is the shortest intermediate shaft; no longest one is printed.
    zh: 最小中间段长度即中间轴的最小长度；未给出最大长度。
  - en: JSJ16 has a 289 mm hub, where JS19 of the same torque has 280 mm.
    zh: JSJ16 的轮毂长 289 mm，而转矩相同的 JS19 为 280 mm。
  - en: The service factors are those of the 1999 edition.
    zh: 工况系数沿用 1999 年版。
errata:
  - field: mass
    status: lost
    printed: {JSJ1: 3.9, JSJ2: 8.85, JSJ3: 15.62, JSJ4: 26.42, JSJ5: 37.23, JSJ6: 63.11, JSJ7: 83.54, JSJ8: 98, JSJ9: 140.29, JSJ10: 209.75,
      JSJ11: 276.94, JSJ12: 381.36, JSJ13: 519.38, JSJ14: 718.68, JSJ15: 898.47, JSJ16: 1205.28}
    evidence:
      en: The printed mass is for one end. The bound is that of both ends, without the shaft.
      zh: 印刷的质量为一端的值；所列界限为两端之和，不含中间轴。
  - field: radial_limit
    status: secondary
    sizes: all
    evidence:
      en: None is printed. This is that of the JS size of the same torque; over the shortest shaft it tilts each grid by under 0.14°.
      zh: 原表未给出，沿用转矩相同的 JS 规格的数值；按最短中间轴计，每端的偏角不到 0.14°。
