# What the user brings from a torsional analysis, and from the charts of leaf-spring and flexible link couplings.

- id: vibratory_loads
  topic: true
  title: {en: A vibratory torque known from a torsional analysis, zh: 已由扭振计算得到振动转矩}

- id: vibratory_torque
  input: shared
  topic: vibratory_loads
  symbol: Tv
  title: {en: Continuous vibratory torque, zh: 持续振动转矩}
  question: {en: "What is the amplitude of the torque in the coupling in continuous running?", zh: 联轴器承受的持续振动转矩幅值是多少？}
  aliases: [持续振动扭矩, 持续弹性振动转矩]

- id: momentary_vibratory_torque
  input: number
  unit: N·m
  above: 0
  topic: vibratory_loads
  must_check: true
  symbol: Tvm
  title: {en: Momentary vibratory torque, zh: 瞬时振动转矩}
  question:
    en: What is the amplitude of the torque in the coupling in passing through a resonance?
    zh: 联轴器承受的瞬时振动转矩幅值是多少？
  definition:
    en: Half the swing of the torque while a start or stop passes a resonance, from a torsional analysis.
    zh: 启动或停机经过共振区时转矩波动范围的一半，由扭振计算得出。
  typical: 100
  aliases: [瞬时振动扭矩, 瞬时弹性振动转矩]

- id: vibratory_frequency
  input: number
  unit: Hz
  above: 0
  ask: false
  title: {en: Frequency of the vibratory torque, zh: 振动转矩的频率}
  question: {en: "At what frequency does the torque vibrate?", zh: 振动转矩的频率是多少？}
  definition:
    en: "Pulses a second: the pulses in one turn, times the turns a second."
    zh: 每秒的脉动次数，即每转脉动次数乘以每秒转数。
  typical: 25
  aliases: [扭振频率]

- id: vibratory_chart_ratio
  input: number
  above: 0
  up_to: 1
  ask: false
  of_part: true
  title: {en: Torque ratio at which the chart was read, zh: 查图所用的转矩比}
  question: {en: "At what ratio of mean to rated torque was the chart read?", zh: 查图时所用的平均转矩与额定转矩之比是多少？}
  definition:
    en: The mean torque divided by the size's rated torque, at which you entered the chart.
    zh: 查图时所用的平均转矩与该规格公称转矩之比。
  typical: 0.6
  aliases: [查图转矩比]

- id: leaf_vibratory_factor
  input: number
  above: 0
  up_to: 1.5
  ask: false
  of_part: true
  title: {en: Chart factor for continuous vibration of a leaf coupling, zh: 簧片联轴器持续振动转矩系数}
  question: {en: "What share of the rated torque does the standard's chart allow as continuous vibratory torque?", zh: 标准线图给出的持续许用振动转矩与额定转矩之比是多少？}
  definition:
    en: Read from the standard's chart for the chosen leaf-spring size.
    zh: 按所选簧片联轴器规格由标准的线图查得。
  typical: 0.3
  aliases: [簧片持续振动系数]

- id: leaf_momentary_factor
  input: number
  above: 0
  up_to: 1.5
  ask: false
  of_part: true
  title: {en: Chart factor for momentary vibration of a leaf coupling, zh: 簧片联轴器瞬时振动转矩系数}
  question: {en: "What share of the rated torque does the standard's chart allow as momentary vibratory torque?", zh: 标准线图给出的瞬时许用振动转矩与额定转矩之比是多少？}
  definition:
    en: Read from the standard's chart for the chosen leaf-spring size.
    zh: 按所选簧片联轴器规格由标准的线图查得。
  typical: 0.6
  aliases: [簧片瞬时振动系数]

- id: link_vibratory_factor
  input: number
  above: 0
  up_to: 1.5
  ask: false
  of_part: true
  title: {en: Chart factor for continuous vibration of a link coupling, zh: 挠性杆联轴器持续振动转矩系数}
  question: {en: "What share of the rated torque does the standard's chart allow as continuous vibratory torque?", zh: 标准线图给出的持续许用振动转矩与额定转矩之比是多少？}
  definition:
    en: Read from the standard's chart for the chosen flexible link size.
    zh: 按所选挠性杆联轴器规格由标准的线图查得。
  typical: 0.3
  aliases: [挠性杆持续振动系数]

- id: link_momentary_factor
  input: number
  above: 0
  up_to: 1.5
  ask: false
  of_part: true
  title: {en: Chart factor for momentary vibration of a link coupling, zh: 挠性杆联轴器瞬时振动转矩系数}
  question: {en: "What share of the rated torque does the standard's chart allow as momentary vibratory torque?", zh: 标准线图给出的瞬时许用振动转矩与额定转矩之比是多少？}
  definition:
    en: Read from the standard's chart for the chosen flexible link size.
    zh: 按所选挠性杆联轴器规格由标准的线图查得。
  typical: 0.6
  aliases: [挠性杆瞬时振动系数]
