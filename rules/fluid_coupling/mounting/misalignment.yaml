# Whether the offsets between the shafts are within what a fluid coupling is trusted with.

- this_file:
    source:
      ref: policy
      at:
        en: no offsets are printed for fluid couplings; 0.1 mm and 0.1° are trusted, which is less than the 0.15 mm and 0.5° of the smallest nylon-pin coupling
        zh: 资料未给出液力偶合器的许用补偿量；0.1 mm 和 0.1° 以内视为可用，小于最小规格弹性柱销联轴器的 0.15 mm 和 0.5°
    placeholders:
      direction: {radial: 径向, angular: 角向}

- id: joins_two_shafts
  title: {en: It joins two shafts itself, zh: 由其本身联接两轴}
  source: {ref: zhang2000, at: tables 1-230 to 1-242}
  formula: series.output_form != 'pulley' and not given(size.stub_shaft_diameter)

- id: permitted_radial_offset
  title: {en: Permitted radial offset, zh: 许用径向补偿量}
  unit: mm
  refer: {en: no permitted radial offset is listed; ask the maker, zh: 资料未给出许用径向补偿量，请咨询制造厂}
  at_least: 0.1

- id: permitted_angular_offset
  title: {en: Permitted angular offset, zh: 许用角向补偿量}
  unit: °
  refer: {en: no permitted angular offset is listed; ask the maker, zh: 资料未给出许用角向补偿量，请咨询制造厂}
  at_least: 0.1

- id: misalignment.<direction>
  covers: misalignment_overload
  title: {en: The <direction> offset is within the limit, zh: <direction>位移不超过许用补偿量}
  about: [<direction>_offset]
  when: joins_two_shafts
  require: <direction>_offset <= permitted_<direction>_offset

- id: <direction>_offset_passes_by
  title:
    en: The <direction> offset falls on the belts or on the couplings at its ends, and is not checked here.
    zh: <direction>位移由传动带或两端的联轴器承受，此处未作校核。
  source: {ref: mechanics}
  warn: given(<direction>_offset) and not joins_two_shafts
