# The form with axial location takes no axial offset, and has an A in its designation.

- this_file:
    for: series.own_method == 'flexible_link'

- id: link_form
  input: choice
  ask: false
  title: {en: Axial location of a flexible link coupling, zh: 挠性杆联轴器的轴向固定型式}
  question: {en: "Is it the form with axial location?", zh: 是否带轴向固定？}
  definition:
    en: The located form holds the shafts axially. The free form lets them move.
    zh: 轴向固定型限制两轴的轴向移动，另一型式则不限制。
  typical: free
  choices:
    free: {en: without axial location, zh: 不带轴向固定}
    located: {en: with axial location, zh: 带轴向固定, aliases: [A]}

- id: link_located
  reported_as: misalignment.axial
  covers: misalignment
  title: {en: The form with axial location takes no axial offset, zh: 带轴向固定的型式不能补偿轴向位移}
  source: {ref: zhang2000, at: table 1-206}
  when: given(link_form) and link_form == 'located' and given(axial_offset)
  require: axial_offset <= 0

- id: link_located_designation
  defines: designation
  title: {en: Ordering designation, zh: 订货标记}
  source: {ref: zhang2000, at: section 5.24}
  when: given(link_form) and link_form == 'located'
  text: {en: "{order_name}A {series.standard}", zh: "联轴器 {order_name}A {series.standard}"}
