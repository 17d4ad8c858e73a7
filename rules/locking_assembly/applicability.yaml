# Which types suit the way that the hub is to be clamped, and what each asks of its fitting and surroundings.

- this_file:
    source: {ref: zhang2000, at: tables 1-214 to 1-223}

- id: sits_inside_hub
  title: {en: It sits between the shaft and the hub, zh: 装在轴与轮毂之间}
  for: series.locking_form != 'shrink_disc' and not series.stand_in
  rule_out: given(clamp_position) and clamp_position == 'around_hub'

- id: sits_around_hub
  title: {en: A shrink disc sits around the hub, zh: 锁紧盘装在轮毂之外}
  for: series.locking_form == 'shrink_disc'
  rule_out: given(clamp_position) and clamp_position == 'inside_hub'

- id: rings_not_wanted
  title: {en: Plain rings have no screws; set `external_clamping` if your design clamps them, zh: 该型胀套不带螺钉；如另设压紧件，请指定 `external_clamping`}
  source: {ref: zhang2000, at: table 1-214}
  for: series.locking_form == 'taper_rings'
  only_when: external_clamping

- id: clamping
  covers: slipping
  title: {en: Other parts clamp the rings, zh: 胀套由另设的零件压紧}
  source: {ref: zhang2000, at: table 1-214}
  for: series.locking_form == 'taper_rings'
  undetermined: not external_clamping
  refer:
    en: the ratings hold only at 100 N/mm² on the shaft; set `external_clamping` if your flange and screws give that
    zh: 额定值仅在轴面压力为 100 N/mm² 时成立；如压盖和螺钉能达到此压力，请指定 `external_clamping`

- id: clamping_warning
  title:
    en: Your flange and screws must press the rings to 100 N/mm² on the shaft; they are not checked here.
    zh: 压盖和螺钉须使轴面压力达到 100 N/mm²；此处未对其校核。
  source: {ref: zhang2000, at: table 1-214}
  for: series.locking_form == 'taper_rings'
  warn: external_clamping

- id: needs_hollow_hub
  title:
    en: It clamps a hollow hub from outside; turn the hub to the first diameter in its name.
    zh: 从外部夹紧空心轮毂，轮毂外径须加工为型号中的第一个直径。
  for: series.locking_form == 'shrink_disc'
  warn: not given(hub_diameter)

- id: shaft_unstated
  title:
    en: The rating holds only on the shaft diameter in its name.
    zh: 额定值仅适用于型号所示的轴径。
  warn: not given(shaft) and known(size.bore_max)

- id: doubtful_fit
  title: {en: "The fit is printed as N9/k9 or H9/k9, which is doubtful; confirm it with the maker.", zh: 配合印作 N9/k9 或 H9/k9，存疑，请向制造厂确认。}
  source: {ref: zhang2000, at: table 1-217}
  for: series.code == 'Z4'
  warn: "true"

- id: needs_cover
  title: {en: In a corrosive medium it needs a cover or other protection., zh: 在腐蚀介质中须加盖板或采取其他防护。}
  source: {ref: zhang2000, at: {en: "section 7, protection", zh: 第 7 节，防护}}
  warn: corrosive_atmosphere

- id: needs_grease
  title: {en: Grease its exposed faces against rust at intervals., zh: 应定期在外露端面涂防锈油脂。}
  source: {ref: zhang2000, at: {en: "section 7, protection", zh: 第 7 节，防护}}
  warn: damp_or_dusty
