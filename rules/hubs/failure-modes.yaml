# The ways in which any part that joins two shafts can fail.

- id: overspeed
  failure_mode: true
  title: {en: overspeed, zh: 超速}

- id: bore_fit
  failure_mode: true
  title: {en: a hub that does not fit its shaft, zh: 轴孔与轴不匹配}

- id: misalignment
  failure_mode: true
  title: {en: misalignment, zh: 两轴相对位移过大}
