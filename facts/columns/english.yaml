source: {ref: policy, at: {en: words listed by a language model, zh: 词表由语言模型整理}}
quantities:
  unit: [unit, UOM, unit of measure, all dimensions]
  other: [duty standby, make, maker, manufacturer, mfr, mfg, vendor, supplier, brand, OEM, qty, quantity, count, date, year, weight, mass, price, cost,
    material, status, condition, serial, S/N, drawing, dwg, P&ID, rev, revision, standard, spec no, area, plant, department, dept, owner,
    criticality, hours, stock, lubricant, grease, control, sensor, switch, tolerance, fit, runout, vibration, noise, inertia, class,
    -cost, -price, -qty, -date, -year, -status, -weight, -hours, hrs, yr, yrs, built, commissioned, grade, -count, lot, batch, version, issue,
    age, life, interval, priority, sheet, page, line no, weeks, days, months, years, lead time, bin, min stock, reorder, on hand, last PM, next PM,
    PM, WO, work order, cost centre, cost center, ABC, crit, score, rank, risk, nos, sets, pcs, angle, level, floor, zone, building, phone,
    pressure ratio, turndown, power source, order, PO, inspector, action, result, direction, rotation, alignment, MCC, circuit, cubicle,
    panel, feeder no, cable size, responsible, technician, fitter, crew, shift, route, warranty, budget, account,
    GL, BOM, shelf, rack, store, warehouse, contract, discipline, train no, bay, MTBF, failures, downtime,
    availability, amount, USD, EUR, GBP, AUD, CAD, ZAR, INR, Rs, RMB, CNY, SOH, bal, balance, curbal, ROP, EOQ, IE, sort field,
    lastissue-, last issue-, last insp-, last change-, last replace-, last service-, last overhaul-]
  nameplate: [volt, voltage, amp, amperage, ampere, current, FLA, FLC, LRA, power factor, PF, cos, power supply, phase, Hz, frequency,
    enclosure, encl, insulation, IP, efficiency, eff, kVA, kV, code letter, starter, starting method]
  process: [flow, flowrate, capacity, head, TDH, pressure, press, NPSH, NPSHr, density, viscosity, SG, gpm, BPH, bushel, humidity, RH, throughput, specific speed,
    slope, gradient, incline, inclination, compression ratio, belt speed, line speed, tip speed]
  length: [length, width, height, depth, thickness, gap, distance, spacing, centre, center, OD, outside diameter, outer diameter, key, keyway,
    stroke, clearance, offset, DBSE, spacer, elevation, altitude, lift]
  ratio: [ratio, reduction, redn, gear ratio, speed ratio]
  application_factor: [application factor, KA, duty factor K, load factor K, safety factor]
  service_factor: [service factor, SF, S.F., serv factor, serv fac, serv fact, svc factor, duty factor, design factor]
  temperature: [temperature, temp, amb, ambient, Tamb, Tu]
  torque: [torque, torque capacity, torq, moment]
  speed: [speed, rpm, revs, revolutions, FLRPM, speed in]
  power: [power, horsepower, hp, bhp, bkw, kw, motor output, brake power, brake horsepower, kilowatt, wattage, motor rating, driver rating, motor capacity]
  poles: [pole]
  frame: [frame]
  position: [position, posn, location, mounted on, mounting, installed on, installed at, fitted to, which shaft,
    cplg location, between, connects]
  shaft: [shaft, head shaft, fast shaft, slow shaft, bore, shaft end, shaft extension, journal, U dim, U dimension]
  diameter: [diameter, dia, diam, Ø, φ]
  remark: [remark, note, comment, observation]
  tag: [tag, ID, asset, KKS, functional location, floc, code, ref, reference, item no, item number, unit no,
    -num, -code, itemno, equipno, assetnum, assetno, eqnum, equnr]
  model: [model, size, designation, part no, part number, P/N, catalog no, catalogue no, cat no, specification, spec]
  name: [name, description, desc, service, application, duty, function, title, purpose, use,
    asset desc-, asset name, tag desc-, tag name, floc desc-]
  kind: [type, kind, category, style]
  number: ["no", nr, number, item, pos, sr, sl, parameter, particulars]
