component: coupling
name: {en: backlash-free jaw coupling, zh: 无齿隙星形弹性联轴器}
source: {ref: policy, at: {en: names listed by a language model, zh: 名称由语言模型整理}}
ratings_carry: true
rating: rated_torque
names:
  - {written: ["ROTEX GS {size}", "ROTEX {size} GS"], maker: KTR}
  - {written: ["GS {size}"]}
marks: [hub_material]
picks_rows: {spider: spider_grade}
end_marks:
  - inputs: [driver_keyway, driven_keyway]
    words: {2 keyways: B, 2 opposite keyways: B1, tangential keys: D, interference fit: U, 双键槽: B, 对称双键槽: B1, 切向键: D, 过盈联接: U}
# 1.0 is the keyed hub. The numbers of clamping hubs, such as 2.5, must stay unread: those carry less.
fillers: [GS, element, insert, "1.0", backlash-free, servo, 无齿隙, 无间隙, 伺服, 星形, 星型, 形, 型, 式, 体]
