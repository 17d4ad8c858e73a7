name:
  en: Roller chain coupling (2002 edition)
  zh: 滚子链联轴器（2002 年版）
standard: GB/T 6069-2002
edition: 2002
revised:
  edition: 2017
  note:
    en: No copy of its ratings was found.
    zh: 未找到该版的额定值。
source:
  ref: electronic-handbook
  at: {en: 'GB/T 6069-2002, type GL', zh: GB/T 6069-2002，GL 型}
status: secondary
added_later: true
traits:
  family: chain
  flexibility: sliding
  lubricated: true
  vertical_shaft: unsuited
  axial_limit_unsigned: true
common: {angular_limit: 1}
cited:
  radial_limit: {ref: zhang2000, at: 'table 1-43, note 3'}
  axial_limit: {ref: zhang2000, at: 'table 1-43, note 3'}
  angular_limit: {ref: zhang2000, at: 'table 1-43, note 3'}
notes:
  - en: The figures come from a second-hand copy and were not checked against the standard.
    zh: 数据转引自二手资料，未与标准核对。
  - en: Sizes ending in F have a cover, which raises the speed limit. One mass and inertia is printed for both forms.
    zh: 型号带 F 者装有罩壳，许用转速较高。两种型式只给出一个质量和转动惯量。
  - en: The ratings are those of the 1985 edition. GL6 to GL10 take one or two larger bores.
    zh: 额定值与 1985 年版相同；GL6～GL10 多出一至两个较大的轴孔。
  - en: The JLBH catalogue gives GL11 a diameter of 229 mm.
    zh: JLBH 样本中 GL11 的外径为 229 mm。
errata:
  - field: [radial_limit, axial_limit, angular_limit]
    status: secondary
    sizes: all
    evidence:
      en: Those of the 1985 edition, whose sizes have the same ratings, diameters and masses.
      zh: 沿用 1985 年版；两版各规格的额定值、外径和质量均相同。
  - field: outer_diameter
    status: secondary
    sizes: [GL1F, GL2F, GL3F, GL4F, GL5F, GL6F, GL7F, GL8F, GL9F, GL10F, GL11F, GL12F, GL13F, GL14F, GL15F]
    evidence:
      en: The diameter of the cover is that of the 1985 edition.
      zh: 罩壳直径沿用 1985 年版。
  - field: hub_gap
    status: secondary
    sizes: all
    evidence:
      en: The copy has lost its drawing, so the meaning of s is inferred from the letter.
      zh: 转引资料的图已缺失，s 的含义系按字母推断。
