# The share of the torque that one of several backstops holds. Where no sharing is published, each holds the whole.

- this_file:
    source: {ref: jieke, at: {en: "backstops, table 4", zh: 逆止器，表 4}}

- id: uneven_load_factor
  title: {en: Uneven-load factor, zh: 不均载系数}
  symbol: Ku
  by: backstop_count
  table: {1: 1, 2: 1.5, 3: 2.2, 4: 2.75}

- id: share
  title: {en: Share of one backstop, zh: 单台分担比例}
  symbol: s
  note:
    en: No formula is printed with table 4. Its factor may multiply an equal share (0.75, 0.73, 0.69 of the whole) or divide the whole
      (0.67, 0.45, 0.36); the first is the safe reading. The table is printed for DSN, and is taken to hold for NJ, which is of the same kind.
    zh: 表 4 未附公式。该系数可理解为乘在均分载荷上（总力矩的 0.75、0.73、0.69），也可理解为总力矩的除数（0.67、0.45、0.36），取偏安全的前者。该表针对 DSN，同类的 NJ 参照采用。
  cases:
    - {when: backstop_count == 1, value: 1}
    - {when: given(load_share), formula: load_share}
    - when: series.family == 'contact_sprag' and backstop_count <= 4
      formula: uneven_load_factor / backstop_count
      assume: {en: the uneven-load factor multiplies an equal share, zh: 均分载荷乘以不均载系数}
    - value: 1
      assume: {en: "no sharing is published for this case, so each holds the whole", zh: 资料未给出此情形的不均载系数，按每台承担全部力矩计}

- id: share_too_small
  title:
    en: With {backstop_count} in all, the most loaded backstop takes more than {load_share} of the torque. Check `backstop_count`.
    zh: 共 {backstop_count} 台时，受载最大的一台所承担的比例必大于 {load_share}，请检查 `backstop_count`。
  source: {ref: mechanics}
  about: [load_share]
  refuse: given(load_share) and load_share * backstop_count < 1
