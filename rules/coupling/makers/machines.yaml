# Where the machines stand in the makers' load classes. The match is model-labelled, and a doubtful machine goes in the heavier class.

- this_file:
    source: {ref: policy, at: {en: "machines matched to Renold's load classes, model-labelled", zh: 工作机与雷诺德载荷类别的对应关系，由语言模型标注}}

- id: makers_load_class
  title: {en: "Load class, from 1 (uniform) to 4 (very heavy shock)", zh: 载荷类别：1（均匀）至 4（特重冲击）}
  cases:
    - when: given(ka_class) and given(machine)
      formula: max(load_class, stated_ka_load_class)
    - formula: load_class

- id: stated_ka_load_class
  title: {en: Load class of the stated KA class, zh: 所填工作机载荷分类对应的载荷类别}
  by: ka_class
  table: {I: 1, II: 1, III: 2, IV: 2, V: 3, VI: 4}

- id: runs_steadily
  title: {en: The makers list the machine as steady, zh: 各厂将该工作机列为平稳载荷}
  formula: >-
    given(machine) and makers_load_class == 1 and machine in [
    'uniform_load', 'generator', 'stoker', 'agitator_pure_liquid',
    'centrifugal_pump', 'boiler_feed_pump', 'rotary_pump', 'centrifugal_fan', 'centrifugal_blower', 'centrifugal_compressor',
    'brewery_bottling_machine', 'lauter_tub', 'can_filling_machine', 'food_filling_machine',
    'assembly_conveyor_uniform', 'belt_conveyor_uniform', 'bucket_conveyor_uniform', 'apron_conveyor_uniform',
    'chain_conveyor_uniform', 'slat_conveyor_uniform', 'box_conveyor_uniform', 'screw_conveyor_uniform',
    'disc_feeder', 'gravity_discharge_elevator', 'machine_tool_auxiliary_drive', 'paper_bleacher', 'air_screen', 'water_intake_screen',
    'sewage_screen', 'sewage_chemical_plant', 'sewage_circular_collector', 'sewage_grit_collector', 'sludge_collector']

- id: shocks_heavily
  title: {en: The makers list the machine under heavy shock, zh: 各厂将该工作机列为强冲击载荷}
  formula: >-
    makers_load_class >= 3 or (given(machine) and machine in [
    'reciprocating_conveyor', 'billet_conveyor', 'drag_unloader', 'roller_table_non_reversing',
    'hammer_mill', 'impact_mill', 'tumbling_mill', 'briquetting_machine', 'rubber_cracker', 'rubber_internal_mixer',
    'punch_press_geared', 'metal_planer', 'tapping_machine', 'forging_hammer', 'sheet_shear',
    'mechanical_barker', 'paper_barking_drum', 'paper_cutter', 'paper_log_haul',
    'timber_drum_barker', 'timber_live_rolls', 'timber_feed_rolls', 'timber_slab_conveyor', 'log_haul_inclined', 'log_haul_vertical',
    'sawing_machine', 'dredge_cutter_head', 'dredge_jig_drive', 'dredge_screen_drive'])

- id: shock_grade
  title: {en: Shock of the machine, zh: 工作机的冲击程度}
  cases:
    - {when: shocks_heavily, value: heavy}
    - {when: makers_load_class == 2, value: medium}
    - {when: runs_steadily, value: uniform}
    - {value: light}

- id: machine_kind
  title: {en: Kind of machine, zh: 工作机大类}
  formula: first(machine.group, 'general')
