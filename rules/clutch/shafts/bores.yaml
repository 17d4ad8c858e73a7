# Whether each shaft fits the bores that are listed, or one that can be made to order.

- this_file:
    source: {ref: zhang2000, at: {en: the bores of each series, zh: 各系列的轴孔}}
    placeholders:
      end: {driver: 主动, driven: 从动}

- id: has_bores
  title: {en: It sits on the shafts, zh: 装在轴上}
  note: {en: A longer name of a magnetic powder clutch may be that of its hollow-shaft form., zh: 磁粉离合器带后缀的型号可能为空心轴型式。}
  formula: not series.own_ends or (size.by_alias and given(size.hollow_shaft_bore))

- id: splined_only
  title: {en: It lists only a splined bore, zh: 只列有花键孔}
  formula: given(size.spline_diameter) and not given(size.bore_max)

- id: missing_bore
  title: {en: Bore that the source does not give, zh: 资料未给出的轴孔}
  unit: mm
  refer:
    en: its range of bores is not printed; give the maker's as `bore_max`, or leave the shafts out and design the connection
    zh: 资料未给出其轴孔范围；请以 `bore_max` 给出制造厂的数值，或不填轴径而另行设计联接

- id: listed_bore
  title: {en: Its one listed bore, zh: 所列的唯一轴孔}
  source:
    ref: policy
    at:
      en: where the plain bore of a jaw clutch is lost, it is 95 to 100 % of the splined one, as in every size of Zhang 2000, table 2-9 that keeps both
      zh: 牙嵌离合器的光孔直径缺损时，按花键孔大径的 95%～100% 计；张展 2000 表 2-9 中两者俱全的规格均在此范围内
  unit: mm
  cases:
    - when: not known(size.bore_max) and known(size.spline_diameter)
      formula: max(0.95 * size.spline_diameter, min(size.bore_max, size.spline_diameter))
    - {formula: size.bore_max}

- id: smallest_bore_to_order
  title: {en: Smallest bore that can be ordered, zh: 可订制的最小轴孔}
  source:
    ref: policy
    at:
      en: >-
        a clutch that lists one bore can be ordered with a bore down to three quarters of it, or be sleeved, which only thickens its hub;
        a multi-plate one goes down to 0.6, as the disc and multi-plate sizes that list a range of bores go down to between 0.4 and 0.7
      zh: 只列一种轴孔的离合器，可订制小至其四分之三的轴孔或加装轴套，这只会使轮毂加厚；多片式可小至 0.6 倍，因列有轴孔范围的盘式和多片式规格，其下限为上限的 0.4～0.7 倍
  unit: mm
  cases:
    - {when: series.family == 'multi_plate' and known(size.bore_min), formula: 0.6 * size.bore_min}
    - {when: not known(size.bore_max) and known(size.spline_diameter), formula: 0.75 * size.spline_diameter}
    - {formula: 0.75 * size.bore_min}

- id: smallest_bore
  title: {en: Smallest bore, zh: 最小轴孔}
  unit: mm
  cases:
    - {when: splined_shaft or splined_only, formula: size.spline_diameter}
    - {when: series.one_bore, formula: smallest_bore_to_order}
    - {formula: "first(size.bore_min, 0)"}

- id: largest_bore
  title: {en: Largest bore, zh: 最大轴孔}
  unit: mm
  cases:
    - {when: splined_shaft, formula: "min(size.spline_diameter, first(size.outer_diameter, size.spline_diameter))"}
    - {when: splined_only, formula: size.spline_diameter}
    - {when: series.one_bore and known(size.spline_diameter), formula: listed_bore}
    - {when: known(size.bore_max) or not given(size.outer_diameter), formula: "first(size.bore_max, size.bore_max if series.stand_in else missing_bore)"}
    - {formula: "min(first(size.bore_max, missing_bore), first(size.spline_diameter, size.outer_diameter))"}

- id: bore.<end>
  covers: bore_fit
  title: {en: The <end> shaft is within the range of bores, zh: <end>轴直径在轴孔范围内}
  when: has_bores and not needs_special_bore
  about: [<end>_shaft]
  require: smallest_bore <= <end>_shaft <= largest_bore

