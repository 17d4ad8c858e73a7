name: {en: Sprag overrunning clutch with release fork, zh: 带拨爪楔块式超越离合器}
source: {ref: zhang2000, at: table 2-40}
traits:
  family: sprag
  engagement: other
  actuation: automatic
  purpose: overrunning
  one_way: true
  own_ends: true
  has_order_code: false
notes:
  - en: Sizes are named by torque. The title is lost; the type comes from the parts list, which includes both shafts, so d is read as a shaft
      end.
    zh: 规格按转矩命名。表题缺失，类型由零件表推断；零件表含主、从动轴，故 d 按轴伸理解。
  - {en: The table gives no running speed limit., zh: 表中未给出许用转速。}
