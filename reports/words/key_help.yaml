# Help for each key that the form of missing data can ask for. A key's last part serves where the whole has none.

# The network
help.node: {en: "Type the id of the node where water enters the network.", el: "Γράψτε το όνομα του κόμβου από τον οποίο εισέρχεται το νερό στο δίκτυο."}
help.head_m: {en: "This is the level of the piezometric line at the design flow, and not a pressure.", el: "Είναι η στάθμη της πιεζομετρικής γραμμής στην παροχή υπολογισμού, και όχι πίεση."}
help.max_head_m: {en: "This is the highest level that the water reaches when nothing flows, such as the overflow of a tank.", el: "Είναι η ανώτατη στάθμη του νερού όταν δεν υπάρχει ροή, όπως η υπερχείλιση της δεξαμενής."}
help.min_head_m: {en: "The tank counts as empty at this level.", el: "Σε αυτή τη στάθμη η δεξαμενή θεωρείται άδεια."}
help.kind: {en: "Say what gives the source its head, since it has no pump.", el: "Δηλώστε από πού έχει η πηγή το φορτίο της, αφού δεν έχει αντλία."}
help.overflows: {en: "Answer yes if a full tank still takes water, so that its inlet never shuts.", el: "Απαντήστε ναι αν η γεμάτη δεξαμενή δέχεται ακόμη νερό, ώστε η είσοδός της να μην κλείνει ποτέ."}
help.yield_lps: {en: "Give the flow that the well or stream can supply day and night.", el: "Δώστε την παροχή που μπορεί να δίνει η γεώτρηση ή το ρέμα μέρα και νύχτα."}
help.storage_m3: {en: "Give the volume that is stored between the well or stream and the works.", el: "Δώστε τον όγκο που αποθηκεύεται ανάμεσα στη γεώτρηση ή το ρέμα και στο έργο."}
help.levels: {en: "Choose this only if the model's levels are those of the pipes, and not of the ground.", el: "Επιλέξτε το μόνο αν οι στάθμες του μοντέλου είναι των αγωγών και όχι του εδάφους."}
help.local_loss_percent: {en: "Give the losses in fittings as a share of the friction losses.", el: "Δώστε τις απώλειες των ειδικών τεμαχίων ως ποσοστό των γραμμικών απωλειών."}
help.temperature_c: {en: "The temperature of the water sets its viscosity.", el: "Η θερμοκρασία του νερού καθορίζει τη συνεκτικότητά του."}
help.elevation_m: {en: "Give the level of the pipe's axis, and not that of the ground.", el: "Δώστε τη στάθμη του άξονα του αγωγού, και όχι του εδάφους."}
help.ground_m: {en: "Give the level of the finished ground above the pipe.", el: "Δώστε τη στάθμη του τελικού εδάφους πάνω από τον αγωγό."}
help.x_m: {en: "Give the easting. The angles of bends are found from the coordinates.", el: "Δώστε την τετμημένη. Οι γωνίες των καμπυλών προκύπτουν από τις συντεταγμένες."}
help.y_m: {en: "Give the northing. The angles of bends are found from the coordinates.", el: "Δώστε την τεταγμένη. Οι γωνίες των καμπυλών προκύπτουν από τις συντεταγμένες."}
help.air_valve: {en: "Answer yes only where the design has an air valve.", el: "Απαντήστε ναι μόνο όπου η μελέτη προβλέπει αερεξαγωγό."}
help.air_orifice_mm: {en: "Give the diameter of the small orifice, which lets air out under pressure. Leave it blank where there is no valve.", el: "Δώστε τη διάμετρο της μικρής οπής, που εξάγει τον αέρα υπό πίεση. Αφήστε το κενό όπου δεν υπάρχει αερεξαγωγός."}
help.air_inlet_mm: {en: "Give the bore through which the valve lets air in. Leave it blank where there is no valve.", el: "Δώστε τη διάμετρο από την οποία ο αερεξαγωγός εισάγει αέρα. Αφήστε το κενό όπου δεν υπάρχει αερεξαγωγός."}
help.air_non_slam: {en: "Answer yes if the maker states that air leaves only through the small orifice.", el: "Απαντήστε ναι αν ο κατασκευαστής δηλώνει ότι ο αέρας εξέρχεται μόνο από τη μικρή οπή."}