- id: bore_to_order.<end>
  reported_as: bore.<end>
  covers: bore_fit
  title: {en: It can be bored for the <end> shaft, zh: 可按<end>轴直径订制轴孔}
  source: {ref: policy, at: {en: "a clutch that lists one bore can be ordered with a bore down to three quarters of it, or 0.6 if it is multi-plate", zh: 只列一种轴孔的离合器，可订制小至其四分之三的轴孔，多片式可小至 0.6 倍}}
  when: needs_special_bore
  about: [<end>_shaft]
  require: smallest_bore <= <end>_shaft <= largest_bore

- id: spline_is_stated.<end>
  reported_as: bore.<end>
  covers: bore_fit
  title: {en: "The <end> shaft is splined, as its bore is", zh: <end>轴为与其轴孔相配的花键轴}
  when: splined_only and not splined_shaft and given(<end>_shaft) and <end>_shaft == size.spline_diameter
  undetermined: "true"
  refer: {en: "its listed bore is a {size.spline_diameter} mm spline; state `splined_shaft`", zh: "所列轴孔为大径 {size.spline_diameter} mm 的花键孔，请注明 `splined_shaft`"}

- id: <end>_bore_unlisted
  title:
    en: "{<end>_shaft} mm is not a listed bore; the <end> hub must be bored to order."
    zh: "{<end>_shaft} mm 不是所列轴孔直径，<end>端须按订货要求加工。"
  when: given(<end>_shaft) and not splined_shaft and not (needs_special_bore and <end>_shaft == stressed_shaft)
  warn: <end>_shaft not in size.bores and smallest_bore <= <end>_shaft <= largest_bore

- id: plain_shaft_meets_single_bore
  title: {en: "It lists one bore, and a plain shaft is stated", zh: 只列一种轴孔，且给出了非花键轴}
  formula: series.one_bore and not splined_shaft and (given(driver_shaft) or given(driven_shaft))

- id: needs_special_bore
  title: {en: A shaft is thinner than its one listed bore, zh: 轴径小于其唯一的表列轴孔}
  formula: >-
    plain_shaft_meets_single_bore
    and (not known(size.bore_min) or stressed_shaft < size.bore_min)

- id: special_bore
  title:
    en: "Its standard bore is {largest_bore} mm, so order it bored and keyed for the {stressed_shaft} mm shaft, or fit a keyed sleeve. Shaft and keys are checked at {stressed_shaft} mm."
    zh: "其标准轴孔为 {largest_bore} mm，订货时须注明按 {stressed_shaft} mm 的轴加工轴孔和键槽，或加装带键的轴套；轴和键已按 {stressed_shaft} mm 校核。"
  source: {ref: policy, at: {en: "a clutch that lists one bore can be ordered with a bore down to three quarters of it, or 0.6 if it is multi-plate", zh: 只列一种轴孔的离合器，可订制小至其四分之三的轴孔，多片式可小至 0.6 倍}}
  warn: needs_special_bore and stressed_shaft >= smallest_bore

- id: design_the_connection
  title:
    en: It has flanges or shaft ends of its own, and no bores. The hubs or couplings that join it to the shafts are not checked.
    zh: 其两端为法兰或自带轴伸，没有轴孔；与两轴联接所用的轮毂或联轴器未作校核。
  warn: not has_bores and (given(driver_shaft) or given(driven_shaft))

- id: smallest_bore_unknown
  title:
    en: No smallest bore is given for this size; confirm that the hub can be bored for the shaft.
    zh: 该规格未给出最小轴孔，请确认可按此轴径加工。
  warn: (given(driver_shaft) or given(driven_shaft)) and given(size.bore_max) and not given(size.bore_min)

- id: interference_fit
  title:
    en: The key carries only part of the torque; design an interference fit for the rest.
    zh: 平键只能传递部分转矩，其余须由过盈配合传递。
  source: {ref: zhang2000, at: "table 2-24, note 2"}
  for: series.interference_fit
  warn: "true"
