# The inputs that a part's page offers for its order code, in this order. One is shown only where the part's designation rules read it.
# A bore is picked from the first of its `listed` fields that the size holds, or typed. `least` and `most` are shown as its range.
vocabulary: order_picker
name: {en: Choices in an order code, zh: 订货标记的选项}
source: {ref: policy, at: {en: the choices in an order code, zh: 订货标记的选项}}
spelled_as_codes: true
fields:
  - {id: listed, field: text, title: {en: Its listed values, zh: 表列值}}
  - {id: least, field: text, title: {en: Its least value, zh: 最小值}}
  - {id: most, field: text, title: {en: Its greatest value, zh: 最大值}}
  - {id: usual, field: text, title: {en: The value that stands where it is not given, zh: 未给出时的取值}}
  - {id: spare, field: flag, title: {en: "Offered where the order code reads no choice, if the size has a range for it", zh: 订货标记不含任何选项、而该规格有取值范围时提供}}
