# The design torque of one backstop, against its rating: the torque of the drive or the load, times St, times its share.

- this_file:
    source: {ref: jieke, at: {en: "backstops, equation 1", zh: 逆止器，式 1}}

- id: conveyor_load_is_described
  title: {en: The duty describes the conveyor's load, zh: 给出了输送机的载荷条件}
  source: {ref: mechanics}
  formula: given(conveyor_capacity) or given(lift_height) or given(slope_length)

- id: sized_on
  title: {en: What it is sized on, zh: 计算依据}
  source: {ref: policy, at: {en: a drive that stalls against a jam leaves its torque on the backstop, zh: 驱动装置因卡阻而堵转后，其转矩仍作用在逆止器上}}
  cases:
    - {when: backstop_method == 'drive_power', value: drive}
    - {when: "backstop_method not in ['auto', 'breakdown_torque']", value: load}
    - {when: not (by_breakdown or given(power) or given(torque)) and conveyor_load_is_described, value: load}
    - {when: given(conveyor_capacity) and known(runback_torque), value: both}
    - {value: drive}

- id: holding_torque
  title: {en: Torque to hold, zh: 所需逆止力矩}
  symbol: T
  source: {ref: jieke, at: {en: "backstops, selection", zh: 逆止器，选型}}
  unit: N·m
  cases:
    - {when: sized_on == 'drive', formula: nominal_torque}
    - {when: sized_on == 'load', formula: runback_torque}
    - {formula: "max(nominal_torque, runback_torque)"}

- id: design_torque
  title: {en: Design torque, zh: 计算逆止力矩}
  symbol: Tc
  unit: N·m
  cases:
    - {when: by_breakdown, formula: breakdown_design_torque}
    - {when: backstop_count == 1, formula: holding_torque * duty_factor}
    - {formula: holding_torque * duty_factor * share}

- id: backstop_is_judged_on_rating
  title: {en: It is judged on a rated torque, zh: 按额定转矩判定}
  formula: given(size.rated_torque) or not (roller_design or series.family == 'belt_strap')

- id: torque
  covers: running_back
  title: {en: Rated torque covers the design torque, zh: 计算逆止力矩不超过额定逆止力矩}
  when: backstop_is_judged_on_rating and (duty.audited or not stops_decide)
  require: design_torque <= size.rated_torque

- id: stops_decide
  title: {en: The number of stops is not stated and decides whether it is strong enough, zh: 额定力矩是否足够取决于未给出的逆止次数}
  source: {ref: jieke, at: {en: "backstops, service factor St", zh: 逆止器，工况系数 St}}
  cases:
    - {when: underground or given(stops_per_day) or given(service_factor), value: false}
    - {when: not (known(design_torque) and known(size.rated_torque)), value: false}
    - {when: by_breakdown and stall_rating > size.rated_torque, value: false}
    - {formula: holding_torque * lowest_factor * share <= size.rated_torque < design_torque}

# An audit fails such a size on the assumed factor. A selection keeps it in view, as no larger one may fit the shaft.
- id: stops_unstated
  reported_as: torque
  covers: running_back
  title: {en: It locks seldom enough for the lower service factor, zh: 逆止次数少到可取较小的工况系数}
  source: {ref: jieke, at: {en: "backstops, service factor St", zh: 逆止器，工况系数 St}}
  when: stops_decide
  undetermined: "true"
  refer:
    en: the rating is enough only for fewer than three stops a day; give `stops_per_day`
    zh: 仅当每日逆止少于三次时其额定力矩才足够；请给出 `stops_per_day`

- id: runs_back
  covers: running_back
  title: {en: The power balance leaves a torque to size on, zh: 逆止功率为正，可据以选型}
  source: {ref: jieke, at: {en: "backstops, equation 2", zh: 逆止器，式 2}}
  when: backstop_method == 'power_balance' and known(runback_power)
  undetermined: runback_power <= 0
  refer:
    en: "by the power balance, resistance alone holds this conveyor; to size a backstop all the same, set `backstop_method: slope_load`"
    zh: "按逆止功率计算，仅靠运行阻力即不会倒转；如仍需逆止器，请设定 `backstop_method: slope_load`"
