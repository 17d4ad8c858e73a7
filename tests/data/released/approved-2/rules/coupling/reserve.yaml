- id: torque_reserve
  title: {en: The rating is 25 % above the design torque, zh: 额定转矩须比计算转矩高 25 %}
  source: {ref: acme-std, at: clause 6}
  require: 1.25 * design_torque <= size.rated_torque
