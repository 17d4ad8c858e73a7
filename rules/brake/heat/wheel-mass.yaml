# The mass that takes up the heat of a stop: the stated one, or that of the usual drum or disc of this diameter.

- id: standard_drum_mass
  title: {en: Mass of the standard drum, zh: 标准制动轮的质量}
  source: {ref: zhang2000, at: table 3-51}
  note: {en: A diameter that is not listed takes the next smaller drum., zh: 表中没有的直径按较小一级取值。}
  for: series.family in ['drum', 'disc'] or series.stand_in
  unit: kg
  by: wheel_diameter
  bands:
    - {below: 100, formula: least_wheel_mass}
    - {below: 160, value: 3}
    - {below: 200, value: 5}
    - {below: 250, value: 10}
    - {below: 300, value: 18}
    - {below: 400, value: 24.5}
    - {below: 500, value: 60.7}
    - {below: 600, value: 100.6}
    - {below: 700, value: 132.1}
    - {below: 800, value: 183.4}
    - {from: 800, value: 230.9}

- id: usual_disc_mass
  title: {en: Mass of a usual disc, zh: 常用制动盘的质量}
  source:
    ref: policy
    at:
      en: no masses of brake discs are printed so half a solid steel disc is counted, 20 mm thick unless the brake's table says otherwise
      zh: 资料未给出制动盘的质量，按实心钢盘的一半计；制动器表中未注明厚度时取 20 mm
  for: series.family in ['drum', 'disc'] or series.stand_in
  unit: kg
  formula: 7850 [kg/m^3] * pi * wheel_diameter ** 2 / 4 * first(size.disc_thickness, 20 [mm]) / 2

- id: heaviest_disc_mass
  title: {en: Mass of the heaviest disc, zh: 制动盘质量的上限}
  source: {ref: policy, at: {en: a disc whose mass is not stated is no heavier than a solid one 30 mm thick which is the one printed thickness, zh: 未给出质量的制动盘按不重于 30 mm 厚（唯一给出的厚度）的实心盘计}}
  for: series.family in ['drum', 'disc'] or series.stand_in
  unit: kg
  formula: 7850 [kg/m^3] * pi * wheel_diameter ** 2 / 4 * max(first(size.disc_thickness, 0), 30 [mm])

- id: real_disc_mass
  title: {en: Mass of the disc, zh: 制动盘的质量}
  source: {ref: policy, at: {en: the figures of a large drum must not pass a small one, zh: 不得用大制动轮的数据判定小制动轮合格}}
  unit: kg
  cases:
    - {when: wheel_is_stated, formula: drum_mass}
    - refer: {en: "give the mass of the disc as `drum_mass`, with its `disc_diameter`", zh: 请以 `drum_mass` 给出制动盘的质量，并给出其 `disc_diameter`}

- id: material_share
  title: {en: Mass against that of steel, zh: 相对于钢件的质量比}
  source: {ref: mechanics, at: {en: aluminium has a third of the density of steel, zh: 铝的密度为钢的三分之一}}
  formula: 1 / 3 if drum_material == 'aluminium' else 1

- id: usual_wheel_mass
  title: {en: Mass taken for the drum or disc, zh: 制动轮或制动盘的计算质量}
  source: {ref: zhang2000, at: table 3-51}
  for: series.family in ['drum', 'disc'] or series.stand_in
  unit: kg
  cases:
    - {when: series.stand_in and not wheel_is_stated, formula: "max(unstated_wheel_mass, least_wheel_mass * material_share)"}
    - {when: grips_a_disc and known(usual_disc), formula: usual_disc_mass * material_share}
    - {when: known(usual_drum), formula: standard_drum_mass * material_share}

# These two say what is assumed once, whatever the diameter.

- id: usual_drum
  title: {en: Mass of the drum, zh: 制动轮的质量}
  source: {ref: zhang2000, at: table 3-51}
  text: {en: that of the standard drum, zh: 按标准制动轮计}
  assume: {en: "unless `drum_mass` says otherwise", zh: 可用 `drum_mass` 给出实际值}

- id: usual_disc
  title: {en: Mass of the disc, zh: 制动盘的质量}
  source: {ref: policy, at: {en: no masses of brake discs are printed so half a solid steel disc is counted, zh: 资料未给出制动盘的质量，按实心钢盘的一半计}}
  text: {en: half that of a solid disc, zh: 按实心盘的一半计}
  assume: {en: "unless `drum_mass` says otherwise", zh: 可用 `drum_mass` 给出实际值}

- id: heated_mass
  title: {en: Mass that takes the heat, zh: 吸收热量的质量}
  symbol: m
  source: {ref: policy, at: {en: the figures of a large drum must not pass a small one, zh: 不得用大制动轮的数据判定小制动轮合格}}
  for: series.family in ['drum', 'disc'] or series.stand_in
  unit: kg
  cases:
    - {when: grips_a_disc and not given(drum_mass), formula: "max(usual_wheel_mass, min(real_disc_mass, heaviest_disc_mass))"}
    - {when: not given(drum_mass), formula: usual_wheel_mass}
    - {when: wheel_is_stated or series.stand_in or mass_is_in_doubt, formula: drum_mass}
    - formula: min(drum_mass, usual_wheel_mass)

- id: drum_mass_has_no_diameter
  title: {en: "A mass is stated, and not the drum or disc that has it", zh: 给出了质量而未给出制动轮或制动盘的直径}
  source: {ref: mechanics}
  for: series.family in ['drum', 'disc'] or series.stand_in
  formula: given(drum_mass) and not (wheel_is_stated or series.stand_in)

- id: stop_overheats_usual_wheel
  title: {en: One stop would overheat the usual drum or disc, zh: 一次制动即会使常用的制动轮或制动盘过热}
  source: {ref: mechanics}
  for: series.family in ['drum', 'disc'] or series.stand_in
  formula: stop_energy > usual_wheel_mass * specific_heat * temperature_rise_limit

- id: mass_is_in_doubt
  title: {en: The verdict rests on a mass that may be another drum's, zh: 结论取决于可能属于其他制动轮的质量}
  source: {ref: policy, at: {en: the figures of a large drum must not pass a small one, zh: 不得用大制动轮的数据判定小制动轮合格}}
  for: series.family in ['drum', 'disc'] or series.stand_in
  formula: >-
    drum_mass_has_no_diameter and known(stop_energy)
    and drum_mass > usual_wheel_mass and stop_overheats_usual_wheel

- id: whose_figures
  title: {en: The stated mass is of this drum or disc, zh: 所给质量属于该制动轮或制动盘}
  source: {ref: policy, at: {en: the figures of a large drum must not pass a small one, zh: 不得用大制动轮的数据判定小制动轮合格}}
  for: series.family in ['drum', 'disc'] or series.stand_in
  when: mass_is_in_doubt
  covers: heat_of_one_stop
  undetermined: "true"
  refer:
    en: the stated mass belongs to one drum or disc; give its `drum_diameter` or `disc_diameter`
    zh: 所给质量只属于某一制动轮或制动盘；请给出其 `drum_diameter` 或 `disc_diameter`
