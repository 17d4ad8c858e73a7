# The names that every pack may have been written against: those of the first release. This list never changes.
# A pack that declares one of them means the bundled one. Any other name belongs to the pack that declares it,
# so that a name which is bundled later cannot get in its way. See docs/rule-language/packs.md.

sources: >-
  electronic-handbook gbt3852-1997 jbt5514-2007 jbt7355-1994 jbt7511-1994 jbt8869-2000 jieke mechanics policy textbook zhang2000
fields: >-
  machine.group machine.ka_class machine.load_class machine.service_factor
vocabularies:
  machine: >-
    agitator_liquid_and_solids agitator_pure_liquid agitator_variable_density air_screen apron_conveyor_uneven apron_conveyor_uniform apron_feeder
    assembly_conveyor_uneven assembly_conveyor_uniform automatic_lift axial_blower axial_compressor axial_fan ball_mill beet_slicer
    belt_conveyor_uneven belt_conveyor_uniform belt_feeder bending_machine blooming_mill booster_pump box_conveyor_uneven box_conveyor_uniform
    brewery_bottling_machine bridge_crane briquetting_machine bucket_conveyor_uneven bucket_conveyor_uniform can_filling_machine cane_knife
    carding_machine cement_kiln centrifugal_blower centrifugal_compressor centrifugal_discharge_elevator centrifugal_fan centrifugal_pump
    chain_conveyor_uneven chain_conveyor_uniform clay_working_machine compressor_with_flywheel concrete_mixer cooling_tower_fan
    cotton_finishing_machine cotton_opener disc_feeder dough_mixer drag_unloader draw_bench_carriage draw_bench_main_drive dredge_cable_reel
    dredge_conveyor dredge_cutter_head dredge_jig_drive dredge_powered_winch dredge_pump dredge_screen_drive dredge_stacker dredge_utility_winch
    drum_mixer drum_washing_machine dyeing_machine excavator food_filling_machine freight_elevator generator grab_crane grain_thresher
    gravity_discharge_elevator hammer_mill heavy_press heavy_shear hook_crane hopper_elevator hydraulic_barker induced_draught_fan kier_decatiser
    lauter_tub log_haul_inclined log_haul_vertical loom machine_tool_auxiliary_drive machine_tool_main_drive main_hoist meat_grinder mechanical_barker
    metal_forming_machine metal_planer mill_stand_rolls napper oil_industry_chiller oil_industry_rotary_kiln oil_well_pump ore_crusher paper_baler
    paper_barking_drum paper_beater_and_pulper paper_bleacher paper_calender paper_couch paper_cutter paper_cylinder paper_dryer paper_leveller
    paper_log_haul paper_machine paper_press paper_reel paper_suction_roll paper_washer paper_winder paraffin_filter_press pebble_mill
    piston_pump_double_acting piston_pump_multi_cylinder piston_pump_one_or_two_cylinders piston_pump_without_flywheel plate_mill printing_press
    punch_press_geared reciprocating_compressor_multi_cylinder reciprocating_conveyor reciprocating_feeder reversing_hoist reversing_washing_machine
    rod_mill roller_table_non_reversing roller_table_reversing rotary_dryer_and_cooler rotary_drying_kiln rotary_pump rotary_stone_screen
    rubber_calender rubber_cracker rubber_internal_mixer rubber_sheeter screw_conveyor_uneven screw_conveyor_uniform screw_feeder
    sewage_chemical_plant sewage_circular_collector sewage_dewatering_screen sewage_grit_collector sewage_mixer sewage_screen sewage_scum_breaker
    sewage_thickener sewage_vacuum_filter shaker_conveyor slasher slat_conveyor_uneven slat_conveyor_uniform slitter slope_hoist sludge_collector
    steering_gear stoker stone_crusher tapping_machine textile_batcher textile_calender textile_glazing_calender textile_mangle
    textile_printing_machine textile_winder timber_drum_barker timber_edger timber_feed_rolls timber_live_rolls timber_planer_drive timber_planer_feed
    timber_slab_conveyor timber_sorter timber_trimmer_feed tractor tumbling_mill tyre_building_machine water_intake_screen windlass
    wire_drawing_machine wire_winder woodworking_machine xanthating_machine
