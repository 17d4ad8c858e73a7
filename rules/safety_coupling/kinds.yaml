# The kinds that a shortlist tells apart, each with what is gained and given up by choosing it.

- this_file:
    source: {ref: zhang2000, at: {en: "table 1-3; the cost class and upkeep are policy", zh: 表 1-3；成本档次和维护要求为本项目的判断}}

- id: friction_shoe
  title: {en: Friction shoe, zh: 内张摩擦式}
  source: {ref: policy, at: {en: "this project's judgement of a friction limiter", zh: "本项目对摩擦式安全联轴器的判断"}}
  for: series.family == 'friction_shoe'
  trade_off:
    en: medium cost; the linings wear; slips and recovers by itself; little misalignment
    zh: 成本中等；摩擦片会磨损；打滑后自行恢复；补偿量小

- id: grid_friction
  title: {en: Grid with friction limiter, zh: 蛇形弹簧摩擦式}
  for: series.family == 'grid_friction'
  trade_off:
    en: high cost; needs grease; slips and recovers by itself; some damping and misalignment
    zh: 成本高；需润滑脂；打滑后自行恢复；有一定减振和补偿能力

- id: hydraulic
  title: {en: Hydraulic release, zh: 液压式}
  for: series.family == 'hydraulic'
  trade_off:
    en: high cost; must be pressurised again after a release; no damping or misalignment; high torque for its size
    zh: 成本高；脱开后须重新加压；不能减振和补偿位移；尺寸小而转矩大

- id: steel_ball
  title: {en: Steel ball, zh: 钢球式}
  for: series.family == 'steel_ball'
  trade_off:
    en: medium cost; set by its charge of balls; gives a soft start, also a frequent one; some damping and misalignment
    zh: 成本中等；靠钢球填充量整定；可空载启动，适于频繁启动；有一定减振和补偿能力

- id: steel_shot
  title: {en: Steel shot, zh: 钢砂式}
  for: series.family == 'steel_shot'
  trade_off:
    en: low cost; the shot wears; gives a soft start; some damping and misalignment
    zh: 成本低；钢砂会磨损；可空载启动；有一定减振和补偿能力

- id: gear
  title: {en: Gear with overload release, zh: 鼓形齿安全式}
  source: {ref: policy, at: {en: "as for any gear coupling", zh: "同一般齿式联轴器"}}
  for: series.family == 'gear'
  trade_off:
    en: high cost; needs lubricant; no damping; large misalignment
    zh: 成本高；需润滑；不能减振；补偿量大
