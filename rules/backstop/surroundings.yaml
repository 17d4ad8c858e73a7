# What the shared temperature check needs to know of a backstop.

- id: steel_backstop
  defines: all_steel
  title: {en: It is all steel, zh: 全钢结构}
  source: {ref: policy, at: {en: the sprag and roller backstops of the catalogue are steel parts in grease or oil, zh: 样本中的楔块式和滚柱式逆止器均为脂润滑或油润滑的钢制零件}}
  formula: series.family in ['contact_sprag', 'lift_off_sprag', 'bearing_sprag', 'roller'] or roller_design

- id: any_backstop_suits_ordinary_climate
  defines: unknown_part_suits_ordinary_climate
  title: {en: Any backstop works in an ordinary climate, zh: 各种逆止器均可用于一般气候}
  source: {ref: policy, at: {en: a backstop is made for plant and conveyor galleries whoever made it, zh: 逆止器不论由谁制造，均按厂房和输送机通廊的环境设计}}
  value: true
