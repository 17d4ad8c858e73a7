# What `rules check` and `rules review` go by when they doubt a pack. These are choices of this project, and size no part.

# Words of a title. Where several fit, the longest counts.
before_a_figure:
  at_least: [at least, no less than, not less than, not below, not be below, not be less than, minimum, minimum of,
    至少, 至少为, 不小于, 不低于, 不少于, 不得小于, 不得低于, 不应小于, 不应低于]
  at_most: [at most, no more than, not more than, not above, not be above, not exceed, not exceeding, not over, within, limited to,
    maximum, maximum of, 至多, 不大于, 不高于, 不超过, 不得大于, 不得高于, 不得超过, 不应大于, 不应超过]
  above: [above, over, more than, beyond, exceeds, exceeding, hotter than, faster than, larger than, 大于, 高于, 超过]
  below: [below, under, less than, up to, colder than, slower than, smaller than, 小于, 低于]
after_a_figure:
  above: [and above, and over, or more, or above, and up, 以上, 及以上]
  below: [and below, and under, or less, or below, 以下, 及以下]
figures: {twice: 2, 两倍: 2}
references: [clause, section, table, standard, rule, revision, figure, 第, 表, 标准]  # the number after one is no figure
either: [or, 或]
only: [only, 仅, 只]
bans: [not allowed, not permitted, not be used, must not, shall not, may not, banned, ban, forbidden, prohibited, allows no, never,
  不得, 禁止, 禁用, 严禁, 不准, 不允许]
denials: ["no", not, 不]
exceptions: [except, other, others, non, but, only, unless, outside, 除, 非, 以外, 其他, 仅, 只]

# Choices from the mildest to the most severe. A factor should not fall along one of these lists.
severities:
  - [none, uniform, low, light, normal, moderate, medium, high, heavy, severe, very_heavy, extreme]

largest_factor: 10  # a factor on a load above this has lost its decimal point
least_factor: 0.999  # one below this lightens the load
majority: 0.75  # the share of the bundled rules that must agree before a figure counts as a load or as a capacity

# How many bundled ones it takes to doubt a pack's trait, machine, row or best figure, and to tell what is usual for an input.
least_peers: {trait: 2, term: 5, row: 3, best: 2, usual: 8}
odd_beyond_times: 3  # a limit is odd at this many times the most that any example or catalogue row has
rare_one_in: 20  # one figure in so many, at each end, is not usual
most_figures_in_a_title: 4  # a rule with more is a table or a formula, which its title does not spell out

# The duties that a review makes. The first stands at these multiples of a limit, so that it has room on both sides.
seed_at: {upper_limit: 0.6, lower_limit: 1.1}
scan_times: [0.0625, 0.25, 1, 3, 10, 40]  # then each figure is tried at these multiples
scan_within: 0.01  # and this near to each side of a limit
telling_overload: 2  # a part that a pack lets through is best shown at about this many times its old limit

# A pack's series is compared with the bundled rows of its kin that have about the same figure in one of these fields.
kin_by: series.family
sized_by: [size.bore_max, size.outer_diameter, size.drum_diameter, size.mass, size.rated_torque]
same_size_within: 1.3
unlike_by: {unsafe_side: 2, safe_side: 6, one_row: 4}

# Units that are taken for each other.
confused_units:
  - [N·m, kN·m, kgf·m, lbf·ft, lbf·in]
  - [r/min, r/s, rad/s]
  - [mm, cm, m, in]
  - [kg, g, t, lb]
  - [kW, W, hp]
  - [N, kN, kgf]

# A restriction nearly applies if a figure is within this share of its limit, or the machine is of the group of one that it names.
near_within: 0.1
loose_groups: [general, classes_of_load]  # their machines have nothing in common

general_factor: machine.service_factor  # a floor above this figure of any machine that it names has an effect

# These are set to the torque that the factor gives, so a higher factor can ease their checks of heat and of the lowest setting.
set_by_factor: [brake, clutch, safety_coupling]

# A check that no size of a series can fail is doubted if a slip by this factor would hide a failure, or if it never uses this share.
usual_slip: 2
far_weaker: 0.25

# A pack's figure is beyond its peers if it exceeds their best by this much. A peer is first scaled to its size, by these powers.
beyond_peers_by: {times: 1.2, degrees: 15}
element_by: series.elastomers
grows_as:
  size.rated_torque: {size.outer_diameter: 3, size.mass: 1, size.bore_max: 3, size.drum_diameter: 2}
  size.max_speed: {size.outer_diameter: -1, size.bore_max: -1}

# The figure that was typed is the true one times `times`, plus `plus`.
likely_slips:
  size.rated_torque: {times: 2, plus: 0, en: "Was the peak torque copied for the nominal one?", zh: 是否把最大转矩当成了公称转矩？}
  size.temperature_max: {times: 1.8, plus: 32, en: "Is the figure in °F?", zh: 该数值是否为华氏度？}
