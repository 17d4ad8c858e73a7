# The service factor St, from the stops in a day and whether it works underground. A stated factor may only raise it.

- this_file:
    source: {ref: jieke, at: {en: "backstops, service factor St", zh: 逆止器，工况系数 St}}

- id: least_factor
  title: {en: Service factor for the stops, zh: 按逆止次数确定的工况系数}
  note:
    en: The two printed classes both take in three stops a day, so three takes the higher factor.
    zh: 原文“三次以下”与“三次以上”均含三次，故每日三次取较大的系数。
  by: stops_per_day
  bands:
    - {below: 3, value: 1.5}
    - {from: 3, value: 2.0}

- id: lowest_factor
  title: {en: Lowest service factor of the catalogue, zh: 样本规定的最小工况系数}
  cases:
    - {when: underground, value: 2}
    - {when: given(stops_per_day), formula: least_factor}
    - {value: 1.5}

- id: duty_factor
  title: {en: Service factor, zh: 工况系数}
  symbol: St
  safe: higher
  cases:
    - {when: given(service_factor), formula: "max(service_factor, lowest_factor)"}
    - {when: underground, range: [2, 4]}
    - {when: given(stops_per_day), formula: least_factor}
    - {value: 2.0, assume: {en: three or more stops a day, zh: 每日逆止三次及以上}}
