# Each offset limit of XL holds on its own. Several offsets pass while their shares of the limits add up to no more than 1.

- this_file:
    source: {ref: zhang2000, at: "table 1-163, note 2"}
    placeholders:
      way: {radial: 径向, axial: 轴向, angular: 角向}

- id: xl_<way>_share
  title: {en: Share of the <way> limit in use, zh: <way>补偿量的占用比例}
  cases:
    - {when: given(<way>_offset), formula: design_<way>_offset / size.<way>_limit}
    - {value: 0}

- id: xl_total_share
  title: {en: Sum of the shares of the offset limits, zh: 各补偿量占用比例之和}
  source: {ref: mechanics}
  note:
    en: Strains add at most linearly, so offsets whose shares sum to 1 strain the ring no more than one offset at its limit.
    zh: 应变至多线性叠加；各比例之和不超过 1 时，橡胶环的应变不大于单一位移达到许用值时的应变。
  formula: xl_radial_share + xl_axial_share + xl_angular_share

- id: xl_combined_offsets
  covers: misalignment
  title: {en: The offsets are within the limits when taken together, zh: 各位移同时出现时仍在许用范围内}
  for: series.family == 'rubber_ring'
  when: offset_kinds > 1
  undetermined: first(size.offsets_one_at_a_time, false) and xl_total_share > 1
  refer:
    en: each limit holds only on its own, and the shares in use add up to more than 1; ask the maker
    zh: 各许用补偿量仅在单独出现时适用，而各位移的占用比例之和大于 1；请咨询制造厂
