# JB/T 7511 multiplies each offset by the temperature factor, and a radial or angular one by the frequency factor too.
# A maker's own limits take no such factors. A rigid coupling takes no offset at all.

- this_file:
    placeholders:
      way: {radial: 径向, axial: 轴向, angular: 角向}

- id: rigid_<way>_offset
  defines: permitted_<way>_offset
  title: {en: A rigid coupling takes up no <way> offset, zh: 刚性联轴器不能补偿<way>位移}
  source: {ref: zhang2000, at: table 1-3}
  for: series.flexibility == 'rigid'
  value: 0

- id: rotation_frequency_factor
  title: {en: Frequency factor at the shaft speed, zh: 转频下的频率系数}
  symbol: Kf
  source: {ref: jbt7511-1994, at: {en: "Zhang 2000, under equation 1-11", zh: 张展 2000，式 1-11 之后}}
  note:
    en: A radial or angular offset works the element once in every turn.
    zh: 径向和角向位移使弹性件每转变形一次。
  formula: sqrt(max(coupling_speed / 1 [r], 10 [Hz]) / 10 [Hz])

- id: factored_axial_offset
  defines: design_axial_offset
  title: {en: Design axial offset, zh: 计算轴向位移}
  symbol: ΔXc
  source: {ref: jbt7511-1994, at: "Zhang 2000, equation 1-12"}
  for: series.maker == '' and (series.flexibility == 'elastomer' or (series.flexibility != 'rigid' and series.own_method == 'none' and series.family != 'universal'))
  formula: axial_offset * temperature_factor

- id: factored_radial_offset
  defines: design_radial_offset
  title: {en: Design radial offset, zh: 计算径向位移}
  symbol: ΔYc
  source: {ref: jbt7511-1994, at: "Zhang 2000, equation 1-13"}
  for: series.maker == '' and (series.flexibility == 'elastomer' or (series.flexibility != 'rigid' and series.own_method == 'none' and series.family != 'universal'))
  formula: radial_offset * temperature_factor * rotation_frequency_factor

- id: factored_angular_offset
  defines: design_angular_offset
  title: {en: Design angular offset, zh: 计算角向位移}
  symbol: Δαc
  source: {ref: jbt7511-1994, at: "Zhang 2000, equation 1-14"}
  for: series.maker == '' and (series.flexibility == 'elastomer' or (series.flexibility != 'rigid' and series.own_method == 'none' and series.family != 'universal'))
  formula: angular_offset * temperature_factor * rotation_frequency_factor
