name: {en: 'Jaw clutch, square teeth', zh: 矩形牙牙嵌离合器}
source: {ref: zhang2000, at: table 2-9}
traits:
  family: jaw
  engagement: positive
  actuation: mechanical
  purpose: switching
  one_bore: true
  has_order_code: false
common:
  engagement_speed_difference: 10
  rest_torque_factor: 2
cited:
  engagement_speed_difference: table 2-5
  rest_torque_factor: table 2-9, note 2
notes:
  - en: Engage only at rest or at a difference of about 10 r/min.
    zh: 只能在静止或转速差约 10 r/min 时接合。
  - en: Sizes are named by outer diameter. The rating is the last figure of each row, and is for 45 steel engaged at speed. At rest the teeth
      carry 2 to 3.5 times as much, but the shaft must then be checked.
    zh: 规格按外径命名。额定转矩为每行末尾的数值，按 45 钢高速接合给出；静止接合时牙面能力为 2～3.5 倍，但须验算轴。
  - {en: The table gives no running speed limit., zh: 表中未给出许用转速。}
  - en: Without the drawing the overall length cannot be told from the listed lengths.
    zh: 图已缺失，无法由表列尺寸确定总长。
errata:
  - field: bores
    status: lost
    sizes: [JAW-SQUARE-70, JAW-SQUARE-90, JAW-SQUARE-100, JAW-SQUARE-140, JAW-SQUARE-160, JAW-SQUARE-200]
    evidence: {en: Only the spline dimensions survive in these rows., zh: 这些行只剩花键尺寸。}
  - field: spline_diameter
    status: corrected
    printed: {JAW-SQUARE-70: '', JAW-SQUARE-90: '', JAW-SQUARE-100: '', JAW-SQUARE-140: '', JAW-SQUARE-160: '', JAW-SQUARE-200: ''}
    evidence:
      en: The spline slid into the keyed-bore columns; its major and minor diameters continue the run of the intact rows.
      zh: 花键尺寸错入双键孔各列，其大径、小径与完好各行的序列衔接。
