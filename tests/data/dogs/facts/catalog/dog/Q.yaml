name: {en: Dog Q, zh: Q 型拨爪}
source: {ref: invented}
errata:
  - {field: rating, status: lost, sizes: [Q1, Q3], evidence: {en: It is torn off., zh: 已缺损。}}
  - {field: top_speed, status: lost, sizes: [Q2], evidence: {en: It is torn off., zh: 已缺损。}}
  - {field: least_gap, status: lost, sizes: [Q2], evidence: {en: It is torn off., zh: 已缺损。}}
  - {field: top_speed, status: secondary, sizes: [Q3], evidence: {en: It is from a copy., zh: 转引。}}
