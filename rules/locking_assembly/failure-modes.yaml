# The ways in which a locking assembly can fail, besides those of the shared folders.

- id: slipping
  failure_mode: true
  title: {en: slip, zh: 打滑}

- id: radial_opening
  failure_mode: true
  title: {en: opening under a radial force, zh: 径向力使结合面分离}

- id: bending_looseness
  failure_mode: true
  title: {en: working loose under bending, zh: 弯矩作用下松动}

- id: hub_failure
  failure_mode: true
  title: {en: a hub that yields or bursts, zh: 轮毂屈服或胀裂}

- id: shaft_crushing
  failure_mode: true
  title: {en: a shaft crushed by the pressure, zh: 轴被结合面压力压溃}

- id: bore_fit
  failure_mode: true
  title: {en: a size that does not fit its seat, zh: 规格与配合直径不符}

- id: overspeed
  failure_mode: true
  title: {en: overspeed, zh: 超速}
