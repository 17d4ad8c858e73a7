# A drum coupling carries one end of the drum, so it has a rating for radial load and takes up no radial offset.

- this_file:
    for: series.own_method == 'wj'

- id: barrel_radial
  covers: radial_overload
  title: {en: The radial load is within the rating, zh: 径向力不超过许用径向力}
  source: {ref: zhang2000, at: {en: "section 5.20, selection; tables 1-149 and 1-150", zh: 第 5.20 节，选用；表 1-149、1-150}}
  note: {en: "A drum always loads its coupling, often enough to set the size, so the load must be given.", zh: 卷筒总有径向力作用于联轴器，且常由它决定规格，故必须给出。}
  require: barrel_radial_load <= size.barrel_radial_load

- id: barrel_permitted_radial
  defines: permitted_radial_offset
  title: {en: "It carries the drum, and takes up no radial offset", zh: 支承卷筒，不补偿径向位移}
  source: {ref: zhang2000, at: table 1-151}
  value: 0
