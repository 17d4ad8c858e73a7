name: {en: Pin sets for flanged shear-pin clutches, zh: 凸缘式剪销安全离合器销组件}
source: {ref: zhang2000, at: table 2-46}
traits:
  family: shear_pin
  engagement: positive
  actuation: automatic
  purpose: overload
  torque_basis: pin_force
  own_ends: true
  has_order_code: false
notes:
  - en: These are pins with their bushes, named by pin diameter. The release torque depends on the number of pins and on their circle, which the
      designer sets.
    zh: 表列为销及销套，按销径命名。剪断转矩取决于设计者确定的销数和分布圆。
  - en: Pins are of steel of at least 600 MPa, at 30-36 HRC.
    zh: 销用抗拉强度不低于 600 MPa 的钢，硬度 30～36 HRC。
errata:
  - field: pin_diameter
    status: corrected
    printed: {SHEAR-PIN-13: 16, SHEAR-PIN-16: 18}
    evidence:
      en: The other pins shear at 396-424 MPa. The printed diameters give 274 and 328; 13 and 16 give 414 and 415.
      zh: 其余各销的剪切应力为 396～424 MPa。按所印直径为 274 和 328，按 13 和 16 则为 414 和 415。
