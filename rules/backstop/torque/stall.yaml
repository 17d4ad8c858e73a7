# A motor that stalls against a jam stretches the belt with its breakdown torque, and the backstop is left holding that.

- this_file:
    source: {ref: tsubaki, at: {en: "BS-F backstops, selection by motor stall torque", zh: BS-F 型逆止器，按电动机堵转转矩选型}}

- id: breakdown_torque_ratio
  input: number
  from: 1
  up_to: 6
  topic: running
  title: {en: Breakdown torque over rated torque, zh: 电动机最大转矩倍数}
  symbol: λb
  question:
    en: How many times its rated torque can the drive give at a stall, after any fluid coupling or torque limiter?
    zh: 堵转时驱动装置（经液力偶合器或限矩装置后）最多能输出额定转矩的几倍？
  definition:
    en: The motor's greatest torque over its rated torque, from its data sheet, or less if something slips first.
    zh: 电动机最大转矩与额定转矩之比，见样本；有限矩装置先打滑时取其较小值。
  typical: 2.2
  aliases: [breakdown ratio, stall ratio, pull-out torque ratio, 最大转矩倍数, 过载倍数, 过载系数]

- id: stall_ratio
  title: {en: Stall torque over rated torque, zh: 堵转转矩与额定转矩之比}
  symbol: λ
  source:
    ref: policy
    at:
      en: a motor is taken to stall at 2.2 times its rated torque, which three in four Y series motors do not exceed, unless its table gives more or it is sized on its own breakdown torque
      zh: 电动机按 2.2 倍额定转矩堵转计（Y 系列中四分之三的规格不超过此值）；其型号的表列值更大，或指定按电动机最大转矩选型时，取表列值
  cases:
    - {when: given(breakdown_torque_ratio), formula: breakdown_torque_ratio}
    - when: known(motor.breakdown_ratio) and (by_breakdown or motor.breakdown_ratio > 2.2)
      formula: motor.breakdown_ratio
      assume: {en: "from the motor's type", zh: 取自电动机型号}
    - {value: 2.2, assume: {en: an ordinary cage motor, zh: 按普通笼型电动机计}}

- id: stall_counts
  title: {en: A stall of the drive is allowed for, zh: 计入驱动装置堵转}
  source:
    ref: policy
    at:
      en: a backstop must hold a stalled drive, unless the user states its peak torque or asks for sizing on the load alone; a stated breakdown torque always counts
      zh: 逆止器须能承受驱动装置堵转的力矩，但用户给出峰值转矩或指定只按载荷选型时除外；给出最大转矩倍数时一律计入
  cases:
    - {when: not (given(power) or given(torque)), value: false}
    - {when: by_breakdown or stated(breakdown_torque_ratio), value: true}
    - {formula: given(power) and sized_on != 'load' and not given(peak_torque)}

- id: stall_torque
  title: {en: Stall torque on one backstop, zh: 单台承受的堵转力矩}
  symbol: Tst
  source: {ref: mechanics}
  unit: N·m
  formula: stall_ratio * nominal_torque * share

- id: stall_factor
  title: {en: Factor for a stall, zh: 堵转工况系数}
  symbol: Kst
  note:
    en: The table ends at 3, where the factor is two thirds of the ratio; it is continued so. Below 1.75 its first factor is kept, but never more than the ratio.
    zh: 该表止于 3 倍，此处系数为倍数的三分之二，更大时照此延伸；低于 1.75 倍时沿用表中第一个系数，但不超过倍数本身。
  cases:
    - {when: stall_ratio <= 2, formula: "min(stall_ratio, 1.3)"}
    - {when: stall_ratio <= 3, by: stall_ratio, points: {2: 1.3, 2.5: 1.67, 3: 2.0}}
    - {formula: stall_ratio * 2 / 3}

- id: stall_rating
  title: {en: Rating that a stall calls for, zh: 堵转所需的额定力矩}
  symbol: Tc,st
  unit: N·m
  formula: stall_factor * nominal_torque * share

- id: has_stall_reserve
  title: {en: Its rating leaves a reserve for a stall, zh: 额定力矩留有堵转余量}
  source: {ref: mechanics}
  note:
    en: A rating that is itself a maximum has none, and a printed momentary rating says how much there is.
    zh: 以最大值给出的力矩没有余量；给出短时许用力矩时，余量以其为准。
  formula: given(size.rated_torque) and not (series.rated_at_maximum or given(size.peak_torque))

- id: stall
  covers: overload
  title: {en: "The rating, credited with a brief overload of up to about half, covers a stall of the drive", zh: 计入至多约 50% 的短时过载能力后，额定力矩足以承受驱动装置堵转}
  source:
    ref: policy
    at:
      en: Tsubaki's factors for a stalled motor, about two thirds of its breakdown torque, are applied to any rated backstop, since Jieke too designs its arm stops for 1.5 times the rating
      zh: 椿本针对电动机堵转的系数（约为最大转矩的三分之二）用于各种给出额定力矩的逆止器，因为捷科的防转挡铁同样按额定力矩的 1.5 倍设计
  when: stall_counts and has_stall_reserve
  require: stall_rating <= size.rated_torque

- id: stall_uses_overload
  title:
    en: A stall puts {stall_torque} N·m on it, above its rating. It passes on a brief overload, which its maker does not print; have that confirmed.
    zh: 堵转时承受 {stall_torque} N·m，超过额定力矩。判为合格是计入了短时过载能力，而制造厂未给出该值，请予确认。
  when: stall_counts and has_stall_reserve
  warn: stall_rating <= size.rated_torque < stall_torque

- id: backstop_has_a_torque_limit
  title: {en: Some limit of its torque is known, zh: 已知其某一转矩限值}
  source: {ref: mechanics}
  formula: series.rated_at_maximum or roller_design or known(size.peak_torque) or known(size.rated_torque)

- id: stall_without_reserve
  reported_as: stall
  covers: overload
  title: {en: The stall torque is within the most that it can hold, zh: 堵转力矩不超过最大逆止力矩}
  source: {ref: mechanics}
  when: stall_counts and not has_stall_reserve and backstop_has_a_torque_limit
  require: stall_torque <= peak_limit
