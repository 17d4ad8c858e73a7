# Explosive and corrosive places. A series excludes them, has a version made to order, or does not say.

- this_file:
    source: {ref: zhang2000, at: "table 3-23, note 3"}
    placeholders:
      hazard:
        explosive: {en: an explosive atmosphere, zh: 爆炸危险场所}
        corrosive: {en: corrosive gas or conductive dust, zh: 有腐蚀性气体或导电尘埃的场所}

- id: not_for_<hazard>_places
  title: {en: It must not be used in <hazard>, zh: 不得用于<hazard>}
  source: {ref: zhang2000, at: sections 4.1.8 to 4.1.10}
  for: series.<hazard>_atmosphere == 'excluded'
  rule_out: <hazard>_atmosphere

- id: <hazard>_version
  reported_as: <hazard>_atmosphere
  title: {en: It suits <hazard>, zh: 适用于<hazard>}
  for: series.<hazard>_atmosphere == 'special_order'
  when: <hazard>_atmosphere
  covers: surroundings
  undetermined: "true"
  refer: {en: a version for <hazard> is made to order; agree it with the maker, zh: 用于<hazard>的派生品种需特殊订货，请与制造厂商定}

- id: <hazard>_atmosphere
  title: {en: It suits <hazard>, zh: 适用于<hazard>}
  source: {ref: zhang2000, at: {en: the conditions of use of each series, zh: 各系列的使用条件}}
  for: series.<hazard>_atmosphere == 'unstated'
  when: <hazard>_atmosphere
  covers: surroundings
  undetermined: "true"
  refer: {en: nothing says that it suits <hazard>; ask the maker, zh: 没有资料表明其可用于<hazard>，请咨询制造厂}

- id: special_order_exists
  title: {en: A protected version is made to order, zh: 可订制防护型}
  when: >-
    (explosive_atmosphere and series.explosive_atmosphere == 'special_order')
    or (corrosive_atmosphere and series.corrosive_atmosphere == 'special_order')
  prefer: 5
