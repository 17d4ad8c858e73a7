name:
  en: Universal shaft with split bearing housings (2005 edition)
  zh: 剖分轴承座十字轴式万向联轴器（2005 年版）
standard: JB/T 3241-2005
edition: 2005
source:
  ref: electronic-handbook
  at: {en: 'JB/T 3241-2005, type SWP', zh: JB/T 3241-2005，SWP 型}
status: secondary
added_later: true
traits:
  family: universal
  flexibility: sliding
  form: flanged
  lubricated: true
  universal_joints: 2
  own_method: swp
common: {angular_limit: 10}
cited:
  cardan_tube_diameter: {ref: zhang2000, at: tables 1-46 to 1-51}
  cardan_joint_length: {ref: zhang2000, at: tables 1-46 to 1-51}
  cardan_length_min: {ref: zhang2000, at: tables 1-46 to 1-51}
  cardan_stroke: {ref: zhang2000, at: tables 1-46 to 1-51}
  swp_life_torque: {ref: zhang2000, at: tables 1-46 to 1-51}
  angular_limit: {ref: zhang2000, at: tables 1-46 to 1-51}
written_as: ['{size}{cardan_form}×{spacer_length}', '{size}{cardan_form}×L', '{size}{cardan_form}', '{size}×{spacer_length}', '{size}×L']
notes:
  - en: The figures come from a second-hand copy and were not checked against the standard.
    zh: 数据转引自二手资料，未与标准核对。
  - en: The sizes keep the names of the 1991 edition and are rated 14 to 40% higher. SWP650 takes the place of SWP640.
    zh: 规格名称与 1991 年版相同，额定转矩高 14%～40%；SWP650 取代 SWP640。
  - en: The copy gives a bearing capacity factor for each size, without the formula that uses it. Bearing life is therefore judged on the
      rating and method of 1991.
    zh: 转引资料给出了各规格的轴承容量系数，但缺少相应的公式，故轴承寿命按 1991 年版的额定值和方法判定。
  - en: The ends are flanges, so there are no bores. The form letters are those of 1991. No mass or speed limit is held.
    zh: 两端为法兰，没有轴孔。型式代号沿用 1991 年版。未收录质量和许用转速。
errata:
  - field: [cardan_tube_diameter, cardan_joint_length, cardan_length_min, cardan_stroke]
    status: secondary
    sizes: [SWP160, SWP180, SWP200, SWP225, SWP250, SWP285, SWP315, SWP350, SWP390, SWP435, SWP480, SWP550, SWP600]
    evidence:
      en: Those of form A of the 1991 size of the same diameter; confirm them on the maker's drawing.
      zh: 沿用 1991 年版同直径规格 A 型的数值，请按制造厂图样核实。
  - field: [swp_life_torque, angular_limit]
    status: secondary
    sizes: all
    evidence:
      en: Those of the 1991 edition. SWP650 takes the figures of the smaller SWP640.
      zh: 沿用 1991 年版；SWP650 取较小的 SWP640 的数值。
