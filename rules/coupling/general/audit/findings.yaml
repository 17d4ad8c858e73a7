# Findings and warnings about a service factor that is missing or low, and about what a method leaves out.

- id: low_service_factor
  title:
    en: The stated service factor, {service_factor}, is below the {machine.service_factor} listed for this machine.
    zh: 所填工况系数 {service_factor} 低于此工作机所列的 {machine.service_factor}。
  source: {ref: policy, at: {en: "a stated service factor below the one listed for the machine is used, and is pointed out", zh: 所填工况系数低于该工作机所列的系数时，仍按所填值计算，但予以指出}}
  finding: service_factor < machine.service_factor

- id: no_service_factor
  title:
    en: Neither the machine nor a service factor is stated, so the design torque is not known.
    zh: 既未给出工作机也未给出工况系数，无法确定计算转矩。
  source: {ref: jbt7511-1994, at: "Zhang 2000, equation 1-3"}
  finding: not (given(machine) or given(service_factor) or given(ka_class)) and not known(design_torque)

- id: below_table_factor
  title:
    en: The service factor {service_factor} is below the {machine.service_factor} listed for this machine.
    zh: 工况系数 {service_factor} 低于此工作机所列的 {machine.service_factor}。
  source: {ref: policy, at: {en: "a stated service factor below the one listed for the machine is used, and is pointed out", zh: 所填工况系数低于该工作机所列的系数时，仍按所填值计算，但予以指出}}
  warn: given(service_factor) and service_factor < machine.service_factor

- id: method_without_start_factor
  title:
    en: This method has no start factor; JB/T 7511 would add 30 % for so many starts.
    zh: 此方法不含启动系数；按 JB/T 7511，此启动频率应增加 30 %。
  source: {ref: jbt7511-1994, at: "Zhang 2000, table 1-7"}
  when: method == 'ka_table' or (method == 'auto' and series.own_method in ['grid', 'js', 'lak', 'lj'])
  warn: given(starts_per_hour) and 120 [1/h] < starts_per_hour <= 240 [1/h] and not given(maker_start_factor)

- id: ka_table_without_temperature
  title:
    en: The KA table takes no account of heat; JB/T 7511 would multiply the torque by {temperature_factor} for this element.
    zh: KA 表未计入温度的影响；按 JB/T 7511，此弹性件的转矩应乘以 {temperature_factor}。
  source: {ref: jbt7511-1994, at: "Zhang 2000, table 1-8"}
  when: method == 'ka_table'
  warn: known(temperature_factor) and temperature_factor > 1
