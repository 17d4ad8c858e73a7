# Where a series prints no limit for an offset, it is trusted with the least that its kind allows. Beyond that it is undetermined.

- this_file:
    source: {ref: policy, at: {en: a coupling that prints no offset limit takes at least the smallest limit of its kind, zh: 未给出许用补偿量的联轴器，至少具有同类联轴器中最小的补偿量}}
    placeholders:
      way: {radial: 径向, axial: 轴向, angular: 角向}

- id: least_radial_limit
  title: {en: Least radial offset that its kind allows, zh: 同类联轴器的最小许用径向补偿量}
  source:
    ref: policy
    at:
      en: >-
        with no radial limit printed, a grid coupling is trusted to 0.2 mm and a pin gear coupling to 0.3 mm, the least printed for their kinds;
        GIICLD to the 1 mm of the smallest GIICL; a single disc pack to 0.1 mm, about what careful alignment leaves;
        and any other gear coupling with two meshes to 0.15 mm, which tilts the teeth of that GIICL by under 0.25°
      zh: >-
        未给出许用径向补偿量时，蛇形弹簧联轴器按 0.2 mm、柱销齿式联轴器按 0.3 mm 采信（均为同类的最小值）；GIICLD 型按最小的 GIICL 型取 1 mm；单组膜片按 0.1 mm（精细对中后的残留量）；
        其他两侧啮合的齿式联轴器按 0.15 mm 采信，此时该 GIICL 型的啮合偏角不到 0.25°
  unit: mm
  cases:
    - {when: "series.form not in ['plain', 'brake_drum', 'brake_disc'] or series.half_geared", value: 0}
    - {when: series.code == 'GIICLD', value: 1}
    - by: series.family
      table: {gear: 0.15, grid: 0.2, pin_gear: 0.3, diaphragm: 0.1}
      otherwise: 0

- id: least_axial_limit
  title: {en: Least axial offset that its kind allows, zh: 同类联轴器的最小许用轴向补偿量}
  source:
    ref: policy
    at:
      en: >-
        with no axial limit printed, a gear coupling is trusted to the ±1 mm of TGL, or a large standard one to 0.5 % of its diameter, under a third of the usual gap between the hubs;
        a pin gear coupling to the ±1.5 mm of the smallest ZL; a pin and bush coupling to ±1 mm, a third of the least gap between its halves;
        and a grid coupling to the least in its own catalogue
        (±2.5 mm for the T series, ±0.3 mm for JS)
      zh: >-
        未给出许用轴向补偿量时，齿式联轴器按 TGL 型的 ±1 mm，大规格的标准型按外径的 0.5%（不到两轮毂通常间隙的三分之一）；柱销齿式联轴器按最小的 ZL 型的 ±1.5 mm 采信；弹性套柱销联轴器按 ±1 mm，即两半联轴器最小间隙的三分之一；
        蛇形弹簧联轴器取其所属样本中的最小值（T 系列 ±2.5 mm，JS 型 ±0.3 mm）
  unit: mm
  cases:
    - {when: series.own_method == 'grid', value: 2.5}
    - {when: series.own_method == 'gear' and known(size.outer_diameter), formula: "max(1 [mm], 0.005 * size.outer_diameter)"}
    - by: series.family
      table: {gear: 1, pin_bush: 1, pin_gear: 1.5, grid: 0.3}
      otherwise: 0

- id: least_angular_limit
  title: {en: Least angular offset that its kind allows, zh: 同类联轴器的最小许用角向补偿量}
  source:
    ref: policy
    at:
      en: >-
        with no angular limit printed, a grid coupling is trusted to 0.14° and a pin gear coupling to 0.5°, the least printed for their kinds,
        and a gear coupling to 0.25°, up to which the WG series keep their full rating
      zh: 未给出许用角向补偿量时，蛇形弹簧联轴器按 0.14°、柱销齿式联轴器按 0.5° 采信（均为同类的最小值）；齿式联轴器按 0.25° 采信，WG 系列在此角度内无需降额
  unit: °
  by: series.family
  table: {gear: 0.25, grid: 0.14, pin_gear: 0.5}
  otherwise: 0

- id: <way>_limit_borrowed
  title: {en: The <way> limit is that of its kind, zh: <way>补偿量按同类联轴器计}
  source: {ref: policy, at: {en: a limit is borrowed from other couplings only where the series has none of its own, zh: 只有该系列自身没有许用值时，才借用其他联轴器的数值}}
  cases:
    - {when: known(size.<way>_limit >= least_<way>_limit) or least_<way>_limit == 0 or not given(<way>_offset), value: false}
    - value: true
      assume: {en: "none is printed, so the least that its kind allows is used", zh: 资料未给出，取同类联轴器的最小值}

- id: borrowed_radial_offset
  defines: permitted_radial_offset
  title: {en: Permitted radial offset, zh: 许用径向补偿量}
  for: series.family in ['gear', 'grid', 'pin_bush', 'pin_gear', 'diaphragm'] and series.form in ['plain', 'brake_drum', 'brake_disc'] and not series.half_geared
  when: radial_limit_borrowed
  unit: mm
  formula: max(size.radial_limit, least_radial_limit)

- id: borrowed_axial_offset
  defines: permitted_axial_offset
  title: {en: Permitted axial offset, zh: 许用轴向补偿量}
  for: series.family in ['gear', 'grid', 'pin_bush', 'pin_gear', 'diaphragm'] and series.family != 'diaphragm'
  when: axial_limit_borrowed
  unit: mm
  formula: max(size.axial_limit, least_axial_limit)

- id: borrowed_angular_offset
  defines: permitted_angular_offset
  title: {en: Permitted angular offset, zh: 许用角向补偿量}
  for: series.family in ['gear', 'grid', 'pin_bush', 'pin_gear', 'diaphragm'] and series.own_method != 'gear'
  when: angular_limit_borrowed
  unit: °
  formula: max(size.angular_limit, least_angular_limit)

- id: borrowed_<way>_misalignment
  reported_as: misalignment.<way>
  covers: misalignment
  title: {en: The <way> offset is within the limit, zh: <way>位移不超过许用补偿量}
  for: series.family in ['gear', 'grid', 'pin_bush', 'pin_gear', 'diaphragm']
  about: [<way>_offset]
  when: <way>_limit_borrowed
  require: design_<way>_offset <= permitted_<way>_offset
