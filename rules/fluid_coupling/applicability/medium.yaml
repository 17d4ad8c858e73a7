# Oil or water: water is for explosive places or on request, and it may freeze.

- this_file:
    source: {ref: zhang2000, at: "table 1-230, note 1"}

- id: wants_water
  title: {en: Water is called for, zh: 需要水介质}
  formula: working_fluid == 'water' if given(working_fluid) else explosive_atmosphere

- id: other_fluid
  title: {en: It is made for the other working fluid, zh: 工作介质与要求不符}
  for: not series.stand_in
  rule_out: given(working_fluid) and working_fluid != series.working_fluid

- id: water_not_wanted
  title: {en: "It is water filled, for sites where oil is a hazard", zh: 水介质型，用于要求防爆、防油污染的场合}
  for: series.working_fluid == 'water'
  only_when: wants_water

- id: explosive_atmosphere
  covers: surroundings
  title: {en: It suits a site with a risk of explosion, zh: 适用于有防爆要求的场合}
  undetermined: explosive_atmosphere and series.working_fluid != 'water'
  refer: {en: only the water-filled type is named for such sites; ask the maker, zh: 资料仅指明水介质型适用于此类场合，请咨询制造厂}

- id: made_for_water
  covers: surroundings
  title: {en: It is made for water, zh: 可用水作介质}
  source: {ref: policy, at: {en: "only the ratings of a fluid coupling outside the catalogue are known, so a special form or fluid is left to its maker", zh: 目录外的液力偶合器仅知其额定值，特殊型式或介质须由制造厂确认}}
  for: series.stand_in
  undetermined: wants_water
  refer: {en: only its ratings are known; confirm the fluid with its maker, zh: 只知其额定值，工作介质请向制造厂确认}

- id: freezing
  covers: surroundings
  title: {en: The water does not freeze, zh: 水不会结冰}
  source: {ref: mechanics}
  for: series.working_fluid == 'water'
  require: temperature > 0 [°C]
