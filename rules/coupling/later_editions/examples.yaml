# One worked duty for each later table, and the rules that those tables need.

- example: LTZ8 is sized on its brake
  working: Tc = 1.5 x 450 = 675, within 710 N·m. It runs to 2400 r/min, with a 315 mm drum and bores of 45 to 63 mm.
  duty: {part: LTZ8, power: 22, speed: 730, service_factor: 1.5, brake_torque: 450, drum_diameter: 315, driver_shaft: 60, driven_shaft: 55}
  expect: {verdict: pass, design_torque: 675, "limit:torque": 710, "limit:speed": 2400, designation: LTZ8 60×142/55×112 GB/T 4323-2002}

- example: LTZ ranks above TLL
  working: The same 675 N·m is above the 500 of the first 315 mm drum, and within the 710 of the second.
  duty: {power: 22, speed: 730, service_factor: 1.5, brake_torque: 450, drum_diameter: 315, series: [TLL, LTZ]}
  expect: {recommended: [LTZ8, TLL4]}

- example: LMS has the torque of LM and a lower speed
  working: Tc = 1.5 x 9550 x 30 / 2950 = 145.7. LMS9 with spider a has 1800 N·m, and 2800 r/min where LM9 has 3800.
  duty: {part: LMS9-a, power: 30, speed: 2950, service_factor: 1.5}
  expect: {verdict: fail, "limit:torque": 1800, "limit:speed": 2800, "prefer:lms_heavier": true}

- example: LMZ7-I-250 passes with either spider
  working: Tc = 1.5 x 400 = 600, within the 630 N·m of spider a. The 250 mm drum runs to 3050 r/min.
  duty: {part: LMZ7-I-250, power: 15, speed: 970, service_factor: 1.5, brake_torque: 400, shaft: 48}
  expect: {verdict: pass, "limit:torque": 630, "limit:speed": 3050}

- example: LMZ9-II with the larger drum is too slow
  working: Spider b has 3550 N·m. The 400 mm drum runs to 1900 r/min, where the 315 mm one runs to 2400.
  duty: {part: LMZ9-II-400-b, torque: 600, speed: 2000, service_factor: 1.5, brake_torque: 1000}
  expect: {verdict: fail, "limit:torque": 3550, "limit:speed": 1900}

- example: LZZ3 carries what ZLL3 does not
  working: Tc = 1.7 x 1000 = 1700, between the 1600 N·m of ZLL3 and the 1800 of LZZ3. Both hubs take 40 to 60 mm.
  duty: {part: LZZ3, torque: 400, speed: 980, service_factor: 1.7, brake_torque: 1000, driver_shaft: 60, driven_shaft: 60}
  expect: {verdict: pass, "limit:torque": 1800, "limit:speed": 3000, "check:drum_side": absent}

- example: LZZ3 takes a 70 mm shaft in one hub only
  working: One hub ends at 60 mm and the other at 70 mm, and either may be the one with the drum.
  duty: {part: LZZ3, torque: 200, speed: 980, service_factor: 1.5, brake_torque: 400, driver_shaft: 55, driven_shaft: 70}
  expect: {verdict: undetermined, "check:bore.driver": pass, "check:bore.driven": pass, "check:drum_side": undetermined}

- example: LZZ3 does not take two 70 mm shafts
  working: Only one hub goes above 60 mm.
  duty: {part: LZZ3, torque: 200, speed: 980, service_factor: 1.5, brake_torque: 400, shaft: 70}
  expect: {verdict: fail, "check:shafts_fit_one_way": fail}

- example: JSB of 2000 runs faster than JS
  working: Tc = 1.7 x 300 = 510, within 630 N·m. JSB5 runs to 6000 r/min and JS5 to 4350. Its hubs are 63 mm long.
  duty: {part: JSB5 JB/T 8869-2000, torque: 300, speed: 5000, service_factor: 1.7, shaft: 48}
  expect: {verdict: pass, "limit:torque": 630, "limit:speed": 6000, designation: JSB5 48×63 JB/T 8869-2000}

- example: JSB3 with no edition may be either
  working: Tc = 1.7 x 200 = 340, between the 224 N·m of 2000 and the 560 of 1999.
  duty: {part: JSB3, torque: 200, speed: 960, service_factor: 1.7}
  expect: {verdict: undetermined}

- example: JSJ4 on a short shaft
  working: >-
    Tc = 1.7 x 600 = 1020, within 1800 N·m. A rim of 218 mm reaches 20 m/s at 1752 r/min. A steel shaft of 63 mm sags
    5 x 7850 x 9.81 x 0.8⁴ x 16 / (384 x 206e9 x 0.063²) = 0.00804 mm over 800 mm, so nk = 30 / √0.00000804 = 10580, and half is 5290.
  duty: {part: JSJ4, torque: 600, speed: 1480, service_factor: 1.7, spacer_length: 800, shaft: 70}
  expect:
    verdict: pass
    "limit:torque": 1800
    jsj_trusted_speed: 1752
    "check:critical_speed": pass
    "limit:spacer_length": 275
    "check:jsj_long_shaft": absent
    "warning:jsj_order_bores": true
    designation: JSJ4 70×89×800 JB/T 8869-2000

