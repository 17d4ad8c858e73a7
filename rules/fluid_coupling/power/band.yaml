# The band of power that a size carries at the working speed. Bands are printed for a few speeds.
# Power goes with the cube of speed, so a band is scaled from the nearest listed speeds and never interpolated.

- this_file:
    source: {ref: zhang2000, at: tables 1-229 and 1-234 to 1-242}

- id: speed_below
  title: {en: Nearest listed speed below, zh: 工作转速以下最近的表列转速}
  symbol: nlo
  unit: r/min
  formula: point_below(size.power_max, speed)

- id: speed_above
  title: {en: Nearest listed speed above, zh: 工作转速以上最近的表列转速}
  symbol: nhi
  unit: r/min
  formula: point_above(size.power_max, speed)

- id: speed_position
  title: {en: Place of the speed in the table, zh: 工作转速在表中的位置}
  source: {ref: policy, at: {en: "a motor runs up to 10 % below a listed speed, and up to 3.5 % above one such as 970 r/min", zh: 电动机转速可比表列转速低至多 10%，也可比 970 r/min 之类的表列转速高至多 3.5%}}
  cases:
    - {when: not known(speed), formula: "'between'"}
    - {when: known(speed_above) and speed >= 0.9 * speed_above, formula: "'just_below'"}
    - {when: known(speed_below) and speed <= 1.035 * speed_below, formula: "'just_above'"}
    - {when: not known(speed_below), formula: "'too_slow'"}
    - {when: not known(speed_above), formula: "'too_fast'"}
    - {formula: "'between'"}

- id: top_from_below
  title: {en: Top of the band scaled from the speed below, zh: 由较低表列转速换算的功率上限}
  source: {ref: mechanics}
  note:
    en: The diameter formula of section 8 is P = k n³ D⁵, so at one diameter power goes with the cube of speed.
    zh: 第 8 节的直径公式即 P = k n³ D⁵，故直径一定时功率与转速的三次方成正比。
  unit: kW
  formula: at(size.power_max, speed_below) * (speed / speed_below) ** 3

- id: top_from_above
  title: {en: Top of the band scaled from the speed above, zh: 由较高表列转速换算的功率上限}
  symbol: Pmax
  source: {ref: mechanics}
  note:
    en: The diameter formula of section 8 is P = k n³ D⁵, so at one diameter power goes with the cube of speed.
    zh: 第 8 节的直径公式即 P = k n³ D⁵，故直径一定时功率与转速的三次方成正比。
  unit: kW
  formula: at(size.power_max, speed_above) * (speed / speed_above) ** 3

- id: bottom_from_below
  title: {en: Bottom of the band scaled from the speed below, zh: 由较低表列转速换算的功率下限}
  symbol: Pmin
  source: {ref: mechanics}
  note:
    en: The diameter formula of section 8 is P = k n³ D⁵, so at one diameter power goes with the cube of speed.
    zh: 第 8 节的直径公式即 P = k n³ D⁵，故直径一定时功率与转速的三次方成正比。
  unit: kW
  formula: at(size.power_min, speed_below) * (speed / speed_below) ** 3

- id: bottom_from_above
  title: {en: Bottom of the band scaled from the speed above, zh: 由较高表列转速换算的功率下限}
  symbol: Pmin
  source: {ref: mechanics}
  note:
    en: The diameter formula of section 8 is P = k n³ D⁵, so at one diameter power goes with the cube of speed.
    zh: 第 8 节的直径公式即 P = k n³ D⁵，故直径一定时功率与转速的三次方成正比。
  unit: kW
  formula: at(size.power_min, speed_above) * (speed / speed_above) ** 3

- id: unlisted_power
  title: {en: Power at an unlisted speed, zh: 未列转速下的功率}
  unit: kW
  refer: {en: "no band is listed near {speed} r/min; ask the maker", zh: "{speed} r/min 附近未列出功率范围，请咨询制造厂"}
  at_least: 0

- id: oil_band_top
  title: {en: Top of the band with oil, zh: 油介质的功率上限}
  source:
    ref: policy
    at:
      en: a band is scaled to an unlisted speed by the cube law, taking the safer figure where two listed speeds disagree
      zh: 功率范围按三次方规律换算到未列出的转速；由两个表列转速换算的结果不一致时取偏于安全者
  note:
    en: Just above a listed speed the top is not raised. Further above the table the cube law is only a bound, which can fail a size and never pass it.
    zh: 略高于表列转速时上限不予提高。高出表列范围较多时，三次方关系只作为界限，可判不合格而不能判合格。
  unit: kW
  by: speed_position
  table:
    just_below: {formula: top_from_above}
    just_above: {formula: "at(size.power_max, speed_below)"}
    between: {formula: "min(top_from_below, top_from_above)"}
    too_slow: {formula: slow_band_top}
    too_fast: {formula: "min(unlisted_power, top_from_below)"}

- id: oil_band_bottom
  title: {en: Bottom of the band with oil, zh: 油介质的功率下限}
  source:
    ref: policy
    at:
      en: a band is scaled to an unlisted speed by the cube law, taking the safer figure where two listed speeds disagree
      zh: 功率范围按三次方规律换算到未列出的转速；由两个表列转速换算的结果不一致时取偏于安全者
  unit: kW
  by: speed_position
  table:
    just_below: {formula: bottom_from_above}
    just_above: {formula: bottom_from_below}
    between: {formula: "max(bottom_from_below, bottom_from_above)"}
    too_slow: {formula: slow_band_bottom}
    too_fast: {formula: "max(unlisted_power, at(size.power_min, speed_below))"}