# Pipes and trenches
help.material: {en: "The material sets the catalogue of sizes and the speed of pressure waves.", el: "Το υλικό καθορίζει τον κατάλογο των διαμέτρων και την ταχύτητα των κυμάτων πίεσης."}
help.class_atm: {en: "Give the nominal pressure of the pipe, such as 10 for PN 10.", el: "Δώστε την ονομαστική πίεση του σωλήνα, όπως 10 για PN 10."}
help.outer_diameter_mm: {en: "Give the size by which the pipe is ordered. Its bore is taken from the catalogue.", el: "Δώστε τη διάμετρο με την οποία παραγγέλλεται ο σωλήνας. Η εσωτερική λαμβάνεται από τον κατάλογο."}
help.inner_diameter_mm: {en: "Give the true bore from the maker's catalogue, and not the nominal size.", el: "Δώστε την πραγματική εσωτερική διάμετρο από τον κατάλογο του κατασκευαστή, και όχι την ονομαστική."}
help.wall_mm: {en: "Give the thickness of the wall. A size of the catalogue needs none.", el: "Δώστε το πάχος του τοιχώματος. Για διάμετρο του καταλόγου δεν χρειάζεται."}
help.roughness_mm: {en: "Give the equivalent sand roughness k that the calculation uses.", el: "Δώστε την ισοδύναμη τραχύτητα k που χρησιμοποιεί ο υπολογισμός."}
help.wave_speed_ms: {en: "Give the speed of a pressure wave in the full pipe, from the maker's data.", el: "Δώστε την ταχύτητα του κύματος πίεσης στον γεμάτο αγωγό, από τα στοιχεία του κατασκευαστή."}
help.length_m: {en: "Give the length along the pipe's axis.", el: "Δώστε το μήκος κατά τον άξονα του αγωγού."}
help.soil: {en: "Say what the trench is dug in.", el: "Δηλώστε σε τι έδαφος ανοίγεται το όρυγμα."}
help.high_groundwater: {en: "Answer yes if groundwater reaches the trench.", el: "Απαντήστε ναι αν τα υπόγεια νερά φτάνουν στο όρυγμα."}
help.bedding_m: {en: "Give the thickness of the sand under the pipe, or 0 if there is none.", el: "Δώστε το πάχος της άμμου κάτω από τον αγωγό, ή 0 αν δεν υπάρχει."}
help.cover_m: {en: "Give the least depth of soil above the crown of the pipe.", el: "Δώστε το ελάχιστο πάχος εδάφους πάνω από την άντυγα του αγωγού."}
help.bend_radius_m: {en: "Give the tightest radius to which the pipe is bent cold.", el: "Δώστε τη μικρότερη ακτίνα στην οποία κάμπτεται ο σωλήνας εν ψυχρώ."}
help.bearing_area_m2: {en: "Give the area of the block's face that bears on the soil.", el: "Δώστε το εμβαδόν της παρειάς του σώματος που εδράζεται στο έδαφος."}
help.soil_strength_kpa: {en: "Give the pressure that the soil may bear. 1 kp/cm² is 98.1 kPa.", el: "Δώστε την επιτρεπόμενη τάση του εδάφους. Το 1 kp/cm² είναι 98,1 kPa."}
help.at_every_fitting: {en: "Answer yes if this block stands at every bend, tee and end that has no block of its own.", el: "Απαντήστε ναι αν το σώμα αυτό μπαίνει σε κάθε καμπύλη, ταυ και τυφλό άκρο που δεν έχει δικό του."}
help.angle_deg: {en: "Give the angle by which the pipe changes its direction.", el: "Δώστε τη γωνία κατά την οποία αλλάζει διεύθυνση ο αγωγός."}
help.factor: {en: "Give the test pressure divided by the static pressure.", el: "Δώστε τον λόγο της πίεσης δοκιμασίας προς τη υδροστατική πίεση."}
help.pressure_atm: {en: "Give the test pressure at the lowest point.", el: "Δώστε την πίεση δοκιμασίας στο χαμηλότερο σημείο."}

