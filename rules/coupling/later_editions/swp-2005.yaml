# The 2005 edition of SWP raises the torques. Its formula for bearing life is not held, so a higher rating proves no longer life.

- this_file:
    source: {ref: electronic-handbook, at: {en: "JB/T 3241-2005, type SWP", zh: JB/T 3241-2005，SWP 型}}
    for: series.code == 'SWP-2005'

- id: pulsating_torque
  field: number
  unit: N·m
  safe: lower
  title: {en: Permitted pulsating torque, zh: 许用脉动转矩}

- id: swp_life_torque
  field: number
  unit: N·m
  safe: lower
  title: {en: Torque at which the bearings are known to last, zh: 已知能保证轴承寿命的转矩}

- id: swp_2005_life
  covers: joint_wear
  title: {en: The bearings are known to last, zh: 已知轴承寿命足够}
  source:
    ref: policy
    at:
      en: the bearings of the 2005 SWP are trusted with the rating of the 1991 size, since the later formula for their life is not held
      zh: 未收录 2005 年版 SWP 的轴承寿命公式，其轴承按 1991 年版同规格的额定值采信
  undetermined: not use_confirmed and swp_equivalent_torque > size.swp_life_torque
  refer:
    en: the torque is above the 1991 rating, on which bearing life is judged; have the maker work out the life, and in an audit set `maker_confirms_use`
    zh: 转矩高于判定轴承寿命所依据的 1991 年版额定值；请制造厂核算寿命，审核时可设置 `maker_confirms_use`
