name: {en: Double-cone friction clutch, zh: 双锥摩擦离合器}
source: {ref: zhang2000, at: table 2-21}
traits:
  family: cone
  engagement: friction
  actuation: mechanical
  purpose: switching
  has_order_code: false
notes:
  - {en: Sizes are named by torque., zh: 规格按转矩命名。}
