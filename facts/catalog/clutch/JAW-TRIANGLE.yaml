name: {en: 'Jaw clutch, triangular teeth', zh: 三角形牙牙嵌离合器}
source: {ref: zhang2000, at: table 2-7}
traits:
  family: jaw
  engagement: positive
  actuation: mechanical
  purpose: switching
  one_bore: true
  has_order_code: false
common:
  engagement_speed_difference: 100
  engagement_rim_speed_difference: 0.7
cited:
  engagement_speed_difference: section 3.1
  engagement_rim_speed_difference: section 3.1
notes:
  - en: Engage at rest or below a difference of 100-150 r/min or 0.7-0.8 m/s; the low ends are used. The shafts must be closely aligned.
    zh: 应在静止或转速差低于 100～150 r/min、圆周速度差低于 0.7～0.8 m/s 时接合，此处取下限。两轴须严格对中。
  - en: Sizes are named by outer diameter. The rating is that of a shaft with two keys; the teeth are stronger.
    zh: 规格按外径命名。额定转矩为双键轴的承载能力，牙的强度更高。
  - en: Bores stand in shifting columns; each was identified by the key width that follows it.
    zh: 轴孔所在列有错位，按其后的键宽辨认。
  - {en: The table gives no running speed limit., zh: 表中未给出许用转速。}
  - en: Without the drawing the overall length cannot be told from the listed lengths.
    zh: 图已缺失，无法由表列尺寸确定总长。
errata:
  - field: rated_torque
    status: lost
    sizes: [JAW-TRIANGLE-45, JAW-TRIANGLE-55, JAW-TRIANGLE-60, JAW-TRIANGLE-65, JAW-TRIANGLE-75, JAW-TRIANGLE-85, JAW-TRIANGLE-90, JAW-TRIANGLE-100,
      JAW-TRIANGLE-110, JAW-TRIANGLE-120, JAW-TRIANGLE-125, JAW-TRIANGLE-140, JAW-TRIANGLE-145, JAW-TRIANGLE-180, JAW-TRIANGLE-200]
    evidence:
      en: Only the ratings of sizes 32, 40 and 160 survive. The rating follows the shaft, so a larger bore carries at least as much.
      zh: 仅 32、40、160 三个规格的转矩尚存。转矩取决于轴，轴孔更大者不会更低。
