# Which kinds the duty rules out, and which special forms appear only when it calls for them.

- id: no_soft_start
  title: {en: "It only limits the torque, and gives no soft start", zh: 只限制转矩，不能使电动机空载启动}
  source: {ref: zhang2000, at: table 1-3}
  for: not series.stand_in
  rule_out: soft_start and not series.soft_start

- id: not_for_variable_speed
  title: {en: "Its slip torque changes with the speed, so the speed must not be varied", zh: 滑动转矩随转速变化，不适用于需要调速的传动}
  source: {ref: zhang2000, at: table 1-3}
  for: not series.stand_in
  rule_out: (variable_speed or first(speed_varies, false)) and series.soft_start

- id: rated_by_speed
  title: {en: "It is for drives at motor speed, and no speed is given", zh: 用于中、高速传动，而工况未给出转速}
  source: {ref: zhang2000, at: table 1-3}
  for: series.soft_start
  only_when: soft_start or given(speed) or series.form != 'plain'

- id: needs_resetting
  title: {en: "It must be stopped and given a new shear tube after every release", zh: 每次松脱后须停机更换剪切管，不宜用于经常过载的场合}
  source: {ref: policy, at: {en: "the textbook on shear pins, applied to the shear tube of Zhang 2000, table 1-166", zh: 将教材中关于安全销的论述用于张展 2000 表 1-166 的剪切管}}
  for: not series.stand_in
  rule_out: frequent_overloads and series.family == 'hydraulic'

- id: no_external_loads
  title: {en: "Only a high-speed AYL form is made for axial, radial or bending loads", zh: 只有高速式 AYL 适于承受轴向力、径向力或弯矩}
  source: {ref: jbt7355-1994, at: "annex A, A5"}
  for: not series.stand_in
  rule_out: external_loads and series.speed_class != 'high'

- id: joins
  title: {en: What it joins the shaft to, zh: 与轴相联的零件}
  source: {ref: jbt7355-1994, at: annex B}
  cases:
    - when: given(attached_to)
      by: attached_to
      table:
        shaft: {value: shaft}
        gear: {value: gear}
        pulley: {value: pulley}
        flange: {value: flange}
        face_teeth: {value: face_teeth}
        gear_coupling: {value: gear_coupling}
    - {when: given(pitch_diameter), value: gear}
    - {when: given(gear_coupling), value: gear_coupling}
    - {value: shaft}

- id: pitch_without_wheel
  title:
    en: it belongs to a gear, sprocket or pulley on the coupling, and `attached_to` names none.
    zh: 此项属于联轴器所带的齿轮、链轮或带轮，与所给的 `attached_to` 不符。
  source: {ref: jbt7355-1994, at: annex B}
  about: [pitch_diameter]
  refuse: given(pitch_diameter) and joins not in ['gear', 'pulley']

- id: unnamed_wheel_may_be_pulley
  title: {en: "Only a pitch diameter is stated, which may be that of its own pulley", zh: 只给出了节圆直径，可能即其自带带轮的直径}
  source: {ref: jbt7355-1994, at: annex B}
  formula: series.form == 'pulley' and joins == 'gear' and not given(attached_to)

- id: wrong_mounting
  title: {en: It is not made to join the shaft to this part, zh: 不适用于所给的联接对象}
  source: {ref: jbt7355-1994, at: annex B}
  for: not series.stand_in
  when: given(attached_to) or given(pitch_diameter) or given(gear_coupling)
  rule_out: joins not in series.mountings and not unnamed_wheel_may_be_pulley

- id: takes_no_hub
  title: {en: No hub is fitted over it, zh: 其上不能套装轮毂}
  source: {ref: jbt7355-1994, at: annex B}
  for: not series.takes_hub and not series.stand_in
  rule_out: given(hub_diameter)

- id: pulley_not_wanted
  title: {en: "It drives through a pulley, and none is asked for", zh: 由带轮输出，而工况未要求}
  source: {ref: zhang2000, at: tables 1-179 and 1-184}
  for: series.form == 'pulley'
  only_when: joins == 'pulley'

- id: pulley_on_driver
  title: {en: It must sit on the driving shaft, zh: 只能装在主动轴上}
  source: {ref: zhang2000, at: tables 1-179 and 1-184}
  for: series.form == 'pulley'
  rule_out: given(mounted_on) and mounted_on == 'driven'

- id: pulley_diameter
  covers: wrong_form
  title: {en: Its pulley has the stated diameter, zh: 自带带轮的直径与要求相符}
  source: {ref: zhang2000, at: tables 1-179 and 1-184}
  for: series.form == 'pulley'
  about: [pitch_diameter]
  require: size.pulley_diameter <= pitch_diameter <= size.pulley_diameter

- id: wants_drum
  title: {en: It must carry a brake drum, zh: 须带制动轮}
  source: {ref: zhang2000, at: table 1-178}
  formula: brake_surface == 'drum' or given(drum_diameter)

- id: has_no_drum
  title: {en: It has no brake drum, zh: 不带制动轮}
  source: {ref: zhang2000, at: table 1-178}
  for: series.form != 'brake_drum' and not series.stand_in
  rule_out: wants_drum

- id: has_no_disc
  title: {en: It has no brake disc, zh: 不带制动盘}
  source: {ref: zhang2000, at: table 1-178}
  for: not series.stand_in
  rule_out: brake_surface == 'disc'

- id: drum_not_wanted
  title: {en: "It carries a brake drum, and none is asked for", zh: 带制动轮，而工况未要求}
  source: {ref: zhang2000, at: table 1-178}
  for: series.form == 'brake_drum'
  only_when: wants_drum

- id: drum_diameter
  covers: wrong_form
  title: {en: The drum has the diameter that the brake needs, zh: 制动轮直径与制动器相符}
  source: {ref: zhang2000, at: table 1-178}
  for: series.form == 'brake_drum'
  about: [drum_diameter]
  require: size.drum_diameter <= drum_diameter <= size.drum_diameter

- id: flange_not_wanted
  title: {en: "It bolts to a flange or another coupling, and none is asked for", zh: 须与法兰或其他联轴器用螺栓联接，而工况未要求}
  source: {ref: policy, at: {en: "the other forms end at 200 kN·m, and above half of that are often too small", zh: 其他型式最大只到 200 kN·m，转矩超过其一半时往往已不够用}}
  for: series.connection in ['flange', 'face_teeth']
  only_when: joins != 'shaft' or design_torque > 100000 [N·m]

- id: bolts_to_a_coupling
  title:
    en: It is no complete coupling, and bolts to the flange of a universal joint or gear coupling that is chosen separately.
    zh: 并非完整的联轴器，须与另行选用的万向联轴器或齿式联轴器的法兰联接。
  source: {ref: jbt7355-1994, at: annex B}
  for: series.connection in ['flange', 'face_teeth']
  warn: joins == 'shaft'

- id: conditions_of_use
  covers: wrong_form
  title: {en: It suits the stated conditions of use, zh: 适用于所给的使用条件}
  source: {ref: policy, at: {en: only its ratings are known, zh: 仅知其额定值}}
  for: series.stand_in
  undetermined: >-
    soft_start or variable_speed or frequent_overloads or external_loads
    or wants_drum or brake_surface == 'disc' or joins != 'shaft'
  refer: {en: only its ratings are known; confirm this use with its maker, zh: 只知其额定值，此用途请向制造厂确认}