- example: JSJ has no speed limit to fail on
  working: 2950 r/min is above the trusted 1752, and 2000 mm is above 25 x 63 = 1575. Neither is known to be too much.
  duty: {part: JSJ4, torque: 600, speed: 2950, service_factor: 1.7, spacer_length: 2000}
  expect: {verdict: undetermined, "check:speed": undetermined, "check:critical_speed": undetermined, "check:jsj_long_shaft": undetermined}

- example: JSZ4 takes a brake up to its braking torque
  working: The brake of 900 N·m is within 1000. The drive needs 1.7 x 400 = 680, which is below the same figure.
  duty: {part: JSZ4, torque: 400, speed: 980, service_factor: 1.7, brake_torque: 900, drum_diameter: 315, shaft: 65}
  expect: {verdict: pass, design_torque: 680, "limit:braking_rating": 1000, "limit:speed": 1730}

- example: A braking torque is not a nominal torque
  working: The drive needs 1.7 x 700 = 1190 N·m. That is above the braking torque of 1000, and no nominal torque is printed.
  duty: {part: JSZ4, torque: 700, speed: 980, service_factor: 1.7, brake_torque: 900}
  expect: {verdict: undetermined, "check:torque": undetermined, "check:braking_rating": pass}

- example: JSP3 fails under too strong a brake
  working: 800 N·m is above its braking torque of 630.
  duty: {part: JSP3, torque: 200, speed: 1480, service_factor: 1.7, brake_torque: 800}
  expect: {verdict: fail, "limit:braking_rating": 630, "limit:speed": 2800, "warning:jsp_hubs_differ": false}

- example: JSP4 has hubs of two lengths
  working: They are 98 and 88 mm long. The brake of 800 N·m is within 1000, and so is 1.7 x 300 = 510.
  duty: {part: JSP4, torque: 300, speed: 1480, service_factor: 1.7, brake_torque: 800, disc_diameter: 400, shaft: 60}
  expect: {verdict: pass, "warning:jsp_hubs_differ": true, designation: JSP4 60×88 JB/T 8869-2000}

- example: GIICLZ of 2001 has its own rating
  working: GIICLZ5 has 3150 N·m and 4000 r/min, and its flanged half takes up to 90 mm.
  duty: {part: GIICLZ5, edition: 2001, torque: 500, speed: 500, service_factor: 1.5, shaft: 85, spacer_length: 600}
  expect: {verdict: pass, "limit:torque": 3150, "limit:speed": 4000}

- example: GCLD on a tapered motor shaft
  working: GCLD3 has 3150 N·m, where GIICLD3 has 3550. The taper bores of GIICLD3 are 60 to 75 mm.
  duty: {part: GCLD3, torque: 500, speed: 730, service_factor: 1.5, driver_shaft: 70, driver_bore_type: Z1, driven_shaft: 60}
  expect: {verdict: pass, "limit:torque": 3150, "check:taper_bore.driver": absent, "warning:gcld_bore_pair": false}

- example: GCLD with a taper bore that its predecessor lacks
  working: 50 mm is a bore of GCLD3, and is below the taper bores of GIICLD3.
  duty: {part: GCLD3, torque: 200, speed: 730, service_factor: 1.5, driver_shaft: 60, driven_shaft: 50, driven_bore_type: Z1}
  expect: {verdict: undetermined, "check:taper_bore.driven": undetermined}

- example: GCLD is not offered for two long bores
  working: No short or tapered bore is asked for.
  duty: {torque: 500, speed: 730, service_factor: 1.5}
  expect: {excluded: {GCLD: gcld_for_motor_ends}}

- example: GL6F of 2002 takes a 50 mm shaft
  working: Tc = 1.5 x 200 = 300, within 400 N·m. With its cover it runs to 2500 r/min. The 1985 bores end at 45 mm.
  duty: {part: GL6F GB/T 6069-2002, torque: 200, speed: 1450, service_factor: 1.5, shaft: 50}
  expect: {verdict: pass, "limit:torque": 400, "limit:speed": 2500}

- example: UL3 of 2002 is too slow for 4600 r/min
  working: Its limit is 4500 r/min.
  duty: {part: UL3, edition: 2002, torque: 20, speed: 4600, service_factor: 1.5}
  expect: {verdict: fail, "limit:speed": 4500, "limit:torque": 63}

