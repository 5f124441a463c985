# The sentences of remedies, and what each key that they change is called.
remedy.or: {en: "; or ", el: "· ή "}
remedy.none:
  en: "no single change of size, class or setting that was tried clears this"
  el: "καμία μεμονωμένη αλλαγή διαμέτρου, κλάσης ή ρύθμισης, από όσες δοκιμάστηκαν, δεν αρκεί"
unit.after: {en: " {unit}", el: " {unit}"}

key.outer_diameter_mm: {en: outer diameter, el: εξωτερική διάμετρος}
key.inner_diameter_mm: {en: bore, el: εσωτερική διάμετρος}
key.class_atm: {en: class, el: κλάση}
key.roughness_mm: {en: roughness, el: τραχύτητα}
key.elevation_m: {en: axis level, el: στάθμη άξονα}
key.head_m: {en: head, el: φορτίο}
key.friction: {en: friction formula, el: τύπος απωλειών}
key.temperature_c: {en: water temperature, el: θερμοκρασία νερού}
key.local_loss_percent: {en: local losses, el: τοπικές απώλειες}
key.demand.additive_outlets: {en: outlets added in full, el: στόμια που αθροίζονται}
key.demand.quality: {en: quality of operation, el: πιθανότητα λειτουργίας του δικτύου}
key.demand.probability: {en: probability, el: πιθανότητα λειτουργίας}
key.water_needs.hours_per_day: {en: hours of use, el: ώρες άρδευσης}
key.water_needs.field_loss_percent: {en: field losses, el: απώλειες στον αγρό}
key.outlet_flow_lps: {en: outlet flow, el: παροχή στομίου}
key.demand_lps: {en: flow, el: παροχή}
key.cover_m: {en: cover, el: επικάλυψη}
key.bedding_m: {en: sand bed, el: στρώση άμμου}
key.bend_radius_m: {en: bend radius, el: ακτίνα καμπυλότητας}
key.bearing_area_m2: {en: bearing area, el: επιφάνεια έδρασης}
key.pressure_tests.factor: {en: test factor, el: συντελεστής δοκιμασίας}
key.pressure_atm: {en: test pressure, el: πίεση δοκιμασίας}
key.closing_time_s: {en: closing time, el: χρόνος κλεισίματος}
key.sealing_atm: {en: sealing pressure, el: πίεση στεγανότητας}
key.full_open_atm: {en: fully open pressure, el: πίεση πλήρους ανοίγματος}
key.air_orifice_mm: {en: air valve orifice, el: οπή αερεξαγωγού}
key.running: {en: pumps running, el: αντλίες σε λειτουργία}
key.suction_lift_m: {en: suction lift, el: ύψος αναρρόφησης}
key.motor_kw: {en: motor power, el: ισχύς κινητήρα}
key.efficiency: {en: efficiency, el: βαθμός απόδοσης}
key.pump.head_m: {en: pump head, el: μανομετρικό ύψος αντλίας}
key.available_head_m: {en: available head, el: διαθέσιμο φορτίο}
key.sprinkler.flow_m3h: {en: sprinkler flow, el: παροχή εκτοξευτήρα}
key.layout.along_lateral_m: {en: sprinkler spacing, el: ισαποχή εκτοξευτήρων}
key.layout.between_laterals_m: {en: lateral spacing, el: ισαποχή γραμμών άρδευσης}
key.lateral.sprinklers: {en: sprinklers on a lateral, el: εκτοξευτήρες ανά γραμμή}
key.lateral.bearing_deg: {en: lateral bearing, el: διεύθυνση γραμμών άρδευσης}
key.lateral.outer_diameter_mm: {en: lateral outer diameter, el: εξωτερική διάμετρος γραμμής άρδευσης}
key.lateral.inner_diameter_mm: {en: lateral bore, el: εσωτερική διάμετρος γραμμής άρδευσης}
key.main.outer_diameter_mm: {en: main outer diameter, el: εξωτερική διάμετρος κύριας γραμμής}
key.main.inner_diameter_mm: {en: main bore, el: εσωτερική διάμετρος κύριας γραμμής}
key.main.class_atm: {en: main class, el: κλάση κύριας γραμμής}
key.main.laterals_running: {en: laterals running, el: γραμμές σε ταυτόχρονη λειτουργία}
key.flow_lps: {en: flow, el: παροχή}
key.flow_m3h: {en: flow, el: παροχή}
key.velocity_ms: {en: velocity, el: ταχύτητα}
key.loss_m: {en: loss, el: απώλειες}
key.pressure_m: {en: pressure, el: πίεση}
key.surge_m: {en: surge, el: υπερπίεση}
key.lateral_loss_m: {en: lateral loss, el: απώλειες γραμμής άρδευσης}
key.main_loss_m: {en: main loss, el: απώλειες κύριας γραμμής}
key.inlet_head_m: {en: inlet head, el: φορτίο εισόδου}
key.cu_percent: {en: Cu, el: Cu}

remedy.change: {en: "{owner}, {what} {new}{unit} in place of {old}", el: "{owner}, {what} {new}{unit} αντί για {old}"}
remedy.set: {en: "{owner}, {what} {new}{unit}", el: "{owner}, {what} {new}{unit}"}

remedy.not-searched:
  en: "none was looked for, because each trial would mean solving the whole network again"
  el: "δεν αναζητήθηκε: κάθε δοκιμή θα απαιτούσε νέα επίλυση όλου του δικτύου"
remedy.needs-data: {en: "none could be tried ({reason})", el: "δεν μπόρεσε να δοκιμαστεί ({reason})"}
key.lateral.class_atm: {en: "the lateral's class", el: "κλάση γραμμής άρδευσης"}
key.volume_m3: {en: "volume", el: "όγκος"}
key.max_head_m: {en: "highest level", el: "ανώτατη στάθμη"}
key.min_head_m: {en: "lowest level", el: "κατώτατη στάθμη"}
key.friction_m: {en: "friction loss", el: "γραμμικές απώλειες"}
key.gradient_permille: {en: "hydraulic gradient", el: "υδραυλική κλίση"}
key.static_m: {en: "static pressure", el: "υδροστατική πίεση"}
