# At an angle, a crowned gear coupling carries only K1 times its rated torque.
# The chart of K1 is lost, so the user gives K1, or a safe value of it is used.

- this_file:
    source: {ref: zhang2000, at: "section 2.2, figure 1-2"}
    for: series.torque_derated_by_angle

- id: gear_torque_factor
  input: number
  above: 0
  up_to: 1
  ask: false
  topic: misalignment
  of_part: true
  symbol: K1
  title: {en: Torque factor K1 of a crowned gear coupling, zh: 鼓形齿式联轴器转矩修正系数 K1}
  question:
    en: What torque factor K1 does JB/ZQ 4381 or the maker give for this speed and mesh angle?
    zh: 按 JB/ZQ 4381 或制造厂资料，此转速和啮合偏角下的转矩修正系数 K1 是多少？
  definition:
    en: The share of the rating that is left at this speed and angle, for the chosen size.
    zh: 所选规格在该转速和角位移下可用的转矩比例。
  typical: 0.8
  aliases: [转矩修正系数]

- id: gear_speed_share
  title: {en: Speed over the speed limit, zh: 转速系数}
  symbol: Kn
  formula: coupling_speed / size.max_speed

- id: gear_lost_chart
  title: {en: K1 from the chart, zh: 由图查得的 K1}
  refer:
    en: the chart of the torque factor K1 (JB/ZQ 4381) is lost from the source
    zh: 资料中转矩修正系数 K1 的线图（JB/ZQ 4381）已缺损
  at_least: 0
  at_most: 1

- id: gear_angle_share
  title: {en: Share of the rating that makers allow at this mesh angle, zh: 制造厂在此啮合偏角下允许的转矩比例}
  source: {ref: renold, at: {en: "pages 40 and 43, rating by angle", zh: 第 40、43 页，不同偏角下的额定值}}
  note:
    en: The curve lies on or below the printed shares, 0.75 at 0.5°, 0.625 at 0.75°, 0.575 at 1° and 0.5 at 1.5°.
    zh: 该曲线不高于样本所列的比例：0.5° 时 0.75，0.75° 时 0.625，1° 时 0.575，1.5° 时 0.5。
  formula: 1 / (1 + 0.8 * gear_mesh_angle / 1 [°])

- id: gear_slides_slowly
  title: {en: The teeth slide no faster than crowned teeth are known to stand, zh: 齿面滑动速度不超过鼓形齿已知能承受的值}
  source:
    ref: policy
    at:
      en: the WG crowned gear couplings keep their full torque while the mesh angle times the share of the speed limit is at most 0.33°, so K1 is bounded only that far
      zh: WG 系列鼓形齿式联轴器在啮合偏角与转速系数之积不超过 0.33° 时仍可传递全部转矩，故仅在此范围内给出 K1 的下限
  formula: gear_mesh_angle * gear_speed_share <= 0.33 [°]

- id: gear_least_factor
  title: {en: Safe value of K1, zh: K1 的安全取值}
  symbol: K1,min
  source:
    ref: policy
    at:
      en: the chart of K1 is lost, so the share of the rating that Renold allows at the mesh angle is applied twice, once for the angle and once for the speed
      zh: K1 线图已缺损，故将雷诺德在该啮合偏角下允许的转矩比例连乘两次，一次计偏角，一次计转速
  cases:
    - when: known(gear_slides_slowly) and gear_slides_slowly
      formula: gear_angle_share * gear_angle_share
      assume: {en: "its chart is lost, so it is bounded from a maker's ratings", zh: 线图已缺损，按制造厂的额定值取其下限}
    - value: 0

- id: gear_derated_rating
  title: {en: Rated torque at this offset, zh: 此位移下的许用转矩}
  symbol: Tnα
  unit: N·m
  cases:
    - {when: given(gear_torque_factor), formula: gear_torque_factor * size.rated_torque}
    - formula: max(min(gear_lost_chart, gear_torque_factor), gear_least_factor) * size.rated_torque

- id: gear_derated_torque
  covers: running_torque
  title: {en: The design torque is within the rating at this offset, zh: 计算转矩不超过按位移修正后的许用转矩}
  when: given(gear_torque_factor)
  require: design_torque <= gear_derated_rating

- id: gear_bounded_torque
  reported_as: gear_derated_torque
  covers: running_torque
  title: {en: The design torque is within the rating at this offset, zh: 计算转矩不超过按位移修正后的许用转矩}
  source:
    ref: policy
    at:
      en: with the chart of K1 lost, a crowned gear coupling passes on a safe value of it, and is undetermined between that and its full rating
      zh: K1 线图已缺损，鼓形齿式联轴器按其安全取值判为合格；介于该值与额定转矩之间时无法判定
  when: gear_offset_stated and not given(gear_torque_factor)
  require: design_torque <= gear_derated_rating

- id: gear_confirm_factor
  title:
    en: "K1 differs from size to size: read it at a speed ratio of {gear_speed_share} and a mesh angle of {gear_mesh_angle}°."
    zh: "K1 随规格而异：请按转速系数 {gear_speed_share}、啮合偏角 {gear_mesh_angle}° 查取。"
  warn: gear_offset_stated and (given(gear_torque_factor) or not known(design_torque <= gear_derated_rating))
