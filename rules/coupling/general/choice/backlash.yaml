# A servo or positioning axis needs a coupling with no play, and a stiff one.

- id: backlash_free
  trait: flag
  default: false
  title: {en: "Free of backlash, though others of its kind are not", zh: 无回差（同类的其他系列则有）}

- id: backlash_barred
  title: {en: The drive allows no backlash, zh: 传动不允许有回差}
  source: {ref: policy, at: {en: "backlash spoils the position of a servo axis, and hammers at each reversal", zh: 回差会破坏伺服轴的定位精度，且每次换向都产生冲击}}
  cases:
    - when: not stated(no_backlash) and given(machine) and first(machine.group, '') == 'servo'
      value: true
      assume: {en: the machine is a servo axis; set `no_backlash` otherwise, zh: 工作机为伺服轴；若允许回差请设置 `no_backlash`}
    - formula: no_backlash or special_use == 'servo_axis'

- id: may_be_a_feed_axis
  title: {en: It may be the feed axis of a machine tool, zh: 可能是机床的进给轴}
  source: {ref: policy, at: {en: "the auxiliary drive of a machine tool is often a feed axis, so a coupling with no backlash comes first there", zh: 机床的辅助传动常为进给轴，故优先选用无回差的联轴器}}
  formula: given(machine) and machine == 'machine_tool_auxiliary_drive' and not (stated(no_backlash) or backlash_barred)

- id: feed_axis_unstated
  title:
    en: On a servo or ball-screw axis, set `no_backlash` to rule out the couplings that have play.
    zh: 用于伺服轴或滚珠丝杠时，请设置 `no_backlash`，以排除有回差的联轴器。
  source: {ref: policy, at: {en: "backlash spoils the position of a servo axis, and hammers at each reversal", zh: 回差会破坏伺服轴的定位精度，且每次换向都产生冲击}}
  warn: may_be_a_feed_axis

- id: has_backlash
  title: {en: It has backlash, zh: 有回差}
  source:
    ref: policy
    at:
      en: "only a coupling whose halves are bolted to each other or to the flexing part is taken to have no backlash; teeth, pins, grids and spiders all have play"
      zh: 只有两半联轴器彼此或与挠性元件用螺栓紧固的联轴器才视为无回差；齿、柱销、蛇形弹簧和梅花形弹性件都有间隙
  for: >-
    series.family not in ['diaphragm', 'flexible_link', 'flange', 'clamp', 'tyre', 'polygon_ring', 'rubber_ring', 'rubber_cup']
    and not (series.backlash_free or series.stand_in)
  rule_out: backlash_barred

- id: stiff_without_backlash
  title: {en: "Stiff in torsion and free of backlash, as a servo axis needs", zh: 扭转刚度大且无回差，适合伺服轴}
  source: {ref: policy, at: {en: a disc pack takes up misalignment with neither play nor wind-up, zh: 膜片补偿两轴相对位移时既无间隙，扭转变形也很小}}
  for: series.family == 'diaphragm' or series.backlash_free
  when: backlash_barred or may_be_a_feed_axis
  prefer: 8

- id: winds_up
  title: {en: Its rubber winds up too far to hold a position, zh: 橡胶元件扭转变形大，难以保持定位精度}
  source: {ref: policy, at: {en: "a soft rubber coupling has no play, but twists by degrees under load", zh: 高弹性橡胶联轴器虽无间隙，受载后的扭转角却可达数度}}
  for: series.family in ['tyre', 'polygon_ring', 'rubber_ring', 'rubber_cup']
  when: backlash_barred
  prefer: -8

- id: keys_have_play
  title:
    en: A keyed hub has play of its own. Order an interference fit, or clamp the hubs with locking assemblies.
    zh: 键联接本身有间隙；请采用过盈配合，或用胀套固定半联轴器。
  source: {ref: mechanics}
  warn: backlash_barred

- id: servo_peak_recurs
  covers: peak_overload
  title: {en: "Rated torque covers a servo's peak, which comes at every move", zh: 伺服轴每次运动都出现的峰值转矩不超过额定转矩}
  source:
    ref: policy
    at:
      en: a servo axis reaches its peak torque at every move, so the peak is held to the rated torque and not to the momentary rating
      zh: 伺服轴每次运动都达到峰值转矩，故峰值按额定转矩而非许用最大转矩校核
  when: on_servo_axis and given(peak_torque) and not occasional_peaks
  require: peak_torque <= size.rated_torque

- id: on_servo_axis
  title: {en: It is on a servo axis, zh: 用于伺服轴}
  source: {ref: mechanics}
  formula: special_use == 'servo_axis' or (given(machine) and first(machine.group, '') == 'servo')

- id: servo_peak_unstated
  title:
    en: A servo motor gives several times its running torque at every move. Give `peak_torque` to have that checked.
    zh: 伺服电动机每次运动都会输出数倍于工作转矩的转矩。给出 `peak_torque` 即可校核。
  source: {ref: policy, at: {en: a coupling on a servo axis with no stated peak gets a warning unless it is rated for four times the running torque, zh: 伺服轴未给出峰值转矩时，联轴器的额定转矩不足工作转矩的 4 倍即给出警告}}
  warn: on_servo_axis and peak_unstated and size.rated_torque < 4 * nominal_torque
