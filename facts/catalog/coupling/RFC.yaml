name: {en: Rathi RFC jaw coupling (HRC pattern), zh: Rathi RFC 爪式弹性联轴器（HRC 型式）}
maker: Rathi
pattern: hrc
source: {ref: rathi-sheets, at: {en: RFC sheet, zh: RFC 产品页}}
status: secondary
added_later: true
traits:
  family: jaw
  flexibility: elastomer
  elastomers: [nitrile]
  own_method: rathi_hrc
  takes_taper_bushes: true
  rated_across_temperatures: true
  axial_limit_unsigned: true
common: {temperature_min: -40, temperature_max: 100}
cited:
  max_speed_iron: {ref: policy, at: {en: the one speed that is printed is taken to hold for iron hubs too, zh: 所印的唯一许用转速视为也适用于铸铁轮毂}}
notes:
  - en: Three makers agree on the torques. Speeds, angles and the bush of the largest size differ.
    zh: 三个厂家的转矩值一致；许用转速、许用角位移以及最大规格所用的锥套各不相同。
  - en: The length and the hub length are for plain hubs (B); bushed hubs are shorter. The inertia equals Renold's for bushed hubs.
    zh: 总长和轮毂长度按直孔轮毂（B 型）计，锥套轮毂较短。转动惯量与雷诺德锥套轮毂的数值相同。
  - en: The sheet does not say whether the stiffness is static or dynamic, so it is taken as static.
    zh: 产品页未说明刚度是静刚度还是动刚度，此处按静刚度处理。
