# Whether each shaft fits the bore or spline at its end, and what is said where no bore is listed.

- this_file:
    source: {ref: zhang2000, at: tables 1-230 to 1-238}

- id: smallest_input_bore
  title: {en: Smallest input bore, zh: 输入端最小轴孔}
  symbol: dmin
  note:
    en: Where only the largest bore is printed, the hub is bored to order.
    zh: 仅给出最大轴孔时，轴孔按订货要求加工。
  unit: mm
  formula: first(size.bore_min, 0)

- id: fluid_coupling_ends_may_be_to_order
  title: {en: It is of a kind whose ends may be made to order, zh: 属于联接端可按订货要求制造的类型}
  source: {ref: zhang2000, at: tables 1-229 and 1-238 to 1-242}
  formula: controls_speed or series.engine_mounted or series.sizing_guide

- id: input_is_unlisted
  title: {en: The input end is made to order, zh: 输入端按订货要求制造}
  source: {ref: zhang2000, at: tables 1-229 and 1-238 to 1-242}
  note:
    en: Most variable-speed units, the input of WX and the sizing table list neither a bore nor a shaft end.
    zh: 多数调速型偶合器、WX 型的输入端以及规格选用表均未列出轴孔或轴伸。
  formula: >-
    fluid_coupling_ends_may_be_to_order
    and not given(size.bore_max) and not given(size.stub_shaft_diameter)

- id: output_is_unlisted
  title: {en: The output end is made to order, zh: 输出端按订货要求制造}
  source: {ref: zhang2000, at: tables 1-229 and 1-238 to 1-242}
  note:
    en: Most variable-speed units, the input of WX and the sizing table list neither a bore nor a shaft end.
    zh: 多数调速型偶合器、WX 型的输入端以及规格选用表均未列出轴孔或轴伸。
  formula: >-
    fluid_coupling_ends_may_be_to_order
    and not given(size.output_bore_max) and not given(size.stub_shaft_diameter)

- id: driver_shaft_to_order
  title:
    en: No bore or shaft end is listed for the {driver_shaft} mm driver shaft, so its fit is not checked; state it in the order.
    zh: 资料未列出与 {driver_shaft} mm 主动轴相配的轴孔或轴伸，未校核其配合；订货时请注明。
  source: {ref: zhang2000, at: tables 1-229 and 1-238 to 1-242}
  warn: given(driver_shaft) and input_is_unlisted

- id: driven_shaft_to_order
  title:
    en: No bore or shaft end is listed for the {driven_shaft} mm driven shaft, so its fit is not checked; state it in the order.
    zh: 资料未列出与 {driven_shaft} mm 从动轴相配的轴孔或轴伸，未校核其配合；订货时请注明。
  source: {ref: zhang2000, at: tables 1-229 and 1-238 to 1-242}
  warn: given(driven_shaft) and output_is_unlisted

- id: bore.driver
  covers: bore_fit
  title: {en: The driver shaft is within the range of bores, zh: 主动轴直径在轴孔范围内}
  about: [driver_shaft]
  when: not given(size.stub_shaft_diameter) and not input_is_unlisted
  require: smallest_input_bore <= driver_shaft <= size.bore_max

- id: output_is_a_plain_bore
  title: {en: Its output is a plain bore, zh: 输出端为普通轴孔}
  formula: series.output_form not in ['pulley', 'spline'] and not given(size.stub_shaft_diameter)

- id: bore.driven
  covers: bore_fit
  title: {en: The driven shaft is within the largest bore, zh: 从动轴直径不超过最大轴孔}
  about: [driven_shaft]
  when: output_is_a_plain_bore and not output_is_unlisted
  require: driven_shaft <= size.output_bore_max

- id: spline_diameter
  reported_as: bore.driven
  covers: bore_fit
  title: {en: The driven shaft has the diameter of the spline, zh: 从动轴直径与花键相符}
  source: {ref: zhang2000, at: table 1-238}
  about: [driven_shaft]
  for: series.output_form == 'spline'
  require: size.output_spline_diameter <= driven_shaft <= size.output_spline_diameter

- id: own_shafts
  title:
    en: It has its own {size.stub_shaft_diameter} mm shafts and no bores; each end needs a coupling.
    zh: 自带 {size.stub_shaft_diameter} mm 轴伸而无轴孔，两端须另配联轴器。
  source: {ref: zhang2000, at: table 1-241}
  warn: known(size.stub_shaft_diameter)

- id: driver_shaft_not_in_a_bore
  title:
    en: The {driver_shaft} mm driver shaft enters no bore of this part, and is not checked.
    zh: "{driver_shaft} mm 的主动轴不装入本零件的轴孔，未作校核。"
  warn: given(driver_shaft) and given(size.stub_shaft_diameter)

- id: driven_shaft_not_in_a_bore
  title:
    en: The {driven_shaft} mm driven shaft enters no bore of this part, and is not checked.
    zh: "{driven_shaft} mm 的从动轴不装入本零件的轴孔，未作校核。"
  warn: given(driven_shaft) and (given(size.stub_shaft_diameter) or series.output_form == 'pulley')
