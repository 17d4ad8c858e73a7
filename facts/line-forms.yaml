# The keys that the browser offers at each place of a drive line. A part or a stage can be given any other of its keys too.
# A key of the whole line that is listed for neither the motor nor the machine is edited with the title block.
vocabulary: line_form
name: {en: Forms of a drive line, zh: 传动链的表单}
source: {ref: policy, at: {en: the forms of a drive line, zh: 传动链的表单}}
spelled_as_codes: true
fields:
  - {id: first, field: text, title: {en: Keys that are always shown, zh: 始终显示的项}}
  - {id: further, field: text, title: {en: Keys that can be added, zh: 可添加的项}}
