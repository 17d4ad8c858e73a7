name: {en: 'Dry disc clutch, hand operated', zh: 手动干式盘式摩擦离合器}
source: {ref: zhang2000, at: table 2-12}
traits:
  family: disc
  engagement: friction
  actuation: mechanical
  purpose: switching
  lubrication: dry
  torque_basis: dynamic
  asbestos: true
  has_order_code: false
cited:
  static_torque: table 2-11, note 4
  bore_min: table 2-11
  bore_max: table 2-11
  outer_diameter: table 2-11
  length: table 2-11
  mass: table 2-11
  inertia: table 2-11
notes:
  - en: The rating is the engagement torque; the static torque is 1.2 times that. Linings are asbestos-based, on cast iron.
    zh: 额定值为接合转矩，静转矩为其 1.2 倍。摩擦副为石棉基材料对铸铁。
  - en: Size 51 has dimensions only in the pneumatic form, DISC-AIR. Table 2-13 adds an air cylinder to the lever.
    zh: 51 号只有气动型式（DISC-AIR）的尺寸。表 2-13 给出以气缸驱动杠杆的尺寸。
errata:
  - field: outer_diameter
    status: corrected
    printed: {DISC-MANUAL-71: 230}
    evidence:
      en: Table 2-16 gives 250, and the spigot alone is 241.3.
      zh: 表 2-16 为 250，且止口直径已达 241.3。
  - field: inertia
    status: lost
    sizes: all
    evidence:
      en: No unit is printed, and as kg·m² the figures exceed those of a thin ring of the same mass.
      zh: 未注单位；按 kg·m² 理解则大于同质量薄圆环的转动惯量。
exceptions:
  - rule: torque_rises
    sizes: [DISC-MANUAL-111, DISC-MANUAL-141, DISC-MANUAL-161, DISC-MANUAL-181, DISC-MANUAL-211, DISC-MANUAL-241]
    reason:
      en: Rows run by frame, then by number of discs; one disc in a larger frame carries less than several in a smaller one.
      zh: 各行先按机座、再按盘数排列；大机座单盘的转矩可低于小机座多盘。
