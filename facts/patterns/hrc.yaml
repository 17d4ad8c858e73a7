component: coupling
name: {en: jaw coupling of the HRC pattern, zh: HRC 型式的爪式弹性联轴器}
source: {ref: policy, at: {en: names listed by a language model, zh: 名称由语言模型整理}}
ratings_carry: true
rating: rated_torque
names:
  - {written: ["HRC {size}"]}
marks: [hub_material]
end_marks:
  - inputs: [driver_hub_kind, driven_hub_kind]
    words: {B: B, F: F, H: H}
    if_unstated: [B, F, H]
    some_end: {taper: [F, H], taper lock: [F, H], T/LOCK: [F, H], 锥套: [F, H]}
  - inputs: [driver_keyway, driven_keyway]
    words: {2 keyways: B, 2 opposite keyways: B1, tangential keys: D, interference fit: U, 双键槽: B, 对称双键槽: B1, 切向键: D, 过盈联接: U}
quoted_fields: [bush_f, bush_h]
fillers: [hub, hubs, taper, taperlock, taper lock, 锥套, element, insert, rubber, nitrile, 爪式, 爪型, 型, 式]
