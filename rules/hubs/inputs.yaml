# The two shafts, the material of the hubs, and how far the shafts are out of line.

- id: shaft
  input: shared
  ask: false
  title: {en: Diameter of both shafts, zh: 轴径}
  aliases: [shaft diameter, shaft dia, shaft size, 轴孔直径, 孔径]

- id: driver_shaft
  input: shared

- id: driven_shaft
  input: shared

- id: construction
  topic: true
  title: {en: "Cast iron hubs, or another given material", zh: 半联轴器为铸铁，或另有材料要求}

- id: hub_material
  input: choice
  default: steel
  topic: construction
  title: {en: Hub material, zh: 半联轴器材料}
  question: {en: "What are the hubs made of?", zh: 半联轴器用什么材料？}
  definition:
    en: The material of the two halves. Iron ones may have smaller bores and lower speeds.
    zh: 两个半联轴器的材料；铸铁的许用转速和最大孔径可能较小。
  typical: steel
  choices:
    steel: {en: steel, zh: 钢, aliases: [cast steel, 铸钢, ST, Stahl]}
    iron: {en: cast iron, zh: 铸铁, aliases: [铁, 灰铸铁, grey iron, GJL, GG, GG25, Grauguss]}

- id: misalignment
  topic: true
  title: {en: "Misaligned, offset or intersecting shafts", zh: 两轴有偏移、不同轴或相交}

- id: radial_offset
  input: shared
  topic: misalignment

- id: axial_offset
  input: shared
  topic: misalignment

- id: angular_offset
  input: shared
  topic: misalignment
