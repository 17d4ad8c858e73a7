# Every fluid coupling is held as a maker's table, so a project that keeps to Chinese standards would be left with none.

- id: not_of_a_chinese_standard
  disable: No fluid coupling is held as the table of a standard.

- id: no_standard_table
  title:
    en: Chinese standards are asked for, but fluid couplings are held only as makers' tables. Ask the maker to confirm GB/T 5837.
    zh: 选用范围限于中国标准产品，但液力偶合器只收录了厂家数据；请制造厂确认其符合 GB/T 5837。
  source: {ref: policy, at: {en: a maker's part with a warning is of more use than no part, zh: 给出厂家产品并加以提示，胜于不给出任何产品}}
  warn: given(sourcing) and sourcing == 'chinese_standards' and not is_of_a_chinese_standard
