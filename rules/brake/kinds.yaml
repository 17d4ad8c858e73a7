# The kinds that a shortlist tells apart, each with what is gained and given up by choosing it.

- this_file:
    source: {ref: zhang2000, at: {en: "table 3-1; the cost class, and what is said of the release, are policy", zh: 表 3-1；成本档次及有关松闸装置的内容为本项目的判断}}

- id: thruster_drum
  title: {en: Thruster drum brake, zh: 电力液压块式}
  for: series.family == 'drum' and series.actuation == 'thruster'
  trade_off:
    en: medium cost; oil and linings to check; cools well and closes smoothly, with a short delay; bulky
    zh: 成本中等；需检查油液和衬垫；散热好，上闸平稳但略有滞后；外形大

- id: magnet_drum
  title: {en: Electromagnet drum brake, zh: 电磁块式}
  for: series.family == 'drum' and series.actuation == 'electromagnet'
  trade_off:
    en: low cost; the gap needs adjusting as it wears; cools well and closes at once, with a jolt; bulky
    zh: 成本低；磨损后需调整间隙；散热好，上闸快但有冲击；外形大

- id: disc
  title: {en: Disc brake, zh: 盘式}
  for: series.family == 'disc'
  trade_off:
    en: high cost; the pads wear evenly; compact, and the same in both directions; runs hotter
    zh: 成本高；衬垫磨损均匀；结构紧凑，制动力矩与转向无关；温度较高

- id: magnetic_powder
  title: {en: Magnetic powder brake, zh: 磁粉}
  for: series.family == 'magnetic_powder'
  trade_off:
    en: high cost; the powder causes wear; torque is set by current, whatever the speed; holds nothing without power
    zh: 成本高；磁粉会引起磨损；转矩由电流控制，与转速无关；断电后不能制动

- id: bare_drum
  title: {en: Brake drum alone, zh: 制动轮}
  for: series.family == 'bare_drum'
  trade_off:
    en: low cost; only the drum, for a brake that is chosen apart
    zh: 成本低；仅为制动轮，制动器另选