# Hydrants and demand
help.outlets: {en: "Give the number of outlets. Leave it blank at a node that is not a hydrant.", el: "Δώστε τον αριθμό των στομίων. Αφήστε το κενό σε κόμβο που δεν είναι υδροληψία."}
help.outlet_flow_lps: {en: "Give the installed flow of one outlet.", el: "Δώστε την εγκατεστημένη παροχή ενός στομίου."}
help.demand_lps: {en: "Give the flow that is drawn here all the time.", el: "Δώστε την παροχή που λαμβάνεται εδώ συνεχώς."}
help.required_pressure_m: {en: "Give the pressure that is needed just upstream of the hydrant. 1 atm is about 10 m.", el: "Δώστε την πίεση που απαιτείται αμέσως ανάντη της υδροληψίας. Η 1 atm είναι περίπου 10 m."}
help.area_ha: {en: "Give the net area that one hydrant waters. 1 ha is 10 stremmata.", el: "Δώστε την καθαρή έκταση που αρδεύει μία υδροληψία. Το 1 ha είναι 10 στρέμματα."}
help.hydrant_loss_m: {en: "Give the head that is lost in the hydrant itself, from the maker's data.", el: "Δώστε το φορτίο που χάνεται μέσα στην υδροληψία, από τα στοιχεία του κατασκευαστή."}
help.closing_time_s: {en: "Give the effective time of closing, from the maker's data.", el: "Δώστε τον ενεργό χρόνο κλεισίματος, από τα στοιχεία του κατασκευαστή."}
help.mode: {en: "Say whether the hydrants open at will, by a schedule, or all draw a fixed flow.", el: "Δηλώστε αν οι υδροληψίες ανοίγουν ελεύθερα, με πρόγραμμα, ή αν όλες λαμβάνουν σταθερή παροχή."}
help.probability: {en: "Give the chance that an outlet is open, as a number between 0 and 1.", el: "Δώστε την πιθανότητα να είναι ανοικτό ένα στόμιο, ως αριθμό από 0 έως 1."}
help.quality: {en: "Give the chance that the design flow is not exceeded, as a number between 0 and 1.", el: "Δώστε την πιθανότητα να μην ξεπεραστεί η παροχή υπολογισμού, ως αριθμό από 0 έως 1."}
help.additive_outlets: {en: "Give how many of the last outlets of a branch count as all open.", el: "Δώστε πόσα από τα τελευταία στόμια ενός κλάδου θεωρούνται όλα ανοικτά."}
help.water_needs.area_ha: {en: "Give the net irrigated area of the whole network. 1 ha is 10 stremmata.", el: "Δώστε την καθαρή αρδευόμενη έκταση όλου του δικτύου. Το 1 ha είναι 10 στρέμματα."}
help.need_lps_per_ha: {en: "Give the net continuous need of the crop plan in the peak month.", el: "Δώστε την καθαρή συνεχή ανάγκη του σχεδίου καλλιεργειών τον μήνα αιχμής."}
help.thirstiest_lps_per_ha: {en: "Give the net continuous need of the crop that needs the most water.", el: "Δώστε την καθαρή συνεχή ανάγκη της πιο απαιτητικής καλλιέργειας."}
help.method: {en: "Say how the fields are watered.", el: "Δηλώστε πώς αρδεύονται τα αγροτεμάχια."}
help.field_loss_percent: {en: "Give the share of the water that is lost in the field.", el: "Δώστε το ποσοστό του νερού που χάνεται στο αγροτεμάχιο."}
help.hours_per_day: {en: "Give the hours of use in one day of the peak month.", el: "Δώστε τις ώρες λειτουργίας σε μία ημέρα του μήνα αιχμής."}

