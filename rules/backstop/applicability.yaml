# Which duties a backstop cannot serve, and which kind goes on which shaft.

- id: reversing_drive
  title: {en: A backstop locks a drive that must run backwards; use a brake, zh: 逆止器会锁住需要反转的传动，应改用制动器}
  source: {ref: zhang2000, at: section 4.6}
  rule_out: reversing

- id: lowers_its_load
  covers: running_back
  title: {en: The machine only ever raises its load, zh: 工作机只提升而不下放载荷}
  source: {ref: zhang2000, at: section 4.6}
  when: given(machine)
  undetermined: machine.group == 'crane' or machine in ['automatic_lift', 'freight_elevator']
  refer:
    en: a backstop alone cannot lower a load, and these methods are for conveyors and elevators; select a brake
    zh: 单用逆止器无法下放载荷，且这些方法只适用于输送机和提升机；请选用制动器

- id: not_for_high_speed
  title: {en: It is not made for the high-speed shaft, zh: 不适用于高速轴}
  source: {ref: jieke, at: {en: "DSN and NJ backstops, uses", zh: DSN 型和 NJ 型逆止器，用途}}
  for: series.mounted_on in ['low_speed_shaft', 'belt']
  rule_out: given(mounting) and mounting == 'high_speed_shaft'

- id: not_for_low_speed
  title: {en: Its sprags would not lift off on the low-speed shaft, zh: 装在低速轴上时楔块不能脱离接触}
  source: {ref: jieke, at: {en: "NF backstops, clauses 1 and 2", zh: NF 型逆止器，第 1、2 条}}
  for: series.mounted_on == 'high_speed_shaft'
  rule_out: given(mounting) and mounting == 'low_speed_shaft'

- id: for_fast_shafts
  title: {en: It is made for a high-speed shaft, zh: 仅用于高速轴}
  source: {ref: jieke, at: {en: "NF backstops, clauses 1 and 2", zh: NF 型逆止器，第 1、2 条}}
  for: series.mounted_on == 'high_speed_shaft'
  only_when: fast_shaft

- id: rollers_for_slow_shafts
  title: {en: Its rollers run in contact and no speed limit is printed; it is offered for low-speed shafts, zh: 滚柱始终接触且未给出许用转速，只推荐用于低速轴}
  source: {ref: policy, at: {en: the other types that run in contact stop at 150 r/min, zh: 其他接触式逆止器的转速均不超过 150 r/min}}
  for: series.family == 'roller'
  only_when: not fast_shaft

- id: shaft_is_suited
  covers: overspeed
  title: {en: It suits the stated shaft, zh: 适用于指定的安装轴}
  source: {ref: policy, at: {en: the speed limit settles which shaft a part suits, zh: 适合装在哪根轴上由许用转速决定}}
  for: series.mounted_on == 'unstated'
  undetermined: given(mounting) and mounting == 'high_speed_shaft' and not given(speed)
  refer: {en: give `speed`, zh: 请给出 `speed`}

- id: runs_back_first
  title: {en: The load runs back some way before it holds, zh: 逆止前载荷先倒转一段}
  source: {ref: zhang2000, at: {en: "section 4.6, belt-strap backstops", zh: 第 4.6 节，带式逆止器}}
  rule_out: no_runback and series.rolls_back

- id: holds_at_once
  covers: running_back
  title: {en: It holds without running back, zh: 逆止时不倒转}
  source: {ref: policy, at: {en: nothing is known of a part outside the catalogue, zh: 目录以外的产品没有任何已知资料}}
  for: series.stand_in
  when: not given(wedging_type)
  undetermined: no_runback and not roller_design
  refer:
    en: sprags and rollers hold at once, while a ratchet or a strap runs back first; give `wedging_type`
    zh: 楔块式和滚柱式立即逆止，棘轮式和带式则先倒转一段；请给出 `wedging_type`

- id: wedges_at_once
  reported_as: holds_at_once
  covers: running_back
  title: {en: It holds without running back, zh: 逆止时不倒转}
  source: {ref: mechanics}
  for: series.stand_in
  when: no_runback and given(wedging_type)
  require: wedging_type

- id: holds_through_a_slipping_drive
  title:
    en: A fluid coupling, belt drive or friction clutch would let the load run back past it; fit it on the load's side
    zh: 液力偶合器、带传动或摩擦离合器会打滑，载荷仍可倒转；逆止器应装在其负载一侧
  source: {ref: mechanics}
  for: series.mounted_on != 'belt'
  rule_out: slipping_drive

- id: indexing_duty
  covers: running_back
  title: {en: It locks seldom enough for a backstop's rating, zh: 逆止次数在逆止器额定值的适用范围内}
  source:
    ref: policy
    at:
      en: the catalogue's factors part at three stops a day, and are not trusted beyond ten stops an hour, where fatigue of the sprags decides
      zh: 样本的工况系数以每日三次为界；每小时超过十次时由楔块的疲劳寿命决定，不再沿用这些系数
  when: given(stops_per_day) and not given(service_factor)
  undetermined: stops_per_day > 240 [1/d]
  refer:
    en: more than 240 stops a day is an indexing duty; give the maker's factor for it as `service_factor`
    zh: 每日逆止超过 240 次属于频繁分度工况；请以 `service_factor` 给出制造厂规定的系数

- id: holds_through_the_drive
  title:
    en: It must sit on the shaft that turns at {shaft_speed} r/min. It holds through the reducer and couplings, so the load is free if one of them fails or can slip, as a fluid coupling does.
    zh: 必须装在转速为 {shaft_speed} r/min 的轴上。它经减速器和联轴器起逆止作用，其中任一件损坏或打滑（如液力偶合器），载荷即失去约束。
  source: {ref: mechanics}
  for: series.mounted_on not in ['low_speed_shaft', 'belt']
  warn: fast_shaft and known(shaft_speed)
