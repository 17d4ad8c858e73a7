# The ratings that an audit may state, and findings on a service factor that is missing or too low for the start.

- id: rated_axial_force
  input: number
  unit: kN
  above: 0
  states: size.rated_axial_force
  tolerance: 0.01
  title: {en: Stated rated axial force, zh: 所填额定轴向力}
  aliases: [额定轴向力, 许用轴向力, axial capacity, transmissible axial force, 可传递轴向力]

- id: rated_bending_moment
  input: number
  unit: N·m
  above: 0
  audit_only: true
  title: {en: Stated permitted bending moment, zh: 所填许用弯矩}
  aliases: [permitted bending moment, max bending moment, 许用弯矩, 额定弯矩]

- id: rated_shaft_pressure
  input: number
  unit: N/mm²
  above: 0
  states: size.shaft_pressure
  tolerance: 0.01
  title: {en: Stated contact pressure on the shaft, zh: 所填轴面压力}
  aliases: [shaft pressure, contact pressure, 轴面压力, 结合面压力]

- id: rated_outer_diameter
  input: number
  unit: mm
  above: 0
  states: size.outer_diameter
  tolerance: 0.001
  title: {en: Stated outer diameter of the assembly, zh: 所填胀套外径}
  aliases: [hub bore, assembly outer diameter, 胀套外径, 轮毂孔径, 轮毂内径]

- id: rated_length
  input: number
  unit: mm
  above: 0
  states: size.length
  tolerance: 0.01
  title: {en: Stated length of the assembly, zh: 所填胀套总长}
  aliases: [assembly length, assembly width, 胀套长度, 胀套宽度]

- id: low_service_factor
  title:
    en: The stated service factor, {service_factor}, is below the {machine.service_factor} listed for couplings on this machine.
    zh: 所填工况系数 {service_factor} 低于此工作机上的联轴器所列的 {machine.service_factor}。
  source: {ref: policy, at: {en: "a stated service factor below the one listed for the machine is used, and is pointed out", zh: 所填工况系数低于该工作机所列的系数时，仍按所填值计算，但予以指出}}
  finding: service_factor < machine.service_factor

- id: no_service_factor
  title:
    en: No machine, service factor or peak torque is stated, so nothing allows for starts and shocks.
    zh: 未给出工作机、工况系数或峰值转矩，未计入启动和冲击。
  source: {ref: policy, at: {en: "a duty with no factor and no peak is reported, since a friction joint slips at the first overload", zh: 未给出系数和峰值转矩的工况须予指出，因摩擦联接一旦过载即打滑}}
  finding: not (given(machine) or given(service_factor) or given(peak_torque))

- id: hard_start_torque
  title: {en: Torque of a hard start, zh: 猛烈启动时的转矩}
  source: {ref: policy, at: {en: a motor started on line is taken to reach at most three times its rated torque, zh: 电动机直接启动时的转矩按至多为额定转矩的 3 倍计}}
  unit: N·m
  formula: 3 * nominal_torque

- id: running_torque_only
  title:
    en: A direct start or a jam may make it slip. It holds {permitted_torque} N·m, and they can reach {hard_start_torque} N·m, three times the running torque. Give `peak_torque` to have that checked.
    zh: 直接启动或卡阻时可能打滑：其许用转矩为 {permitted_torque} N·m，而此时的转矩可达 {hard_start_torque} N·m，即工作转矩的 3 倍。给出 `peak_torque` 即可校核。
  source: {ref: policy, at: {en: a margin of less than three times the running torque may not cover a start, zh: 承载能力不足工作转矩的 3 倍时，可能不足以承受启动转矩}}
  when: (given(power) or given(machine)) and not (given(service_factor) or given(peak_torque))
  warn: design_torque <= permitted_torque < hard_start_torque

- id: factor_below_start
  title:
    en: It may slip at less than twice the running torque, which a motor started on line reaches. Give `peak_torque` to have the start checked.
    zh: 不到工作转矩的 2 倍即可能打滑，而电动机直接启动时可达到此值。给出 `peak_torque` 即可校核启动工况。
  source: {ref: policy, at: {en: "a motor is taken to start with twice its rated torque, as in example 1 of JB/T 7511-94", zh: 电动机的启动转矩按额定转矩的 2 倍计，同 JB/T 7511-94 例 1}}
  when: given(service_factor) and not given(peak_torque) and driver == 'electric_motor'
  warn: design_torque <= permitted_torque < 2 * nominal_torque
