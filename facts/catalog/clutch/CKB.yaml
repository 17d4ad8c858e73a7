name: {en: Sprag overrunning clutch without an inner ring, zh: 无内环的楔块式超越离合器}
standard: JB/T 9130-2002
edition: 2002
source: {ref: electronic-handbook, at: {en: CKB table of JB/T 9130-2002, zh: JB/T 9130-2002 的 CKB 型参数表}}
status: secondary
added_later: true
traits:
  family: sprag
  engagement: other
  actuation: automatic
  purpose: overrunning
  one_way: true
  stronger_than_shaft: true
  runs_on_shaft: true
notes:
  - en: The sprags run on the shaft itself, so the bore is the diameter of the shaft and the speed is for the shaft overrunning.
    zh: 楔块直接作用在轴上，故孔径即轴径，所列转速为轴超越时的极限转速。
  - en: Merged cells of CKB11 to CKB14 have slipped in the columns of dimensions. Torques and speeds in merged cells may have slipped too.
    zh: CKB11～CKB14 尺寸列的合并单元格有错位；合并单元格中的转矩和转速也可能错位。
errata:
  - field: outer_diameter
    status: corrected
    printed: {CKB11: 90, CKB13: 90, CKB14: 100}
    evidence: {en: "The designations say 85, 100 and 110, and the masses fit those.", zh: 型号中分别为 85、100 和 110，质量也与之相符。}
  - field: length
    status: lost
    printed: {CKB13: 32}
    evidence: {en: "The designation says 42, while the mass fits 32. The larger is kept as a bound.", zh: 型号中为 42，而质量与 32 相符，取较大者为上限。}
