# A shrink disc clamps a hollow hub from outside. The hub must fit its bore, and be strong and long enough.

- this_file:
    source:
      ref: policy
      at:
        en: no hub is printed for shrink discs; a yield strength of 360 N/mm², which another maker's data sheet asks of the hub, is trusted
        zh: 资料未给出锁紧盘对轮毂的要求；参照另一制造厂样本对轮毂的规定，屈服强度不低于 360 N/mm² 即视为可用

- id: hub_seat
  covers: bore_fit
  title: {en: The shrink disc fits the hub, zh: 锁紧盘内径与轮毂外径相符}
  source: {ref: zhang2000, at: {en: tables 1-220a to 1-220c and 1-223, zh: 表 1-220a～1-220c、1-223}}
  for: series.locking_form == 'shrink_disc'
  about: [hub_diameter]
  require: size.clamped_hub_diameter <= hub_diameter <= size.clamped_hub_diameter

- id: clamped_hub_yield
  title: {en: Yield strength that a clamped hub needs, zh: 被夹轮毂所需的屈服强度}
  unit: N/mm²
  refer: {en: no hub is listed for shrink discs; ask the maker about one below 360 N/mm², zh: 资料未给出锁紧盘对轮毂的要求；屈服强度低于 360 N/mm² 时请咨询制造厂}
  at_most: 360

- id: clamped_hub
  covers: hub_failure
  title: {en: The hub is strong enough for the shrink disc, zh: 轮毂的强度适合锁紧盘}
  for: series.locking_form == 'shrink_disc'
  about: [hub_yield]
  require: hub_yield >= clamped_hub_yield

- id: clamped_hub_width
  reported_as: hub_width
  covers: hub_failure
  title: {en: The hub is wide enough, zh: 轮毂宽度足够}
  source: {ref: policy, at: {en: a hub must be at least as long as the shrink disc that clamps it, zh: 轮毂的长度不得小于夹紧它的锁紧盘}}
  for: series.locking_form == 'shrink_disc'
  about: [hub_width]
  require: hub_width >= size.length
