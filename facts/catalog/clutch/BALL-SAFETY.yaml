name: {en: Ball-detent safety clutch, zh: 钢球式安全离合器}
source: {ref: zhang2000, at: table 2-49}
traits:
  family: ball_detent
  engagement: positive
  actuation: automatic
  purpose: overload
  has_order_code: false
common:
  torque_tolerance: 0.05
notes:
  - en: Sizes are named by torque, and have splined bores only. The speed limit follows the ball circle, so it does not always fall as the torque
      rises.
    zh: 规格按转矩命名，只有花键孔。最高转速取决于钢球分布圆，并不总随转矩增大而降低。
errata:
  - field: outer_diameter
    status: lost
    sizes: [BALL-SAFETY-366]
    evidence:
      en: The printed 104 is less than the ball circle, 118.2.
      zh: 所印的 104 小于钢球分布圆直径 118.2。
exceptions:
  - rule: speed_falls
    sizes: [BALL-SAFETY-12.5, BALL-SAFETY-62, BALL-SAFETY-300]
    reason:
      en: These sizes have larger balls on a smaller circle. The limit follows the circle, at 2.5 to 2.8 m/s in every size.
      zh: 这些规格钢球较大而分布圆较小。最高转速取决于分布圆，各规格的圆周速度均为 2.5～2.8 m/s。
