# What the figures of an unused column may be. A part passes only if it passes under each of these readings too.
source:
  ref: policy
  at: {en: "ranges in which an unexplained figure may bear on a part", zh: 含义不明的数值可能影响零件判定的范围}

# `within` is in the key's unit. `headed` quantities count even where another word of the heading, as in `belt ratio`, keeps the column unused.
suspects:
  - {quantity: ratio, key: gear_ratio, within: [1.1, 2000], headed: true}
  - {quantity: speed, key: speed, side: driven, within: [0.5, 3600], headed: true}
  - {quantity: torque, key: torque, within: [10, 2000000]}
  - {quantity: temperature, key: temperature, within: [-60, 200], headed: true}
  - {quantity: application_factor, key: service_factor, within: [1.2, 4]}
  - {quantity: shaft, key: driven_shaft, within: [9, 700]}

# A heading that ends in one of these, and names no quantity, is that of codes.
identifier_endings: [号, 號, 号码, 码, 序, 番, 番号, 번호, 코드, "#", №, "No", "No.", Nr, Nr., N°, Nº, ID, code, num, number, index, idx, seq, ref, Nummer, номер,
  код, шифр, número, numéro, numero, código, codice]

# Columns of bare numbers that are something else. Every figure of a column must fit, and so must every condition of a line.
# Numbers that run on by one or by tens from row to row, rise all down the first column, or begin with a zero, are serial numbers.
harmless:
  - {title: {en: levels of stock, zh: 库存限额}, headed: [min, max, min., max., minimum, maximum], whole: true, within: [0, 20]}
  # A 2 may count pumps, and may as well halve the speed and double the torque.
  - {title: {en: quantities, zh: 数量}, whole: true, within: [0, 2], may_yet_be: [ratio]}
  - {title: {en: quantities, zh: 数量}, whole: true, within: [0, 6], includes: 1, fewest: 2, may_yet_be: [ratio]}
  - {title: {en: years, zh: 年份}, whole: true, within: [1950, 2060]}
  - {title: {en: serial numbers, zh: 编号}, whole: true, within: [2000001, 1.0e+18]}
  - {title: {en: serial numbers, zh: 编号}, whole: true, within: [10000, 1.0e+18], spread: 0.2, fewest: 3}
  - {title: {en: volts, zh: 电压}, among: [220, 230, 380, 400, 415, 440, 460, 480, 525, 550, 575, 660, 690, 1140]}
  # Only a large motor is wound for a high voltage.
  - title: {en: volts, zh: 电压}
    among: [380, 400, 415, 440, 460, 480, 500, 525, 550, 575, 600, 660, 690, 1000, 1140, 2300, 3000, 3300, 4000, 4160, 6000, 6300, 6600, 10000, 11000]
    per_power: [0, 110]
  # A motor's current is in step with its power: at 380 to 460 V, at 660 to 690 V, and at 6 to 11 kV.
  - {title: {en: amps, zh: 电流}, per_power: [1.45, 2.6], fewest: 2}
  - {title: {en: amps, zh: 电流}, per_power: [0.95, 1.3], fewest: 3}
  - {title: {en: amps, zh: 电流}, per_power: [0.06, 0.13], fewest: 3}
