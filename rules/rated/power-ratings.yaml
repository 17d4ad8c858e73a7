# Some makers print a rating as a power. It is turned into the torque that the checks read.

- this_file:
    source: {ref: jbt7511-1994, at: "Zhang 2000, equation 1-2"}

- id: rating_from_power
  assumes: rated_torque
  title: {en: "{power_rating} kW at {speed} r/min", zh: "由 {power_rating} kW、{speed} r/min 换算"}
  about: [power_rating]
  when: not given(speed_varies) or not speed_varies
  formula: 9550 [N·m·rpm/kW] * power_rating / speed

- id: rating_from_power_per_speed
  assumes: rated_torque
  title: {en: "{power_rating_per_speed} kW per 100 r/min", zh: "由每 100 r/min {power_rating_per_speed} kW 换算"}
  about: [power_rating_per_speed]
  formula: 9550 [N·m·rpm/kW] * power_rating_per_speed

- id: power_rating_without_its_speed
  title:
    en: a rating in kW holds at one speed; state that as `speed`, or give the rating as a torque or per 100 r/min
    zh: 以 kW 表示的额定值只对应一个转速；请用 `speed` 给出该转速，或改用转矩或每 100 r/min 的功率表示
  source: {ref: mechanics}
  about: [power_rating]
  refuse: given(power_rating) and not given(rated_torque)
