name:
  en: Diaphragm coupling
  zh: 膜片联轴器（基本型）
standard: ZB/TJ 19022-90
edition: 1990
source: {ref: zhang2000, at: table 1-126}
traits: {family: diaphragm, flexibility: metal_elastic, axial_limit_unsigned: true}
cited: {axial_limit: 'table 1-126, note 3', angular_limit: 'table 1-126, note 3'}
notes:
  - en: The later JMI, which has the same torques and speeds, allows sizes 1 to 6 only 1° of angular offset.
    zh: 转矩和转速相同的较新型号 JMⅠ，其规格 1～6 只允许 1° 的角向位移。
  - en: No radial offset and no temperature limit is given.
    zh: 未给出径向补偿量和工作温度范围。
  - en: It needs no lubricant and damps little, so it suits steady, fast drives (table 1-3).
    zh: 无需润滑，缓冲减振能力弱，适合载荷平稳的高速传动（表 1-3）。
  - en: Table 1-3 takes the family up to 160,000 N·m; sizes above JM16 are not tabulated.
    zh: 表 1-3 中该类联轴器可达 160 000 N·m，但 JM16 以上的规格未列出。
errata:
  - field: bores
    status: corrected
    printed: {JM10: 63 65 70 71 75, JM11: 80 85 90 95 100, JM12: 110 120 125 130 140}
    evidence:
      en: From JM10 on, the printed bores are one running sequence, five to a size. These are taken from the same sizes of JMJ (table 1-127), which shares
        the hubs of the smaller sizes.
      zh: 自 JM10 起，印刷的孔径是每个规格五个的连续数列。现取 JMJ 同号规格（表 1-127）的孔径，两系列较小规格的孔径一致。
  - field: bore_max
    status: lost
    sizes: [JM11]
    evidence:
      en: The spacer form lists a hub length of 212 mm, which belongs to bores of 100-125 mm; how far the list ran beyond 100 mm is lost.
      zh: 接中间轴型列有 212 mm 的轴孔长度，对应孔径 100～125 mm；100 mm 以上还有哪些孔径已无法辨认。
  - field: [bores, bore_min, bore_max]
    status: lost
    sizes: [JM13, JM14, JM15, JM16]
    evidence:
      en: The running sequence goes on from 150 to 340 mm, with non-standard bores and hub lengths that do not fit them. JMJ has no such sizes.
      zh: 该连续数列从 150 延续到 340 mm，含非标准孔径，且与轴孔长度不符；JMJ 没有对应规格。
exceptions:
  - rule: stiffness_follows_torque
    sizes: [JM10]
    reason:
      en: As printed. The stiffness rises steadily on both sides of this step, so no single cell is at fault; the source does not explain it.
      zh: 与印刷值一致。此处前后的刚度各自平稳递增，并非单格有误；资料未说明原因。
