# Some forms have one bore, or none. This finds the shaft that such a form sits on, and checks only the bores that it has.

- this_file:
    source: {ref: policy, at: {en: a form with one bore sits on one shaft, zh: 只有一个轴孔的型式装在一根轴上}}
    placeholders:
      end: {driver: 主动, driven: 从动}

- id: seat
  title: {en: Shaft that it sits on, zh: 安装轴}
  cases:
    - {when: series.form == 'pulley', value: driver}
    - {when: given(mounted_on), by: mounted_on, table: {driver: {value: driver}, driven: {value: driven}}}
    - {when: given(driven_shaft) and not given(driver_shaft), value: driven}
    - {when: given(marked_bore) and given(driven_shaft) and driven_shaft == marked_bore and driver_shaft != marked_bore, value: driven}
    - when: given(driver_shaft) and given(driven_shaft) and driver_shaft != driven_shaft
      value: driver
      assume: {en: it sits on the driver shaft; `mounted_on` changes that, zh: 装在主动轴上；可用 `mounted_on` 更改}
    - value: driver

- id: bore.<end>
  overrides: Some forms have one bore, or none.
  covers: bore_fit
  title: {en: The <end> shaft is within the range of bores, zh: <end>轴直径在轴孔范围内}
  source: {ref: zhang2000, at: {en: the bores of each series, zh: 各系列的轴孔}}
  for: series.bored_halves > 0
  when: series.bored_halves == 2 or seat == '<end>'
  about: [<end>_shaft]
  require: <end>_smallest_bore <= <end>_shaft <= <end>_largest_bore

- id: driver_bore_unlisted
  overrides: Some forms have one bore, or none.
  title:
    en: "{driver_shaft} mm is not a listed bore; the driver hub must be bored to order."
    zh: "{driver_shaft} mm 不是标准轴孔直径，主动端须按订货要求加工。"
  source: {ref: zhang2000, at: {en: the bores of each series, zh: 各系列的轴孔}}
  when: series.bored_halves == 2 or seat == 'driver'
  warn: driver_shaft not in size.bores and driver_smallest_bore <= driver_shaft <= driver_largest_bore

- id: driven_bore_unlisted
  overrides: Some forms have one bore, or none.
  title:
    en: "{driven_shaft} mm is not a listed bore; the driven hub must be bored to order."
    zh: "{driven_shaft} mm 不是标准轴孔直径，从动端须按订货要求加工。"
  source: {ref: zhang2000, at: {en: the bores of each series, zh: 各系列的轴孔}}
  when: series.bored_halves == 2 or seat == 'driven'
  warn: >-
    driven_shaft not in first(size.driven_bores, size.bores)
    and driven_smallest_bore <= driven_shaft <= driven_largest_bore

- id: driven_shaft_not_held
  title:
    en: It has one bore, on the driver shaft. The driven shaft belongs to the part that it joins, and is not checked.
    zh: 只有一个轴孔，装在主动轴上；从动轴属于与之相联的零件，未作校核。
  for: series.bored_halves == 1
  warn: seat == 'driver' and given(driven_shaft) and not given(shaft)

- id: driver_shaft_not_held
  title:
    en: It has one bore, on the driven shaft. The driver shaft belongs to the part that it joins, and is not checked.
    zh: 只有一个轴孔，装在从动轴上；主动轴属于与之相联的零件，未作校核。
  for: series.bored_halves == 1
  warn: seat == 'driven' and given(driver_shaft) and not given(shaft)

- id: no_bore
  covers: bore_fit
  title: {en: The shafts fit the gear coupling that it bolts to, zh: 两轴与所配鼓形齿式联轴器相符}
  source: {ref: jbt7355-1994, at: table 7}
  for: series.bored_halves == 0
  undetermined: given(driver_shaft) or given(driven_shaft)
  refer:
    en: it has no bore; check the shafts against the gear coupling, and leave them out here
    zh: 其本身没有轴孔；请按所配鼓形齿式联轴器校核轴径，此处不要给出