owners:
  other: [bearing, brg, seal, winding, stator, impeller, pipe, nozzle, flange, casing, belt, sheave, valve, heater, lube, cylinder, bolt,
    guard, baseplate, cable, breaker, transformer, exhaust, rope, chain, cooling fan, thruster, actuator, inverter, VFD, insert, element,
    soft start, soft starter, soft foot]
  fluid: [fluid, liquid, medium, media, process, pumping, pumped, product, gas, oil, water, steam, suction, discharge, inlet, outlet, hydraulic]
  ambient: [ambient, amb, site, room, environment, environmental, surrounding,
    at guard, in guard, under guard, at the guard, inside guard, air temp, air temperature, outdoor, Tamb, Tu, Ta]
  motor: [motor, mtr, nameplate, name plate, NP, NEMA, IEC, motor rating, motor capacity, U dim, U dimension, FLRPM, motor output]
  driver: [driver, prime mover, engine, turbine, driver rating, driven by, Dr, Dvr, Drvr, drive end]
  reducer: [reducer, gearbox, gear box, gear unit, gear reducer, speed reducer, gearmotor, GB, G/B,
    G.Box, gbox, gbx, geared motor, gear motor, gearhead, gearing, gear drive, geared]
  driven: [belt conveyor, chain conveyor, belt feeder, driven side, driven end, driven hub, driven, pump, fan, blower, compressor, conveyor, pulley, drum, head shaft, head pulley, mill, crusher, agitator, mixer, load, roll,
    Dn, Dvn, Drvn, screw, auger, roller, rotor, wheel, sprocket, kiln, elevator, feeder, knife, knives, knife head, cutter, mandrel, reel,
    coiler, uncoiler, pinion, stand, rake, paddle, crank, barrel, trunnion, carrier, winch, hoist drum, extruder, refiner, pulper,
    dryer, screen, head, table]
  equipment: [equipment, equip, eqpt, eq, machine, machinery]
roles:
  driving_half: [driving side, driving end, driving hub, driver hub]
  driven_half: [driven, Dn, Dvn, Drvn, driven side, driven end, driven hub]
  rated: [rated, rating, nominal, nom, installed, full load, FL]
  allowable: [allowable, permissible, permitted, catalogue, catalog, torque capacity]
  absorbed: [absorbed, abs, consumed, consumption, demand, required, reqd, bhp, bkw, brake power, brake horsepower, measured, actual, drawn,
    "req'd"]
  at_shaft: [shaft]
  maximum: [maximum, max, MCS, highest, top, overspeed, trip]
  minimum: [minimum, min, lowest]
  peak: [peak, shock]
  starting: [starting, start, startup, locked rotor, breakdown, pull out, stall, breakaway]
  design: [design, calculated, selection]
  total: [total, connected]
  synchronous: [synchronous, sync, syn, no load]
  limit: [limit, rise, critical, thermal, alarm, tightening]
  input: [input, driving, n1, I/P, speed in]
  output: [output, out, final, n2, T2, M2, O/P, after, behind]
  end: [driven side, driven end, side, end, hub]
  geared_motor: [gearmotor, geared motor, gear motor]
  without: ["no", without]
sides:
  high: [high speed, HS, HSS, H.S., fast shaft, fast side, high spd, hi speed]
  low: [low speed, LS, LSS, L.S., slow speed, slow shaft, slow side, low spd, lo speed]
components:
  coupling: [coupling, cplg, coupl, cpl]
  brake: [brake]
  clutch: [clutch]
  backstop: [backstop, back stop, holdback, hold back]
  fluid_coupling: [fluid coupling, hydraulic coupling]
  safety_coupling: [safety coupling, torque limiter]
  locking_assembly: [locking assembly, shrink disc, locking device]
fillers: [bush, bushes, theoretical, estimated, est, typical, typ, stated, approximate, is, "on", all, apply, use a,
  of, the, at, in, per, each, and, or, for, to, data, details, information, info, value, drive, electric, main, normal, operating, oper,
  op, working, running, continuous, existing, fitted, selected, as built, range, approx, transmitted, rotational, technical, both, finished, per unit]
cells:
  nothing: ["-", "--", "---", /, \\, n/a, n.a., na, none, nil, not applicable, not fitted, no coupling, direct, close coupled, belt, v-belt, belt drive,
    direct drive, direct coupled, direct driven, no gearbox, no reducer, DD]
  pending: [TBD, TBA, TBC, T.B.D., hold, later, unknown, "?", "??", "???", by vendor, vendor, VTA, illegible, to be confirmed, not known,
    not legible, unreadable, no plate, no nameplate, missing, not recorded, n/k, unk]
  ditto: [ditto, do, -do-, '"', "''", 〃, same, same as above, as above, idem, ↑, -"-, -//-, -〃-, “, „, »]
  total: [total, totals, subtotal, sub-total, sum, grand total]
  note: [note, notes, prepared by, prepared, checked by, checked, approved by, approved, reviewed by, signature, signed, date, legend, page,
    drawn, drawn by, designed, designed by, reviewed, verified, verified by, issued by]
  scale: [thousand, thousands, k, x]
