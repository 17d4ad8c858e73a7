# A brake closes on the drum or disc of the coupling before it, or else of the one after it. The two are a pair.

- this_file:
    source:
      ref: policy
      at:
        en: a brake is taken to close on a coupling beside it, unless that is of a kind with no drum or disc, or the brake has `own_drum`
        zh: 制动器按作用于相邻联轴器的制动轮或制动盘计，除非该联轴器不带制动轮、制动盘，或制动器注明 `own_drum`
    placeholders:
      wheel: {drum: 制动轮, disc: 制动盘}

- id: may_carry_a_drum
  carried: flag
  title: {en: It may carry a brake's drum or disc, zh: 它可带制动轮或制动盘}
  cases:
    - {when: not joins_shafts or element.kind == 'clutch', value: false}
    - {when: given(own.drum_diameter) or given(own.disc_diameter) or known(named.drum_diameter), value: true}
    - {when: given(own.brake_surface), formula: own.brake_surface != 'none'}
    - {when: given(own.output_form), formula: own.output_form == 'brake_drum'}
    - {formula: element.kind != 'safety_coupling' and (given(named.drum_diameter) or given(named.disc_diameter))}

- id: needs_a_drum
  carried: flag
  title: {en: It needs a coupling's drum or disc, zh: 它需要联轴器上的制动轮或制动盘}
  formula: is_brake and not first(element.own_drum, false) and (given(named.drum_diameter) or given(named.disc_diameter))

- id: closes_on_previous
  carried: flag
  title: {en: It closes on the coupling before it, zh: 它作用于前面的联轴器}
  formula: needs_a_drum and before.may_carry_a_drum

- id: closes_on_next
  carried: flag
  title: {en: It closes on the coupling after it, zh: 它作用于后面的联轴器}
  note: {en: A fluid coupling has its drum on the output., zh: 液力偶合器的制动轮在输出端。}
  formula: needs_a_drum and not closes_on_previous and after.may_carry_a_drum and not after.is_fluid_coupling

- id: carries_next_drum
  title: {en: It carries the drum of the brake after it, zh: 它带有后面制动器的制动轮}
  formula: may_carry_a_drum and after.closes_on_previous

- id: carries_previous_drum
  title: {en: It carries the drum of the brake before it, zh: 它带有前面制动器的制动轮}
  formula: may_carry_a_drum and before.closes_on_next

- id: drum_is_anothers
  withholds: [drum_diameter, disc_diameter, brake_surface]
  title: {en: The stated drum or disc is another part's, zh: 所给制动轮或制动盘属于别的部件}
  formula: not is_brake and (away_from_motor or machine_end.braked_so_far)

- id: fixed_<wheel>
  carried: number
  title: {en: <Wheel> diameter that is already settled, zh: 已确定的<wheel>直径}
  unit: mm
  when: given(own.<wheel>_diameter) or known(named.<wheel>_diameter)
  formula: first(own.<wheel>_diameter, named.<wheel>_diameter)

- id: <wheel>_for_brake
  feeds: [brake.<wheel>_diameter]
  title: {en: Diameter of the coupling's <wheel>, zh: 联轴器的<wheel>直径}
  unit: mm
  when: closes_on_previous or closes_on_next
  formula: before.fixed_<wheel> if closes_on_previous else after.fixed_<wheel>

- id: gripped_<wheel>
  carried: number
  title: {en: Diameter of the brake's <wheel>, zh: 制动器的<wheel>直径}
  unit: mm
  formula: first(fixed_<wheel>, size.<wheel>_diameter)

- id: <wheel>_for_coupling
  feeds: [<wheel>_diameter]
  title: {en: Diameter of the brake's <wheel>, zh: 制动器的<wheel>直径}
  unit: mm
  when: not is_brake and (carries_next_drum or carries_previous_drum)
  formula: after.gripped_<wheel> if carries_next_drum else before.gripped_<wheel>

- id: brake_for_fluid_coupling
  feeds: [brake.brake_type]
  title: {en: Kind of brake, zh: 制动器种类}
  when: closes_on_previous and not before.is_coupling
  value: drum

- id: <wheel>s_agree
  title: {en: The brake fits the coupling's <wheel>, zh: 制动器与联轴器的<wheel>相配}
  source: {ref: mechanics}
  when: is_brake and known(<wheel>_for_brake) and known(gripped_<wheel>)
  require: <wheel>_for_brake <= gripped_<wheel> <= <wheel>_for_brake

- id: separate_drum
  title:
    en: No coupling beside it carries its drum or disc, so that is a separate part, which is not checked.
    zh: 相邻联轴器均不带其制动轮或制动盘，须单独配置，且未作校核。
  source: {ref: mechanics}
  warn: needs_a_drum and not (closes_on_previous or closes_on_next or is_alone)
