# Polish, Czech, Dutch and Turkish: the commonest headings only.
source: {ref: policy, at: {en: words listed by a language model, zh: 词表由语言模型整理}}
quantities:
  nameplate: [napięcie, prąd, napětí, spanning, gerilim]
  ratio: [przełożenie, převod, overbrenging, tahvil]
  application_factor: [współczynnik pracy, provozní součinitel, bedrijfsfactor]
  temperature: [teplota, -temperatuur, sıcaklık, sıcaklığı]
  torque: [koppel, tork]
  speed: [obroty, prędkość, otáčky, -toerental, devir, devri]
  power: [moc, výkon, -vermogen, güç, gücü]
  shaft: [wał, wału, hřídel-, asdiameter, mil]
  diameter: [średnica, průměr, çap, çapı]
  remark: [uwagi, poznámka, opmerking-]
  tag: [oznaczenie, označení, pozice]
  name: [nazwa, název, omschrijving, adı]
  number: [Lp]
owners:
  ambient: [otoczenia, okolí, omgeving-, ortam]
  motor: [silnik-]
  reducer: [przekładni-, převodovk-, redüktör, motoreduktor-, reduktor-, tandwielkast]
  driven: [pompy, čerpadla]
  equipment: [urządzeni-, maszyn-, zařízení, stroj-, ekipman]
components:
  coupling: [sprzęgł-, spojk-, -koppeling-, kaplin]
  brake: [hamul-, brzd-]
fillers: [obrotowa, obrotowy]
cells:
  nothing: [brak]
  ditto: [jw, j.w., dtto]
  total: [razem, celkem, totaal, toplam]
sides:
  high: [szybkoobrotow-, rychloběžn-]
  low: [wolnoobrotow-, pomaloběžn-]
roles:
  output: [wyjści-, výstup-, uitgaand-, çıkış]
  geared_motor: [motoreduktor-]
