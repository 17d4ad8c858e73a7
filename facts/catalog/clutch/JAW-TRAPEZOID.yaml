name: {en: 'Jaw clutch, trapezoidal teeth', zh: 梯形牙牙嵌离合器}
source: {ref: zhang2000, at: table 2-9}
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
  rest_torque_factor: 2
cited:
  engagement_speed_difference: section 3.1
  engagement_rim_speed_difference: section 3.1
  rest_torque_factor: table 2-9, note 2
notes:
  - en: Engage at rest or below a difference of 100-150 r/min or 0.7-0.8 m/s; the low ends are used. The shafts must be closely aligned.
    zh: 应在静止或转速差低于 100～150 r/min、圆周速度差低于 0.7～0.8 m/s 时接合，此处取下限。两轴须严格对中。
  - en: Sizes are named by outer diameter. The rating is the last figure of each row, and is for 45 steel engaged at speed. At rest the teeth
      carry 2 to 3.5 times as much, but the shaft must then be checked.
    zh: 规格按外径命名。额定转矩为每行末尾的数值，按 45 钢高速接合给出；静止接合时牙面能力为 2～3.5 倍，但须验算轴。
  - {en: The table gives no running speed limit., zh: 表中未给出许用转速。}
  - en: Without the drawing the overall length cannot be told from the listed lengths.
    zh: 图已缺失，无法由表列尺寸确定总长。
errata:
  - field: bores
    status: lost
    sizes: [JAW-TRAPEZOID-70, JAW-TRAPEZOID-90, JAW-TRAPEZOID-100, JAW-TRAPEZOID-140, JAW-TRAPEZOID-160, JAW-TRAPEZOID-200]
    evidence: {en: Only the spline dimensions survive in these rows., zh: 这些行只剩花键尺寸。}
  - field: spline_diameter
    status: corrected
    printed: {JAW-TRAPEZOID-70: '', JAW-TRAPEZOID-90: '', JAW-TRAPEZOID-100: '', JAW-TRAPEZOID-140: '', JAW-TRAPEZOID-160: '', JAW-TRAPEZOID-200: ''}
    evidence:
      en: The spline slid into the keyed-bore columns; its major and minor diameters continue the run of the intact rows.
      zh: 花键尺寸错入双键孔各列，其大径、小径与完好各行的序列衔接。
