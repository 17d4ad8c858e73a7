# Spanish, French, Portuguese and Italian. Accents do not matter.
source: {ref: policy, at: {en: words listed by a language model, zh: 词表由语言模型整理}}
quantities:
  unit: [unidad, unité, unidade, unità]
  other: [precio, costo, valor, importe, existencia, prix, coût, preço, custo, prezzo,
    fabricante, fabricant, marca, marque, costruttore, cantidad, cant, quantité, qté, quantidade, qtd, quantità, fecha, año, année, peso, poids,
    estado, état, zona, zone, atelier, planta, matière]
  nameplate: [tensión, voltaje, tensão, tensione, corriente, intensidad, intensité, courant, corrente, frecuencia, fréquence, factor de potencia,
    facteur de puissance, rendimiento, rendement]
  process: [caudal, débit, vazão, portata, presión, pression, pressão, pressione, HMT, prevalenza, capacidad]
  length: [longitud, largo, ancho, altura, longueur, largeur, hauteur, comprimento, lunghezza]
  ratio: [relación, reducción, rapport, relação, redução, rapporto]
  application_factor: [factor de aplicación, facteur d'application]
  service_factor: [factor de servicio, facteur de service, coefficient de service, fator de serviço, fattore di servizio, FS, F.S.]
  temperature: [temperatura]
  torque: [par, couple, coppia, conjugado, binário, momento]
  speed: [vitesse de rotation, velocidad, vitesse, régime, rotação, velocidade, velocità, giri, revoluciones]
  power: [potencia, puissance, puiss, potenza, pot]
  poles: [polos, poli, pôles]
  frame: [carcasa, carcaça, hauteur d'axe]
  position: [ubicación, posición, emplacement, localisation, posição, posizione]
  shaft: [eje, arbre, eixo, albero, alésage, agujero, furo, foro, flecha]
  diameter: [diámetro, diamètre]
  remark: [observaciones, observación, notas, remarque, commentaire, observações, obs]
  tag: [repère, rep, código, etiqueta, sigla, codice]
  model: [modelo, modèle, modello, tamaño, talla, taille, tamanho, taglia, grandezza]
  name: [descripción, denominación, nombre, servicio, libellé, nom, descrição, nome, serviço, descrizione, denominazione, aplicación]
  kind: [tipo]
  number: [número, N°]
owners:
  other: [rodamiento, cojinete, roulement, palier, rolamento, cuscinetto, rodete, roue, correa, courroie, sello, garniture]
  fluid: [fluido, fluide, líquido, liquide, aceite, huile, producto, produit]
  ambient: [ambiente, ambiant-, ambiental]
  motor: [moteur, motore]
  driver: [accionador, acionador, machine motrice]
  reducer: [reductor, reductora, réducteur, redutor, riduttore,
    motorreductor, motoreductor, motoréducteur, motorredutor, motoredutor, motoriduttore]
  driven: [bomba, pompe, pompa, ventilador, ventilateur, tambor, tambour, accionad-, acionad-, conducid-, entraîné-, mené-, condott-,
    tamburo, polea, sinfín, tornillo, vis, rouleau, rodillo, molino, broyeur]
  equipment: [equipo, équipement, equipamento, máquina, macchina, apparecchiatura]
roles:
  rated: [nominale, instalada, installée, installata]
  allowable: [admisible, admissible, admissível, ammissibile]
  absorbed: [absorbida, absorbée, absorvida, assorbita, consumida]
  at_shaft: [eje, arbre, eixo, albero]
  maximum: [máxim-, maxi, massim-]
  minimum: [mínim-, mini]
  starting: [arranque, démarrage, partida]
  input: [entrada, entrée, ingresso]
  output: [salida, sortie, saída, uscita]
  end: [lado, côté, lato]
  geared_motor: [motorreductor, motoreductor, motoréducteur, motorredutor, motoredutor, motoriduttore]
  without: [sin, sans, sem, senza]
sides:
  high: [lado alta, lado de alta, eje de alta, alta velocidad, rápido, grande vitesse, GV, rapide, alta rotação, veloce]
  low: [lado baja, lado de baja, eje de baja, lado baixa, eixo de baixa, baja velocidad, lento, petite vitesse, PV, lent, baixa rotação]
components:
  coupling: [acoplamiento, acople, cople, accouplement, acoplamento, giunto]
  brake: [freno, frein, freio]
  clutch: [embrague, embrayage, embreagem, frizione]
  backstop: [antirretorno, antidévireur, contra recuo]
  fluid_coupling: [acoplamiento hidráulico, coupleur, acoplamento hidráulico, giunto idraulico]
fillers: [de, del, la, el, en, du, des, le, d, l, do, da, di, della, y, et, giro, transmisión, eléctrico, électrique, operación]
cells:
  nothing: [sin, no lleva, no tiene, ninguno, no aplica, sans, aucun, néant, s/o, sem, nessuno, directo, directa, direto, direta, diretto, diretta, directe]
  pending: [pendiente, por definir, por confirmar, s/d, à définir, à confirmer, inconnu, a definir, da definire,
    ilegible, illisible, ilegível, illeggibile]
  ditto: [ídem, id, igual]
  total: [totale, sous-total]
  note: [nota, elaboró, elaborado por, revisó, revisado por, aprobó, aprobado por, fecha, firma, établi par, rédigé par, vérifié par, approuvé par, visa]
