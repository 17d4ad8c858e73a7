# The two-mass method assumes no backlash. Under shock or vibration, a coupling that has some gets a warning and ranks lower.

- this_file:
    source: {ref: jbt7511-1994, at: {en: "Zhang 2000, text under equation 1-7", zh: 张展 2000，式 1-7 之后的正文}}
    for: series.flexibility == 'sliding' or series.family in ['nylon_pin', 'pin_gear', 'radial_pin', 'grid']

- id: dynamics_backlash
  title:
    en: It has backlash, which adds to shock and vibration; the method assumes none. Leave a margin, or raise `dynamics_shock_factor`.
    zh: 该联轴器有扭转间隙，会加大冲击和振动，而本方法按无间隙计算；请留有余量，或加大 `dynamics_shock_factor`。
  note:
    en: The source names no kinds. Those whose parts slide, and those with loose pins or a grid, are taken to have backlash.
    zh: 资料未列出具体类型；此处认为靠相对滑动补偿的联轴器，以及用松装柱销或蛇形弹簧的联轴器有间隙。
  warn: dynamics_shocked or dynamics_excited

- id: dynamics_backlash_under_shock
  title: {en: Its backlash adds to the stated shock or vibration, zh: 扭转间隙会加大所给的冲击或振动}
  when: dynamics_shocked or dynamics_excited
  prefer: -2