# Protection
help.sealing_atm: {en: "The relief valve stays tight up to this pressure.", el: "Έως αυτή την πίεση η αντιπληγματική βαλβίδα μένει στεγανή."}
help.full_open_atm: {en: "At this pressure the relief valve passes its whole flow.", el: "Σε αυτή την πίεση η αντιπληγματική βαλβίδα διοχετεύει όλη την παροχή της."}
help.flow_lps: {en: "Give the flow of the valve when it is fully open.", el: "Δώστε την παροχή της βαλβίδας όταν είναι τελείως ανοικτή."}
help.volume_m3: {en: "Give the whole volume of the vessel, with its water and its air.", el: "Δώστε τον συνολικό όγκο του αεροφυλακίου, με το νερό και τον αέρα του."}
help.air_volume_m3: {en: "Give the volume of air in the vessel at the design flow.", el: "Δώστε τον όγκο του αέρα στο αεροφυλάκιο στην παροχή υπολογισμού."}

# Pumps
help.pump.flow_lps: {en: "Give the flow of one pump at its duty point.", el: "Δώστε την παροχή μίας αντλίας στο σημείο λειτουργίας της."}
help.pump.head_m: {en: "Give the head of the pump at its duty point.", el: "Δώστε το μανομετρικό ύψος της αντλίας στο σημείο λειτουργίας της."}
help.efficiency: {en: "Give the efficiency at the duty point, as a number between 0 and 1.", el: "Δώστε τον βαθμό απόδοσης στο σημείο λειτουργίας, ως αριθμό από 0 έως 1."}
help.motor_kw: {en: "Give the rated power of one motor.", el: "Δώστε την ονομαστική ισχύ ενός κινητήρα."}
help.drive: {en: "Say what kind of motor drives the pump.", el: "Δηλώστε τι κινητήρας κινεί την αντλία."}
help.speed_rpm: {en: "Give the speed of the pump at the design flow.", el: "Δώστε τις στροφές της αντλίας στην παροχή υπολογισμού."}
help.npsh_m: {en: "Give the NPSH that the pump needs at its duty point, from the maker's curve.", el: "Δώστε το NPSH που απαιτεί η αντλία στο σημείο λειτουργίας, από την καμπύλη του κατασκευαστή."}
help.suction_lift_m: {en: "Give the height of the pump's axis above the water. It is negative if the pump stands lower.", el: "Δώστε το ύψος του άξονα της αντλίας πάνω από το νερό. Είναι αρνητικό αν η αντλία βρίσκεται χαμηλότερα."}
help.suction_length_m: {en: "Give the length of the suction pipe, or 0 for a submerged pump.", el: "Δώστε το μήκος του σωλήνα αναρρόφησης, ή 0 για υποβρύχια αντλία."}
help.suction_diameter_mm: {en: "Give the bore of the suction pipe.", el: "Δώστε την εσωτερική διάμετρο του σωλήνα αναρρόφησης."}
help.suction_roughness_mm: {en: "Give the equivalent sand roughness k of the suction pipe.", el: "Δώστε την ισοδύναμη τραχύτητα k του σωλήνα αναρρόφησης."}
help.foot_valve_loss_m: {en: "Give the head that is lost in the foot valve and the strainer.", el: "Δώστε το φορτίο που χάνεται στην ποδοβαλβίδα και στο φίλτρο αναρρόφησης."}

