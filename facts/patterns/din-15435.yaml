component: brake
name: {en: drum brake to DIN 15435, zh: DIN 15435 块式制动器}
source: {ref: policy, at: {en: names listed by a language model, zh: 名称由语言模型整理}}
# With one drum and thrust, the two makes that are held have different torques.
ratings_carry: false
rating: rated_torque
names:
  - {written: ["DIN 15435 {size}"]}
fillers: [DIN 15435, Newcomen]