folders:
  ambient:
    names: >-
      highest_temperature lowest_temperature ordinary_highest_temperature ordinary_lowest_temperature rated_temperature_max rated_temperature_min
      temperature
    rules: >-
      highest_temperature lowest_temperature ordinary_highest_temperature ordinary_lowest_temperature temperature
    checks: >-
      temperature
  backstop:
    names: >-
      arm_length backstop_count backstop_method balance_torque belt_and_idler_mass belt_conveyor belt_speed belt_width bore_code by_balance
      carrying_power comfortable_shaft contact_limit contact_stress conveyor_capacity credit design_torque designation direction_code duty_factor
      empty_power factor_is_low fast_shaft grip holding_torque horizontal_length incline least_factor length_allowance lift lift_from_layout
      lift_height lift_off_speed lift_power load_share lowest_factor lowest_speed machine marked_rotation mean_incline mounting no_runback
      nominal_torque off_pulley_shaft order_name peak_limit peak_share peak_torque permitted_contact_stress permitted_shear power pulley_diameter
      pulley_speed pulley_torque race_diameter ramp_angle ramp_distance resistance resistance_coefficient resistance_credit reversing roller_capacity
      roller_count roller_design roller_diameter roller_factor roller_force roller_force_limit roller_length roller_load_factor rollers_stated
      rotation runback_power runback_torque series.family series.mounted_on series.order_form series.rated_at_maximum series.rolls_back
      series.torque_arm service_factor shaft shaft_length shaft_shear shaft_speed share shortest_seat size.arm_dimension size.belt_width
      size.drag_torque size.incline_max size.lift_off_speed size.peak_torque size.pulley_diameter size.race_diameter size.roller_count
      size.roller_diameter size.roller_length size.shaft_length_max size.shaft_length_min size.size_code size.suits_reducers size.torque_arm_force
      size.torque_arm_lever sized_on slope_length slope_torque slowest_speed speed steepest_incline stop_force stop_force_kn stop_lever stop_strength
      stops_per_day torque underground uneven_load_factor wedge wedge_angle wedge_limit
    rules: >-
      arm_clears_housing arm_stop balance_torque below_table_factor belt_conveyor blanks_in_name bore bore_code bore_unlisted bores_step_up by_balance
      carrying_power comfortable_shaft contact_limit contact_sprag contact_stress credit design_the_stop design_torque designation direction
      direction_code direction_not_in_name drive_above_rating drive_governs duty_factor empty_power factor_is_low fast_shaft for_fast_shafts grip
      has_no_rollers holding_torque holds_at_once holds_through_the_drive leans_on_resistance least_factor length_allowance lever_inside_arm lift
      lift_above_slope lift_from_layout lift_off lift_off_falls lift_off_sprag lift_power lifts_disagree load_above_drive load_incomplete
      low_service_factor lowers_its_load lowest_factor lowest_speed_above_speed may_lift_off mean_incline no_lever no_reserve no_service_factor
      no_wedge nominal_torque not_for_high_speed not_for_low_speed not_the_pulley_shaft off_pulley_shaft order_name peak_limit peak_share peak_torque
      pulley_speed pulley_torque ramp_angle resistance reversing_drive roller_capacity roller_design roller_factor roller_force roller_force_limit
      roller_proportions roller_stress roller_torque rollers_do_not_fit rollers_for_slow_shafts rollers_only rollers_stated runback_power
      runback_torque runs_back runs_back_first seat seat_order shaft_end shaft_is_suited shaft_shear shaft_speed shaft_strength share share_too_small
      shortest_seat sized_on slope_torque slowest_speed speed steepest_incline stop_force stop_force_covers_rating stop_force_kn stop_lever
      strap_for_a_known_belt strap_incline strap_mass_step strap_needs_a_belt strap_on_the_pulley strap_pulley strap_runs_back strap_unrated
      strap_width thin_shaft torque uneven_load_factor wedge wedge_limit wedge_locks wedges_disagree whole_machine
    checks: >-
      arm_stop bore direction has_no_rollers holds_at_once incline lift_off lowers_its_load peak_torque roller_stress runs_back seat shaft_end
      shaft_is_suited shaft_strength speed strap_pulley strap_width torque wedge_locks
    choices: >-
      backstop_method=auto backstop_method=drive_power backstop_method=power_balance backstop_method=slope_load marked_rotation=anticlockwise
      marked_rotation=clockwise mounting=high_speed_shaft mounting=low_speed_shaft rotation=anticlockwise rotation=clockwise series.mounted_on=belt
      series.mounted_on=high_speed_shaft series.mounted_on=low_speed_shaft series.mounted_on=unstated series.order_form=direction_in_name
      series.order_form=size_direction_bore series.order_form=size_only
    topics: >-
      conveyor installation running surroundings
    series: >-
      DSN DTII NF NJ STRAP
  brake:
    names: >-
      adjustable allowable_lining_temperature allowable_pressure allowable_pv altitude angular_speed brake_count brake_rating brake_torque brake_type
      braking bright_area bright_surface clamping_force class_duty_factor class_factor class_unstated coil coil_mark cooling cooling_mark
      corrosive_atmosphere coupling_machine coupling_temperature dark_area dark_surface design_torque designation disc_diameter driving_torque
      drum_diameter drum_has_no_coupling drum_mass drum_material duty_factor duty_rating efficiency explosive_atmosphere exposed_area exposed_surface
      fail_safe fan_slip_power forced_convection friction friction_coefficient friction_diameter friction_torque gear_ratio hardest_torque
      heat_balance heat_made heat_shed helping_friction highest_rating hoist_duty holds_load hollow_shaft hottest_ambient humidity inertia
      inertia_torque least_torque least_working_torque lifting_machine linear_speed lining lining_area lining_kind lining_overloaded lining_pressure
      lining_stated lining_temperature_limit listed_duty_factor listed_rating load_mass load_shaft_torque load_stated load_torque longest_stop
      lowering_energy lowering_height lowest_temperature machine makers_rating marked_coil marked_mounting mass_inertia min_stopping_time mine_hoist
      molten_metal motor_stated moving_mass must_close normally_closed on_hollow_shaft only_brake_torque operations_per_hour pad_diameter peak_limit
      peak_torque plain_bright_area plain_dark_area powder_use pressure_limit pv pv_limit radiation rating_in_doubt reeving reserve_factor
      residual_torque rod_length_code roll_diameter rope_drum_diameter rope_torque running_resistance safety_factor series.accessory series.actuation
      series.corrosive_atmosphere series.explosive_atmosphere series.family series.level_base series.lining series.normally_closed
      series.rated_by_duty_factor series.supply series.transitional service_factor set_torque shaft shaft_load_torque shock_is_stated shoe_angle
      shoe_force shortest_stop size.altitude_max size.coil_current size.coil_time_constant size.coil_voltage size.cooling_air_flow
      size.cooling_liquid_flow size.disc_thickness size.friction_diameter size.hollow_shaft_bore size.humidity_max size.lever_ratio size.lining_length
      size.lowest_torque size.magnet size.max_operations_per_hour size.pad_area size.preferred_size size.series_coil_torque_40
      size.series_coil_torque_60 size.shoe_width size.slip_power_air_cooled size.slip_power_liquid_cooled size.slip_power_self_cooled
      size.stub_shaft_diameter size.taper_bores size.thruster size.thruster_force size.thruster_power size.tilt_max size.torque_by_duty_factor
      size.torque_codes size.torque_settings size.wrap_angle slip_power slip_power_limit specific_heat speed speed_limit spring_setting
      starts_per_hour still_convection stop_energy stopping_time strongest_torque supply swept_area swept_surface table_factor temperature_rise
      temperature_rise_limit thruster_share tight_space tilt tilt_limit time_to_stop too_strong torque_code total_inertia travel_torque
      trusted_rim_speed twin_brakes unlisted_rating untimed use_mark wanted_torque web_tension web_torque wheel_diameter worst_cooling wrap_angle
    rules: >-
      abrupt_stop adjustable air_flow altitude angular_speed asbestos below_table_factor bore brake_rating brake_torque brakes_far_too_hard
      brakes_too_hard bright_surface can_be_set cannot_regulate choose_series_coil clamping_force class_duty_factor class_factor class_too_light
      class_unstated coil_mark compact_disc continuous_share cooling_helps cooling_mark cooling_would_help corrosive_atmosphere corrosive_version
      coupling_machine coupling_temperature dark_surface dc_designation dc_warning design_torque designation disc_couplings disc_diameter
      disc_pressure_limit driving_torque drum_brake drum_couplings drum_diameter drum_has_no_coupling drum_pressure_limit each_of_two
      explosive_atmosphere explosive_version exposed_surface fan_slip_power forced_convection friction friction_stops_it hard_on_its_lining
      hardest_torque heat heat_made heat_of_frequent_stops heat_shed helping_friction highest_rating hoist_braked_as_travel hoist_duty_not_this_duty
      holds_load hollow_form hottest_ambient humidity inertia_torque jcz_order least_torque_not_this_duty least_working_torque lifting_machine
      lining_friction lining_kind lining_load lining_overloaded lining_pressure lining_pressure_check lining_stated lining_temperature_limit
      liquid_flow listed_duty_factor listed_rating load_mass_not_this_duty load_not_checked load_shaft_torque load_stated longest_stop
      low_service_factor lowering_energy lowering_height_not_this_duty magnet_designation makers_rating marked_coil_is_rated marked_hollow
      marked_series_coil mass_inertia mass_rises min_stopping_time mine_hoist_not_this_duty mine_rules motor_outpulls_brake motor_stated
      moving_mass_not_this_duty must_close mw_designation needs_dc no_bore no_series_coil no_service_factor normally_closed not_a_brake
      not_for_corrosive_places not_for_explosive_places not_normally_closed on_hollow_shaft only_brake_torque operations_per_hour order_duty_factor
      order_magnet order_torque_code other_kind other_supply outside_bore outside_slip_power own_shock_is_stated pad_area pad_diameter peak_limit
      peak_torque plain_bright_area plain_dark_area powder_designation powder_regulates powder_sizes_rise preferred_torque pv pv_check pv_limit
      radiation rated_at_lowest_duty rated_for_continuous_duty rating_by_duty_factor rating_in_doubt releases_without_power reserve_factor
      residual_torque residual_torque_check rope_torque running_resistance_not_this_duty safety_factor separate_drum series_coil_on_ac set_the_spring
      set_torque setting_band shaft_load_torque shoe_angle shoe_area shoe_force shoe_pressure shortest_stop slip_power slip_power_check
      slip_power_limit special_order_exists specific_heat speed speed_limit spring_setting standard_not_product still_convection stop_energy
      stop_not_timed stop_takes stopping_times_cross strongest_torque swept_surface table_factor temperature_rise temperature_rise_check
      temperature_rise_limit thrust_possible thruster thruster_lowest_temperature thruster_matches_motor thruster_share tilt tilt_limit time_to_stop
      too_strong top_code_is_rated torque torque_code torque_follows_diameter torque_follows_lever torque_rises total_inertia transitional
      travel_brakes_hard travel_torque trusted_rim_speed twin_brakes two_brakes unlisted_rating unpreferred_diameter untimed use_mark wanted_torque
      web_tension_not_this_duty web_torque wheel_diameter whose_figures wide_shoes worst_cooling
    checks: >-
      altitude bore brake_torque coil coil_current corrosive_atmosphere disc_diameter drum_diameter explosive_atmosphere heat hollow_form humidity
      lining_friction lining_pressure marked_hollow min_stopping_time normally_closed operations_per_hour outside_slip_power peak_torque pv
      residual_torque slip_power speed temperature_rise tilt torque two_brakes whose_figures
    choices: >-
      brake_type=disc brake_type=drum brake_type=magnetic_powder braking=hoist braking=holding braking=tension braking=travel coil=series_40
      coil=series_60 coil=shunt cooling=fan cooling=forced_air cooling=liquid cooling=natural drum_material=aluminium drum_material=steel
      hoist_duty=heavy hoist_duty=light hoist_duty=medium hoist_duty=very_heavy lining=asbestos_copper lining=asbestos_oiled lining=asbestos_plastic
      lining=asbestos_resin lining=asbestos_rubber lining=bronze lining=cast_iron lining=other lining=steel marked_coil=series marked_coil=shunt
      marked_mounting=J marked_mounting=K marked_mounting=Z powder_use=fast powder_use=general powder_use=regulating rod_length_code=I
      rod_length_code=II rod_length_code=III rod_length_code=IV rod_length_code=IX rod_length_code=V rod_length_code=VI rod_length_code=VII
      rod_length_code=VIII rod_length_code=X rod_length_code=XI rod_length_code=XII rod_length_code=XIII rod_length_code=XIV
      series.actuation=electromagnet series.actuation=field_coil series.actuation=none series.actuation=thruster series.corrosive_atmosphere=excluded
      series.corrosive_atmosphere=special_order series.corrosive_atmosphere=unstated series.explosive_atmosphere=excluded
      series.explosive_atmosphere=special_order series.explosive_atmosphere=unstated series.lining=asbestos_band series.lining=unstated
      series.supply=ac series.supply=dc supply=ac supply=dc
    topics: >-
      frequent_braking installation lining_and_heat powder_brake special_hoist stopping surroundings
    series: >-
      DRUM FZ JCZ MW TJ2 TZ2 YPB-I YPB-II YW YWZ YWZ-GB YWZ3 YWZ4 YWZ5 ZWZ ZWZ-A ZWZ-B ZWZ-C
  clutch:
    names: >-
      actuation angular_offset axial_offset ball_count ball_force ball_force_limit belt_drive capacity_past_the_table centrifugal_force
      centrifugal_power cooling cooling_code covered_speed cube_power design_torque designation diameter_share driven_inertia driven_shaft
      driver_shaft duty_factor energy_limit engagement engagement_energy engagements_per_hour engaging_rim_speed engaging_speed engaging_speed_limit
      engine_addition explosive_atmosphere extend_kv face_rubbing_speed factor_row factored_torque fast_acting fastest_speed flank_angle
      frequent_overloads friction_power highest_release_torque holding_limit humidity humidity_limit jaw_circle jaw_diameter jaw_thrust_ratio
      largest_bore last_speed_factor lasting_slip limiter_slip_power lining_friction lining_pressure lining_pressure_limit listed_speed_above
      listed_speed_below load_torque lowest_factor lowest_shoe_speed lubrication machine_class machine_factor max_engage_time max_working_torque
      mean_rubbing_speed missing_bore needed_shoe_force oil_heat oil_temperature order_name ordinary_highest_temperature overrun_limit overrun_speed
      overrunning_ring overrunning_speed past_the_table peak_limit peak_torque permitted_angular_offset permitted_axial_offset permitted_radial_offset
      permitted_shear pin_circle_diameter pin_count pin_neck_diameter pin_shear_strength pin_strength positive_engagement powder_margin
      powder_use_code power_from_above power_from_below protected_torque purpose radial_offset rate_factor rate_limit relative_speed_limit
      release_factor release_tolerance resisting_torque reversing rim_rubbing_speed ring_speed_limit rubbing_factor rubbing_speed rubs
      series.actuation series.also_serves series.asbestos series.engagement series.family series.in_pulley series.interference_fit series.keyed_suffix
      series.lubrication series.one_way series.purpose series.shoe_springs series.stronger_than_shaft series.torque_basis shaft shaft_stress
      shaft_stress_limit shock_is_stated size.actuating_force size.actuating_pressure size.angular_limit size.axial_limit size.ball_circle_diameter
      size.ball_diameter size.clamping_force size.coil_power size.coil_voltage size.cooling_air_flow size.cooling_liquid_flow size.drag_torque
      size.dynamic_torque size.engage_time size.engagement_life size.engagement_rim_speed_difference size.engagement_speed_difference
      size.fatigue_torque size.flank_angle size.friction_inner_diameter size.friction_outer_diameter size.friction_pairs size.hollow_shaft_bore
      size.idle_start_heat size.inertia_driving_side size.inertia_inner size.inertia_outer size.light_duty_torque_factor size.max_engagement_energy
      size.max_engagements_per_hour size.max_friction_power size.max_oil_temperature size.max_slip_time size.max_speed_split_disc
      size.oil_heater_below size.overrun_speed size.overrun_speed_inner size.overrun_speed_outer size.peak_torque size.pin_diameter
      size.pin_shear_force size.plate_relative_speed size.power_by_speed size.radial_limit size.reference_power size.reference_speed size.release_time
      size.rest_torque_factor size.run_up_time size.shaft_end_diameter size.shoe_angle size.shoe_count size.shoe_mass size.shoe_radius size.shoe_width
      size.slip_power size.slip_power_air size.slip_power_liquid size.speed_ratio_max size.speed_ratio_min size.spline_diameter size.static_torque
      size.torque_tolerance size.torsional_stiffness sizing_torque slip_heat slip_power_limit slip_speed slip_time slipping_torque smallest_bore
      speed_difference speed_factor speed_limit speed_ratio splined_shaft split_discs spring_force spring_preload start_slip_time stressed_shaft
      supply_pressure supply_voltage table_factor table_speed_factor textbook_factor torque_capacity total_engagements trusted_rim_speed trusted_speed
      unconfirmed_dynamic_torque unprinted_rate use usual_purpose variable_speed vertical_shaft vibratory_torque viscous_size_number voltage_deviation
      voltage_tolerance voltage_variation
    rules: >-
      air_for_heavy_drives asbestos asbestos_lining at_rest_with_difference ball_force ball_force_limit ball_load ball_spring ball_spring_force
      balls_inside balls_release_cleanly below_table_factor bore.driven bore.driver capacity_at_rest capacity_from_maximum capacity_past_the_table
      centrifugal_capacity centrifugal_force centrifugal_frequent_starts centrifugal_power centrifugal_speed_range coil_in_explosive_atmosphere
      control_range cooling_air_needed cooling_code cooling_helps cooling_liquid_needed covered_speed cube_power design_torque designation
      diameter_share discs_at_speed driven_bore_unlisted driver_bore_unlisted duty_factor elastic_designation energy_limit engage_time
      engagement_energy engagement_energy_limit engagement_life engagement_rate engagement_rim_speed engagement_speed engaging_rim_speed
      engaging_speed engaging_speed_limit engine_addition explosive_atmosphere face_rubbing_speed faces_inside factor_row factored_torque
      far_too_large fastest_speed fatigue_torque fixed_release_torque flanges_not_checked flexible_for_engines flexible_ratios friction_design_torque
      friction_limiter friction_power friction_power_limit general_overrunning_speed groove_the_pins highest_rated_speed highest_release_torque
      highest_shear_torque hoist_needs_brake holding_limit holding_torque humidity humidity_limit interference_fit jaw_angular_offset jaw_circle
      jaw_radial_offset jaw_speed jaw_spring jaw_spring_force jaw_thrust_ratio jaws_at_rest jaws_at_speed jaws_for_slow_drives jaws_release
      largest_bore last_speed_factor lasting_slip lever_worked_often light_duty_capacity limiter_slip_power limiter_speed lining_pressure
      listed_speed_above listed_speed_below long_run_up low_service_factor lowest_factor lowest_release_torque lowest_shoe_speed lubrication
      machine_factor mean_rubbing_speed misalignment.angular misalignment.axial misalignment.radial missing_bore needed_shoe_force no_service_factor
      no_slip_factors nuisance_release oil_cooler oil_heat oil_heater oil_needed oil_temperature one_way_limiter one_way_only order_name
      other_actuation other_lubrication other_purpose outside_catalogue_use overload_factor overrun_limit overrun_speed overrunning_speed oversized
      own_shock_is_stated past_the_table peak_below_nominal peak_limit peak_torque permitted_angular_offset permitted_axial_offset
      permitted_radial_offset pin_capacity pin_neck_diameter pin_shear_strength pin_shear_stress pins_asked_for pins_for_rare_overloads
      pins_need_a_circle plain_jaws powder_designation powder_factor powder_margin powder_use_code power_follows_cube power_from_above
      power_from_below power_pack power_step_follows_cube pressure_needed protection pulley_for_belts pulley_form rate_factor rate_limit
      rate_not_rated rated_share_of_dynamic relative_speed relative_speed_limit release_factor release_fork release_torque remote_control
      replaced_by_dlm5 reset_speed residual_torque resisting_torque rim_rubbing_speed ring_speed_limit rollers_for_light_drives
      rubber_highest_temperature rubbing_speed_low rubs runs_dry set_release_torque shaft_strength shaft_stress shaft_stress_limit shoe_force
      shoe_friction shoe_inside_drum shoe_pressure shoe_speed side_use sizing_torque slip_heat slip_power slip_power_limit slip_time slipping_torque
      smallest_bore smallest_bore_unknown soft_springs special_purpose speed speed_factor speed_in_doubt speed_limit speed_of_both_rings speed_ratio
      split_disc_speed sprag_speed spring_preload sprung_shoes start_slip_time static_above_dynamic stop_when_slipping stressed_shaft supply_pressure
      table_factor table_speed_factor textbook_factor tooth_torque_by_size torque torque_capacity torque_hangs_on_kv trapezoidal_jaws
      trusted_rim_speed trusted_speed unconfirmed_dynamic_torque unprinted_rate use usual_purpose vertical_shaft viscous_designation
      viscous_protection viscous_size_number voltage voltage_deviation voltage_tolerance wet_for_machine_tools
    checks: >-
      ball_load bore.driven bore.driver control_range engage_time engagement_energy engagement_life engagement_rate engagement_rim_speed
      engagement_speed explosive_atmosphere fatigue_torque friction_power holding_torque humidity jaws_release lubrication misalignment.angular
      misalignment.axial misalignment.radial oil_temperature outside_catalogue_use overrun_speed peak_torque protection relative_speed shaft_strength
      shoe_force shoe_pressure shoe_speed slip_power slip_time speed supply_pressure torque vertical_shaft voltage
    choices: >-
      actuation=electromagnetic actuation=hydraulic actuation=mechanical actuation=pneumatic cooling=fan cooling=forced_air cooling=liquid
      cooling=natural engagement=at_rest engagement=running lubrication=dry lubrication=wet machine_class=crank_press machine_class=drilling
      machine_class=excavating machine_class=farm machine_class=handling_loaded machine_class=handling_unloaded machine_class=machine_tool
      machine_class=metals_mining machine_class=pump_fan_press machine_class=ship machine_class=textile machine_class=tractor machine_class=vehicle
      overrunning_ring=inner overrunning_ring=outer purpose=overload purpose=overrunning purpose=slip_control purpose=soft_start purpose=switching
      series.actuation=automatic series.actuation=electromagnetic series.actuation=hydraulic series.actuation=mechanical series.actuation=pneumatic
      series.also_serves=overload series.also_serves=overrunning series.also_serves=slip_control series.also_serves=soft_start
      series.also_serves=switching series.engagement=friction series.engagement=other series.engagement=positive series.lubrication=dry
      series.lubrication=either series.lubrication=unstated series.lubrication=wet series.purpose=overload series.purpose=overrunning
      series.purpose=slip_control series.purpose=soft_start series.purpose=switching series.torque_basis=dynamic series.torque_basis=maximum
      series.torque_basis=pin_force series.torque_basis=power_at_speed series.torque_basis=rated
    topics: >-
      engaging engine mounting overload overrunning severe_running slipping starting supply surroundings
    series: >-
      0-101-200 BALL-SAFETY CENTRIFUGAL-COIL CENTRIFUGAL-FREE-I CENTRIFUGAL-FREE-II CENTRIFUGAL-LEAF CENTRIFUGAL-PULLEY CONE-DOUBLE DISC-AIR
      DISC-MANUAL DK70-15BAR DK70-7BAR DLM0 DLM2 DLM3 DLM4 DLM5 DLM5-C DLY0 DLY1 EKE-S EKE-T ERD EZE FL JAW-SAFETY JAW-SAFETY-SKEW JAW-SQUARE
      JAW-TRAPEZOID JAW-TRIANGLE K70 LIMITER-A LIMITER-B LT-clutch PLATE-DRY PLATE-WET QPL ROLLER ROLLER-FORK SHEAR-PIN SPRAG SPRAG-FORK WE-WM YT
  coupling:
    names: >-
      barrel_class_factor barrel_crane_class barrel_drum_speed barrel_geared_peak barrel_geared_torque barrel_load_factor barrel_radial_load
      barrel_ratio barrel_shaft_stress bore_marks brake_surface brake_torque cardan_angle cardan_angle_shared cardan_angle_speed
      cardan_any_form_length cardan_centres cardan_chart_speed cardan_closed_length cardan_critical_speed cardan_cross_angle cardan_fatigue_limit
      cardan_flange_ended cardan_form cardan_form_code cardan_has_angle cardan_joint_distance cardan_least_length cardan_length_code cardan_life
      cardan_offset_angle cardan_open_length cardan_pulsates cardan_pulsating cardan_rating_angle cardan_repeated_torque cardan_rest_angle
      cardan_rest_limit cardan_reverses cardan_rim_speed cardan_runs_slowly cardan_shaft_angle cardan_shock_torque cardan_shortest_length
      cardan_slow_speed cardan_speed_limit cardan_standard_length cardan_tube_section cardan_whirl_limit cup_nodular_iron damp_or_dusty
      design_angular_offset design_axial_offset design_peak_torque design_radial_offset design_torque designation disc_diameter
      driven_excitation_torque driven_hub_inertia driven_inertia driven_shock_torque driver_excitation_torque driver_factor driver_hub_inertia
      driver_inertia driver_shock_torque drum_diameter dynamics_alternating_torque dynamics_angular_stiffness dynamics_axial_stiffness
      dynamics_below_listed_torque dynamics_below_resonance dynamics_design_load dynamics_design_shock dynamics_driven_allowance dynamics_driven_hub
      dynamics_driven_mass dynamics_driven_mass_factor dynamics_driver_allowance dynamics_driver_hub dynamics_driver_mass dynamics_driver_mass_factor
      dynamics_excitation_share dynamics_excited dynamics_frequency_factor dynamics_hubs_listed dynamics_hubs_unlisted dynamics_in_resonance_zone
      dynamics_lowest_resonance dynamics_magnification dynamics_masses_settled dynamics_radial_stiffness dynamics_resonance_factor
      dynamics_resonance_peak dynamics_shock_factor dynamics_shock_share dynamics_shocked dynamics_speed_ratio dynamics_stiffness
      elastic_shaft_diameter elastic_shaft_least_length elastic_shaft_speed_limit elastomer exact_alignment excitation_order fatigue_limit
      fatigue_torque flange_connection floating_shaft_critical_speed floating_shaft_design_mass floating_shaft_diameter floating_shaft_hub_length
      floating_shaft_largest_bore floating_shaft_mass floating_shaft_mass_limit floating_shaft_shortest floating_shaft_span floating_shaft_speed_limit
      floating_shaft_stiff_diameter floating_shaft_thickest floating_shaft_usual floating_shaft_whirl gear_derated_rating gear_driven_bore_type_made
      gear_driver_bore_type_made gear_friction_moment gear_largest_taper gear_lost_chart gear_mesh_angle gear_offset_stated gear_pitch_diameter
      gear_radial_angle gear_ratio gear_smallest_taper gear_speed_share gear_steel_density gear_torque_factor giicld_bore_pair_made grid_peak_factor
      has_polyurethane heavy_drive highest_temperature js_class js_class_by_kind js_class_factor js_driver_factor js_service_factor ka_class
      ka_class_number ka_driver_addition ka_factor ka_motor_factor lak_class_factor lak_driver_factor lak_service_factor ld_offset_speed
      ld_share_at_speed leaf_damping_load leaf_heat_load leaf_momentary_factor leaf_oil_pressure leaf_permitted_damping leaf_vibratory_factor
      link_axial_angle link_dead_length link_form link_momentary_angle link_momentary_design_angle link_momentary_factor link_permitted_radial_load
      link_radial_load link_vibratory_factor lj_class_factor lj_driver_factor lj_polyurethane_factor lj_service_factor load_class load_torque
      lowest_temperature machine_factor made_with_stated_elastomer method momentary_chart_share momentary_vibratory_torque natural_frequency
      natural_rubber_factor nitrile_factor no_lubrication occasional_peaks ordinary_highest_temperature ordinary_lowest_temperature peak_limit
      peak_torque permitted_angular_offset permitted_axial_offset permitted_momentary_vibratory_torque permitted_radial_offset
      permitted_vibratory_torque piston_machine pl_driven_length pl_driven_mark pl_driver_length pl_driver_mark pl_greatest_offset pl_least_offset
      pl_life pl_life_factor pl_load_factor pl_load_stated pl_needed_capacity pl_speed polyurethane_factor qwl_angle_factor qwl_driver_factor
      qwl_equivalent_torque qwl_petrol_engine qwl_speed_factor qwl_time_factor required_life resonance_factor resonance_speed restoring_angular_moment
      restoring_axial_force restoring_radial_force reversing reversing_duty rotation_frequency_factor rubber_design_vibratory_torque
      series.axial_limit_unsigned series.elastomers series.family series.flexibility series.form series.half_geared series.legacy series.lubricated
      series.one_direction_only series.overload_ratio series.own_method series.torque_derated_by_angle series.universal_joints series.vertical_shaft
      shaft_layout shafts_only_move_apart shock_is_stated size.angular_limit_peak size.angular_stiffness size.axial_limit_one_way size.axial_stiffness
      size.barrel_radial_load size.bores_without_j_z size.cardan_joint_length size.cardan_length_min size.cardan_stroke size.cardan_swing_diameter
      size.cardan_tube_diameter size.cardan_tube_inertia_per_100mm size.cardan_tube_mass_per_100mm size.covered size.cup_relative_damping
      size.cup_resonance_factor size.discouraged_bores size.element_grade size.element_hardness size.fatigue_torque size.floating_shaft_bore_max
      size.full_speed_angle size.grid_cover_diameter size.grid_hub_gap size.grid_install_angular_limit size.grid_install_radial_limit
      size.inner_member_inertia size.leaf_damping_torque size.leaf_frequency size.leaf_heat_limit size.link_axial_arm size.link_pivot_offset
      size.link_radial_factor size.max_speed_nodular_iron size.max_speed_upper_end size.offset_speed_fraction size.offsets_one_at_a_time
      size.outer_member_inertia size.parallel_offset_max size.peak_torque size.pl_capacity size.qwl_static_angle size.radial_limit_peak
      size.radial_limit_per_tooth_span size.radial_stiffness size.spacer_max size.spacer_min size.static_stiffness size.stiffness_by_torque
      size.swc_life_constant size.taper_form_bore_min size.taper_hub_bore_max size.taper_hub_bore_min size.taper_hub_bores size.torsional_stiffness
      size.wg_form size.wg_ring_length size.wg_speed_factor size.wg_tube_inertia_per_10mm size.wg_tube_mass_per_10mm sizing_torque spacer_length
      special_use speed_limit start_factor starts_per_hour stated_elastomer_factor swc_bearing_constant swc_least_factor swc_life swc_load_factor
      swc_shock swp_angle_allowance swp_angle_factor swp_equivalent_torque swp_g_longest swp_life_allowance swp_life_factor swp_load_factor
      swp_speed_allowance swp_speed_factor swz_bearing_need swz_chart_size swz_greatest_factor swz_least_factor swz_life_diameter swz_load_factor
      swz_mean_torque swz_mill swz_mill_kind temperature_factor thin_for_starting torsional_stiffness unknown_element_factor vertical_shaft
      vibratory_chart_ratio vibratory_chart_share vibratory_frequency vibratory_mean_ratio vibratory_torque wants_disc wants_drum wg_critical_speed
      wg_equivalent_angle wg_form_code wg_lowest_derating wg_proven_speed wg_ring_reach wg_span wg_speed_derating wg_supercritical wg_tube_size
      wg_unlisted_speed wg_whirl_constant wg_whirl_limit worst_elastomer_factor ws_bearing ws_bearing_code ws_chart_power ws_chart_size
      ws_chart_torque ws_driven_mark ws_driver_mark ws_full_marks ws_joint_share ws_needed_size ws_needle_factor ws_permitted_torque ws_plain_factor
      ws_size_number wsd_highest_speed wsd_lowest_speed xl_angular_share xl_axial_share xl_radial_share xl_total_share zl_is_taper_form
    rules: >-
      absorbs_shock axial_travel barrel_bore_marks barrel_class_factor barrel_design_torque barrel_drum_end barrel_drum_speed barrel_geared_peak
      barrel_geared_torque barrel_keyed barrel_load_factor barrel_peak_torque barrel_permitted_radial barrel_radial barrel_ratio barrel_shaft_stress
      barrel_speed barrel_speed_limit barrel_spline barrel_spline_order barrel_thin_shaft barrel_torque barrel_wrong_end below_table_factor
      bores_overlap cannot_carry_a_rope_drum cardan_angle cardan_angle_at_rest cardan_angle_limit cardan_angle_speed cardan_any_form_length
      cardan_centres cardan_chart_speed cardan_closed_length cardan_companion_flange cardan_constant_velocity cardan_critical_speed cardan_designation
      cardan_driven_flange cardan_driver_flange cardan_extra_short cardan_fatigue cardan_fatigue_limit cardan_flange_ended cardan_form_code
      cardan_has_angle cardan_iron_hubs cardan_least_length cardan_length cardan_length_code cardan_length_unknown cardan_life cardan_mill_shaft
      cardan_offset_angle cardan_one_piece_yoke cardan_open_length cardan_other_forms cardan_permitted_axial cardan_permitted_radial
      cardan_permitted_speed cardan_phasing cardan_pulsates cardan_rating_angle cardan_repeated_torque cardan_rest_limit cardan_reverses
      cardan_rim_speed cardan_runs_slowly cardan_shaft_angle cardan_shock_torque cardan_single_joint cardan_slow_speed cardan_slow_warning
      cardan_small_joint cardan_standard_length cardan_stated_length cardan_stated_speed cardan_tube_section cardan_twice_fatigue cardan_whirl_limit
      cardan_whirling chain_cover chain_reversing chain_rim_speed charted_momentary_vibratory_torque charted_vibration_unchecked
      charted_vibratory_torque clamp_construction clamp_iron_only conditions_of_use cover_raises_speed crane_or_mill cup_needs_nodular_iron
      cup_speed_limit damp_or_dust damps_pulsation design_peak_torque design_torque disc_diameter disc_diameter_without_disc disc_not_wanted
      driver_factor drum_diameter drum_diameter_without_drum drum_not_wanted dynamics_alternating_torque dynamics_angular_bearing_load
      dynamics_avoid_resonance dynamics_axial_bearing_load dynamics_backlash dynamics_backlash_under_shock dynamics_below_listed_torque
      dynamics_below_resonance dynamics_design_load dynamics_design_shock dynamics_driven_allowance dynamics_driven_hub dynamics_driven_mass
      dynamics_driven_mass_factor dynamics_driver_allowance dynamics_driver_hub dynamics_driver_mass dynamics_driver_mass_factor
      dynamics_engine_unchecked dynamics_excitation_share dynamics_excited dynamics_fatigue_limit dynamics_fatigue_torque
      dynamics_fatigue_torque_differs dynamics_frequency_factor dynamics_hubs_listed dynamics_hubs_unlisted dynamics_in_resonance_zone
      dynamics_load_above_driver dynamics_load_torque dynamics_lowest_resonance dynamics_magnification dynamics_masses_settled dynamics_near_resonance
      dynamics_only_spring dynamics_radial_bearing_load dynamics_rated_for_vibration dynamics_resonance_factor dynamics_resonance_factor_differs
      dynamics_resonance_peak dynamics_resonance_torque dynamics_rigid_shock dynamics_shock_share dynamics_shock_torque dynamics_shocked
      dynamics_speed_ratio dynamics_stiffness dynamics_stiffness_differs dynamics_users_figures elastic elastic_one_taper_only elastic_shaft_crowded
      elastic_shaft_design elastic_shaft_diameter elastic_shaft_least_length elastic_shaft_length elastic_shaft_offset elastic_shaft_speed
      elastic_shaft_speed_limit elastic_shaft_to_be_made factored_angular_offset factored_axial_offset factored_radial_offset far_too_large
      fast_and_steady fast_rim_speed fatigue_below_rated flange_end_driven_bore flange_end_driven_hub flange_end_driven_size flange_end_driver_bore
      flange_end_driver_hub flange_end_driver_size flange_end_needs_hub flange_not_wanted flange_rim_speed floating_shaft_bore
      floating_shaft_design_mass floating_shaft_hub_length floating_shaft_largest_bore floating_shaft_length floating_shaft_mass_limit
      floating_shaft_not_asked_for floating_shaft_offset_layout floating_shaft_one_mesh floating_shaft_pair floating_shaft_prefer_rated
      floating_shaft_radial_limit floating_shaft_shortest floating_shaft_span floating_shaft_speed floating_shaft_speed_limit
      floating_shaft_stiff_diameter floating_shaft_strength floating_shaft_thickest floating_shaft_unrated floating_shaft_usual floating_shaft_weight
      floating_shaft_whirl for_angled_shafts for_engines for_existing_machines for_levellers for_parallel_shafts for_rope_drums for_vertical_shafts
      frequent_starts gear_bore_pair gear_combined_offsets gear_confirm_factor gear_derated_rating gear_derated_torque gear_driven_bore_discouraged
      gear_driven_bore_type gear_driven_bore_type_made gear_driven_taper gear_driven_taper_unlisted gear_driver_bore_discouraged gear_driver_bore_type
      gear_driver_bore_type_made gear_driver_taper gear_driver_taper_unlisted gear_friction_moment gear_largest_taper gear_lost_chart gear_mesh_angle
      gear_offset_stated gear_radial_angle gear_shaft_angle_limit gear_shaft_bending gear_smallest_taper gear_speed_share gear_steel_density
      gear_tgl_form general_purpose giicld_bore_pair giicld_bore_pair_made giicld_for_motor_ends gl_gear_designation grid_design_torque
      grid_hub_carries_torque grid_peak_factor grid_peak_torque grid_standard_method_excluded harder_spider has_no_disc has_no_drum has_no_flange
      has_no_spacer has_polyurethane heavy_and_steady heavy_drive heavy_duty hot_lubricant htla_axial_direction hub_has_a_wall inertia_large_enough
      iron_bore_not_larger iron_flange_rim_speed iron_not_faster jaw_with_inner_flange jmj_designation jmj_order_bores js_class js_class_by_kind
      js_class_factor js_design_torque js_driver_factor js_service_factor ka_class_number ka_design_torque ka_driver_addition ka_factor
      ka_motor_factor ka_table_without_temperature kl_discouraged_bore lak_class_factor lak_design_torque lak_driver_factor lak_service_factor
      lak_temperature_factor large_pump_or_fan largest_bore_rises ld_offset_speed ld_permitted_angular_offset ld_permitted_axial_offset
      ld_permitted_radial_offset ld_share_at_speed leaf_damping leaf_fatigue_limit leaf_heat leaf_momentary_share leaf_one_direction
      leaf_permitted_damping leaf_vibratory_share legacy legacy_warning life_constant_step link_axial_angle link_dead_length link_design_angle
      link_fatigue_limit link_located link_located_designation link_momentary_design_angle link_momentary_misalignment link_momentary_share
      link_permitted_axial_offset link_permitted_radial_load link_permitted_radial_offset link_radial_capacity link_rim_speed link_span
      link_torque_follows_capacity link_vibratory_share little_reserve lj_class_factor lj_design_torque lj_driven_bore_type
      lj_driven_special_bore_type lj_driver_bore_type lj_driver_factor lj_driver_special_bore_type lj_lowest_temperature lj_polyurethane_factor
      lj_service_factor lj_temperature_factor ljj_plain_bores_only lla_one_special_bore_only load_class low_service_factor machine_factor
      made_for_engines made_for_the_use made_with_stated_elastomer mass_fits_envelope mass_step method_without_start_factor motor_to_pump
      muff_cylindrical_shafts muff_equal_shafts natural_frequency natural_rubber_factor needs_lubricant needs_upkeep nitrile_factor no_service_factor
      not_for_vertical_shafts not_in_stated_elastomer not_under_a_raised_load one_maker other_elastomer other_rim_speed own_shock_is_stated
      parts_when_torn peak_above_rated peak_below_nominal peak_limit peak_rises peak_torque permitted_momentary_vibratory_torque
      permitted_vibratory_torque piston_machine piston_machine_unchecked pl_bearing_life pl_bore_marks pl_compact pl_design_torque pl_driven_length
      pl_driven_mark pl_driver_length pl_driver_mark pl_greatest_offset pl_least_offset pl_life pl_life_factor pl_load_factor pl_load_stated
      pl_needed_capacity pl_offset pl_only_j1 pl_speed polyurethane_factor polyurethane_highest_temperature qwl_bearing_life qwl_design_torque
      qwl_driver_factor qwl_equivalent_torque qwl_order_length qwl_short_peak resonance_speed restoring_angular_moment restoring_axial_force
      restoring_radial_force reversing_duty rigid_angular_offset rigid_axial_offset rigid_needs_alignment rigid_on_a_vertical_shaft
      rigid_radial_offset rigid_under_shock rigid_warning rigid_when_aligned rotation_frequency_factor rubber_design_vibratory_torque
      rubber_vibratory_torque same_size_same_torque shafts_not_in_line sizing_torque sleeve_speed_limit slider_under_shock softest_spider
      spacer_by_agreement spacer_length spacer_not_wanted speed_falls speed_step stands_heat start_factor starting_unchecked starts_and_reversals
      stated_elastomer_factor steady_conveyor steel_hubs_only stiffness_follows_torque swc_bearing_constant swc_bearing_life swc_design_torque
      swc_least_factor swc_life swc_load_factor swc_ten_degrees swp_angle_allowance swp_bearing_life swp_design_torque swp_equivalent_torque
      swp_g_length swp_g_longest swp_life_allowance swp_load_factor swp_permitted_speed swp_speed_allowance swz_bearing_life swz_bearing_need
      swz_bored_hubs swz_design_torque swz_greatest_factor swz_least_factor swz_life_diameter swz_load_factor swz_mill_kind swz_stated_size
      temperature_factor thin_for_starting too_stiff_for_shock torque torque_rises twin_bore twin_not_slower twin_speed unknown_element_factor
      unprinted_highest_temperature unprinted_lowest_temperature vertical_shaft vibratory_mean_ratio wants_disc wants_drum wg_avoid_supercritical
      wg_clear_of_critical wg_combined_offsets wg_critical_speed wg_designation wg_equivalent_angle wg_form_code wg_lowest_derating wg_order_bores
      wg_passes_through_critical wg_proven_speed wg_radial_limit wg_rests_on_corrected_sign wg_ring_reach wg_spacer_length wg_spacer_speed_limit
      wg_span wg_speed_derating wg_speed_limit wg_supercritical wg_tube_size wg_unlisted_speed wg_whirl_constant wg_whirl_limit whl_slow_speed
      working_angle_below_static worst_elastomer_factor ws_bearing_code ws_bearing_life ws_bore_marks ws_chart_power ws_chart_torque ws_driven_mark
      ws_driver_mark ws_full_marks ws_joint_share ws_needed_size ws_order_bores ws_peak_limit ws_permitted_angle ws_permitted_torque ws_plain_life
      ws_size_number ws_speed ws_stated_needle ws_stated_plain ws_torque wsd_highest_speed wsd_lowest_speed wsd_one_joint wsd_uneven_speed
      xl_angular_share xl_axial_share xl_combined_offsets xl_radial_share xl_total_share yl_guard yl_made_in_iron zl_is_taper_form zl_not_as_zld
      zl_taper_driven_bore zl_taper_driver_bore zl_taper_form
    checks: >-
      axial_travel barrel_radial bearing_life bore.driven bore.driver bore.floating_shaft bore_type.driven bore_type.driver cardan_angle_at_rest
      cardan_fatigue cardan_iron_hubs cardan_whirling chain_cover conditions_of_use critical_speed disc_diameter drum_diameter elastic_shaft_crowded
      elastic_shaft_offset fatigue_torque flange.driven flange.driver floating_shaft_offset_layout floating_shaft_weight frequent_starts
      gear_derated_torque htla_axial_direction leaf_damping leaf_heat link_momentary_misalignment link_radial_capacity lj_driven_bore_type
      lj_driven_special_bore_type lj_driver_bore_type lj_driver_special_bore_type load_torque misalignment.angular misalignment.axial
      misalignment.combined misalignment.radial momentary_vibratory_torque peak_torque resonance_torque shock_torque spacer_length speed
      taper_bore.driven taper_bore.driver torque two_mass_model vertical_shaft vibratory_torque ws_plain_life xl_combined_offsets yl_made_in_iron
      zl_taper_form zld_bore.driven zld_bore.driver
    choices: >-
      barrel_crane_class=M3 barrel_crane_class=M4 barrel_crane_class=M5 barrel_crane_class=M6 barrel_crane_class=M7 barrel_crane_class=M8
      brake_surface=disc brake_surface=drum brake_surface=none cardan_form=fixed cardan_form=telescopic elastomer=natural_rubber elastomer=nitrile
      elastomer=nylon elastomer=polyurethane ka_class=I ka_class=II ka_class=III ka_class=IV ka_class=V ka_class=VI link_form=free link_form=located
      method=auto method=jbt7511 method=ka_table series.elastomers=natural_rubber series.elastomers=nitrile series.elastomers=nylon
      series.elastomers=other_rubber series.elastomers=polyurethane series.flexibility=elastomer series.flexibility=metal_elastic
      series.flexibility=rigid series.flexibility=sliding series.form=brake_disc series.form=brake_drum series.form=flanged series.form=floating_shaft
      series.form=plain series.form=spacer series.form=vertical series.vertical_shaft=suited series.vertical_shaft=unstated
      series.vertical_shaft=unsuited shaft_layout=in_line shaft_layout=intersecting shaft_layout=offset special_use=existing_machine
      special_use=leveller special_use=none special_use=rope_drum swc_shock=extreme swc_shock=heavy swc_shock=light swc_shock=medium
      swc_shock=very_heavy swz_mill=blooming swz_mill=edger swz_mill=heavy_section swz_mill=light swz_mill=roller_table swz_mill=slabbing
      swz_mill=tension_roll ws_bearing=needle ws_bearing=plain
    topics: >-
      arrangement cardan_details construction dynamics engine misalignment severe_running surroundings vibratory_loads with_brake
    series: >-
      CL CLAMP CLZ EF EFG EN ENG GICL GICLZ GIICL GIICL-2001 GIICLD GIICLZ GL-chain GL-gear GLB GLE GLEB GY HL HLL HTLA JM JMJ JS JS-2000 KL LAK LD
      LEAF-140 LEAF-140U LEAF-55 LEAF-55U LEAF-85 LEAF-85U LINK-H6 LINK-H8 LINK-S6 LINK-S8 LJ LJD LJJ LJZ LLA LLB LM LN LT LZ ML MLL-I MLL-II MLS MLZ
      NGCL NGCLZ PLG PLH QWL SLEEVE-I SLEEVE-II SLEEVE-III SLEEVE-SPRING SWC SWP SWP-G SWZ T05 T10 T20 T31 T35 T61 T63 TGL TL TLL UL WGC WGP WGT WGZ
      WHL WJ WJA WS WSD WSL XL YL ZL ZLL ZLZ
  drive:
    names: >-
      nominal_torque power speed torque torque_from_power
    rules: >-
      nominal_torque power_and_torque_disagree torque_from_power
  fluid_coupling:
    names: >-
      band_bottom band_top belt_pulley_diameter bore_max bottom_from_above bottom_from_below circuit_base claimed_design_power controls_speed
      design_power designation driven_shaft driver_shaft drum_diameter engine_model explosive_atmosphere fluid_factor geared_output
      high_circuit_estimate highest_listed_speed input_power lock_up low_circuit_estimate max_speed offers_speed_control oil_band_bottom oil_band_top
      output_bore_max output_form permitted_overload_ratio power_margin series.engine_mounted series.fill_control series.fluid_function series.geared
      series.locks_up series.output_form series.sizing_guide series.twin_chamber series.working_fluid shaft size.circuit_diameter size.fluid_fill_max
      size.fluid_fill_min size.full_load_efficiency size.output_bore_max size.output_pulley_diameter size.output_spline_diameter
      size.overload_factor_max size.overload_factor_min size.power_max size.power_min size.rated_slip_percent size.stub_shaft_diameter sizing_table
      smallest_input_bore speed_above speed_below speed_limit speed_position stall_torque standard_circuit_diameter starts_per_hour stated_band_bottom
      stated_band_top stated_overload_ratio top_from_above top_from_below torque_falls_with_speed unlisted_power unprinted_band_share variable_speed
      vertical_shaft wanted_output wants_water working_fluid
    rules: >-
      arithmetic_mismatch band_at_1000 band_at_1500 band_at_500 band_at_600 band_at_6000 band_at_750 band_bottom band_bottom_mismatch band_top
      band_top_mismatch band_upside_down belt_pulley_diameter bore.driven bore.driver bottom_from_above bottom_from_below brake_drum_not_wanted
      cannot_vary_speed circuit_base circuit_carries_power_at_1000 circuit_carries_power_at_1500 circuit_carries_power_at_500
      circuit_carries_power_at_600 circuit_carries_power_at_6000 circuit_carries_power_at_750 circuit_inside_housing circuit_rises controls_speed
      cube_law_at_1001 cube_law_at_601 cube_law_at_751 design_power designation does_not_lock driven_shaft_not_in_a_bore driver_shaft_not_in_a_bore
      drum_diameter drum_on_other_output engine_model explosive_atmosphere fill_order fits_the_engine fluid_factor for_two_engines freezing
      gear_ratio_unknown gearing_not_wanted general_range has_no_brake_drum has_no_gearing has_no_plain_output has_no_pulley has_no_spline
      high_circuit_estimate high_overload_ratio highest_listed_speed input_power least_power lock_up_not_wanted low_circuit_estimate made_for_water
      not_a_product offers_speed_control oil_band_bottom oil_band_top order_drum order_variant other_fluid other_output overload_order overload_ratio
      oversized own_band own_shafts power power_margin pulley_not_wanted pulley_on_other_output saves_power service_factor_warning sizing_table
      slip_heat small_circuit smaller_pulley smallest_input_bore soft_start speed speed_above speed_below speed_control_not_wanted speed_limit
      speed_position spline_diameter spline_not_wanted stall_torque standard_circuit_diameter starting_heat top_from_above top_from_below
      torque_falls_with_speed unlisted_power unprinted_band_share vertical_shaft wanted_output wants_water water_not_wanted weak_protection
    checks: >-
      belt_pulley_diameter bore.driven bore.driver drum_diameter engine_model explosive_atmosphere freezing least_power made_for_water other_output
      overload_ratio power smaller_pulley speed starting_heat vertical_shaft
    choices: >-
      engine_model=diesel_4135 engine_model=diesel_6135 engine_model=other output_form=brake_drum output_form=plain output_form=pulley
      output_form=spline series.fill_control=fixed series.fill_control=inlet series.fill_control=outlet series.fluid_function=torque_limiting
      series.fluid_function=variable_speed series.output_form=bore series.output_form=brake_drum series.output_form=pulley series.output_form=spline
      series.output_form=unstated series.working_fluid=oil series.working_fluid=water working_fluid=oil working_fluid=water
    topics: >-
      arrangement engine starting surroundings
    series: >-
      CIRCUIT GST GWT OAY-A OAY-B TL-P TVA WX YDT YDTL YDTW YL-560 YL-P YL-spline YOCH YOTC YOTC-SH YOTCC YOTHR YOTJ YOX YOX-water YOXB YOXD-spline
      YOXD-twin YOXDM YOXE YOXIIZL YOXR YOXZL YT-fluid
  hubs:
    names: >-
      angular_offset axial_offset bore_marks design_angular_offset design_axial_offset design_radial_offset designation driven_bore_length
      driven_bore_mark driven_bore_type driven_codes driven_keyway driven_keyway_code driven_largest_bore driven_ordered_length driven_shaft
      driven_smallest_bore driven_standard_length driven_usual_length driver_bore_length driver_bore_mark driver_bore_type driver_codes driver_keyway
      driver_keyway_code driver_largest_bore driver_ordered_length driver_shaft driver_smallest_bore driver_standard_length driver_usual_length
      hub_material order_name order_suffix permitted_angular_offset permitted_axial_offset permitted_radial_offset radial_offset shaft
      size.angular_limit size.axial_limit size.bore_length size.bore_max_iron size.bore_min_iron size.bores_iron size.driven_bore_max
      size.driven_bore_min size.driven_bores size.max_speed_iron size.radial_limit speed_limit
    rules: >-
      bore.driven bore.driver bore_marks design_angular_offset design_axial_offset design_radial_offset designation driven_bore_mark
      driven_bore_unlisted driven_codes driven_keyway_code driven_largest_bore driven_odd_length driven_ordered_length driven_smallest_bore
      driven_standard_length driven_usual_length driver_bore_mark driver_bore_unlisted driver_codes driver_keyway_code driver_largest_bore
      driver_odd_length driver_ordered_length driver_smallest_bore driver_standard_length driver_usual_length misalignment.angular misalignment.axial
      misalignment.radial order_name order_suffix permitted_angular_offset permitted_axial_offset permitted_radial_offset smallest_bore_unknown speed
      speed_limit taper_bore
    checks: >-
      bore.driven bore.driver misalignment.angular misalignment.axial misalignment.radial speed
    choices: >-
      driven_bore_type=J driven_bore_type=J1 driven_bore_type=Y driven_bore_type=Z driven_bore_type=Z1 driven_keyway=A driven_keyway=B
      driven_keyway=B1 driven_keyway=C driven_keyway=D driver_bore_type=J driver_bore_type=J1 driver_bore_type=Y driver_bore_type=Z
      driver_bore_type=Z1 driver_keyway=A driver_keyway=B driver_keyway=B1 driver_keyway=C driver_keyway=D hub_material=iron hub_material=steel
  locking_assembly:
    names: >-
      assemblies axial_force bending_moment clamp_position column_yield corrosive_atmosphere damp_or_dusty design_axial_force design_torque
      designation external_clamping hollow_shaft_bore hollow_shaft_factor hub_diameter hub_is_tabulated hub_pressure hub_width hub_yield
      largest_shaft_bore listed_hub_diameter listed_stacking_factor load_factor motor_starts_it peak_torque permitted_force permitted_torque
      radial_force radial_pressure rated_axial_force resultant_force seat_diameter series.locking_form shaft shaft_yield size.clamped_hub_diameter
      size.contact_width size.hub_diameter_min size.hub_diameter_min_pair size.rated_axial_force size.ring_width size.shaft_pressure
      smallest_hub_diameter smallest_hub_width speed_limit stacking_factor starting_ratio sufficient_hub_diameter trusted_rim_speed
      unlisted_hub_diameter z3_hub_width
    rules: >-
      axial_force bending_moment bore bore_fills_shaft clamped_hub clamping clamping_warning column_yield combined_force design_axial_force
      design_torque designation doubtful_fit friction_possible general_purpose hollow_shaft hollow_shaft_factor hub_diameter
      hub_diameter_min_falls_at_225 hub_diameter_min_falls_at_250 hub_diameter_min_falls_at_280 hub_diameter_min_falls_at_315
      hub_diameter_min_falls_at_355 hub_diameter_min_falls_at_400 hub_diameter_min_falls_at_450 hub_diameter_min_falls_at_500
      hub_diameter_min_holds_pressure hub_diameter_min_pair_falls_at_225 hub_diameter_min_pair_falls_at_250 hub_diameter_min_pair_falls_at_280
      hub_diameter_min_pair_falls_at_315 hub_diameter_min_pair_falls_at_355 hub_diameter_min_pair_falls_at_400 hub_diameter_min_pair_falls_at_450
      hub_diameter_min_pair_falls_at_500 hub_diameter_min_pair_holds_pressure hub_is_tabulated hub_pressure hub_seat hub_to_design hub_width
      hub_width_unstated hub_yield largest_shaft_bore listed_hub_diameter listed_stacking_factor load_factor low_service_factor mass_possible
      motor_starts_it needs_cover needs_grease needs_hollow_hub no_service_factor order_shaft pair_would_carry peak_below_nominal permitted_force
      permitted_torque radial_force radial_pressure resultant_force rings_not_wanted rings_wanted running_torque_only seat_diameter self_contained
      shaft_pressure shaft_unstated sits_around_hub sits_inside_hub small_disc_torque smallest_hub_diameter smallest_hub_width speed speed_limit
      stacking_factor standardised starting_ratio sufficient_hub_diameter torque torque_is_force_times_radius torque_rises trusted_rim_speed
      unlisted_hub_diameter z3_hub_width
    checks: >-
      axial_force bending_moment bore clamped_hub clamping combined_force hollow_shaft hub_diameter hub_seat hub_width hub_yield radial_force
      shaft_pressure speed torque
    choices: >-
      clamp_position=around_hub clamp_position=inside_hub series.locking_form=internal series.locking_form=shrink_disc series.locking_form=taper_rings
    topics: >-
      arrangement engine hub_and_shaft other_loads surroundings
    series: >-
      Z1 Z10 Z2 Z3 Z4 Z5 Z6 Z7A Z7B Z7C Z8 Z9
  machine:
    names: >-
      driver engine_driven machine service_factor
    rules: >-
      engine_driven
    choices: >-
      driver=electric_motor driver=engine_1 driver=engine_2 driver=engine_4_plus driver=turbine
  open_factor:
    names: >-
      shock_is_stated
    rules: >-
      open_factor shock_is_stated
    checks: >-
      open_factor
  parts:
    names: >-
      size.bore_max size.bore_min size.bores size.disc_diameter size.drum_diameter size.drum_width size.inertia size.length size.mark size.mark_suffix
      size.mass size.max_speed size.outer_diameter size.rated_torque size.temperature_max size.temperature_min
    rules: >-
      bore_carries_torque bore_order inertia_possible rim_speed speed_falls superseded superseded_warning torque_rises torque_step twin_speed
      twin_torque
  rated:
    names: >-
      bore_max bore_min claim_is_unit_slip claim_ratio claimed_design_torque max_speed rated_torque
    rules: >-
      arithmetic_mismatch claim_is_unit_slip claim_ratio oversized unit_slip
  safety_coupling:
    names: >-
      alloy_hub_diameter attached_to ayl_shaft ayl_suffix bearing_diameter bore_marks brake_surface class_factor damage_torque design_torque
      designation driven_bore_type driver_addition drum_diameter estimated_working_torque external_loads fitted_hub_material frequent_overloads
      frequent_starts frost_factor gear_coupling general_factor heavy_drive highest_release_torque hub_diameter hub_factor hub_hoop_stress
      hub_pressure hub_ratio hub_safety_factor hub_stress hub_yield joins ka_class least_hub_diameter least_hub_ratio least_safe_slip_torque
      least_shaft_yield listed_factor listed_power_above listed_power_below listed_speed_above listed_speed_below load_factor lowest_release_torque
      lowest_slip_torque lowest_working_speed machine_class maker_radial_load maker_time_after_release marked_bore max_working_torque modest_speed
      motor_slip_allowance mounted_on needs_forged_steel oil_pressure ordinary_highest_temperature ordinary_lowest_temperature overload_stated
      overload_torque permitted_angular_offset permitted_axial_offset permitted_hub_stress permitted_radial_offset permitted_time pitch_diameter
      power_at_speed radial_load release_torque rubbing_diameter seat series.bored_halves series.connection series.elastomers series.family
      series.form series.lubricated series.mountings series.own_method series.slip_tolerance series.soft_start series.speed_class series.takes_hub
      shaft_yield shock_is_stated size.forged_steel_speed size.pulley_diameter size.rated_power size.sleeve_diameter size.slip_diameter
      size.slip_length size.slip_max size.slip_min sliding_speed sliding_speed_limit slip_error slip_factor slip_min slip_pressure slip_pressure_limit
      slip_scatter slip_setting slip_torque soft_start speed_limit time_after_release top_sliding_speed torque_limit variable_speed wants_drum
      wheel_torque wheel_torque_limit
    rules: >-
      alloy_hub_diameter ams_bore_marks ams_factor ask_for_dimensions ayl_angular_offset ayl_axial_offset ayl_designation ayl_lowest_slip_torque
      ayl_radial_offset ayl_shaft ayl_slip_setting ayl_suffix ayl_torque ayl_torque_limit bearing_diameter bearing_loads below_table_factor
      bolts_to_a_coupling bore.driven bore.driver centrifugal_factor centrifugal_torque centrifugal_torque_limit charge class_factor compact
      conditions_of_use cube_law_1000 cube_law_1500 cube_law_600 cube_law_750 cushions_shock damage_torque design_torque driven_bore_unlisted
      driven_shaft_not_held driver_addition driver_bore_unlisted driver_covered driver_shaft_not_held drum_diameter drum_not_wanted drum_speed_iron
      drum_speed_steel estimated_working_torque far_too_large flange_not_wanted forged_steel friction_shoe_speed_limit frost_factor general_factor
      has_no_disc has_no_drum heavy_drive high_speed_limit highest_release_torque hub_factor hub_hoop_stress hub_is_strong hub_is_thick hub_may_yield
      hub_pressure hub_ratio hub_stress hydraulic_range joins keyed_shaft_end least_hub_diameter least_hub_ratio least_safe_slip_torque
      least_shaft_yield listed_factor listed_power_above listed_power_below listed_speed_above listed_speed_below little_known load_factor
      loaded_start low_service_factor low_speed_form lowest_release_torque lowest_setting lowest_slip_torque lowest_working_speed machine_class
      made_for_gear_couplings marked_bore_fits_driven marked_bore_fits_driver marked_bore_is_made modest_speed motor_slip_allowance needs_a_hub
      needs_forged_steel needs_resetting no_bore no_external_loads no_service_factor no_soft_start not_for_variable_speed order_flange_type
      order_forged_steel overload_stated overload_torque oversized overstated_at_speed own_pulley own_shock_is_stated permitted_hub_stress
      permitted_time pitch_without_wheel plain_low_speed power_at_speed power_rises preferred_slip_torque pressure_after_release pulley_bore_marks
      pulley_diameter pulley_not_wanted pulley_on_driver radial_load rated_by_speed rated_is_top_of_range recovers_by_itself release_torque
      rubber_bushes rubbing_diameter rubbing_time seat setting shaft_yield short_driven_bore shot_power_1000 shot_power_1500 shot_power_600
      shot_power_750 sliding sliding_speed sliding_speed_limit slip_factor slip_margin slip_pressure slip_pressure_limit slip_scatter
      slip_scatter_margin slip_setting slip_surface_fits slip_torque slips_at_peaks small_charge small_shot_bore_marks starts_often stated_speed_limit
      steel_and_iron_speeds stop_in_time suspended_load tabled_design_torque takes_no_hub thaw time_after_release too_fast_to_rate too_slow_to_grip
      top_sliding_speed torque torque_limit unprinted_highest_temperature unprinted_lowest_temperature wants_drum wheel_clears_sleeve wheel_load
      wheel_torque wheel_torque_limit working_torque_below_nominal wrong_mounting
    checks: >-
      bore.driven bore.driver bore.marked conditions_of_use damage_torque driver_covered drum_diameter forged_steel hub lowest_setting no_bore
      pulley_diameter radial_load shaft_yield short_driven_bore slip_margin slip_torque speed time_after_release torque wheel_clears_sleeve wheel_load
    choices: >-
      attached_to=face_teeth attached_to=flange attached_to=gear attached_to=gear_coupling attached_to=pulley attached_to=shaft brake_surface=disc
      brake_surface=drum brake_surface=none driven_bore_type=J driven_bore_type=J1 driven_bore_type=Y driven_bore_type=Z driven_bore_type=Z1
      fitted_hub_material=alloy_steel fitted_hub_material=aluminium fitted_hub_material=carbon_steel fitted_hub_material=ductile_iron
      fitted_hub_material=grey_iron gear_coupling=GICL gear_coupling=GIICL gear_coupling=WGC ka_class=I ka_class=II ka_class=III ka_class=IV
      ka_class=V ka_class=VI mounted_on=driven mounted_on=driver series.connection=face_teeth series.connection=flange series.connection=keyed
      series.connection=plain_shaft series.elastomers=natural_rubber series.elastomers=nitrile series.elastomers=nylon series.elastomers=other_rubber
      series.elastomers=polyurethane series.form=brake_drum series.form=plain series.form=pulley series.mountings=face_teeth series.mountings=flange
      series.mountings=gear series.mountings=gear_coupling series.mountings=pulley series.mountings=shaft series.speed_class=high
      series.speed_class=low series.speed_class=unstated
    topics: >-
      after_release arrangement construction engine misalignment protection running shaft_and_hub surroundings
    series: >-
      AMN AMS AQ AQD AQZ AS ASD AYL-DF AYL-DJ AYL-DZ AYL-GC AYL-GF AYL-GJ AYL-GZ GCAL
