# Only Renold makes it. The pattern lets an audit read its order code.
component: coupling
name: {en: Renoldflex disc coupling, zh: Renoldflex 膜片联轴器}
source: {ref: policy, at: {en: names listed by a language model, zh: 名称由语言模型整理}}
ratings_carry: false
rating: rated_torque
names:
  - {written: ["Renoldflex {size}"], maker: Renold}
marks: [hub_material]
end_marks:
  - inputs: [driver_keyway, driven_keyway]
    words: {2 keyways: B, 2 opposite keyways: B1, tangential keys: D, interference fit: U, 双键槽: B, 对称双键槽: B1, 切向键: D, 过盈联接: U}
fillers: [型, 式]
