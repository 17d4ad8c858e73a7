# A friction clutch that is engaged on command: Tc = K T / (Km Kv). Km allows for the rate, and Kv for the rubbing speed.

- this_file:
    source: {ref: zhang2000, at: section 1.3}

- id: rubbing_speed
  input: number
  unit: m/s
  from: 0
  up_to: 100
  topic: engaging
  of_part: true
  symbol: vm
  title: {en: Rubbing speed, zh: 摩擦面平均圆周速度}
  question: {en: "How fast do the friction faces move at their mean diameter?", zh: 摩擦面的平均圆周速度是多少？}
  definition:
    en: The speed at the mean diameter of the chosen clutch's plates.
    zh: 所选离合器摩擦片平均直径处的圆周速度。
  typical: 8
  aliases: [vm, sliding speed, 滑动速度]

- id: rubbing_factor
  input: number
  above: 0
  up_to: 1.35
  ask: false
  of_part: true
  title: {en: Maker's rubbing speed factor, zh: 制造厂给出的滑动速度系数}
  question: {en: "What factor Kv does the maker give for this rubbing speed?", zh: 制造厂对此滑动速度给出的系数 Kv 是多少？}
  definition:
    en: The share of the torque that is left at this rubbing speed, from the clutch's maker.
    zh: 该滑动速度下可用的转矩比例，由离合器制造厂给出。
  typical: 0.6
  aliases: [滑动速度系数]

- id: rubs
  title: {en: It is engaged by friction on command, zh: 受操纵靠摩擦接合}
  cases:
    - {when: series.stand_in, formula: use == 'switching' and not positive_engagement}
    - {formula: series.engagement == 'friction' and series.purpose == 'switching'}

- id: rate_factor
  title: {en: Engagement rate factor, zh: 接合频率系数}
  symbol: Km
  source: {ref: zhang2000, at: table 2-2}
  cases:
    - when: not given(engagements_per_hour)
      value: 1.0
      assume: {en: at most 100 engagements an hour, zh: 每小时接合不超过 100 次}
    - by: engagements_per_hour
      bands:
        - {up_to: 100, value: 1.0}
        - below: 350
          by: engagements_per_hour
          points: {100: 1.0, 120: 0.96, 180: 0.84, 240: 0.72, 300: 0.6, 350: 0.5}
        - {from: 350, value: 0.5}

- id: friction_design_torque
  defines: design_torque
  title: {en: Design torque, zh: 计算转矩}
  for: series.engagement == 'friction' and series.purpose == 'switching'
  when: rubs
  formula: duty_factor * sizing_torque / (rate_factor * speed_factor)

- id: holding_torque
  covers: too_little_torque
  title: {en: "Once engaged, it holds the torque with its service factor", zh: 接合后能传递计入工况系数的转矩}
  source: {ref: mechanics}
  note:
    en: Below 2.5 m/s Kv exceeds 1, and the formula alone would pass a clutch that is rated below its load.
    zh: 低于 2.5 m/s 时 Kv 大于 1，仅按公式会使额定转矩小于载荷的离合器合格。
  for: series.engagement == 'friction' and series.purpose == 'switching'
  when: rubs and known(speed_factor) and rate_factor * speed_factor > 1
  require: factored_torque <= holding_limit

- id: rubbing_speed_low
  title:
    en: The stated rubbing speed is less than half that of the rim; confirm it, as a higher one needs more torque.
    zh: 所填滑动速度不到外径处速度的一半，请核实；速度越高，所需转矩越大。
  source: {ref: policy, at: {en: no mean friction diameter in table 2-20 is below 0.6 of the outer diameter, zh: 表 2-20 中的平均摩擦直径均不小于外径的 0.6 倍}}
  for: series.engagement == 'friction' and series.purpose == 'switching'
  warn: given(rubbing_speed) and not known(face_rubbing_speed) and rubbing_speed < rim_rubbing_speed / 2