- example: UL3 of 1986 is not
  working: Table 1-106 gives 4800 r/min.
  duty: {part: UL3 GB 5844-86, torque: 20, speed: 4600, service_factor: 1.5}
  expect: {verdict: pass, "limit:speed": 4800}

- example: UL4 with no edition is judged under both
  working: 4400 r/min lies between the 4300 of 2002 and the 4500 of 1986.
  duty: {part: UL4, torque: 20, speed: 4400, service_factor: 1.5}
  expect: {verdict: undetermined}

- example: UL in the cold depends on the edition too
  working: -25 °C lies between the -30 of 1986 and the -20 of 2002.
  duty: {part: UL8, torque: 100, speed: 960, service_factor: 1.5, ambient_temperature: -25}
  expect: {verdict: undetermined}

- example: SWP of 2005 has a pulsating rating
  working: At 30 r/min and 3° the life factors are 1. Tc = 1.2 x 40000 = 48000, within 80000 N·m, the pulsating 56000 and the 63000 of 1991.
  duty: {part: SWP250A×1500 JB/T 3241-2005, torque: 40000, speed: 30, service_factor: 1.2, angular_offset: 3, cardan_pulsating: true}
  expect: {verdict: pass, "limit:torque": 80000, "limit:cardan_fatigue": 56000, "check:swp_2005_life": absent, designation: SWP250A×1500 JB/T 3241-2005}

- example: The higher rating of SWP proves no bearing life
  working: 70000 N·m is within the 80000 of 2005, and above the 63000 of 1991.
  duty: {part: SWP250, edition: 2005, torque: 70000, speed: 30, service_factor: 1, angular_offset: 3, cardan_pulsating: false}
  expect: {verdict: undetermined, "check:torque": pass, "check:swp_2005_life": undetermined}

- example: An HL that fails only on its rating may be an LX
  working: Tc = 1.5 x 250 = 375, above the 315 N·m of HL2 and within the 560 of LX2.
  duty: {part: HL2, torque: 250, speed: 960, service_factor: 1.5, shaft: 35}
  expect: {verdict: fail, "finding:sold_with_higher_rating": true}

- example: An HL whose bore is too small fails under either name
  working: HL2 and LX2 both end at 35 mm.
  duty: {part: HL2, torque: 250, speed: 960, service_factor: 1.5, shaft: 42}
  expect: {verdict: fail, "finding:sold_with_higher_rating": false}

- example: An HL that would fail as an LX too
  working: Tc = 1.5 x 400 = 600, above 560.
  duty: {part: HL2, torque: 400, speed: 960, service_factor: 1.5}
  expect: {verdict: fail, "finding:sold_with_higher_rating": false}

- example: A ZL may be an LZ
  working: Tc = 1.5 x 5000 = 7500, between the 6300 N·m of ZL6 and the 8000 of LZ6.
  duty: {part: ZL6, torque: 5000, speed: 300, service_factor: 1.5}
  expect: {verdict: fail, "finding:sold_with_higher_rating": true}

- example: The LX that is sold as HL3 is slower
  working: 4900 r/min lies between the 4750 of LX3 and the 5000 of HL3.
  duty: {part: HL3, torque: 100, speed: 4900, service_factor: 1.5}
  expect: {verdict: pass, "warning:sold_with_lower_speed": true}

- example: A written diameter is a bore even where the hub has that diameter too
  working: The hub of LX2 is 60 mm across, and its bores end at 35 mm.
  duty: {part: LX2 φ60, torque: 100, speed: 960, service_factor: 1.5}
  expect: {verdict: fail, "check:bore.driver": fail}

- example: SWP written with its length and no edition is judged under both
  working: 70000 N·m is above the 63000 of 1991, and within the 80000 of 2005.
  duty: {part: SWP250A×1500, torque: 70000, speed: 30, service_factor: 1, angular_offset: 3, cardan_pulsating: false}
  expect: {verdict: undetermined}

- example: GCLD10 has no list of taper bores
  working: Table 1-32 leaves none legible for GIICLD10, so a tapered motor shaft is for the maker to confirm.
  duty: {part: GCLD10, torque: 5000, speed: 580, service_factor: 1.5, driver_shaft: 130, driver_bore_type: Z1, driven_shaft: 130}
  expect: {verdict: undetermined, "limit:torque": 50000, "check:taper_bore.driver": undetermined}

- example: GCLD with two long bores is queried
  working: GIICLD pairs a long bore with a short or tapered one. Tc = 1.5 x 200 = 300, within the 1800 N·m of GCLD2.
  duty: {part: GCLD2, torque: 200, speed: 960, service_factor: 1.5, shaft: 48}
  expect: {verdict: pass, "limit:torque": 1800, "warning:gcld_bore_pair": true}
