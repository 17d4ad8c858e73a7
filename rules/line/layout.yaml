# What a layout lacks, or must not have.

- this_file:
    source: {ref: mechanics}

- id: can_slip
  title: {en: It can slip or be opened, zh: 它可能打滑或脱开}
  formula: element.kind in ['clutch', 'fluid_coupling', 'safety_coupling'] or (is_stage and stage.slips)

- id: slips_so_far
  carried: flag
  title: {en: Something between the motor and here can slip, zh: 电动机至此处之间有可打滑的元件}
  formula: not is_motor and (can_slip or before.slips_so_far)

- id: slips_from_here
  carried: flag
  title: {en: Something between here and the machine can slip, zh: 此处至工作机之间有可打滑的元件}
  formula: not is_machine and (can_slip or after.slips_from_here)

- id: load_is_suspended
  title: {en: The load hangs on the drive, zh: 负载悬吊在传动链上}
  source: {ref: policy, at: {en: "hoists, winders, luffing drives and lifts carry a suspended load", zh: 起升机构、提升机、变幅机构和升降机的负载按悬吊计}}
  note: {en: The sorting of the machines is model-labelled., zh: 工作机的归类由模型标注。}
  formula: >-
    given(load_mass) or given(lifting_speed) or (given(machine) and machine in ['main_hoist', 'slope_hoist', 'reversing_hoist', 'skip_hoist',
    'mine_winder', 'crane_luffing', 'automatic_lift', 'freight_elevator'])

- id: load_runs_downhill
  title: {en: The load runs downhill, zh: 负载向下运行}
  formula: first(downhill, false) or first(incline, 0) < 0 or first(lift_height, 0) < 0

- id: load_can_run_back
  title: {en: The load can run back or run away, zh: 负载可能逆转或下滑}
  cases:
    - {when: given(overhauling), formula: overhauling}
    - formula: >-
        first(incline, 0) != 0 or first(lift_height, 0) != 0 or first(downhill, false) or first(on_a_slope, false)
        or (given(machine.group) and machine.group == 'elevator')

- id: hoist_brake_so_far
  carried: flag
  title: {en: A brake before here is sized as a hoist's, zh: 此前有按起升机构选型的制动器}
  formula: >-
    not is_motor
    and ((is_brake and (part.braking == 'hoist' or (part.braking == 'holding' and not given(machine)))) or before.hoist_brake_so_far)

- id: parts_brake_from_load
  title: {en: It can part the last brake from the load, zh: 它可能使最后一个制动器与负载脱开}
  formula: can_slip and before.braked_so_far and not after.braked_from_here

- id: brake_holds_load_directly
  title: {en: Nothing between the brake and the suspended load can slip or be opened, zh: 制动器与悬吊负载之间不得有可打滑或脱开的元件}
  when: load_is_suspended and can_slip
  require: not parts_brake_from_load

- id: load_may_be_suspended
  reported_as: brake_holds_load_directly
  title: {en: Nothing between the brake and a suspended load can slip or be opened, zh: 制动器与悬吊负载之间不得有可打滑或脱开的元件}
  undetermined: parts_brake_from_load and not load_is_suspended and before.hoist_brake_so_far
  refer:
    en: the brake is sized as a hoist's; move it to the load's side, or name the `machine` or the `braking` if nothing is lifted
    zh: 该制动器按起升机构选型；请将其移至负载一侧，若并不起吊重物，请给出 `machine` 或 `braking`

- id: slope_is_held_through_slip
  title:
    en: It can slip, so the brake before it will not hold the load on the slope. Put a brake or a backstop on the load's side.
    zh: 它可能打滑，其前的制动器无法使负载停在坡道上。请在负载一侧设置制动器或逆止器。
  warn: parts_brake_from_slope and not is_fluid_coupling

- id: parts_brake_from_slope
  title: {en: It can part the last brake from a load on a slope, zh: 它可能使最后一个制动器与坡道上的负载脱开}
  formula: parts_brake_from_load and load_can_run_back and not load_is_suspended and (load_runs_downhill or not after.backstop_from_here)

- id: slope_is_not_held_through_fluid
  title:
    en: A load on a slope is held on the output side of a fluid coupling, which holds nothing at rest
    zh: 液力偶合器静止时不传递转矩，坡道上的负载须在其输出侧制动或逆止
  when: is_fluid_coupling and before.braked_so_far and load_can_run_back and not load_is_suspended
  require: not parts_brake_from_slope

- id: backstop_from_here
  carried: flag
  title: {en: There is a backstop between here and the machine, zh: 此处至工作机之间有逆止器}
  formula: not is_machine and (element.kind == 'backstop' or after.backstop_from_here)

- id: hoist_has_no_brake
  title: {en: The line lifts a load and has no brake., zh: 此传动链起吊重物，却没有制动器。}
  warn: is_motor and load_is_suspended and not braked_from_here

- id: incline_is_not_held
  title:
    en: The load can run back when the motor stops, and the line has no backstop or brake to hold it.
    zh: 电动机停止后负载可能逆转，而传动链中没有逆止器或制动器。
  warn: is_motor and load_can_run_back and not load_is_suspended and not (braked_from_here or backstop_from_here)

- id: decline_has_no_brake
  title:
    en: The load drives the line forwards, which a backstop does not stop. It needs a brake.
    zh: 负载会拖动传动链正向运转，逆止器对此无效，须设置制动器。
  warn: is_motor and load_runs_downhill and backstop_from_here and not braked_from_here

- id: falling_load_has_a_brake
  title: {en: A brake holds a load that hangs or runs downhill, zh: 悬吊或下运的负载有制动器制动}
  when: is_motor and machine_end.has_stage and (load_is_suspended or (load_runs_downhill and load_can_run_back))
  undetermined: not (braked_from_here or given(brake_torque))
  refer:
    en: add a brake to the line, or give `brake_torque` if the motor has its own
    zh: 请在传动链中加入制动器；若电动机自带制动器，请给出 `brake_torque`
