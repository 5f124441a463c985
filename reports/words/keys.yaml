# What an engineer calls the keys of a design. Each name is a singular subject, with its article.
called.air_inlet_mm: {en: "the size of the air inlet", el: "η διάμετρος του στομίου εισαγωγής αέρα"}
called.air_non_slam: {en: "a statement of how the air valves close", el: "η δήλωση για τον τρόπο που κλείνουν οι αερεξαγωγοί"}
called.air_orifice_mm: {en: "the orifice of the air valve", el: "η οπή του αερεξαγωγού"}
called.air_valve: {en: "the position of the air valves", el: "η θέση των αερεξαγωγών"}
called.air_volume_m3: {en: "the volume of air in the vessel", el: "ο όγκος του αέρα στο αεροφυλάκιο"}
called.anchors: {en: "a thrust block", el: "σώμα αγκύρωσης"}
called.angle_deg: {en: "the angle of the bend", el: "η γωνία της καμπύλης"}
called.area_ha: {en: "the irrigated area", el: "η αρδευόμενη έκταση"}
called.available_head_m: {en: "the pressure at the field's inlet", el: "η πίεση στην είσοδο του αγροτεμαχίου"}
called.bearing_area_m2: {en: "the bearing area of the thrust block", el: "η επιφάνεια έδρασης του σώματος αγκύρωσης"}
called.bedding_m: {en: "the thickness of the sand bed", el: "το πάχος της στρώσης άμμου"}
called.bend_radius_m: {en: "the radius of bending", el: "η ακτίνα καμπυλότητας"}
called.catch_cans: {en: "a test with catch cans", el: "η δοκιμή με δοχεία"}
called.catch_cans.can_spacing_m: {en: "the distance between the catch cans", el: "η απόσταση μεταξύ των δοχείων"}
called.catch_cans.radii_m: {en: "the distance of each catch can", el: "η απόσταση κάθε δοχείου"}
called.class_atm: {en: "the pressure class", el: "η κλάση πίεσης"}
called.closing_time_s: {en: "the closing time", el: "ο χρόνος κλεισίματος"}
called.cover_m: {en: "the depth of cover", el: "το βάθος επικάλυψης"}
called.demand: {en: "the method of finding the design flows", el: "η μέθοδος υπολογισμού των παροχών"}
called.demand.additive_outlets:
  en: "the number of outlets that are added in full"
  el: "ο αριθμός των στομίων που υπολογίζονται προσθετικά"
called.demand.probability: {en: "the probability that an outlet is open", el: "η πιθανότητα λειτουργίας του στομίου"}
called.demand.quality: {en: "the quality of operation", el: "η πιθανότητα λειτουργίας του δικτύου"}
called.demand.shifts: {en: "the schedule of shifts", el: "το πρόγραμμα των βαρδιών"}
called.demand_lps: {en: "the demand", el: "η ζήτηση"}
called.economy.fittings_percent: {en: "the cost of the fittings", el: "το κόστος των ειδικών τεμαχίων"}
called.elevation_m: {en: "the level of the axis", el: "η στάθμη του άξονα"}
called.flow_lps: {en: "the flow", el: "η παροχή"}
called.full_open_atm:
  en: "the pressure at which the relief valve is fully open"
  el: "η πίεση πλήρους ανοίγματος της αντιπληγματικής βαλβίδας"
called.ground_m: {en: "the ground level", el: "η στάθμη του εδάφους"}
called.head_m: {en: "the piezometric level", el: "η πιεζομετρική στάθμη"}
called.high_groundwater: {en: "a statement on groundwater in the trench", el: "η δήλωση για υπόγεια νερά στο όρυγμα"}
called.hydrant_loss_m: {en: "the head loss in the hydrant", el: "η απώλεια φορτίου στην υδροληψία"}
called.infiltration_mmh: {en: "the infiltration rate of the soil", el: "η ταχύτητα διήθησης του εδάφους"}
called.inner_diameter_mm: {en: "the inner diameter", el: "η εσωτερική διάμετρος"}
called.kind: {en: "the kind of source", el: "το είδος της πηγής"}
called.lateral.bearing_deg: {en: "the direction of the laterals", el: "η διεύθυνση των γραμμών άρδευσης"}
called.lateral.first_sprinkler_m: {en: "the distance to the first sprinkler", el: "η απόσταση του πρώτου εκτοξευτήρα"}
called.lateral.sprinklers: {en: "the number of sprinklers on a lateral", el: "ο αριθμός των εκτοξευτήρων ανά γραμμή"}
called.layout.along_lateral_m: {en: "the spacing of the sprinklers", el: "η ισαποχή των εκτοξευτήρων"}
called.layout.between_laterals_m: {en: "the spacing of the laterals", el: "η ισαποχή των γραμμών άρδευσης"}
called.layout.pattern: {en: "the pattern of the sprinklers", el: "η διάταξη των εκτοξευτήρων"}
called.length_m: {en: "the length", el: "το μήκος"}
called.levels: {en: "the level of the pipes' axis", el: "η στάθμη του άξονα των αγωγών"}
called.local_loss_percent: {en: "the allowance for local losses", el: "το ποσοστό των τοπικών απωλειών"}
called.main.laterals_running:
  en: "the number of laterals that run together"
  el: "ο αριθμός των γραμμών που λειτουργούν ταυτόχρονα"
