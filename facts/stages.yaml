vocabulary: stage
name: {en: Stages of a drive line, zh: 传动链中的传动级}
source: {ref: electronic-handbook, at: {en: approximate efficiencies of drives, zh: 机械传动效率的概略值}}
spelled_as_codes: true
fields:
  - {id: efficiency_low, field: number, title: {en: Lowest listed efficiency, zh: 表列效率下限}}
  - {id: efficiency_high, field: number, title: {en: Highest listed efficiency, zh: 表列效率上限}}
  - {id: slips, field: flag, title: {en: It drives by friction, zh: 靠摩擦传动}}
  - {id: keeps_direction, field: flag, title: {en: Its output is known to turn as its input does, zh: 输出与输入的转向必定相同}}
  - {id: ratio, field: number, title: {en: Ratio that it always has, zh: 固有传动比}}
cited:
  slips: {ref: mechanics}
  keeps_direction: {ref: mechanics}
  ratio: {ref: mechanics}
notes:
  - en: A general name, such as reducer or worm, spans the efficiencies of all its listed kinds.
    zh: 减速器、蜗杆传动等统称，其效率范围涵盖表列的各种型式。
