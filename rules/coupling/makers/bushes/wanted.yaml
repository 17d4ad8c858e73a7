# Whether a taper bush is asked for, and the series that have none.

- this_file:
    source: {ref: policy, at: {en: a series is offered with taper bushes only where its table lists them, zh: 只有参数表列有锥套的系列才按锥套轮毂提供}}
    placeholders:
      end: {driver: 主动端, driven: 从动端}

- id: <end>_bushed
  title: {en: The <end> hub takes a taper bush, zh: <end>轮毂配锥套}
  formula: given(<end>_hub_kind) and <end>_hub_kind in ['F', 'H']

- id: has_no_taper_bush
  title: {en: It is not listed with taper bushes, zh: 未列有配锥套的轮毂}
  for: not (series.takes_taper_bushes or series.stand_in)
  rule_out: driver_bushed or driven_bushed
