# No hub length was seen for the makers' disc couplings, whose hubs are short.

- id: disc_hub_length
  defines: makers_hub_length
  title: {en: Length of a plain hub, zh: 直孔轮毂长度}
  source: {ref: policy, at: {en: "a disc coupling's hub of unknown length is taken as two thirds of its largest standard bore, less than any maker's gear or claw hub that is held", zh: 长度不详的膜片联轴器轮毂按标准轮毂最大孔径的三分之二计，短于已收录的各厂齿式和弹性块爪式联轴器的轮毂}}
  for: series.own_method in ['renoldflex', 'thomas']
  unit: mm
  cases:
    - {when: given(keyed_length), formula: keyed_length}
    - formula: 2 / 3 * first(size.standard_hub_bore_max, size.bore_max)
      assume: {en: "none was seen, so a short hub; `keyed_length` replaces this", zh: 未见该值，按短轮毂计；可用 `keyed_length` 代替}
