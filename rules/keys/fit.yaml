# The pressure on the keys decides the fit of each hub: one key (A), two keys (B), or an interference fit (U).
# The fit that is chosen or stated is then checked.

- this_file:
    source: {ref: mechanics}
    placeholders:
      # The empty word is for a part with a single hub, whose names have no prefix.
      end: {driver: 主动端, driven: 从动端, "": ""}

- id: key_crushing
  failure_mode: true
  title: {en: key crushing, zh: 键的挤压强度}
  when: has_keys

- id: joint_slip
  failure_mode: true
  title: {en: strength of the interference fit or tangential keys, zh: 过盈配合或切向键的承载能力}
  when: has_keys and (driver_fit in ['D', 'U'] or driven_fit in ['D', 'U'] or fit in ['D', 'U'])

- id: <end>_key_checked
  title: {en: A stated shaft sits in the <end> hub, zh: <end>轮毂装在已给出的轴上}
  formula: <end>_keyed_shaft > 0 and has_keys

- id: <end>_fit
  title: {en: Fit of the <end> hub, zh: <end>轴毂联接型式}
  source: {ref: gbt3852-1997, at: {en: "Zhang 2000, section 4, forms of joint", zh: 张展 2000，第 4 节，联接型式}}
  note:
    en: The simplest fit that carries the torque, or else the strongest that can be had. A is one key, B two keys, and U an interference fit.
    zh: 取能传递转矩的最简单的型式；均不能传递时取可提供的最强的型式。A 为单键，B 为双键，U 为过盈配合。
  cases:
    # `open` means that the user has stated no fit.
    - {when: <end>_stated_fit != 'open', formula: <end>_stated_fit}
    - {when: not <end>_key_checked or not known(<end>_one_key_pressure), value: A}
    - {when: <end>_one_key_pressure <= <end>_key_limit, value: A}
    - {when: <end>_takes_two_keys and <end>_one_key_pressure / two_keys_count_as <= <end>_key_limit, value: B}
    - {when: <end>_takes_interference, value: U}
    # Nothing that can be had is strong enough, so the check of the keys fails on the strongest.
    - {when: <end>_takes_two_keys, value: B}
    - {value: A}

- id: <end>_key
  covers: key_crushing
  title: {en: The keys of the <end> hub carry the torque, zh: <end>键联接的挤压强度足够}
  source: {ref: pu-machine-design, at: {en: "keys, permitted pressures", zh: 键联接的许用挤压应力}}
  fallback: true
  when: <end>_key_checked and <end>_fit not in ['D', 'U']
  require: <end>_key_pressure <= <end>_key_limit

- id: <end>_interference_offered
  covers: key_crushing
  title: {en: An interference fit can be had in the <end> hub, zh: <end>轮毂可采用过盈配合}
  source:
    ref: policy
    at:
      en: an interference fit that carries the whole torque may burst an iron hub or distort a working part, so it is taken only for hubs that are made for it
      zh: 传递全部转矩的过盈配合可能胀裂铸铁轮毂或使工作元件变形，故仅用于可按此制造的轮毂
  when: <end>_key_checked and <end>_stated_fit == 'U'
  require: <end>_takes_interference

- id: <end>_designed_joint
  covers: joint_slip
  title: {en: The interference fit or tangential keys of the <end> hub carry the peak torque, zh: <end>过盈配合或切向键能传递峰值转矩}
  when: given(joint_torque) and <end>_key_checked and <end>_fit in ['D', 'U']
  require: shaft_peak_torque <= joint_torque
