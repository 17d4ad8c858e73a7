name: {en: 'Jaw safety clutch, skew trapezoidal teeth', zh: 斜梯形牙牙嵌式安全离合器}
source: {ref: zhang2000, at: table 2-48}
traits:
  family: jaw
  engagement: positive
  actuation: automatic
  purpose: overload
  one_way: true
  has_order_code: false
common:
  flank_angle: 30
notes:
  - en: Sizes are named by bore. Only the 30° flank is the working one, so the rating holds in one direction.
    zh: 规格按孔径命名。仅 30° 牙面为工作面，故额定值只适用于一个转向。
  - en: The engagement speed differences printed as 300-400 and 200-250 r/min take their low ends.
    zh: 许用接合转速差 300～400 和 200～250 r/min 取下限。
  - {en: The table gives no running speed limit., zh: 表中未给出许用转速。}
