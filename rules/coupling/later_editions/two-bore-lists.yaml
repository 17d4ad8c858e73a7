# LZZ and JSZ list the bores of each hub, and the copy does not show which hub carries the drum.
# Shafts that fit either way round pass, those that fit neither way fail, and the rest are undetermined.

- this_file:
    source: {ref: policy, at: {en: "where it is not known which hub carries the drum, the shafts must fit either way round", zh: 不知哪个半联轴器带制动轮时，两轴按两种装法均须能装入}}
    for: series.code in ['LZZ', 'JSZ']
    placeholders:
      end: {driver: 主动, driven: 从动}
      hub: {first: 第一, second: 第二}

- id: <hub>_hub_bores
  field: list
  unit: mm
  title: {en: Listed bores of the <hub> hub, zh: <hub>个半联轴器的轴孔直径系列}

- id: <hub>_hub_bore_min
  field: number
  unit: mm
  safe: higher
  least_of: <hub>_hub_bores
  title: {en: Smallest bore of the <hub> hub, zh: <hub>个半联轴器的最小轴孔}

- id: <hub>_hub_bore_max
  field: number
  unit: mm
  safe: lower
  greatest_of: <hub>_hub_bores
  title: {en: Largest bore of the <hub> hub, zh: <hub>个半联轴器的最大轴孔}

- id: smallest_bore_of_either_hub
  title: {en: Smallest bore of either hub, zh: 两个半联轴器中的最小轴孔}
  unit: mm
  formula: min(size.first_hub_bore_min, size.second_hub_bore_min)

- id: largest_bore_of_either_hub
  title: {en: Largest bore of either hub, zh: 两个半联轴器中的最大轴孔}
  unit: mm
  formula: max(size.first_hub_bore_max, size.second_hub_bore_max)

- id: <end>_shaft_fits_a_hub
  reported_as: bore.<end>
  covers: bore_fit
  title: {en: The <end> shaft is within the range of bores, zh: <end>轴直径在轴孔范围内}
  about: [<end>_shaft]
  require: smallest_bore_of_either_hub <= <end>_shaft <= largest_bore_of_either_hub

- id: <end>_fits_<hub>_hub
  title: {en: The <end> shaft fits the <hub> hub, zh: <end>轴能装入<hub>个半联轴器}
  formula: not given(<end>_shaft) or size.<hub>_hub_bore_min <= <end>_shaft <= size.<hub>_hub_bore_max

- id: shafts_fit_as_listed
  title: {en: The shafts fit with the first hub driving, zh: 第一个半联轴器为主动端时两轴均能装入}
  formula: driver_fits_first_hub and driven_fits_second_hub

- id: shafts_fit_turned_round
  title: {en: The shafts fit with the second hub driving, zh: 第二个半联轴器为主动端时两轴均能装入}
  formula: driver_fits_second_hub and driven_fits_first_hub

- id: shafts_fit_one_way
  covers: bore_fit
  title: {en: Each shaft has a hub that takes it, zh: 两轴各有能装入的半联轴器}
  when: given(driver_shaft) and given(driven_shaft)
  require: shafts_fit_as_listed or shafts_fit_turned_round

- id: drum_side
  covers: bore_fit
  title: {en: The shafts fit whichever hub carries the drum, zh: 无论哪个半联轴器带制动轮，两轴均能装入}
  when: given(driver_shaft) or given(driven_shaft)
  undetermined: shafts_fit_as_listed != shafts_fit_turned_round and not use_confirmed
  refer:
    en: the shafts fit only one way round, and it is not known which hub carries the drum; ask the maker, and in an audit set `maker_confirms_use`
    zh: 两轴只有一种装法能装入，而不知哪个半联轴器带制动轮；请向制造厂确认，审核时可设置 `maker_confirms_use`
