# The shafts that the clutch sits on.

- id: shaft
  input: shared
  ask: false
  title: {en: Diameter of both shafts, zh: 轴径}
  question: {en: "What is the diameter of the shafts?", zh: 轴的直径是多少？}
  aliases: [shaft diameter, shaft dia, shaft size, 轴孔直径, 孔径]

- id: driver_shaft
  input: shared
  question: {en: "What is the diameter of the driver shaft, if the clutch sits on it?", zh: 若离合器装在主动轴上，该轴的直径是多少？}

- id: driven_shaft
  input: shared
  question: {en: "What is the diameter of the driven shaft, if the clutch sits on it?", zh: 若离合器装在从动轴上，该轴的直径是多少？}

- id: mounting
  topic: true
  title: {en: "Splined, vertical, misaligned or highly stressed shafts", zh: 花键轴、垂直轴、两轴有偏移或轴的应力较高}

- id: splined_shaft
  input: flag
  default: false
  topic: mounting
  title: {en: Splined shaft, zh: 花键轴}
  question: {en: "Are the shafts splined, with the stated diameters over the splines?", zh: 是否为花键轴（所填直径为花键大径）？}
  definition:
    en: Yes for splines, no for a plain shaft with a key.
    zh: 花键轴选“是”；带平键的光轴选“否”。
  typical: false
  aliases: [花键]