# Costs
help.building_cost: {en: "Give the cost of the building, in the currency of the price list.", el: "Δώστε το κόστος του κτιρίου, στο νόμισμα του τιμολογίου."}
help.annual_volume_m3: {en: "Give what the whole station pumps in a year of full use.", el: "Δώστε τον όγκο που αντλεί όλο το αντλιοστάσιο σε ένα έτος πλήρους λειτουργίας."}
help.fittings_percent: {en: "Give the cost of fittings, valves and hydrants as a share of the pipes' cost.", el: "Δώστε το κόστος των ειδικών τεμαχίων, των δικλείδων και των υδροληψιών ως ποσοστό του κόστους των αγωγών."}
help.interest_percent: {en: "Give the real yearly rate at which future costs are discounted.", el: "Δώστε το πραγματικό ετήσιο επιτόκιο με το οποίο ανάγονται οι μελλοντικές δαπάνες."}
help.price_growth_percent: {en: "Give the yearly rise in prices that is assumed, or 0 for constant prices.", el: "Δώστε την ετήσια αύξηση των τιμών που θεωρήθηκε, ή 0 για σταθερές τιμές."}
help.pipe_upkeep_percent: {en: "Give the yearly upkeep of the network as a share of its cost.", el: "Δώστε την ετήσια συντήρηση του δικτύου ως ποσοστό του κόστους του."}
help.plant_upkeep_percent: {en: "Give the yearly upkeep of the pumping plant as a share of its cost.", el: "Δώστε την ετήσια συντήρηση του αντλητικού εξοπλισμού ως ποσοστό του κόστους του."}
help.pipe_life_years: {en: "Give the years over which the costs are summed.", el: "Δώστε τα έτη για τα οποία αθροίζονται οι δαπάνες."}
help.plant_life_years: {en: "Give the years after which the pumping plant is renewed.", el: "Δώστε τα έτη μετά τα οποία ανανεώνεται ο αντλητικός εξοπλισμός."}
help.plant_cost_per_hp: {en: "Give the cost of one installed horsepower.", el: "Δώστε το κόστος ενός εγκατεστημένου ίππου."}
help.power_factor: {en: "Give the installed power divided by the power that is needed.", el: "Δώστε τον λόγο της εγκατεστημένης προς την απαιτούμενη ισχύ."}
help.energy_cost_per_kwh: {en: "Give the price of one kilowatt hour.", el: "Δώστε την τιμή μίας κιλοβατώρας."}
help.growth_years: {en: "Give the year in which irrigation reaches its full use.", el: "Δώστε το έτος στο οποίο η άρδευση φτάνει σε πλήρη ανάπτυξη."}

