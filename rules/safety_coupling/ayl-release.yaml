# JB/T 7355-94, A4 and A5: after a release a low-speed form rubs on its slipping surface, which limits its radial load and running time.
# The drawings that show which surface that is are lost, so each check takes the diameter that is safe for it.

- id: bearing_diameter
  title: {en: Slipping diameter for the load, zh: 计算压力和时间所用的直径}
  symbol: d
  source: {ref: policy, at: {en: the drawing of the slipping surface is lost, zh: 标示滑动面的图已缺失}}
  unit: mm
  formula: min(size.slip_diameter, ayl_shaft)
  assume: {en: "the load bears on the diameter of the shaft, the smaller of the two surfaces", zh: 承压面按较小的轴径计}

- id: slip_pressure
  title: {en: Pressure on the slipping surface, zh: 滑动面单位压力}
  symbol: p
  source: {ref: jbt7355-1994, at: "annex A, equations A3 and A4"}
  unit: MPa
  cases:
    - {when: series.connection == 'plain_shaft', formula: radial_load / (1.2 * bearing_diameter ** 2)}
    - {when: series.connection == 'keyed', formula: radial_load / (0.9 * size.slip_length * bearing_diameter)}

- id: slip_pressure_limit
  title: {en: Permitted pressure, zh: 许用单位压力}
  symbol: "[p]"
  source: {ref: jbt7355-1994, at: "annex A, equations A3 and A4"}
  unit: MPa
  value: 1

- id: pressure_after_release
  reported_as: radial_load
  covers: seizure_after_release
  title: {en: The slipping surface bears the radial load after release, zh: 松脱后滑动面单位压力不超过许用值}
  source: {ref: jbt7355-1994, at: "annex A, equations A3 and A4"}
  for: series.speed_class == 'low' and series.connection in ['plain_shaft', 'keyed']
  about: [radial_load]
  require: slip_pressure <= slip_pressure_limit

- id: trusted_radial_load
  title: {en: Radial load that it is trusted with, zh: 可信的许用径向力}
  source:
    ref: policy
    at:
      en: >-
        with no radial load printed, a high-speed hydraulic form bears what a low-speed one does, which it is chosen to replace,
        and any other safety coupling bears its own weight
      zh: 未给出许用径向力时，高速式液压安全联轴器按其所代替的低速式计，其他安全联轴器按其自重计
  unit: N
  cases:
    - {when: given(maker_radial_load), formula: maker_radial_load}
    - {when: series.speed_class == 'high' and known(ayl_shaft), formula: "max(maker_radial_load, heaviest_radial_load)"}
    - {formula: "max(maker_radial_load, heated_mass * 9.81 [m/s²])"}

- id: heaviest_radial_load
  title: {en: Radial load at the permitted pressure, zh: 达到许用单位压力时的径向力}
  source: {ref: jbt7355-1994, at: "annex A, equations A3 and A4"}
  unit: N
  formula: 1.2 * slip_pressure_limit * ayl_shaft ** 2

- id: radial_load
  covers: seizure_after_release
  title: {en: The radial load is within the limit, zh: 径向力不超过许用值}
  source: {ref: policy, at: {en: "where no limit is printed for running after release, the maker's is used, or that of a low-speed form", zh: 资料未给出松脱后运转的限值时，采用制造厂的数值或低速式的限值}}
  fallback: true
  about: [radial_load]
  require: radial_load <= trusted_radial_load

- id: permitted_time
  title: {en: Permitted time after release, zh: 松脱后的最大允许工作时间}
  symbol: tmax
  source: {ref: jbt7355-1994, at: "annex A, equation A5"}
  for: series.speed_class == 'low'
  unit: min
  cases:
    - {when: given(radial_load), formula: time_under_load}
    - {formula: "max(time_under_load, time_at_heaviest_load)"}

- id: time_under_load
  title: {en: Permitted time under the stated load, zh: 所填径向力下的允许时间}
  source: {ref: jbt7355-1994, at: "annex A, equation A5"}
  unit: min
  formula: 3000 [min] * (bearing_diameter / 1 [mm]) ** 2 / ((radial_load / 1 [N]) * (speed / 1 [r/min]))

- id: time_at_heaviest_load
  title: {en: Permitted time at the permitted pressure, zh: 达到许用单位压力时的允许时间}
  source: {ref: jbt7355-1994, at: "annex A, equation A5"}
  note: {en: Equation A5 with the radial load 1.2 d² of equation A3., zh: 将式 A3 的径向力 1.2 d² 代入式 A5。}
  unit: min
  formula: 3000 [min] / 1.2 / (speed / 1 [r/min])

- id: radial_load_suits_low_speed_form
  title: {en: The radial load is one that a low-speed form would bear, zh: 径向力在低速式所能承受的范围内}
  source:
    ref: policy
    at:
      en: where no limit is printed for running after release, the maker's is used, or that of a low-speed form
      zh: 资料未给出松脱后运转的限值时，采用制造厂的数值或低速式的限值
  formula: not given(radial_load) or radial_load <= heaviest_radial_load

- id: trusted_time
  title: {en: Time that it is trusted to run on, zh: 可信的松脱后运转时间}
  source:
    ref: policy
    at:
      en: where no limit is printed for running after release, the maker's is used, or that of a low-speed form
      zh: 资料未给出松脱后运转的限值时，采用制造厂的数值或低速式的限值
  unit: min
  cases:
    - when: series.speed_class == 'high' and not given(maker_time_after_release) and radial_load_suits_low_speed_form
      formula: max(maker_time_after_release, time_at_heaviest_load)
    - {formula: maker_time_after_release}

- id: rubbing_time
  reported_as: time_after_release
  covers: seizure_after_release
  title: {en: The drive stops before the slipping surface overheats, zh: 松脱后的运转时间不超过允许值}
  source: {ref: jbt7355-1994, at: "annex A, equation A5"}
  for: series.speed_class == 'low'
  about: [time_after_release]
  require: time_after_release <= permitted_time

- id: time_after_release
  covers: [seizure_after_release, heat_of_a_jam]
  title: {en: The time after release is within the limit, zh: 松脱后的运转时间不超过许用值}
  source:
    ref: policy
    at:
      en: where no limit is printed for running after release, the maker's is used, or that of a low-speed form
      zh: 资料未给出松脱后运转的限值时，采用制造厂的数值或低速式的限值
  fallback: true
  about: [time_after_release]
  require: time_after_release <= trusted_time

- id: stop_in_time
  title: {en: "Stop the drive within {permitted_time} min of a release.", zh: "松脱后须在 {permitted_time} min 内停机。"}
  source: {ref: jbt7355-1994, at: "annex A, equation A5"}
  for: series.speed_class == 'low'
  warn: given(radial_load) and given(speed) and not given(time_after_release)