called.material: {en: "the material", el: "το υλικό"}
called.max_head_m: {en: "the highest static level of the supply", el: "η ανώτατη υδροστατική στάθμη της τροφοδοσίας"}
called.min_head_m: {en: "the lowest level of the tank", el: "η κατώτατη στάθμη της δεξαμενής"}
called.outer_diameter_mm: {en: "the outer diameter", el: "η εξωτερική διάμετρος"}
called.outlet_flow_lps: {en: "the flow of an outlet", el: "η παροχή του στομίου"}
called.outlets: {en: "the number of outlets", el: "ο αριθμός των στομίων"}
called.pressure_atm: {en: "the test pressure", el: "η πίεση δοκιμασίας"}
called.pressure_tests.factor: {en: "the factor of the test pressure", el: "ο συντελεστής της πίεσης δοκιμασίας"}
called.pressure_tests.large: {en: "the test of the finished network", el: "η δοκιμασία του ολοκληρωμένου δικτύου"}
called.prices: {en: "the price list of the pipes", el: "το τιμολόγιο των αγωγών"}
called.pump: {en: "the description of the pump", el: "η περιγραφή της αντλίας"}
called.pump.annual_volume_m3: {en: "the volume that is pumped in a year", el: "ο ετήσιος αντλούμενος όγκος"}
called.pump.building_cost: {en: "the cost of the station's building", el: "το κόστος του κτιρίου του αντλιοστασίου"}
called.pump.curve: {en: "the curve of the pump", el: "η χαρακτηριστική καμπύλη της αντλίας"}
called.pump.drive: {en: "the kind of motor", el: "το είδος του κινητήρα"}
called.pump.efficiency: {en: "the efficiency of the pump", el: "ο βαθμός απόδοσης της αντλίας"}
called.pump.foot_valve_loss_m: {en: "the head loss in the foot valve", el: "η απώλεια φορτίου στην ποδοβαλβίδα"}
called.pump.head_m: {en: "the head of the pump", el: "το μανομετρικό ύψος της αντλίας"}
called.pump.motor_kw: {en: "the power of the motor", el: "η ισχύς του κινητήρα"}
called.pump.npsh_m: {en: "the NPSH of the pump", el: "το απαιτούμενο NPSH της αντλίας"}
called.pump.suction_diameter_mm: {en: "the diameter of the suction pipe", el: "η διάμετρος του σωλήνα αναρρόφησης"}
called.pump.suction_length_m: {en: "the length of the suction pipe", el: "το μήκος του σωλήνα αναρρόφησης"}
called.pump.suction_lift_m: {en: "the suction lift", el: "το ύψος αναρρόφησης"}
called.pump.suction_roughness_mm: {en: "the roughness of the suction pipe", el: "η τραχύτητα του σωλήνα αναρρόφησης"}
called.required_pressure_m: {en: "the required pressure", el: "η απαιτούμενη πίεση"}
called.rise_m: {en: "the rise", el: "η υψομετρική διαφορά"}
called.roughness_mm: {en: "the roughness", el: "η τραχύτητα"}
called.schedule.dose_mm: {en: "the depth of one irrigation", el: "η δόση άρδευσης"}
called.schedule.hours_per_day: {en: "the daily time of irrigation", el: "η ημερήσια διάρκεια άρδευσης"}
called.schedule.interval_days: {en: "the interval between irrigations", el: "το εύρος άρδευσης"}
called.schedule.move_h: {en: "the time to move to the next position", el: "ο χρόνος μετακίνησης στην επόμενη θέση"}
called.schedule.positions: {en: "the number of positions of the lateral", el: "ο αριθμός των θέσεων της γραμμής άρδευσης"}
called.sealing_atm:
  en: "the pressure to which the relief valve stays tight"
  el: "η πίεση στεγανότητας της αντιπληγματικής βαλβίδας"
