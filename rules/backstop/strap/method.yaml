# The belt-strap backstop: a length of belting that the return run drags in against the drive pulley.
# It is chosen by belt width and pulley diameter, and has no published rating.

- this_file:
    source: {ref: zhang2000, at: {en: "section 4.6, belt-strap backstops", zh: 第 4.6 节，带式逆止器}}
    for: series.family == 'belt_strap'

- id: strap_for_a_known_belt
  title: {en: It is chosen by belt width and pulley diameter, zh: 须按带宽和滚筒直径选用}
  source: {ref: zhang2000, at: table 3-66}
  only_when: given(belt_width)

- id: strap_needs_a_belt
  title: {en: It works only on a belt conveyor, zh: 只能用于带式输送机}
  rule_out: given(machine) and not belt_conveyor

- id: strap_on_the_pulley
  title: {en: "It acts on the pulley, and the stated speed is that of a faster shaft", zh: 它作用于滚筒，而所填转速属于更快的轴}
  rule_out: off_pulley_shaft or (fast_shaft and not given(mounting) and not given(belt_speed))

- id: strap_for_light_conveyors
  title: {en: A strap suits only light conveyors, zh: 带式逆止器只适用于轻型输送机}
  source:
    ref: policy
    at:
      en: the handbook advises against a strap for high power and gives no figure, so without the supplier's rating it is ruled out above 30 kW
      zh: 手册指出带式逆止器不宜用于大功率输送机，但未给出界限；没有供货方的额定力矩时，超过 30 kW 即予排除
  rule_out: not given(rated_torque) and known(conveyor_power) and conveyor_power > 30 [kW]

- id: strap_width
  covers: bore_fit
  title: {en: It is made for this belt width, zh: 带宽相符}
  source: {ref: zhang2000, at: table 3-66}
  require: size.belt_width <= belt_width <= size.belt_width

- id: strap_pulley
  covers: bore_fit
  title: {en: It is made for this pulley, zh: 滚筒直径相符}
  source: {ref: zhang2000, at: table 3-66}
  require: size.pulley_diameter <= pulley_diameter <= size.pulley_diameter

- id: strap_incline
  reported_as: incline
  covers: running_back
  title: {en: The conveyor is not too steep, zh: 输送机倾角不超过许用值}
  require: steepest_incline <= size.incline_max

- id: strap_unrated
  reported_as: torque
  covers: running_back
  title: {en: The strap holds the design torque, zh: 止动带能承受计算逆止力矩}
  note:
    en: The handbook advises against it for high power or capacity, and gives a figure for neither.
    zh: 手册指出它不宜用于大功率、大运量的输送机，但未给出具体界限。
  undetermined: not given(size.rated_torque)
  refer:
    en: a strap has no published rating and suits light conveyors only; audit it with the supplier's figure as `rated_torque`
    zh: 带式逆止器没有额定力矩，只宜用于轻型输送机；请以供货方的数值作为 `rated_torque` 进行审核
