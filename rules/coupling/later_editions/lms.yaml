- this_file:
    source: {ref: policy, at: {en: the plain form is lighter and runs faster, zh: 基本型更轻，许用转速更高}}
    for: series.code == 'LMS'

- id: lms_heavier
  title: {en: Heavier than the plain jaw coupling of the same rating, zh: 比额定值相同的基本型梅花形联轴器重}
  prefer: -4