called.soil: {en: "the kind of ground", el: "το είδος του εδάφους"}
called.soil_strength_kpa: {en: "the bearing strength of the soil", el: "η επιτρεπόμενη τάση του εδάφους"}
called.speed_rpm: {en: "the speed of rotation", el: "η ταχύτητα περιστροφής"}
called.sprinkler.flow_m3h: {en: "the flow of the sprinkler", el: "η παροχή του εκτοξευτήρα"}
called.sprinkler.nozzles_mm: {en: "the size of the nozzles", el: "η διάμετρος των ακροφυσίων"}
called.sprinkler.pressure_m: {en: "the working pressure of the sprinkler", el: "η πίεση λειτουργίας του εκτοξευτήρα"}
called.sprinkler.riser_m: {en: "the height of the riser", el: "το ύψος του ορθοστάτη"}
called.sprinkler.wetted_diameter_m: {en: "the wetted diameter of the sprinkler", el: "η διάμετρος διαβροχής του εκτοξευτήρα"}
called.storage_m3: {en: "the volume of storage", el: "ο όγκος αποθήκευσης"}
called.valves: {en: "the valve that shuts off the flow", el: "η δικλείδα που διακόπτει τη ροή"}
called.volume_m3: {en: "the volume of the air vessel", el: "ο όγκος του αεροφυλακίου"}
called.wall_mm: {en: "the wall thickness", el: "το πάχος του τοιχώματος"}
called.water.temperature_c: {en: "the temperature of the water", el: "η θερμοκρασία του νερού"}
called.water_needs.area_ha: {en: "the irrigated area", el: "η αρδευόμενη έκταση"}
called.water_needs.field_loss_percent:
  en: "the share of water that is lost in the field"
  el: "το ποσοστό των απωλειών νερού στον αγρό"
called.water_needs.hours_per_day: {en: "the daily time of irrigation", el: "η ημερήσια διάρκεια άρδευσης"}
called.water_needs.method: {en: "the method of irrigation", el: "η μέθοδος άρδευσης"}
called.water_needs.need_lps_per_ha: {en: "the water need of the crop plan", el: "η ειδική παροχή του σχεδίου καλλιεργειών"}
called.water_needs.thirstiest_lps_per_ha:
  en: "the water need of the thirstiest crop"
  el: "η ειδική παροχή της πιο απαιτητικής καλλιέργειας"
called.wave_speed_ms: {en: "the wave speed", el: "η ταχύτητα του κύματος"}
called.wind_from_deg: {en: "the direction of the wind", el: "η διεύθυνση του ανέμου"}
called.wind_ms: {en: "the design wind speed", el: "η ταχύτητα ανέμου του υπολογισμού"}
called.x_m: {en: "the position in plan", el: "η θέση στην οριζοντιογραφία"}
called.yield_lps: {en: "the yield of the source", el: "η απόδοση της πηγής"}
called.unnamed: {en: "the entry “{name}”", el: "το στοιχείο «{name}»"}

# These follow a name, for a key such as `lateral.roughness_mm`.
called-of.lateral: {en: "of the lateral", el: "της γραμμής άρδευσης"}
called-of.main: {en: "of the field's main", el: "της κύριας γραμμής"}
called-of.pump: {en: "of the pump", el: "της αντλίας"}
called-of.prices: {en: "in the price list", el: "στο τιμολόγιο"}
called-of.anchor_defaults: {en: "for the typical block", el: "για το τυπικό σώμα αγκύρωσης"}

# Keys that only the form of missing data names.
called.node: {en: "the node", el: "ο κόμβος"}
called.y_m: {en: "the northing", el: "η τεταγμένη"}
called.overflows: {en: "a statement of whether the tank overflows", el: "η δήλωση για το αν η δεξαμενή υπερχειλίζει"}
called.demand.mode: {en: "the method of finding the design flows", el: "η μέθοδος υπολογισμού των παροχών"}
called.at_every_fitting: {en: "a block at every fitting", el: "σώμα αγκύρωσης σε κάθε ειδικό τεμάχιο"}
called.pump.flow_lps: {en: "the flow of the pump", el: "η παροχή της αντλίας"}
called.interest_percent: {en: "the rate of interest", el: "το επιτόκιο"}
called.price_growth_percent: {en: "the yearly rise in prices", el: "η ετήσια αύξηση των τιμών"}
called.pipe_upkeep_percent: {en: "the upkeep of the network", el: "η συντήρηση του δικτύου"}
called.plant_upkeep_percent: {en: "the upkeep of the pumping plant", el: "η συντήρηση του αντλητικού εξοπλισμού"}
called.pipe_life_years: {en: "the life of the network", el: "η διάρκεια ζωής του δικτύου"}
called.plant_life_years: {en: "the life of the pumping plant", el: "η διάρκεια ζωής του αντλητικού εξοπλισμού"}
called.plant_cost_per_hp: {en: "the cost of one horsepower", el: "το κόστος ενός ίππου"}
called.power_factor: {en: "the margin of installed power", el: "το περιθώριο της εγκατεστημένης ισχύος"}
called.energy_cost_per_kwh: {en: "the price of energy", el: "η τιμή της ενέργειας"}
called.growth_years: {en: "the year of full use", el: "το έτος πλήρους ανάπτυξης"}
