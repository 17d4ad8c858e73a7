# What an element of a line may state, beside the keys of its component. Rules read them as `element.ratio`.

- id: stage
  of_element: true
  input: term
  title: {en: Stage, zh: 传动级}
  aliases: [传动, 传动类型, 传动型式, 传动形式]

- id: ratio
  of_element: true
  input: number
  from: 0.001
  up_to: 100000
  symbol: i
  title: {en: Ratio, zh: 传动比}
  note: {en: Input speed over output speed., zh: 输入转速与输出转速之比。}
  aliases: [i, 速比, 减速比, speed ratio, reduction]

- id: efficiency
  of_element: true
  input: number
  from: 0.05
  up_to: 1
  symbol: η
  title: {en: Efficiency, zh: 效率}
  aliases: [η, 传动效率]

- id: input_shaft
  of_element: true
  input: number
  unit: mm
  above: 0
  title: {en: Input shaft end, zh: 输入轴直径}
  aliases: [输入轴, 输入轴径]

- id: output_shaft
  of_element: true
  input: number
  unit: mm
  above: 0
  title: {en: Output shaft end, zh: 输出轴直径}
  aliases: [输出轴, 输出轴径]

- id: reverses
  of_element: true
  input: flag
  title: {en: Its output turns against its input, zh: 输出与输入转向相反}
  aliases: [反向]

- id: own_drum
  of_element: true
  input: flag
  title: {en: The brake has a drum or disc of its own, zh: 制动器使用单独的制动轮或制动盘}
  aliases: [单独制动轮]
