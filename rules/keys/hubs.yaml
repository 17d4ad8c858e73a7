# What a component says about its hubs, by redefining these fallbacks. It has a driver and a driven hub, or a single one, whose names have no prefix.

- this_file:
    source: {ref: mechanics}
    placeholders:
      # The empty word is for a part with a single hub, whose names have no prefix.
      end: {driver: 主动端, driven: 从动端, "": ""}

- id: has_keys
  title: {en: The part is keyed to its shaft, zh: 零件与轴用键联接}
  fallback: true
  formula: sits_on_shaft

- id: <end>_keyed_shaft
  title: {en: Shaft in the <end> hub, zh: <end>键联接处的轴径}
  symbol: d
  note: {en: "It is 0 where there is no such hub, or its shaft is not stated.", zh: 没有该轮毂或未给出其轴径时为 0。}
  fallback: true
  unit: mm
  value: 0

- id: <end>_keyed_hub_length
  title: {en: Length of the <end> hub, zh: <end>轮毂长度}
  symbol: L<end>
  source:
    ref: policy
    at:
      en: a hub whose length is not printed is taken to be as long as its shaft is thick, which is shorter than any standard bore up to 630 mm
      zh: 未给出轮毂长度时按等于轴径计，这比直径 630 mm 及以下的各种标准轴孔都短
  fallback: true
  unit: mm
  cases:
    - when: given(keyed_length)
      formula: keyed_length
    - formula: <end>_keyed_shaft
      assume: {en: the hub is as long as its shaft is thick, zh: 轮毂长度按等于轴径计}

- id: iron_hubs
  title: {en: The hubs are of cast iron, zh: 轮毂为铸铁}
  fallback: true
  cases: [{value: false}]

- id: <end>_hub_slides
  title: {en: The key lets the <end> hub slide under load, zh: <end>轮毂在载荷下沿键滑移}
  fallback: true
  cases: [{value: false}]

- id: <end>_takes_two_keys
  title: {en: Two keyways can be had in the <end> hub, zh: <end>轮毂可加工双键槽}
  fallback: true
  cases: [{value: false}]

- id: <end>_takes_interference
  title: {en: An interference fit can be had in the <end> hub, zh: <end>轮毂可采用过盈配合}
  fallback: true
  cases: [{value: false}]

- id: <end>_stated_fit
  title: {en: Keyway that is stated for the <end> hub, zh: <end>指定的键槽型式}
  fallback: true
  cases:
    - {when: given(keyway), formula: keyway}
    - {value: open}
