component: coupling
name: {en: claw coupling of the N-EUPEX pattern, zh: N-EUPEX 型式的弹性块爪式联轴器}
source: {ref: policy, at: {en: names listed by a language model, zh: 名称由语言模型整理}}
ratings_carry: false
rating: rated_torque
names:
  - {written: ["N-EUPEX {size}", "N-EUPEX A {size}", "N-EUPEX B {size}", "N-EUPEX H {size}"], maker: Flender}
  - {written: ["EUPEX {size}", "EUPEX A {size}", "EUPEX B {size}", "EUPEX H {size}"], maker: Flender}
# No table of these sizes is held.
sizes: {"58": [], "280": [], "315": [], "350": [], "400": [], "440": [], "480": [], "520": [], "560": [], "610": [], "660": [], "710": []}
marks: [hub_material]
measures: {DBSE: spacer_length}
end_marks:
  - inputs: [driver_keyway, driven_keyway]
    words: {2 keyways: B, 2 opposite keyways: B1, tangential keys: D, interference fit: U, 双键槽: B, 对称双键槽: B1, 切向键: D, 过盈联接: U}
fillers: [N-Flex, 爪式, 型, 式]
