# Each printed limit is for one offset. These rules judge several at once, for the kinds whose own method does not.

- this_file:
    source: {ref: mechanics}
    placeholders:
      way: {radial: 径向, axial: 轴向, angular: 角向}

- id: <way>_offset_share
  title: {en: Share of the permitted <way> offset in use, zh: 许用<way>补偿量的占用比例}
  symbol: u<way>
  cases:
    - {when: "first(<way>_offset, 0) > 0", formula: design_<way>_offset / permitted_<way>_offset}
    - {value: 0}

- id: general_<way>_offset_count
  title: {en: "Count of the <way> offset: 1 if there is one", zh: <way>位移的计数（有则为 1）}
  formula: 1 if first(<way>_offset, 0) > 0 else 0

- id: offset_kinds
  title: {en: Kinds of offset that are stated, zh: 已给出的位移种类数}
  formula: general_radial_offset_count + general_axial_offset_count + general_angular_offset_count

- id: offset_shares
  title: {en: Sum of the shares of the permitted offsets, zh: 各许用补偿量占用比例之和}
  formula: radial_offset_share + axial_offset_share + angular_offset_share

- id: disc_combined_offsets
  reported_as: misalignment.combined
  covers: misalignment
  title: {en: The offsets are within the limits when taken together, zh: 各位移同时出现时仍在许用范围内}
  source:
    ref: policy
    at:
      en: every kind of offset bends the same discs, so the shares of their limits may add up to no more than 1
      zh: 各种位移都使同一组膜片弯曲，故其占各自许用值的比例之和不得超过 1
  for: series.family == 'diaphragm'
  when: offset_kinds > 1
  require: offset_shares <= 1

- id: offsets_add_up
  title:
    en: The radial and angular offsets together use more than one whole limit, which shortens the element's life. Align it better.
    zh: 径向和角向位移的占用比例之和超过 1，会缩短弹性元件的寿命；请提高对中精度。
  source:
    ref: policy
    at:
      en: JB/T 7511 checks each offset alone, while makers let the radial and angular shares add up to 1, so a larger sum gets a warning
      zh: JB/T 7511 对各位移分别校核，而制造厂规定径向与角向的占用比例之和不超过 1，故超过时给出警告
  for: series.flexibility == 'elastomer' and series.family != 'rubber_ring'
  warn: offsets_exceed_one_limit

- id: offsets_exceed_one_limit
  title: {en: "Two offsets pass alone, and together use more than one limit", zh: 两种位移单独均合格，而占用比例之和超过 1}
  formula: offset_kinds > 1 and radial_offset_share <= 1 and angular_offset_share <= 1 and radial_offset_share + angular_offset_share > 1

- id: worn_by_offsets
  title: {en: The offsets together shorten the life of its element, zh: 各位移同时作用会缩短其弹性元件的寿命}
  source:
    ref: policy
    at:
      en: a coupling whose radial and angular shares add up to more than 1 meets JB/T 7511, but ranks below the usual couplings that have room for both
      zh: 径向与角向的占用比例之和超过 1 的联轴器虽符合 JB/T 7511，但排在能同时容纳两者的常用联轴器之后
  for: series.flexibility == 'elastomer' and series.family != 'rubber_ring'
  when: offsets_exceed_one_limit
  prefer: -6
