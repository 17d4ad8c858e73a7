# Renold's load classes: S is steady, M medium shock and H high shock. The match to our machines is model-labelled.

- this_file:
    source: {ref: renold, at: {en: "load classes by application; the match is model-labelled", zh: 各类工作机的载荷类别；对应关系由语言模型标注}}
    for: series.own_method == 'renold'

- id: renold_gives_no_class
  title: {en: Renold gives the machine no class, zh: 雷诺德未给出该工作机的类别}
  formula: >-
    given(machine) and machine in [
    'cooling_tower_fan', 'piston_pump_one_or_two_cylinders', 'piston_pump_double_acting', 'oil_well_pump', 'printing_press',
    'steering_gear', 'windlass', 'automatic_lift', 'crane_travel', 'tyre_building_machine', 'roller_table_reversing']

- id: renold_class
  title: {en: Renold's load class, zh: 雷诺德载荷类别}
  cases:
    - when: renold_gives_no_class
      value: H
      assume: {en: "Renold gives this machine no class, so the heaviest is taken", zh: 雷诺德未给出该工作机的类别，按最重的一类计}
    - {when: shocks_heavily or machine_kind == 'crane', value: H}
    - {when: runs_steadily, value: S}
    - {value: M}

- id: renold_asks_to_be_consulted
  title: {en: Renold asks to be consulted on this machine., zh: 用于该工作机时，雷诺德要求向其咨询。}
  warn: renold_gives_no_class

- id: renold_hours
  title: {en: Hours a day for Renold's table, zh: 查雷诺德系数表所用的每天工作小时数}
  note:
    en: Mills, kilns, and rubber and sugar machines take the row for continuous running, whatever their hours.
    zh: 磨机、回转窑以及橡胶和制糖机械，不论工作时间长短，均按连续运转一行取值。
  unit: h
  cases:
    - when: machine_kind in ['rotary_mill', 'rubber'] or (given(machine) and machine in ['cane_knife', 'cane_mill'])
      value: 24
    - formula: hours_per_day
