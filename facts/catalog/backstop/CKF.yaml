name: {en: Lift-off sprag backstop with a bolted outer ring, zh: 非接触式单向楔块超越离合器（逆止器）}
standard: JB/T 9130-2002
edition: 2002
source: {ref: electronic-handbook, at: {en: CKF table of JB/T 9130-2002, zh: JB/T 9130-2002 的 CKF 型参数表}}
status: secondary
added_later: true
traits: {family: lift_off_sprag, mounted_on: high_speed_shaft, torque_arm: false, order_form: size_bore}
written_as:
  - "{size}-{shaft}"
  - "{size}-□"
notes:
  - en: An order gives outer diameter, width and bore, as in CKF190x135-45. The sprags run without wear only above the lift-off speed.
    zh: 订货标记为外径、宽度和孔径，如 CKF190x135-45。转速高于非接触转速时，楔块才无磨损运转。
  - en: The table has a row for each bore, with the same ratings. The mass is the largest of each size.
    zh: 原表每种孔径各占一行，额定值相同。质量取各规格的最大值。
  - en: CKF275x170-85 is printed twice, with two masses. The heavier may be meant for an 80 mm bore, which is not entered.
    zh: CKF275x170-85 印了两次，质量不同。较重的一行可能应为 80 mm 孔径，该孔径未收录。
exceptions:
  - rule: bores_step_up
    sizes: [CKF190x135, CKF230x150]
    reason: {en: The designations repeat these bores., zh: 各型号中的孔径与此一致。}
