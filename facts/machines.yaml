vocabulary: machine
source: {ref: jbt7511-1994, at: 'Zhang 2000, table 1-6'}
fields:
  - id: service_factor
    field: number
    safe: higher
    title: {en: Service factor K, zh: 工况系数 K}
  - id: load_class
    field: number
    safe: higher
    title: {en: 'Load class, from 1 (uniform) to 4 (very heavy shock)', zh: 载荷类别：1（均匀）至 4（特重冲击）}
  - id: ka_class
    field: number
    safe: higher
    title: {en: 'Class in the KA table, from 1 to 6', zh: 载荷系数 KA 表中的分类（1 至 6）}
  - id: group
    field: text
    title: {en: Kind of machine, zh: 工作机大类}
cited:
  ka_class: {ref: textbook, at: table 4-2}
  group: {ref: policy, at: {en: grouped after the headings of table 1-6, zh: 按表 1-6 的类别名称分组}}
notes:
  - en: The factors are printed in merged cells. A row with no figure of its own takes the one above it.
    zh: 工况系数印在合并单元格中；本行无数值时取上一行的值。
  - en: The Jieke catalogue reprints the table, but its copy has lost rows and many figures sit a row or two off. It shows higher figures
      beside the centrifugal fan and pump, the uniformly loaded box and screw conveyors, the paper winder, the geared punch press, the
      cement kiln, the rubber sheeter, the hook and bridge cranes and several timber, oil, rolling and winch rows. Those figures are
      not used, nor is its class II for the sewage, textile, oil chiller, printing and machine tool drive rows.
    zh: 捷科样本转载了此表，但有缺行，且许多数值错位一至两行。其中离心通风机、离心泵、载荷均匀的箱式和螺旋输送机、造纸卷绕机、齿轮驱动冲压机、水泥窑、橡胶压片机、吊钩和桥式起重机以及若干木材、石油、轧制、绞车条目旁的数值较高；这些数值均未采用；其将废水处理、纺织、石油冷却、印刷和机床传动条目列为
      II 类，亦未采用。
  - en: The centrifugal blower has 1.00 in another printing. Zhang 2000 and the Jieke catalogue both show 1.50, which is kept as the
      higher.
    zh: 另一版本中离心式鼓风机为 1.00；张展 2000 与捷科样本均为 1.50，取较大值。
  - en: The reversing roller table is in class IV here and in class III in the Jieke catalogue; the higher class is kept. Both give
      2.50.
    zh: 可逆输送辊道在本表中为 IV 类，在捷科样本中为 III 类，取较高类别；两者系数均为 2.50。
  - en: The names of the paper suction roll, timber planer drive and paraffin filter press follow the Jieke catalogue. The rubber internal
      mixer is printed as an enclosed refrigerating machine, and is renamed because it stands among the rubber machines. The printed
      names remain as aliases.
    zh: 吸入滚轧机、刨面传动装置和石蜡过滤机的名称取自捷科样本。密闭式炼胶机原印作“密闭式冷冻机”，因列于橡胶机械之下而改名。原名称均保留为别名。
  - en: A machine has a KA class only where the examples of table 4-2 name or plainly cover it. Class 1 is meant for small fans and
      small centrifugal pumps. Machines that only table 4-2 names have no service factor.
    zh: 仅当表 4-2 的举例列出或明确涵盖某工作机时才给出 KA 分类；其中第 1 类仅指小型通风机和小型离心泵。仅见于表 4-2 的工作机没有工况系数。
errata:
  - field: service_factor
    status: corrected
    printed: {bucket_conveyor_uniform: 1.0, apron_conveyor_uniform: 1.0}
    evidence:
      en: The merged cell reads as 1.00. Another printing gives 1.25, and the higher is used.
      zh: 合并单元格读作 1.00；另一版本为 1.25，取较大值。
  - field: service_factor
    status: corrected
    printed: {reciprocating_conveyor: 1.5}
    evidence:
      en: The merged cell reads as 1.50. Another printing gives 2.50, as this one does for the reciprocating feeder.
      zh: 合并单元格读作 1.50；另一版本为 2.50，与本表往复式给料机相同。
  - field: service_factor
    status: corrected
    printed: {water_intake_screen: 1.25}
    evidence:
      en: The merged cell reads as 1.25. The Jieke catalogue gives 1.50, and the higher is used.
      zh: 合并单元格读作 1.25；捷科样本为 1.50，取较大值。
  - field: service_factor
    status: corrected
    printed: {beet_slicer: '', dough_mixer: '', meat_grinder: '', cane_knife: ''}
    evidence:
      en: The factors of this block are missing. The Jieke catalogue gives 1.75, and 2.00 for the cane knife in both of its tables.
      zh: 该组系数缺失。捷科样本为 1.75；其两张表中甘蔗切割机均为 2.00。
  - field: load_class
    status: corrected
    printed:
      cooling_tower_fan: 1
      induced_draught_fan: 1
      piston_pump_multi_cylinder: 1
      piston_pump_double_acting: 1
      piston_pump_one_or_two_cylinders: 1
      reciprocating_compressor_multi_cylinder: 1
      drum_mixer: 1
      concrete_mixer: 1
      apron_conveyor_uneven: 1
      screw_conveyor_uneven: 1
      reciprocating_conveyor: 1
      centrifugal_discharge_elevator: 1
      hopper_elevator: 1
      freight_elevator: 1
      paper_winder: 1
      paper_beater_and_pulper: 1
      paper_couch: 1
      paper_cylinder: 1
      paper_dryer: 1
      paper_suction_roll: 1
      hydraulic_barker: 1
      mechanical_barker: 1
      paper_calender: 1
      paper_cutter: 1
      paper_baler: 1
      paper_log_haul: 1
      paper_press: 1
      paper_barking_drum: 1
      beet_slicer: 1
      dough_mixer: 1
      meat_grinder: 1
      cane_knife: 1
      timber_sorter: 1
      timber_slab_conveyor: 1
      timber_planer_feed: 1
      timber_planer_drive: 1
      timber_trimmer_feed: 1
      timber_drum_barker: 1
      timber_edger: 1
      timber_live_rolls: 1
      log_haul_inclined: 1
      log_haul_vertical: 1
      timber_feed_rolls: 1
      metal_planer: 1
      bending_machine: 1
      punch_press_geared: 1
      tapping_machine: 1
      paraffin_filter_press: 1
      oil_well_pump: 1
      oil_industry_rotary_kiln: 1
      slitter: 1
      wire_winder: 1
      draw_bench_carriage: 1
      draw_bench_main_drive: 1
      metal_forming_machine: 1
      wire_drawing_machine: 1
      roller_table_non_reversing: 1
      cement_kiln: 1
      rotary_dryer_and_cooler: 1
      rotary_drying_kiln: 1
      pebble_mill: 1
      rod_mill: 1
      tumbling_mill: 1
      ball_mill: 1
      rubber_calender: 1
      rubber_sheeter: 1
      rubber_cracker: 1
      rubber_internal_mixer: 1
      tyre_building_machine: 1
      slope_hoist: 1
      grab_crane: 1
      hook_crane: 1
    evidence:
      en: The label of class II is missing until the bridge crane, so these rows read as class I. The list of machine kinds starts afresh
        at the cooling tower fan, and the Jieke catalogue puts these blocks in class II.
      zh: 桥式起重机之前缺少“II 类”标注，这些行因而读作 I 类。工作机大类自冷却塔通风机起重新排列，且捷科样本将这些条目列为 II 类。
