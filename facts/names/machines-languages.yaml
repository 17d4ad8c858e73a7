# Everyday machines in other languages, put into the English words of the files beside this one.
# A hyphen marks an end at which a word may go on. Accents do not matter.
names_of: machine
source: {ref: policy, at: {en: names translated by a language model, zh: 名称由语言模型翻译}}
translations:
  - language: German, Dutch and the Nordic languages
    head: last
    places: [haus, raum, halle, station]
    nouns:
      pump: [-pumpe, -pumpen, -pomp,
        -pumpar, -pumppu, -pumpeaggregat]
      fan: [-ventilator, -lüfter, Saugzug,
        -ventilatoren, Exhaustor, -fläkt, -vifte, -puhallin]
      blower: [-gebläse,
        -blåsmaskin]
      compressor: [-verdichter, -kompressor,
        -kompressori]
      conveyor: [-förderer,
        -transporteur, -transportör, -kuljetin, Förderanlage]
      belt conveyor: [-förderband, -transportband, Bandanlage,
        -band, Gurtband, Bandförderer]
      screw conveyor: [-schnecke,
        Schneckenförderer, -schroef, -vijzel]
      bucket elevator: [-becherwerk]
      feeder: [-aufgeber, -dosierer,
        -aufgabe, -speiser, -beschicker, Schubwagen]
      agitator: [-rührwerk, -rührer, -roerwerk,
        -omrörare]
      mixer: [-mischer,
        -menger, -blandare]
      kneader: [-kneter]
      crusher: [-brecher,
        -breker, -kross, -murskain]
      mill: [-mühle,
        -molen, -kvarn]
      screen: [-sieb, -siebmaschine,
        -zeef]
      rotary kiln: [Drehofen, Drehrohrofen]
      dryer: [-trockner]
      paper dryer: [Trockengruppe, Trockenpartie, Trockenzylinder]
      centrifuge: [-zentrifuge, Dekanter]
      hoist: [-hubwerk,
        Hubwerk, Seilzug, Kettenzug, hijswerk]
      crane travel: [Kranfahrwerk, Katzfahrwerk,
        -fahrwerk, Katzfahrt, Kranfahrt]
      winch: [-winde]
      rotary valve: [Zellenradschleuse]
      chain conveyor: [Redler, Trogkettenförderer, Kratzer, Kratzkettenförderer]
      apron conveyor: [Plattenband]
      vibrating feeder: [Schwingrinne, Vibrorinne, Förderrinne]
      shredder: [-zerkleinerer, Schredder]
      crane: [-kran, -kraan]
      slewing gear: [-drehwerk]
      roller table: [-rollgang]
      rolling mill: [Walzgerüst, Walzwerk]
      coiler: [-haspel]
      shear: [-schere]
      press: [-presse]
      saw: [-säge]
      calender: [-kalander]
      chipper: [-hacker]
      pulper: [Stofflöser]
      thickener: [-eindicker]
      sludge scraper: [-räumer]
      aerator: [-belüfter]
      log washer: [Schwertwäsche]
    qualifiers: &qualifiers
      centrifugal: [Kreisel-, Radial-, Zentrifugal-, centrifugaal-, центробежн-, centrífug-, odśrodkow-, wirow-, 遠心, 渦巻, うず巻, ターボ, 원심,
        odstřediv-, santrifüj, sentrifugal, ly tâm, відцентров-]
      axial: [Axial-, осев-, 軸流]
      piston: [-kolben-, Plunger-, поршнев-, плунжерн-, pistón, pistones, pistão, alternativ-, reciprocante, ピストン, プランジャ, レシプロ, 往復]
      diaphragm: [Membran-, мембранн-, diafragma, ダイヤフラム]
      roots: [Drehkolben-, Wälzkolben-, lóbulos, ルーツ]
      gear: [Zahnrad-, шестерен-, engranaje-, engrenage-, 歯車, ギヤ, ギア]
      screw: [Schrauben-, -schnecken-, винтов-, шнеков-, tornillo, helicoidal, vis, rosca, スクリュー, ねじ,
        ślimakow-, šnekov-, 스크류]
      vacuum: [Vakuum-, вакуум-, vacío, vide, vácuo, vuoto, 真空]
      metering: [Dosier-, дозиров-, дозатор-, dosificador-, doseuse, dosador-, 定量]
      hydraulic: [Hydraulik-, гидравлическ-, hidráulic-, hydraulique, 油圧]
      slurry: [шламов-, грунтов-, песков-, pulpa, polpa, relaves, スラリー,
        пульпов-, багерн-, 슬러리]
      sludge: [-schlamm-, илов-, lodo-, boue-, 汚泥]
      sewage: [Abwasser-, фекальн-, дренажн-, aguas residuales, eaux usées, 排水, 汚水]
      cooling water: [Kühlwasser-, Kaltwasser-, koelwater-, охлаждающей воды, оборотной воды, agua de refrigeración, agua de enfriamiento,
        eau de refroidissement, água de resfriamento, 冷却水, 냉각수]
      circulating: [Umwälz-, циркуляционн-, сетев-, circulación, recirculación, circulation, circulação, 循環, 순환]
      condensate: [Kondensat-, конденсатн-, condensado-, condensat, 復水]
      boiler feed: [Speisewasser-, Kesselspeise-, питательн-, alimentación de caldera, alimentaire, 給水]
      fire water: [Löschwasser-, Feuerlösch-, пожарн-, incendio-, incendie, 消火]
      water: [-wasser-, вод-, agua, eau, acqua]
      cooling tower: [Kühlturm-, градирн-, torre de enfriamiento, torre de refrigeración, tour de refroidissement, 冷却塔]
      induced draught: [tiro inducido, tirage, 誘引]
      forced draught: [дутьев-, tiro forzado, 押込]
      belt: [Gurt-, Band-, ленточн-, banda, bande, correia, ベルト, 벨트,
        taśmow-, pásov-, bantlı, стрічков-, nastro, cinta]
      chain: [-ketten-, цепн-, скребков-, cadena, chaîne, チェーン,
        zgrzebłow-, łańcuchow-, corrente, catena, 체인]
      apron: [Plattenband-, пластинчат-, placas, エプロン]
      ball: [Kugel-, шаров-, bolas, boulets, ボール,
        kulow-, sfere, bilyalı]
      rod: [Stab-, стержнев-, barras, barres, ロッド]
      hammer: [Hammer-, молотков-, martillos, marteaux, martelos, ハンマー,
        młotkow-, kladivov-, martelli, çekiçli]
      vibrating: [Schwing-, Vibrations-, вибрационн-, вибро-, vibratori-, vibrant-, 振動]
      jaw: [Backen-, щеков-, szczękow-, mandíbula-, mâchoires, mascelle, çeneli, ジョー]
      cone: [Kegel-, конусн-, stożkow-, cono, cónic-, cône, コーン]
      impact: [Prall-, роторн-, impacto, percussion, インパクト]
      roll: [Walzen-, валков-, rodillos, rolos, ロール]
      liquid ring: [Flüssigkeitsring-, Wasserring-, водокольцев-, anillo líquido, anneau liquide, anel líquido, 水封]
      submersible: [Tauch-, погружн-, sumergible, submersível, 水中]
      reversing: [reversier-, реверсивн-, reversible, 可逆]
  - language: Russian, Ukrainian, Polish, Czech and others with the head first
    head: first
    places: [помещение, станция, здание]
    nouns:
      pump: [-насос, -насосы, насосный агрегат, pompa,
        помпа, привод насоса, čerpadlo, pompă, bơm]
      fan: [вентилятор, wentylator,
        вентиляторы, привод вентилятора, ventilátor, quạt, kipas]
      induced draught fan: [дымосос]
      blower: [воздуходувка, газодувка, нагнетатель, dmuchawa,
        турбовоздуходувка, dmychadlo]
      compressor: [-компрессор, sprężarka,
        kompresor, máy nén]
      conveyor: [конвейер, транспортер, przenośnik,
        конвейеры, привод конвейера, привод ленточного конвейера, привод транспортера, конвеєр, dopravník, konveyor]
      screw conveyor: [шнек]
      bucket elevator: [элеватор, нория,
        elewator, привод элеватора, gầu tải]
      feeder: [-питатель,
        живильник, привод питателя, podajnik, podavač]
      agitator: [мешалка, mieszadło,
        перемешивающее устройство, привод мешалки, míchadlo, máy khuấy, pengaduk]
      mixer: [-смеситель,
        бетономешалка, mieszalnik, mieszarka, máy trộn]
      crusher: [дробилка, kruszarka,
        дробарка, привод дробилки, drtič, máy đập]
      mill: [мельница, młyn,
        млин, привод мельницы, mlýn, máy nghiền]
      screen: [-грохот,
        сито, przesiewacz, třídič]
      rotary kiln: [вращающаяся печь, печь вращающаяся]
      dryer: [сушилка, сушильный барабан, барабан сушильный]
      centrifuge: [центрифуга]
      hoist: [механизм подъема,
        подъем, главный подъем, таль, тельфер, wciągnik]
      winch: [лебедка,
        wciągarka]
      generator: [генератор]
      exhauster: [эксгаустер]
      belt conveyor: [taśmociąg, băng tải]
      shredder: [измельчитель, шредер]
      crane: [кран, suwnica, jeřáb]
      crane travel: [механизм передвижения, передвижение, ход моста, ход тележки]
      slewing gear: [механизм поворота]
      roller table: [рольганг]
      rolling mill: [прокатный стан, клеть]
      coiler: [моталка]
      shear: [ножницы]
      press: [пресс]
      saw: [пила]
      extruder: [экструдер]
      thickener: [сгуститель]
      flotation machine: [флотомашина, флотационная машина]
      classifier: [классификатор]
      sinter machine: [агломашина]
      pelletiser: [окомкователь]
      rotary valve: [шлюзовый затвор, шлюзовой затвор]
    qualifiers: *qualifiers
  - language: Spanish, French, Portuguese and Italian
    head: first
    places: [sala, salle, casa, estación, station, local]
    nouns:
      pump: [-bomba, -pompe, pompa]
      fan: [ventilador, ventilateur, ventilatore, exaustor,
        extractor de aire, extracteur d'air, aspiratore]
      blower: [soplador, soplante, soufflante, soprador, soffiante,
        sopladora, surpresseur]
      compressor: [compresor, compresseur, compressore]
      conveyor: [transportador, convoyeur, transporteur, trasportatore,
        transportadora]
      belt conveyor: [cinta transportadora, banda transportadora, correa transportadora, faja transportadora, bande transporteuse,
        correia transportadora, nastro trasportatore,
        cinta, faja, correa, tapis, tapis roulant, esteira, nastro]
      screw conveyor: [sinfín, sin fin, tornillo transportador, vis sans fin, vis d'Archimède, rosca transportadora, coclea,
        gusano, transportador de tornillo]
      bucket elevator: [elevador de cangilones, élévateur à godets, elevador de canecas, elevatore a tazze,
        noria, elevador de capachos, elevador de baldes, elevador de caçambas]
      feeder: [alimentador, alimentateur,
        alimentatore]
      agitator: [agitador, agitateur, agitatore]
      mixer: [mezclador-, mélangeur, malaxeur, misturador, miscelatore,
        mescolatore, amasadora]
      crusher: [triturador-, chancador-, quebradora, machacadora, concasseur, britador, frantoio,
        trituratore, frantumatore]
      mill: [molino, broyeur, moinho, mulino]
      screen: [criba, zaranda, harnero, crible, peneira, vaglio,
        tamiz, cribadora, tamis]
      rotary kiln: [horno rotatorio, horno rotativo, four rotatif, forno rotativo]
      dryer: [secador, sécheur,
        secadero, essiccatore]
      centrifuge: [centrifugeuse]
      extruder: [extrusora, extrudeuse, estrusore]
      winch: [cabrestante, treuil, guincho,
        malacate, winche, argano]
      generator: [generador, alternateur, gerador]
      chain conveyor: [redler]
      shredder: [desfibrador-, déchiqueteur]
      cane mill: [trapiche, moenda]
      hoist: [polipasto, izaje, levage, palan, talha, paranco, sollevamento]
      crane: [grúa, pont roulant, grue, ponte rolante, guindaste, carroponte, gru]
      crane travel: [traslación, translation du pont, translação, traslazione]
      roller table: [mesa de rodillos, camino de rodillos, table à rouleaux, mesa de rolos, via a rulli]
      rolling mill: [laminador, laminoir, laminatoio]
      shear: [cizalla, cisaille, cesoia]
      press: [prensa, pressa]
      thickener: [espesador, épaississeur, espessador]
      flotation cell: [celda de flotación, célula de flotação]
      rotary valve: [válvula rotativa, válvula rotatoria, écluse rotative, rotocella]
    qualifiers: *qualifiers
  - language: Japanese and Korean
    head: last
    places: [室, 場, 棟, 실]
    nouns:
      pump: [ポンプ, 펌프]
      fan: [ファン, 송풍기, 팬,
        送風機, 排風機, 배풍기, 휀]
      blower: [ブロワ, ブロワー, ブロア, ブロアー, 블로워,
        블로어, 브로워]
      compressor: [圧縮機, コンプレッサ, コンプレッサー, 압축기,
        컴프레서, 콤프레샤]
      conveyor: [コンベヤ, コンベア, コンベヤー, コンベアー, 컨베이어,
        콘베어, 컨베어]
      bucket elevator: [バケットエレベータ, バケットエレベーター,
        버킷 엘리베이터, 버켓 엘리베이터]
      feeder: [フィーダ, フィーダー,
        供給機, 피더]
      agitator: [撹拌機, アジテータ, 교반기,
        攪拌機, かくはん機, アジテーター]
      mixer: [ミキサ, ミキサー,
        混合機, 混練機, 믹서, 혼합기]
      crusher: [クラッシャ, クラッシャー, 破砕機, 파쇄기,
        크러셔]
      mill: [ミル, 粉砕機,
        분쇄기]
      screen: [スクリーン, ふるい,
        篩, 스크린]
      rotary kiln: [キルン,
        킬른]
      extruder: [押出機,
        압출기]
      hoist: [巻上機, ホイスト,
        巻上, 호이스트, 권상]
      generator: [発電機,
        발전기]
      dryer: [乾燥機, ドライヤ, ドライヤー, 건조기]
      centrifuge: [遠心分離機, 원심분리기]
      crane: [クレーン, 크레인]
      crane travel: [横行, 주행, 횡행]
      winch: [ウインチ, ウィンチ, 윈치]
      press: [プレス, 프레스]
      rolling mill: [圧延機, 압연기]
      sludge scraper: [掻寄機]
      rotary valve: [ロータリーバルブ, ロータリバルブ]
    qualifiers: *qualifiers
  - language: Turkish
    head: last
    places: [odası, istasyonu, binası]
    nouns:
      pump: [pompası]
      fan: [fanı, vantilatör-]
      compressor: [kompresör-]
      conveyor: [konveyör-]
      screw conveyor: [helezon-]
      bucket elevator: [elevatör-]
      feeder: [besleyici-]
      agitator: [karıştırıcı-]
      crusher: [kırıcı-]
      mill: [değirmen-]
      screen: [elek, eleği]
    qualifiers: *qualifiers
