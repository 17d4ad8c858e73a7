# The tables of the tyre couplings give no hub lengths, and their hubs are short.

- id: tyre_hub_length
  defines: makers_hub_length
  title: {en: Length of a plain hub, zh: 直孔轮毂长度}
  source:
    ref: policy
    at:
      en: a tyre coupling's hub is taken as 0.6 of its largest bore long; the one length seen, that of Rathi's T-4, is 0.69
      zh: 轮胎式联轴器的轮毂长度按最大孔径的 0.6 倍计；唯一见到的 Rathi T-4 为 0.69 倍
  for: series.maker != '' and series.family == 'tyre'
  when: not given(size.hub_length)
  unit: mm
  formula: 0.6 * size.bore_max
  assume: {en: "none is printed, so it is 0.6 of the largest bore", zh: 未印出，按最大孔径的 0.6 倍计}
