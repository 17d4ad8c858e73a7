name: {en: Grid coupling with half spacer, zh: 单法兰联结蛇形弹簧联轴器}
source: {ref: jieke, at: {en: T35 table, zh: T35 型参数表}}
traits: {family: grid, flexibility: metal_elastic, form: spacer, lubricated: true, own_method: grid}
cited:
  radial_limit: {en: alignment table, zh: 安装对中表}
  axial_limit: {en: alignment table, zh: 安装对中表}
  angular_limit: {en: alignment table, zh: 安装对中表}
  grid_install_radial_limit: {en: alignment table, zh: 安装对中表}
  grid_install_angular_limit: {en: alignment table, zh: 安装对中表}
written_as: ["{size}×{spacer_length}"]
notes:
  - en: The catalogue does not say which half drives. The plain grid hub is listed as the driver half, and the flanged hub as the driven
      half.
    zh: 样本未规定哪一端为主动端；此处将普通轮毂列为主动端，法兰轴套列为从动端。
  - en: The shortest spacing is printed equal to the bore length in every size, and may be a copied column. Confirm a short spacing
      with the maker.
    zh: 各规格的最小间距均与轴孔长度相同，可能是误抄的一列；间距较小时应向制造厂确认。
  - {en: The mass is that of unbored hubs., zh: 质量为未加工轴孔时的值。}
  - en: A worked example in the catalogue picks 1150T35, but the table ends at 1140T35.
    zh: 样本的算例选用了 1150T35，但参数表仅列至 1140T35。
  - en: Misalignment limits are the operating ones; the alignment table ends at size 1140. It gives the angle as a gap difference X-Y,
      converted here over the cover or hub diameter, whichever gives the smaller angle, and rounded down.
    zh: 许用偏移取工作极限；对中数据表仅列至 1140。表中角向偏移以间隙差 X-Y 表示，此处按罩壳或轮毂直径中所得角度较小者换算，并向下取整。
  - en: The axial limit is half the end float, so it holds when the hubs are set in the middle of their float.
    zh: 轴向许用值取端部浮动量的一半，适用于轮毂位于浮动范围中点的情形。
errata:
  - field: max_speed
    status: corrected
    printed: {1120T35: 2050}
    evidence:
      en: The same cover has 2025 in T10, T05 and T63.
      zh: 相同罩壳在 T10、T05 和 T63 中均为 2025。
