# Codes in the designation of a part under audit, held against the duty.

- this_file:
    source: {ref: zhang2000, at: table 3-49}

- id: marked_coil
  input: choice
  audit_only: true
  title: {en: Coil marked on the brake, zh: 制动器上标记的线圈}
  question: {en: "Which coil does its designation name?", zh: 其型号标记的是哪种线圈？}
  aliases: [线圈代号]
  choices:
    shunt: {en: shunt, zh: 并联, aliases: [I, B]}
    series: {en: in series, zh: 串联, aliases: [II, III, IV, V, VI, VII, C]}

- id: marked_coil_is_rated
  reported_as: coil
  title: {en: The torque is that of the marked coil, zh: 所用转矩与标记的线圈相符}
  when: given(marked_coil) and (stated(coil) or marked_coil == 'shunt')
  covers: too_little_torque
  require: (marked_coil == 'shunt') == (coil == 'shunt')

- id: marked_series_coil
  reported_as: coil_current
  title: {en: The current of its series coil is known, zh: 串联线圈的电流已知}
  when: given(marked_coil) and marked_coil == 'series'
  covers: too_little_torque
  undetermined: not stated(coil)
  refer:
    en: it is marked with a series coil, whose torque depends on the current; give `coil` as series_60 or series_40
    zh: 其标记为串联线圈，转矩取决于电流；请将 `coil` 设为 series_60 或 series_40

- id: marked_mounting
  input: choice
  audit_only: true
  title: {en: Mounting marked on a powder brake, zh: 磁粉制动器上标记的安装型式}
  question: {en: "Which mounting code does its designation have?", zh: 其型号中的联接安装型式代号是什么？}
  aliases: [安装型式代号]
  choices:
    J: {en: "shaft, on feet", zh: 轴联接、机座支撑}
    K: {en: "hollow shaft, on a spigot", zh: 空心轴联接、止口支撑}
    Z: {en: "hollow shaft, on feet", zh: 空心轴联接、机座支撑}

- id: on_hollow_shaft
  title: {en: It slides on the machine's shaft, zh: 套装在机器的轴上}
  source: {ref: zhang2000, at: table 3-59}
  formula: (stated(hollow_shaft) and hollow_shaft) or (given(marked_mounting) and marked_mounting != 'J')

- id: marked_hollow
  title: {en: It has the hollow shaft that is asked for, zh: 具有所要求的空心轴}
  source: {ref: zhang2000, at: table 3-59}
  when: given(marked_mounting) and hollow_shaft
  covers: misfit
  require: marked_mounting != 'J'

- id: rod_length_code
  input: choice
  audit_only: true
  title: {en: Rod length code of JCZ, zh: JCZ 的拉杆长度代号}
  question: {en: "Which rod length code does its designation end in?", zh: 其型号末尾的拉杆长度代号是什么？}
  note: {en: It does not change the rating., zh: 不影响额定值。}
  aliases: [拉杆长度代号]
  choices:
    I: {en: I, zh: I}
    II: {en: II, zh: II}
    III: {en: III, zh: III}
    IV: {en: IV, zh: IV}
    V: {en: V, zh: V}
    VI: {en: VI, zh: VI}
    VII: {en: VII, zh: VII}
    VIII: {en: VIII, zh: VIII}
    IX: {en: IX, zh: IX}
    X: {en: X, zh: X}
    XI: {en: XI, zh: XI}
    XII: {en: XII, zh: XII}
    XIII: {en: XIII, zh: XIII}
    XIV: {en: XIV, zh: XIV}
