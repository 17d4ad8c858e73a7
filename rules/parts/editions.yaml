# A series that a later edition supersedes is offered only when it is named, and then with a warning.

- this_file:
    source: {ref: policy, at: {en: a later edition is preferred, zh: 优先采用较新的版本}}
    for: series.superseded_by != ''

- id: superseded
  title: {en: "Superseded by {series.superseded_by}", zh: "已被 {series.superseded_by} 代替"}
  prefer: -1

- id: superseded_warning
  title:
    en: "{series.standard} is superseded; new designs use {series.superseded_by}."
    zh: "{series.standard} 已被代替，新设计宜选用 {series.superseded_by}。"
  warn: "true"
