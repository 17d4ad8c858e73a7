# A coupling has one key unless its marking says otherwise. An audit must not credit it with more in silence.

- this_file:
    placeholders:
      end: {driver: 主动, driven: 从动}

- id: <end>_fit_in_doubt
  covers: key_crushing
  title: {en: The fit of the <end> hub is known, zh: <end>端轴毂联接型式已知}
  source:
    ref: policy
    at:
      en: >-
        a part that is already chosen may have only one key; above 180 MPa a start would take that key to the 360 MPa at which 45 steel yields,
        so the fit must then be stated, and below that a warning is enough
      zh: 已选定的零件可能只有单键；挤压应力超过 180 MPa 时，启动即可使其达到 45 钢的屈服强度 360 MPa，故须注明联接型式，低于此值时仅作提示
  for: series.family != 'barrel'
  when: duty.audited and <end>_key_checked and <end>_stated_fit == 'open' and <end>_fit != 'A'
  undetermined: <end>_one_key_pressure > 180 [MPa]
  refer:
    en: a single key would be crushed in the <end> hub; give `keyway` (A for one key, B for two, U for an interference fit)
    zh: <end>端若为单键将被压溃；请给出 `keyway`（A 单键，B 双键，U 过盈配合）
