# On a vertical shaft, a series is ruled out if it is made for horizontal ones.
# Where its source is silent, it passes only if it holds no lubricant and no loose part.

- id: not_for_vertical_shafts
  title: {en: It is made for horizontal shafts, zh: 仅适用于水平轴}
  source: {ref: zhang2000, at: table 1-3}
  for: series.vertical_shaft == 'unsuited'
  rule_out: vertical_shaft

- id: dry_and_captive
  title: {en: It has no lubricant to drain and no spacer to carry, zh: 没有会流失的润滑剂，也没有须支承的中间段}
  source:
    ref: policy
    at:
      en: a close-coupled pin, tyre or disc coupling holds no lubricant and no loose part, so its rating is taken to hold on a vertical shaft
      zh: 不带中间段的柱销、轮胎或膜片联轴器既无润滑剂，也无松动的零件，其额定值视为在垂直轴上同样成立
  formula: series.family in ['pin_bush', 'nylon_pin', 'pin_gear', 'tyre', 'diaphragm'] and series.form in ['plain', 'brake_drum']

- id: light_disc_spacer
  title: {en: Its disc packs can carry the spacer, zh: 膜片能支承中间段}
  source:
    ref: policy
    at:
      en: on a vertical shaft the disc packs carry the spacer, which is trusted up to twice the shortest length
      zh: 垂直安装时中间段由膜片支承；其长度不超过最小长度的两倍时予以采信
  formula: series.code in ['JMIJ', 'JMIIJ'] and first(spacer_length, 0) <= 2 * size.spacer_min

- id: vertical_shaft
  covers: arrangement_fit
  title: {en: It suits a vertical shaft, zh: 适用于垂直安装}
  source: {ref: zhang2000, at: table 1-3}
  for: series.vertical_shaft == 'unstated' and series.family not in ['flange', 'clamp']
  undetermined: vertical_shaft and not (dry_and_captive or light_disc_spacer or use_confirmed)
  refer:
    en: the source does not say that it suits a vertical shaft; ask the maker, and in an audit set `maker_confirms_use`
    zh: 资料未说明其可用于垂直轴；请咨询制造厂，审核时可设置 `maker_confirms_use`

- id: carries_no_thrust
  title:
    en: It carries no thrust, so each vertical shaft needs its own thrust bearing, and the upper hub must be held on its shaft.
    zh: 该联轴器不能承受轴向力：两根立轴须各有推力轴承，上半联轴器须作轴向固定。
  source: {ref: mechanics}
  for: series.flexibility != 'rigid'
  warn: vertical_shaft

- id: not_listed_for_vertical_shafts
  title: {en: Its source does not list it for vertical shafts, zh: 资料未将其列为可用于垂直轴}
  source: {ref: policy, at: {en: a coupling that is listed for vertical shafts comes before one that is only taken to suit them, zh: 列明可用于垂直轴的联轴器，优先于仅推定可用的}}
  for: series.vertical_shaft == 'unstated' and series.flexibility != 'rigid'
  when: vertical_shaft
  prefer: -2

- id: rigid_on_a_vertical_shaft
  title:
    en: It would carry the weight and thrust of a hanging shaft; these, and how the hubs are retained, are not checked.
    zh: 悬挂轴的重量和轴向力将由联轴器承受；该载荷及半联轴器的轴向固定未作校核。
  source: {ref: mechanics}
  note:
    en: A bolted rigid joint has no lubricant to drain and no loose part to sink, so its torque rating holds in any position.
    zh: 螺栓联接的刚性联轴器没有会流失的润滑剂，也没有会下沉的活动件，其额定转矩与安装方位无关。
  for: series.family in ['flange', 'clamp']
  warn: vertical_shaft
