name: {en: Elastic pin and bush coupling with brake drum, zh: 带制动轮弹性套柱销联轴器}
standard: GB 4323-84
edition: 1984
source: {ref: zhang2000, at: table 1-94}
superseded_by: LTZ
traits:
  family: pin_bush
  flexibility: elastomer
  elastomers: [natural_rubber, other_rubber]
  overload_ratio: 2
  form: brake_drum
common: {temperature_min: -20, temperature_max: 70}
cited:
  temperature_min: table 1-3
  temperature_max: table 1-3
  radial_limit: table 1-93, note 3
  angular_limit: table 1-93, note 3
notes:
  - en: The bushes are of natural or synthetic rubber (table 1-96); the synthetic kind is not named.
    zh: 弹性套为天然胶或合成胶（表 1-96），合成胶未指明品种。
  - {en: The outer diameter is that of the drum., zh: 外径取制动轮直径。}
  - en: The table has one speed and one bore list, although the plain half may be of iron.
    zh: 普通半联轴器可用铸铁，但表中只有一组转速和轴孔。
  - en: TLL1 to TLL9 share the bushes and offset limits of TL5 to TL13; the offset table misprints their names as TL11 to TL19.
    zh: TLL1～TLL9 的弹性套和补偿量同 TL5～TL13；补偿量表将其误印为 TL11～TL19。
  - en: A brief overload may reach twice the rated torque (table 1-94, note 3).
    zh: 短时过载可达额定转矩的 2 倍（表 1-94 注 3）。
errata:
  - field: [max_speed, drum_diameter, drum_width, outer_diameter]
    status: corrected
    printed: {TLL4: '', TLL5: ''}
    evidence:
      en: 'Read as merged with TLL3: TLL6 has the next drum size, and the speed follows the drum at about 40 m/s.'
      zh: 按与 TLL3 合并的单元格读取：下一档制动轮属 TLL6，转速按轮缘约 40 m/s 确定。
  - field: bores
    status: corrected
    printed: {TLL4: 45 48 50 55 56, TLL5: 60 63 50 55 56}
    evidence:
      en: The rows slid. The lists are those of TL8 and TL9; every other size matches its TL size.
      zh: 轴孔行错位。按 TL8、TL9 恢复；其余规格均与对应的 TL 规格一致。
  - field: [mass, inertia]
    status: lost
    sizes: [TLL3, TLL4, TLL5]
    evidence:
      en: One pair (39.6 kg, 0.50 kg·m²) survives for three sizes. It stands beside TLL3 but with the hub diameter of TLL4.
      zh: 三个规格只剩一组数值（39.6 kg、0.50 kg·m²），位于 TLL3 行，轮毂直径却属 TLL4。
  - field: mass
    status: lost
    printed: {TLL7: 127.3}
    evidence:
      en: Only 13 kg above TL11, whereas the smaller drum of TLL6 adds 32 kg.
      zh: 仅比 TL11 重 13 kg，而 TLL6 较小的制动轮已增重 32 kg。
  - field: radial_limit
    status: lost
    printed: {TLL7: 0.5}
    evidence:
      en: The merged cell of 0.5 mm seems to start here, but nothing confirms its span; the step before is 0.4 mm.
      zh: 0.5 mm 的合并单元格似从本规格开始，但范围无从核实；前一档为 0.4 mm。
