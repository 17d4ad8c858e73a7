# What the shared rules for keys need to know of a clutch: the shaft in each hub, the length of the hub, and the fits to be had.

- this_file:
    placeholders:
      end: {driver: 主动, driven: 从动}

- id: <end>_shaft_in_hub
  defines: <end>_keyed_shaft
  title: {en: Keyed <end> shaft, zh: 带键的<end>轴}
  source: {ref: mechanics}
  when: given(<end>_shaft)
  unit: mm
  formula: <end>_shaft

- id: hubs_from_outline
  title: {en: Hub lengths estimated from the outline, zh: 轮毂长度按外形估计}
  source: {ref: mechanics}
  value: true
  assume: {en: none is printed; `keyed_length` replaces them, zh: 资料未给出，可用 `keyed_length` 代替}

- id: clutch_outline_gives_hub_length
  title: {en: The length of a hub can be estimated from the outline, zh: 可由外形尺寸估计轮毂长度}
  source:
    ref: policy
    at:
      en: >-
        a clutch's hub is taken to be as long as its shaft is thick or a third of the clutch, whichever is more, but no more than three quarters of the clutch,
        which is what the through hub of a freewheel or friction limiter gets;
        a jaw clutch of no printed length has hubs of 0.7 of its diameter, the least in Zhang 2000, table 2-9
      zh: 离合器的轮毂长度取轴径与总长三分之一中的较大者，但不超过总长的四分之三，超越离合器和摩擦式安全离合器的贯通轮毂即取此值；未给出总长的牙嵌离合器取外径的 0.7 倍，即张展 2000 表 2-9 中的最小比值
  formula: (known(size.length) or series.family == 'jaw') and hubs_from_outline

- id: clutch_has_a_through_hub
  title: {en: It has one hub that runs right through, zh: 轮毂为贯通式}
  source:
    ref: policy
    at:
      en: >-
        a clutch's hub is taken to be as long as its shaft is thick or a third of the clutch, whichever is more, but no more than three quarters of the clutch,
        which is what the through hub of a freewheel or friction limiter gets;
        a jaw clutch of no printed length has hubs of 0.7 of its diameter, the least in Zhang 2000, table 2-9
      zh: 离合器的轮毂长度取轴径与总长三分之一中的较大者，但不超过总长的四分之三，超越离合器和摩擦式安全离合器的贯通轮毂即取此值；未给出总长的牙嵌离合器取外径的 0.7 倍，即张展 2000 表 2-9 中的最小比值
  formula: series.purpose == 'overrunning' or (series.purpose == 'overload' and series.family == 'disc')

- id: <end>_hub_length
  defines: <end>_keyed_hub_length
  title: {en: Length of the <end> hub, zh: <end>端轮毂长度}
  source:
    ref: policy
    at:
      en: >-
        a clutch's hub is taken to be as long as its shaft is thick or a third of the clutch, whichever is more, but no more than three quarters of the clutch,
        which is what the through hub of a freewheel or friction limiter gets;
        a jaw clutch of no printed length has hubs of 0.7 of its diameter, the least in Zhang 2000, table 2-9
      zh: 离合器的轮毂长度取轴径与总长三分之一中的较大者，但不超过总长的四分之三，超越离合器和摩擦式安全离合器的贯通轮毂即取此值；未给出总长的牙嵌离合器取外径的 0.7 倍，即张展 2000 表 2-9 中的最小比值
  when: given(<end>_shaft) and not given(keyed_length) and clutch_outline_gives_hub_length
  unit: mm
  cases:
    - {when: "known(size.length) and clutch_has_a_through_hub", formula: 0.75 * size.length}
    - {when: known(size.length), formula: "min(0.75 * size.length, max(<end>_shaft, size.length / 3))"}
    - {formula: 0.7 * size.outer_diameter}

- id: <end>_second_keyway
  defines: <end>_takes_two_keys
  title: {en: The <end> hub can be had with two keyways, zh: <end>端可加工双键槽}
  source: {ref: policy, at: {en: the hub of a clutch can be ordered with a second keyway, zh: 离合器的轮毂可按订货要求加工第二个键槽}}
  value: true

- id: <end>_pressed_on
  defines: <end>_takes_interference
  title: {en: The <end> hub is made for an interference fit, zh: <end>端可用过盈配合}
  source: {ref: zhang2000, at: "table 2-24, note 2"}
  formula: series.interference_fit

- id: jaws_slide_on_key
  defines: driven_hub_slides
  title: {en: The driven half slides on its keys under load, zh: 从动半离合器在载荷下沿键滑动}
  source: {ref: zhang2000, at: sections 3.1 and 3.8}
  for: series.family == 'jaw'
  formula: not given(size.length) and (has_setting or engagement == 'running')
