# The headings under which the browser lists a component's rules. A rule stands under the first row with a pattern that fits its file.
# Patterns are paths below rules/, in which * stands for anything. `place` orders the headings, the lowest first.
vocabulary: method
name: {en: Methods, zh: 计算方法}
source: {ref: policy, at: {en: the headings of the rules, zh: 规则的分类}}
spelled_as_codes: true
fields:
  - {id: place, field: number, title: {en: Its place in the list, zh: 排列次序}}
  - {id: files, field: text, title: {en: The files of its rules, zh: 规则文件}}
