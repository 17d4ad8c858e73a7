# A brake outside the catalogue is judged on its maker's figures, which an audit states.

- this_file:
    source: {ref: zhang2000, at: table 3-4}
    placeholders:
      wheel: {drum: 制动轮, disc: 制动盘}

- id: rated_slip_power
  input: shared
  audit_only: true
  question: {en: "What power does the maker allow it to turn into heat continuously?", zh: 制造厂允许其连续耗散的滑差功率是多少？}
  note: {en: It is used only where the catalogue has no figure., zh: 仅在目录中没有相应数值时采用。}
  aliases: [allowable slip power, thermal rating, 额定滑差功率]

- id: outside_<wheel>
  title: {en: "It is taken to be made for the {<wheel>_diameter} mm <wheel>.", zh: "按其适配 {<wheel>_diameter} mm <wheel>计。"}
  source: {ref: policy, at: {en: a brake outside the catalogue is judged on the figures that the user states, zh: 目录之外的制动器按用户给出的数值判定}}
  for: series.stand_in
  warn: given(<wheel>_diameter)

- id: outside_slip_power
  title: {en: It can shed the heat of continuous slip, zh: 能散去连续滑差的发热}
  source: {ref: mechanics, at: {en: torque times slip speed, zh: 转矩乘以滑差转速}}
  for: series.stand_in
  when: braking == 'tension'
  about: [braking, heat_balance]
  covers: heat_by_the_hour
  require: slip_power <= rated_slip_power

- id: outside_bore
  reported_as: bore
  title: {en: The shaft is within the range of bores, zh: 轴径在轴孔范围内}
  source: {ref: policy, at: {en: a brake outside the catalogue is judged on the figures that the user states, zh: 目录之外的制动器按用户给出的数值判定}}
  for: series.stand_in
  when: has_own_bore
  about: [shaft]
  covers: misfit
  require: first(size.bore_min, 0) <= shaft <= size.bore_max

- id: has_own_bore
  title: {en: The brake has a bore of its own, zh: 制动器自身带有轴孔}
  source: {ref: mechanics, at: {en: shoes and calipers grip a separate drum or disc, zh: 制动瓦和制动钳作用于另配的制动轮或制动盘}}
  formula: on_hollow_shaft or (series.stand_in and (given(size.bore_min) or given(size.bore_max)))

- id: outside_lining
  title: {en: "No size of lining is known for it, so the lining is not checked.", zh: "没有其衬垫的尺寸，未校核衬垫。"}
  for: series.stand_in or series.family == 'magnetic_powder'
  warn: given(lining)

- id: outside_allowable_pressure
  title: {en: "No size of lining is known for it, so the lining pressure is not checked.", zh: "没有其衬垫的尺寸，未校核比压。"}
  for: series.stand_in or series.family == 'magnetic_powder'
  warn: given(allowable_pressure)

- id: outside_allowable_pv
  title: {en: "No size of lining is known for it, so the pv value is not checked.", zh: "没有其衬垫的尺寸，未校核 pv 值。"}
  for: series.stand_in or series.family == 'magnetic_powder'
  warn: given(allowable_pv)

- id: outside_supply
  title: {en: It is taken to be made for the stated supply., zh: 按其适用于所给电源计。}
  source: {ref: policy, at: {en: a brake outside the catalogue is judged on the figures that the user states, zh: 目录之外的制动器按用户给出的数值判定}}
  for: series.stand_in
  warn: given(supply)

- id: outside_drag
  title: {en: "Its drag with the coil off is not known; have its maker confirm that it is below {least_torque} N·m.", zh: "其断电时的剩余转矩不明；请制造厂确认其低于 {least_torque} N·m。"}
  source: {ref: zhang2000, at: {en: "section 4.5, performance", zh: 第 4.5 节，性能}}
  for: series.stand_in
  warn: given(least_torque)

- id: brake_suits_ordinary_climate
  defines: unknown_part_suits_ordinary_climate
  title: {en: Any brake works in an ordinary climate, zh: 各种制动器均可用于一般气候}
  source: {ref: policy, at: {en: every brake with a printed range works from 0 to 40 °C so one outside the catalogue is taken to do so too, zh: 凡给出温度范围的制动器均可用于 0～40 °C，故目录之外的制动器也按此对待}}
  formula: "true"
