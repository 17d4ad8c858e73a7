# The spring force at which a ball safety clutch releases at the set torque, and whether the balls bear their load.

- this_file:
    source: {ref: zhang2000, at: {en: "section 3.8, part 3", zh: 第 3.8 节第 3 部分}}

- id: ball_spring_force
  defines: spring_force
  title: {en: Force of each spring, zh: 每个弹簧的压紧力}
  note:
    en: For a spring behind each ball, with the high ends of ρ = 4° to 6° and μ = 0.15 to 0.17, so that it never releases late.
    zh: 适用于圆周分布弹簧；ρ = 4°～6°、μ = 0.15～0.17 均取上限，以免脱开过迟。
  for: series.family == 'ball_detent'
  formula: 2 * design_torque / (size.ball_circle_diameter * ball_count) * (tan(flank_angle - 6 [°]) - 0.17)

- id: ball_spring
  title:
    en: "To release at {design_torque} N·m, each spring must give {spring_force} N."
    zh: "要在 {design_torque} N·m 脱开，每个弹簧的压紧力应为 {spring_force} N。"
  for: series.family == 'ball_detent'
  warn: spring_force > 0

- id: ball_seat_angle
  title: {en: Angle of the ball seats, zh: 钢球座的倾斜角}
  unit: °
  safe: higher
  cases:
    - {when: given(flank_angle), formula: flank_angle}
    - {range: [30, 45]}

- id: ball_force
  title: {en: Normal force on a ball, zh: 钢球的法向力}
  symbol: Fn
  note: {en: With the low end of ρ = 4° to 6°., zh: ρ 取 4°～6° 的下限。}
  unit: N
  formula: 2 * design_torque / (size.ball_circle_diameter * ball_count * cos(ball_seat_angle - 4 [°]))

- id: ball_force_limit
  title: {en: Permitted force on a ball, zh: 钢球的许用法向力}
  source: {ref: zhang2000, at: table 2-50}
  unit: N
  by: size.ball_diameter
  points: {11: 160, 12: 180, 14: 200, 16: 220, 20: 280, 24: 340, 28: 400, 32: 500}

- id: ball_load
  covers: wear
  title: {en: The force on each ball is within the limit, zh: 钢球的法向力不超过许用值}
  for: series.family == 'ball_detent'
  when: given(ball_count)
  require: ball_force <= ball_force_limit
