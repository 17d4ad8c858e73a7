# The rated torque of a size at this duty.

- this_file:
    source: {ref: zhang2000, at: {en: "chapter 3, section 3(1), item 1", zh: 第 3 章第 3 节（1）第 1 项}}

- id: makers_rating
  title: {en: Torque that the maker confirms, zh: 制造厂确认的转矩}
  unit: N·m
  cases:
    - {when: given(duty_rating), formula: duty_rating, assume: {en: your own figure, zh: 用户提供的数值}}
    - when: stated(duty_factor)
      refer:
        en: no torque is known at a duty factor of {duty_factor} %; ask the maker, and audit it with that figure as `duty_rating`
        zh: 没有通电持续率 {duty_factor}% 时的转矩；请咨询制造厂，并在审核时以 `duty_rating` 给出
    - refer: {en: no torque is known for continuous duty; give `duty_factor`, zh: 没有连续通电时的转矩；请给出 `duty_factor`}

- id: thruster_share
  title: {en: Factor for the duty factor, zh: 通电持续率折减系数}
  value: 1
  assume: {en: a thruster brake has one rating for every duty factor, zh: 推动器制动器的额定值与通电持续率无关}

- id: brake_rating
  title: {en: Rated torque at this duty, zh: 该工况下的额定制动转矩}
  symbol: Tn
  note:
    en: JCZ is released by a magnet and its table names no duty factor, so its torque is trusted only to 25 %, the lowest that any table rates. A size with torque codes is rated at the code to be ordered.
    zh: JCZ 由电磁铁松闸，而表中未注明通电持续率，故其转矩仅在各表中最低的一级（25%）以内采信。有转矩代号的规格按应订购的代号取值。
  fallback: true
  unit: N·m
  cases:
    - when: "(series.code == 'JCZ' and duty_factor > 25 [%]) or (series.stand_in and given(duty_rating))"
      formula: min(makers_rating, size.rated_torque)
    - when: series.stand_in and stated(duty_factor)
      formula: size.rated_torque
      assume: {en: "your rating holds at a duty factor of {duty_factor} %", zh: "所填额定值适用于通电持续率 {duty_factor}%"}
    - when: given(size.torque_codes) and known(wanted_torque) and wanted_torque <= size.rated_torque
      formula: point_above(size.torque_codes, wanted_torque)
    - when: stated(duty_factor) and series.actuation == 'thruster'
      formula: thruster_share * size.rated_torque
    - formula: size.rated_torque