# Sprinkler fields and reels
help.available_head_m: {en: "Give the pressure at the inlet, while the water flows. 1 atm is about 10 m.", el: "Δώστε την πίεση στην είσοδο, όταν ρέει το νερό. Η 1 atm είναι περίπου 10 m."}
help.wind_ms: {en: "Give the wind speed for which the spacing was chosen.", el: "Δώστε την ταχύτητα ανέμου για την οποία επιλέχθηκαν οι αποστάσεις."}
help.wind_from_deg: {en: "Give the direction from which the wind mostly blows, clockwise from north.", el: "Δώστε τη διεύθυνση από την οποία πνέει συνήθως ο άνεμος, δεξιόστροφα από τον βορρά."}
help.infiltration_mmh: {en: "Give the basic rate at which the soil takes in water.", el: "Δώστε τη βασική ταχύτητα με την οποία το έδαφος απορροφά το νερό."}
help.flow_m3h: {en: "Give the flow at the rated pressure, from the maker's catalogue.", el: "Δώστε την παροχή στην ονομαστική πίεση, από τον κατάλογο του κατασκευαστή."}
help.pressure_m: {en: "Give the pressure at which the maker states the flow. 1 bar is about 10 m.", el: "Δώστε την πίεση στην οποία ο κατασκευαστής δίνει την παροχή. Το 1 bar είναι περίπου 10 m."}
help.wetted_diameter_m: {en: "Give twice the throw, from the maker's catalogue.", el: "Δώστε το διπλάσιο της ακτίνας εκτόξευσης, από τον κατάλογο του κατασκευαστή."}
help.riser_m: {en: "Give the height of the nozzle above the ground.", el: "Δώστε το ύψος του ακροφυσίου πάνω από το έδαφος."}
help.nozzles_mm: {en: "Give the diameter of each nozzle, with a semicolon between them.", el: "Δώστε τη διάμετρο κάθε ακροφυσίου, με το σύμβολο «;» ανάμεσά τους."}
help.pattern: {en: "Say how the sprinklers are set out in the field.", el: "Δηλώστε πώς διατάσσονται οι εκτοξευτήρες στο αγροτεμάχιο."}
help.along_lateral_m: {en: "Give the distance between two sprinklers on one lateral.", el: "Δώστε την απόσταση δύο εκτοξευτήρων στην ίδια γραμμή."}
help.between_laterals_m: {en: "Give the distance between two neighbouring positions of a lateral.", el: "Δώστε την απόσταση δύο γειτονικών θέσεων της γραμμής άρδευσης."}
help.rise_m: {en: "Give the level of the far end above the inlet. It is negative downhill.", el: "Δώστε το ύψος του πέρατος πάνω από την είσοδο. Στην κατωφέρεια είναι αρνητικό."}
help.sprinklers: {en: "Give the number of sprinklers on one lateral.", el: "Δώστε τον αριθμό των εκτοξευτήρων μίας γραμμής."}
help.first_sprinkler_m: {en: "Give the distance from the lateral's inlet to its first sprinkler.", el: "Δώστε την απόσταση από την είσοδο της γραμμής έως τον πρώτο εκτοξευτήρα."}
help.bearing_deg: {en: "Give the direction in which the laterals run, clockwise from north.", el: "Δώστε τη διεύθυνση των γραμμών άρδευσης, δεξιόστροφα από τον βορρά."}
help.main.length_m: {en: "Give the length from the supply to the farthest inlet, or 0 if there is no main.", el: "Δώστε το μήκος από την τροφοδοσία έως την πιο μακρινή είσοδο, ή 0 αν δεν υπάρχει κύρια γραμμή."}
help.laterals_running: {en: "Give the number of laterals that run at the same time.", el: "Δώστε τον αριθμό των γραμμών που λειτουργούν ταυτόχρονα."}
help.dose_mm: {en: "Give the gross depth of water of one irrigation.", el: "Δώστε το μικτό ύψος νερού μίας άρδευσης."}
help.interval_days: {en: "Give the days from one irrigation to the next.", el: "Δώστε τις ημέρες από τη μία άρδευση έως την επόμενη."}
help.move_h: {en: "Give the time that is needed to move to the next position.", el: "Δώστε τον χρόνο που χρειάζεται η μετακίνηση στην επόμενη θέση."}
help.positions: {en: "Give the number of positions that cover the whole field.", el: "Δώστε τον αριθμό των θέσεων που καλύπτουν όλο το αγροτεμάχιο."}
help.can_spacing_m: {en: "Give the distance between two neighbouring cans of the test.", el: "Δώστε την απόσταση δύο γειτονικών δοχείων της δοκιμής."}
help.radii_m: {en: "Give each can's distance from the sprinkler, nearest first, with a semicolon between them.", el: "Δώστε την απόσταση κάθε δοχείου από τον εκτοξευτήρα, από το πλησιέστερο, με το σύμβολο «;» ανάμεσά τους."}
help.machine_loss_m: {en: "Give the head that is lost in the machine's turbine and fittings, without the hose.", el: "Δώστε το φορτίο που χάνεται στον στρόβιλο και στα εξαρτήματα του μηχανήματος, χωρίς τον σωλήνα."}
help.arc_deg: {en: "Give the sector that the gun waters. A full circle is 360.", el: "Δώστε τον τομέα που αρδεύει ο εκτοξευτήρας. Ο πλήρης κύκλος είναι 360."}
help.hose.length_m: {en: "Give the length of the whole hose, with the part that stays on the drum.", el: "Δώστε το μήκος όλου του σωλήνα, μαζί με το τμήμα που μένει στο τύμπανο."}
help.hose.rise_m: {en: "Give the level of the highest point of any lane above the machine.", el: "Δώστε το ύψος του ψηλότερου σημείου των λωρίδων πάνω από το μηχάνημα."}
help.lanes.count: {en: "Give the number of pulls that cover the field.", el: "Δώστε τον αριθμό των διαδρομών που καλύπτουν το αγροτεμάχιο."}
help.lanes.width_m: {en: "Give the distance between two neighbouring lanes.", el: "Δώστε την απόσταση δύο γειτονικών λωρίδων."}
help.lanes.length_m: {en: "Give the length of the strip that one pull waters.", el: "Δώστε το μήκος της λωρίδας που αρδεύει μία διαδρομή."}

