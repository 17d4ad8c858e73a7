# Only Regal Rexnord makes it, so its ratings hold under either name. The pattern lets an audit read its order code.
component: coupling
name: {en: Thomas XTSR disc coupling, zh: Thomas XTSR 膜片联轴器}
source: {ref: policy, at: {en: names listed by a language model, zh: 名称由语言模型整理}}
ratings_carry: true
rating: rated_torque
names:
  - {written: ["Thomas XTSR {size}"], maker: Rexnord}
marks: [hub_material]
measures: {DBSE: spacer_length}
end_marks:
  - inputs: [driver_hub_size, driven_hub_size]
    words: {STD: STD, XL: XL, XXL: XXL}
  - inputs: [driver_keyway, driven_keyway]
    words: {2 keyways: B, 2 opposite keyways: B1, tangential keys: D, interference fit: U, 双键槽: B, 对称双键槽: B1, 切向键: D, 过盈联接: U}
fillers: [Thomas, 托马斯, 型, 式]
