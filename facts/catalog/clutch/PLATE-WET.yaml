name: {en: 'Wet multi-plate clutch, radial levers', zh: 湿式径向杠杆式多片摩擦离合器}
source: {ref: zhang2000, at: table 2-20}
traits:
  family: multi_plate
  engagement: friction
  actuation: mechanical
  purpose: switching
  lubrication: wet
  has_order_code: false
notes:
  - en: Sizes are named by torque. The small ones are form I and the large ones form II; the boundary is unclear.
    zh: 规格按转矩命名。小规格为 I 型，大规格为 II 型，分界不清。
  - en: The clamping force of size 200 is out of line with its neighbours, and is kept as printed.
    zh: 200 规格的压紧力与相邻规格不协调，按原值保留。
  - {en: The table gives no running speed limit., zh: 表中未给出许用转速。}
errata:
  - field: outer_diameter
    status: lost
    sizes: [PLATE-WET-1400]
    evidence: {en: The row has ten diameters for eleven sizes., zh: 十一个规格只有十个外径。}
  - field: outer_diameter
    status: corrected
    printed: {PLATE-WET-2300: ''}
    evidence:
      en: The last figure, 315, is 1.17 times the plate diameter of this size, as in the smaller sizes.
      zh: 末尾的 315 为本规格摩擦面外径的 1.17 倍，与较小规格一致。
