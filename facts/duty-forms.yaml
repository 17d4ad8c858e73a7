# The fields that the browser's form shows at once. Any other input is found by search.
# A component shows its rows from the top. One that has no row shows the inputs that are columns of its audit template.
vocabulary: duty_form
name: {en: Forms of a duty, zh: 工况表单}
source: {ref: policy, at: {en: the forms of a duty, zh: 工况表单}}
spelled_as_codes: true
fields:
  - {id: component, field: text, title: {en: Component, zh: 部件种类}}
  - {id: choice, field: text, title: {en: Input that decides whether the row is shown, zh: 决定是否显示本行的输入项}}
  - {id: among, field: text, title: {en: Values of it for which the row is shown, zh: 显示本行时该项的取值}}
  - {id: keys, field: text, title: {en: Keys that are shown, zh: 显示的项}}
  - {id: audit, field: text, title: {en: Further keys of an audit, zh: 审核时另外显示的项}}
