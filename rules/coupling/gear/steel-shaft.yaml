# Constants for the mass and the critical speed of any steel spacer or floating shaft.

- id: gear_steel_density
  title: {en: Density of steel, zh: 钢的密度}
  symbol: ρ
  source: {ref: mechanics}
  unit: kg/m^3
  value: 7850

- id: wg_whirl_constant
  title: {en: Critical-speed constant of steel, zh: 钢轴的临界转速常数}
  symbol: c
  source: {ref: zhang2000, at: {en: "section 5.5.14, item 4", zh: 第 5.5.14 节第 4 项}}
  note:
    en: >-
      nk = 300 √(76.8 E I / G A⁴), with I/G = (da² + di²)/16ρ. The 300 is printed as 30: the static sag of a tube on two supports
      gives 302 in these units, and beam theory gives 340.
    zh: nk = 300√(76.8EI/GA⁴)，其中 I/G = (da² + di²)/16ρ。300 原印作 30：按简支管的静挠度推导，在所用单位下为 302，按梁理论为 340。
  unit: m·rpm
  formula: 300 [mm·rpm] * sqrt(76.8 * 206000 / (16 * gear_steel_density / 1 [kg/mm^3]))
