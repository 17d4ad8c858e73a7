# Which kinds of clutch a duty calls for.

- this_file:
    source: {ref: zhang2000, at: table 2-4}

- id: usual_purpose
  title: {en: Purpose, zh: 用途}
  by: series.purpose
  table:
    switching: {text: {en: engaging and releasing, zh: 按需接合与分离}, assume: {en: "no `purpose` is stated", zh: "未给出 `purpose`"}}
    overrunning: {text: {en: overrunning, zh: 单向传动与超越}, assume: {en: "no `purpose` is stated", zh: "未给出 `purpose`"}}
    overload: {text: {en: releasing on overload, zh: 过载保护}, assume: {en: "no `purpose` is stated", zh: "未给出 `purpose`"}}
    soft_start: {text: {en: starting softly, zh: 平稳启动}, assume: {en: "no `purpose` is stated", zh: "未给出 `purpose`"}}
    slip_control: {text: {en: control by slip, zh: 靠滑差调节}, assume: {en: "no `purpose` is stated", zh: "未给出 `purpose`"}}

- id: use
  title: {en: Use, zh: 用途}
  cases:
    - {when: given(purpose), formula: purpose}
    - {when: known(usual_purpose), formula: series.purpose}

- id: purpose_from_overrunning
  assumes: purpose
  title: {en: an overrunning speed or ring is stated, zh: 给出了超越转速或超越的环}
  about: [overrun_speed, overrunning_ring]
  formula: "'overrunning'"

- id: purpose_from_release
  assumes: purpose
  title: {en: a torque to release at or pins are stated, zh: 给出了脱开转矩或安全销}
  about: [slip_torque, protected_torque, pin_circle_diameter]
  formula: "'overload'"

- id: special_purpose
  title: {en: It is offered where `purpose` asks for more than engaging and releasing, zh: 仅当 `purpose` 要求接合与分离以外的功能时才推荐}
  for: series.purpose != 'switching'
  only_when: given(purpose) and purpose != 'switching'

- id: other_purpose
  title: {en: It is not made for this purpose, zh: 不适用于此用途}
  for: not series.stand_in
  rule_out: use != series.purpose and use not in series.also_serves

- id: other_actuation
  title: {en: It is operated in another way, zh: 操纵方式不符}
  source: {ref: zhang2000, at: section 1.1}
  for: not series.stand_in
  rule_out: given(actuation) and series.actuation != 'automatic' and actuation != series.actuation

- id: one_way_only
  title: {en: It drives in one direction only, zh: 只能单向传递转矩}
  source: {ref: zhang2000, at: "tables 2-4 and 2-48"}
  rule_out: reversing and (series.one_way or (series.stand_in and use == 'overrunning'))

- id: jaws_at_speed
  title: {en: Jaws and teeth engage only at rest or at a small speed difference, zh: 牙嵌式只能在静止或转速差很小时接合}
  source: {ref: zhang2000, at: section 3.1}
  note:
    en: 150 r/min is the top of the printed range. Below it, each size is checked against its own limit.
    zh: 150 r/min 为所列范围的上限；低于此值时按各规格自身的限值校核。
  for: series.engagement == 'positive' and series.purpose == 'switching'
  about: [speed, speed_difference]
  rule_out: engaging_speed > 150 [r/min]

- id: lubrication
  input: choice
  topic: surroundings
  must_check: true
  title: {en: Dry or wet running, zh: 干式或湿式}
  question: {en: "Will it run dry, or in oil?", zh: 在干态下工作，还是在油中工作？}
  definition:
    en: Wet means inside a gearbox or with an oil feed. Dry means kept clear of oil.
    zh: 湿式指装在齿轮箱内或有供油；干式指不接触油。
  typical: dry
  aliases: [干湿式]
  choices:
    dry: {en: dry, zh: 干式, aliases: [干]}
    wet: {en: in oil, zh: 湿式, aliases: [oil, oil bath, oil-immersed, 湿, 油浸, 浸油]}

- id: other_lubrication
  title: {en: It is not made to run dry or in oil as stated, zh: 干式、湿式与要求不符}
  for: series.lubrication in ['dry', 'wet']
  rule_out: given(lubrication) and lubrication != series.lubrication

- id: suits_lubrication
  title: {en: Its kind runs dry or in oil as stated, zh: 该类型可在所要求的干式或湿式下工作}
  source:
    ref: policy
    at:
      en: >-
        where a table does not say, teeth, pins and balls work dry or in oil, freewheels work in oil, and cones, shoes and magnetic powder work dry;
        a part outside the catalogue is taken to be rated as it is run
      zh: 表中未注明时，牙、销和钢球干湿均可，超越离合器在油中工作，圆锥、闸块和磁粉为干式；目录外的零件视为其额定值即对应所填的工作方式
  cases:
    - {when: series.stand_in or series.engagement == 'positive', value: true}
    - {when: series.purpose == 'overrunning', formula: lubrication == 'wet'}
    - {formula: lubrication == 'dry' and (series.lubrication == 'either' or series.family != 'multi_plate')}

- id: lubrication
  covers: surroundings
  title: {en: The rating holds for running dry or in oil as stated, zh: 额定值适用于所要求的干式或湿式}
  source: {ref: zhang2000, at: "tables 2-10 and 2-30"}
  note:
    en: Oil cuts friction to about a third. A clutch made for both has one rating, which its ordering example calls dry.
    zh: 在油中摩擦系数约降至三分之一。干湿两用的离合器只有一个额定值，其标记示例称之为干式。
  for: series.lubrication in ['either', 'unstated']
  when: given(lubrication)
  undetermined: not suits_lubrication
  refer: {en: the source does not say that the rating holds for this; ask the maker, zh: 资料未说明额定值适用于此条件，请咨询制造厂}

- id: outside_catalogue_use
  covers: too_little_torque
  title: {en: Its limits as a starting clutch are known, zh: 其用于启动的限值已知}
  source: {ref: policy, at: {en: a torque rating alone does not show that a clutch gives a soft start, zh: 仅凭额定转矩不能判定离合器能否平稳启动}}
  for: series.stand_in
  undetermined: use == 'soft_start'
  refer: {en: nothing is known of its torque at this speed or the heat of a start; ask the maker, zh: 其在此转速下的转矩和启动发热的限值不明，请咨询制造厂}

- id: confirm_both_ways
  title: {en: Confirm with its maker that its rating holds in both directions., zh: 请向制造厂确认其额定值适用于两个方向。}
  source: {ref: mechanics}
  for: series.stand_in
  warn: reversing
