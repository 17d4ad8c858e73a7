name: {en: Sprag backstop with bearings, zh: 带轴承的楔块式逆止器}
standard: JB/T 9130-2002
edition: 2002
source: {ref: electronic-handbook, at: {en: CKZ table of JB/T 9130-2002, zh: JB/T 9130-2002 的 CKZ 型参数表}}
status: secondary
added_later: true
traits: {family: bearing_sprag, torque_arm: false, order_form: shared_with_clutch}
notes:
  - en: It is the overrunning clutch CKZ with its outer ring bolted to the frame. The speed is for the inner ring overrunning.
    zh: 即外环用螺栓固定在机架上的 CKZ 型超越离合器。所列转速为内环超越时的极限转速。
  - en: Each size has one bore. Many torques stand in merged cells.
    zh: 每个规格只有一种孔径。许多转矩值印在合并单元格中。
  - en: The keyways of CKZ2, CKZ3 and CKZ38 are printed narrower than the usual key of their bore.
    zh: CKZ2、CKZ3、CKZ38 所印的键槽比该孔径的常用平键窄。
errata:
  - field: rated_torque
    status: secondary
    sizes: [CKZ37]
    evidence:
      en: The cell is merged with the 230 mm sizes, which have 3150, but the body is that of CKZ38, which has 5600. The lower is used.
      zh: 该格与外径 230 mm 的规格（3150）合并，但其本体与额定转矩为 5600 的 CKZ38 相同。取较小值。
  - field: outer_diameter
    status: lost
    printed: {CKZ37: 250}
    evidence: {en: The designation says 252. The larger is kept as a bound., zh: 型号中为 252，取较大者为上限。}
exceptions:
  - rule: bore_carries_torque
    sizes: [CKZ1]
    reason: {en: The rating is that of the sprags; the shaft is checked for each duty., zh: 额定值为楔块的能力；轴的强度按各工况另行校核。}