# Drip blocks
help.flow_lph: {en: "Give the flow of one emitter at its rated pressure.", el: "Δώστε την παροχή ενός σταλακτήρα στην ονομαστική του πίεση."}
help.exponent: {en: "Give the x of q = k·h^x, from the maker's data.", el: "Δώστε το x της σχέσης q = k·h^x, από τα στοιχεία του κατασκευαστή."}
help.spacing_m: {en: "Give the distance between two emitters on a lateral.", el: "Δώστε την απόσταση δύο σταλακτήρων στον σταλακτηφόρο."}
help.cv: {en: "Give the maker's figure as a fraction, and not as a percentage.", el: "Δώστε την τιμή του κατασκευαστή ως κλάσμα της μονάδας, και όχι ως ποσοστό."}
help.per_plant: {en: "Give the number of emitters that water one plant.", el: "Δώστε τον αριθμό των σταλακτήρων που ποτίζουν ένα φυτό."}
help.barb_k: {en: "Give the coefficient of the loss that one emitter causes in the lateral, from the maker's data.", el: "Δώστε τον συντελεστή της απώλειας που προκαλεί ένας σταλακτήρας στον σταλακτηφόρο, από τα στοιχεία του κατασκευαστή."}
help.min_pressure_m: {en: "Give the lowest pressure of the maker's range.", el: "Δώστε τη χαμηλότερη πίεση του εύρους που δίνει ο κατασκευαστής."}
help.max_pressure_m: {en: "Give the highest pressure that the emitter and its tube bear.", el: "Δώστε τη μέγιστη πίεση που αντέχουν ο σταλακτήρας και ο σωλήνας του."}
help.lateral.length_m: {en: "Give the length of one lateral, from the manifold to its end.", el: "Δώστε το μήκος ενός σταλακτηφόρου, από τον δευτερεύοντα αγωγό έως το τέρμα του."}
help.lines_per_row: {en: "Give the number of laterals that lie side by side in one row of plants.", el: "Δώστε τον αριθμό των σταλακτηφόρων που τοποθετούνται σε μία σειρά φυτών."}
help.rows: {en: "Give the number of rows that the whole manifold feeds.", el: "Δώστε τον αριθμό των σειρών που τροφοδοτεί όλος ο δευτερεύων αγωγός."}
help.row_spacing_m: {en: "Give the distance between two rows of plants.", el: "Δώστε την απόσταση δύο σειρών φυτών."}
help.filter_um: {en: "Give the size of the filter's openings in microns.", el: "Δώστε το μέγεθος των ανοιγμάτων του φίλτρου σε μικρόμετρα."}
help.filter_loss_m: {en: "Give the loss in the filter just before it is cleaned.", el: "Δώστε την απώλεια στο φίλτρο λίγο πριν από τον καθαρισμό του."}
help.other_loss_m: {en: "Give the loss in the valves, the meter, the injector and the regulator together.", el: "Δώστε τη συνολική απώλεια στις δικλείδες, στον υδρομετρητή, στον λιπαντήρα και στον ρυθμιστή."}
help.shared: {en: "Answer yes if the main carries the flow of all the blocks that run together.", el: "Απαντήστε ναι αν η κύρια γραμμή μεταφέρει την παροχή όλων των μονάδων που λειτουργούν μαζί."}
help.need_mm_per_day: {en: "Give the crop's net need for water on the peak day.", el: "Δώστε την καθαρή ανάγκη της καλλιέργειας σε νερό την ημέρα αιχμής."}
