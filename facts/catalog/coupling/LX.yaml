name: {en: Elastic nylon-pin coupling, zh: 弹性柱销联轴器}
standard: GB/T 5014-2003
edition: 2003
same_in: [2017]
source: {ref: jlbh, at: {en: table of nylon-pin couplings to GB/T 5014, zh: GB/T 5014 弹性柱销联轴器参数表}}
status: secondary
added_later: true
traits:
  family: nylon_pin
  flexibility: elastomer
  elastomers: [nylon]
common: {temperature_min: -20, temperature_max: 70}
cited:
  radial_limit: {ref: zhang2000, at: table 1-100}
  axial_limit: {ref: zhang2000, at: table 1-100}
  angular_limit: {ref: zhang2000, at: table 1-100}
  temperature_min: {ref: zhang2000, at: table 1-3}
  temperature_max: {ref: zhang2000, at: table 1-3}
notes:
  - en: The table is one maker's, from a second-hand copy, and was not checked against the standard. The maker sells these sizes as HL1 to
      HL14, to GB/T 5014 with no year. They have the diameters and masses of the HL of 1985, and 1.12 to 2 times its torques.
    zh: 本表转引自一家制造厂的样本，未与标准核对。该厂以 HL1～HL14 的名称销售，注明 GB/T 5014 而无年份。其外径和质量与 1985 年版 HL 相同，转矩为其 1.12～2 倍。
  - en: Published course designs confirm as LX the torque of LX2, and the torque and speed of LX3 and LX6. That the other rows are LX
      is inferred from these.
    zh: 公开的课程设计印证了 LX2 的转矩，以及 LX3、LX6 的转矩和转速。其余各行属于 LX 系由此推断。
  - en: The foreword of the 2017 edition changes two speeds and no other rating, so this table serves both editions. It does not name the two
      sizes. 3870 to 3850 r/min fits only LX4, which keeps the maker's lower 3800; 1080 to 1060 r/min fits only LX13.
    zh: 2017 年版前言只修改了两处转速，其他额定值未变，故本表适用于两个版本。前言未指明规格：3870 改为 3850 r/min 只能是 LX4，此处保留样本中较低的 3800；1080 改为 1060 r/min 只能是 LX13。
  - en: An LX size is stronger than the HL size of the same number. Check which of the two a supplier's "HL" is.
    zh: LX 的额定转矩高于同号 HL。供应商所称的“HL”是哪一种，应予核实。
  - en: The hub length follows the bore, as in GB/T 3852; the longest is listed. The 2017 edition calls both long and short cylindrical bores
      Y.
    zh: 轮毂长度随轴孔而定，与 GB/T 3852 一致，表中取最大值。2017 年版将长、短圆柱形轴孔合并为 Y 型。
  - en: Hub diameters and gaps are this maker's; another's may differ by some millimetres.
    zh: 轮毂外径和间隙为该厂的数值，其他厂家可能相差数毫米。
errata:
  - field: rated_torque
    status: secondary
    printed:
      LX1: HL1, 250
      LX4: HL4, 2500
      LX5: HL5, 3150
      LX7: HL7, 11200
      LX8: HL8, 16000
      LX9: HL9, 22400
      LX10: HL10, 35500
      LX11: HL11, 50000
      LX12: HL12, 80000
      LX13: HL13, 125000
      LX14: HL14, 180000
    evidence:
      en: Only one maker's catalogue gives this torque, under the name HL. No second source confirms it for LX; confirm it with the supplier.
      zh: 该转矩仅见于一家制造厂的样本，且以 HL 的名称列出；没有第二个来源证实其为 LX 的数值，请向供应商核实。
  - field: max_speed
    status: secondary
    sizes: [LX1, LX2, LX5, LX7, LX8, LX9, LX10, LX11, LX12, LX14]
    evidence:
      en: Only one maker's catalogue gives this speed, under the name HL. No second source confirms it for LX.
      zh: 该转速仅见于一家制造厂的样本，且以 HL 的名称列出；没有第二个来源证实其为 LX 的数值。
  - field: max_speed
    status: corrected
    printed: {LX13: 1080}
    evidence:
      en: The foreword of the 2017 edition lowers a speed of 1080 r/min to 1060, and this is the only 1080 in the table.
      zh: 2017 年版前言将一处 1080 r/min 改为 1060，而表中只有此处为 1080。
  - field: [radial_limit, axial_limit, angular_limit]
    status: secondary
    sizes: all
    evidence:
      en: No source gives the offsets of LX. These are those of the HL size of the same number, which has the same mass.
      zh: 没有资料给出 LX 的补偿量，沿用质量相同的同号 HL 规格的数值。
  - field: [temperature_min, temperature_max]
    status: secondary
    sizes: all
    evidence:
      en: These are the limits of HL. A vendor gives the same for nylon-pin couplings in general.
      zh: 沿用 HL 的范围；一家供应商对弹性柱销联轴器给出的通用范围与此相同。
