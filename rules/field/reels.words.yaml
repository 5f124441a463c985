reel.inlet-head.title: {en: Head for the hose reel, el: Φορτίο για το καρούλι}
reel.inlet-head.quantity: {en: Head that the reel needs, el: Απαιτούμενο φορτίο του καρουλιού}
reel.inlet-head.requirement:
  en: "The supply gives at least the head that the reel needs. That head is the sum of the gun's pressure and riser, the losses in the whole hose, the machine and the main, and the rise of the lane and the main. The main bears the highest pressure of the supply. A pressure over {highest_m} m at the machine gives a warning."
  el: "Η τροφοδοσία δίνει τουλάχιστον το φορτίο που χρειάζεται το καρούλι. Το φορτίο αυτό είναι το άθροισμα της πίεσης και του ορθοστάτη του εκτοξευτήρα, των απωλειών σε όλο τον σωλήνα, στο μηχάνημα και στην κύρια γραμμή, και της ανωφέρειας της λωρίδας και της κύριας γραμμής. Η κύρια γραμμή αντέχει τη μέγιστη πίεση της τροφοδοσίας. Πίεση πάνω από {highest_m} m στο μηχάνημα δίνει προειδοποίηση."
reel.inlet-head.about:
  en: "A falling lane counts as level. The machine is taken at its farthest position or at its nearest, whichever needs more. With no `machine_loss_m`, a usual loss is assumed, and the check passes only if there is head to spare."
  el: "Η κατηφορική λωρίδα θεωρείται οριζόντια. Το μηχάνημα λαμβάνεται στην πιο μακρινή ή στην πιο κοντινή θέση, όποια απαιτεί περισσότερο. Χωρίς `machine_loss_m` λαμβάνονται συνήθεις απώλειες, και ο έλεγχος ικανοποιείται μόνο με περιθώριο."
reel.lane-width.title: {en: Width of the lanes, el: Πλάτος των λωρίδων}
reel.lane-width.quantity: {en: Width of a lane, el: Πλάτος λωρίδας}
reel.lane-width.requirement:
  en: "In a wind of up to {calm_ms} m/s, a lane is no wider than {calm_percent} % of the gun's wetted diameter. In a stronger wind, the limit is one of these percentages, according to the wind speed in mph: {max_percent_by_wind_mph}."
  el: "Με άνεμο έως {calm_ms} m/s, το πλάτος της λωρίδας δεν ξεπερνά το {calm_percent} % της διαμέτρου διαβροχής του εκτοξευτήρα. Με ισχυρότερο άνεμο το όριο είναι ένα από τα εξής ποσοστά, ανάλογα με την ταχύτητα του ανέμου σε mph: {max_percent_by_wind_mph}."
reel.lane-width.about:
  en: "A wind of 5 mph is 2.2 m/s, and one of 10 mph is 4.5 m/s."
  el: "Άνεμος 5 mph είναι 2,2 m/s, και άνεμος 10 mph είναι 4,5 m/s."
reel.rate.title: {en: Application rate of the gun, el: Ένταση βροχής του καρουλιού}
reel.rate.quantity: {en: Mean rate in the wetted sector, el: Μέση ένταση βροχής στον διαβρεχόμενο τομέα}
reel.rate.requirement:
  en: "The gun's flow, spread over the sector that it wets, is at most the soil's infiltration rate."
  el: "Η παροχή του εκτοξευτήρα, κατανεμημένη στον τομέα που διαβρέχει, δεν ξεπερνά τη διηθητικότητα του εδάφους."
reel.reach.title: {en: Reach of the hose, el: Εμβέλεια του σωλήνα}
reel.reach.quantity: {en: Length of a lane, el: Μήκος λωρίδας}
reel.reach.requirement:
  en: "A lane is no longer than the hose plus {throws} × the throw of the gun."
  el: "Το μήκος της λωρίδας δεν ξεπερνά το μήκος του σωλήνα συν {throws} × την ακτίνα εκτόξευσης."
reel.cycle.title: {en: Irrigation cycle of the reel, el: Κύκλος άρδευσης του καρουλιού}
reel.cycle.quantity: {en: Time to water all lanes, el: Διάρκεια άρδευσης όλων των λωρίδων}
reel.cycle.requirement:
  en: "At the speed that gives the dose, all lanes and the moves between them fit in the interval between irrigations."
  el: "Με την ταχύτητα που δίνει τη δόση, όλες οι λωρίδες και οι μετακινήσεις ολοκληρώνονται μέσα στο εύρος άρδευσης."
reel.cycle.about:
  en: "The number of lanes in a day is rounded down. By our choice, it is not rounded where one lane takes longer than the working hours of a day."
  el: "Ο αριθμός των λωρίδων ανά ημέρα στρογγυλεύεται προς τα κάτω. Κατά δική μας επιλογή, δεν στρογγυλεύεται όταν μία λωρίδα διαρκεί περισσότερο από τις ώρες λειτουργίας μιας ημέρας."

source.ISM table 12.7: {en: ISM table 12.7, el: ISM πίνακας 12.7}
source.ISM eq. 12.11: {en: ISM eq. 12.11, el: ISM εξ. 12.11}
source.ISM eq. 12.12: {en: ISM eq. 12.12, el: ISM εξ. 12.12}
quantity.reel-main-pressure: {en: Pressure in the main, el: Πίεση στην κύρια γραμμή}
step.reel-main-pressure: {en: Highest pressure in the main, el: Μέγιστη πίεση στην κύρια γραμμή}
quantity.reel-pressure: {en: Highest pressure at the machine, el: Μέγιστη πίεση στο μηχάνημα}
step.reel-pressure: {en: Highest pressure at the machine, el: Μέγιστη πίεση στο μηχάνημα}
step.widest-lane: {en: Widest lane, el: Μέγιστο πλάτος λωρίδας}
step.longest-lane: {en: Longest lane, el: Μέγιστο μήκος λωρίδας}
note.lane-wind:
  en: "In a wind of {wind} m/s, the limit is {percent} % of the wetted diameter."
  el: "Με άνεμο {wind} m/s, το όριο είναι το {percent} % της διαμέτρου διαβροχής."
note.usual-machine:
  en: "The machine is assumed to lose {loss} m."
  el: "Για το μηχάνημα λαμβάνονται κατά παραδοχή απώλειες {loss} m."
note.even-in-calm: {en: "This is the limit for calm air.", el: "Αυτό είναι το όριο για άπνοια."}
note.even-full-circle:
  en: "This is the rate over a full circle, and any sector gets more."
  el: "Αυτή είναι η ένταση σε πλήρη κύκλο, και σε κάθε τομέα είναι μεγαλύτερη."


remedy.lanes:
  en: "{change}, with {count} lanes in place of {before}"
  el: "{change}, με {count} λωρίδες αντί για {before}"
remedy.narrower-lanes:
  en: "use narrower lanes, and enough of them to cover the field"
  el: "στενότερες λωρίδες, και όσες επιπλέον χρειάζονται για να καλυφθεί το αγροτεμάχιο"
remedy.reel-head:
  en: "provide more head, or use a gun with a lower pressure or flow"
  el: "μεγαλύτερο φορτίο, ή εκτοξευτήρας με μικρότερη πίεση ή παροχή"
remedy.reel-main:
  en: "use a main of a higher class, with a bore that leaves enough head for the gun"
  el: "κύρια γραμμή ανώτερης κλάσης, με διάμετρο που αφήνει αρκετό φορτίο για τον εκτοξευτήρα"
remedy.smaller-gun:
  en: "use a smaller nozzle, with the throw that its maker gives for it"
  el: "μικρότερο ακροφύσιο, με την ακτίνα εκτόξευσης που δίνει ο κατασκευαστής του"
remedy.second-reel:
  en: "use a larger gun, or share the lanes with a second machine"
  el: "μεγαλύτερος εκτοξευτήρας, ή δεύτερο μηχάνημα για μέρος των λωρίδων"

# The sentences of remarks.
reel.inlet-head.remark.heading:
  en: "There is not enough head for the gun {where}."
  el: "Το φορτίο δεν επαρκεί για τον εκτοξευτήρα {where}."
reel.inlet-head.remark.one:
  en: "With the losses in its hose and its machine, hose reel {name} needs a head of {value}, and it gets only {limit}{cite}."
  el: "Μαζί με τις απώλειες στον σωλήνα και στο μηχάνημα, το καρούλι {name} χρειάζεται φορτίο {value}, ενώ διαθέτει μόνο {limit}{cite}."
reel.inlet-head.remark.usual-machine.one:
  en: "With the loss in its hose, hose reel {name} needs a head of {value}, and it gets only {limit}{cite}. The study gives no loss for the machine, so we assume {loss} m and ask for head to spare."
  el: "Μαζί με τις απώλειες στον σωλήνα, το καρούλι {name} χρειάζεται φορτίο {value}, ενώ διαθέτει μόνο {limit}{cite}. Η μελέτη δεν δίνει τις απώλειες του μηχανήματος, οπότε λαμβάνουμε {loss} m και ζητούμε περιθώριο."
reel.inlet-head.remark.many:
  en: "With the losses in the hose and the machine, more head is needed than is available {at}. {worst}"
  el: "Μαζί με τις απώλειες στον σωλήνα και στο μηχάνημα, το απαιτούμενο φορτίο ξεπερνά το διαθέσιμο {at}. {worst}"
reel.inlet-head.remark.request:
  en: "Please use a wider hose or main, or provide more head."
  el: "Παρακαλούμε να αυξήσετε τη διάμετρο του σωλήνα ή της κύριας γραμμής, ή το διαθέσιμο φορτίο."
reel.inlet-head.remark.effect:
  en: "too little head for the gun after the losses in the hose and the machine"
  el: "ανεπαρκές φορτίο για τον εκτοξευτήρα μετά τις απώλειες στον σωλήνα και στο μηχάνημα"
reel.inlet-head.remark.reel-main-pressure.heading:
  en: "The class of the main is too low {where}."
  el: "Η κλάση της κύριας γραμμής δεν επαρκεί {where}."
reel.inlet-head.remark.reel-main-pressure.one:
  en: "The pressure in the main of hose reel {name} can reach {value}, and its class is {limit}."
  el: "Η πίεση στην κύρια γραμμή του καρουλιού {name} μπορεί να φθάσει σε {value}, ενώ η κλάση της είναι {limit}."
reel.inlet-head.remark.reel-main-pressure.many:
  en: "The pressure in the main can exceed its class {at}. {worst}"
  el: "Η πίεση στην κύρια γραμμή μπορεί να ξεπεράσει την κλάση της {at}. {worst}"
reel.inlet-head.remark.reel-main-pressure.request:
  en: "Please use a main of a higher class."
  el: "Παρακαλούμε να προβλέψετε κύρια γραμμή ανώτερης κλάσης."
reel.inlet-head.remark.reel-main-pressure.effect:
  en: "a pressure above the class of the main"
  el: "πίεση μεγαλύτερη από την κλάση της κύριας γραμμής"
reel.lane-width.remark.heading: {en: "The lanes are too wide {where}.", el: "Οι λωρίδες είναι πολύ πλατιές {where}."}
reel.lane-width.remark.one:
  en: "The lanes of hose reel {name} are {value} wide, and even in calm air its gun waters only {limit} evenly{cite}."
  el: "Οι λωρίδες του καρουλιού {name} έχουν πλάτος {value}, ενώ ακόμη και με άπνοια ο εκτοξευτήρας αρδεύει ομοιόμορφα μόνο {limit}{cite}."
reel.lane-width.remark.lane-wind.one:
  en: "The lanes of hose reel {name} are {value} wide. In a wind of {wind} m/s they may be at most {limit}, which is {percent} % of the wetted diameter{cite}."
  el: "Οι λωρίδες του καρουλιού {name} έχουν πλάτος {value}. Με άνεμο {wind} m/s το πλάτος τους μπορεί να είναι το πολύ {limit}, δηλαδή το {percent} % της διαμέτρου διαβροχής{cite}."
reel.lane-width.remark.many:
  en: "The lanes are too wide for the gun to water them evenly {at}. {worst}"
  el: "Οι λωρίδες είναι πολύ πλατιές για ομοιόμορφη άρδευση {at}. {worst}"
reel.lane-width.remark.request:
  en: "Please use narrower lanes, and enough of them to cover the field."
  el: "Παρακαλούμε να προβλέψετε στενότερες λωρίδες, και όσες επιπλέον χρειάζονται για να καλυφθεί το αγροτεμάχιο."
reel.lane-width.remark.effect: {en: "dry strips between the lanes", el: "ξηρές ζώνες ανάμεσα στις λωρίδες"}
reel.rate.remark.heading:
  en: "The gun applies water faster than the soil takes it {where}."
  el: "Η ένταση βροχής ξεπερνά τη διηθητικότητα του εδάφους {where}."
reel.rate.remark.one:
  en: "The gun of hose reel {name} applies {value}, and the soil takes only {limit}{cite}."
  el: "Ο εκτοξευτήρας του καρουλιού {name} δίνει {value}, ενώ το έδαφος απορροφά μόνο {limit}{cite}."
reel.rate.remark.many:
  en: "The application rate exceeds the infiltration rate of the soil {at}. {worst}"
  el: "Η ένταση βροχής ξεπερνά τη διηθητικότητα του εδάφους {at}. {worst}"
reel.rate.remark.request:
  en: "Please use a smaller nozzle, or water a wider sector."
  el: "Παρακαλούμε να προβλέψετε μικρότερο ακροφύσιο ή μεγαλύτερο τομέα διαβροχής."
reel.rate.remark.effect: {en: "runoff under the gun", el: "επιφανειακή απορροή κάτω από τον εκτοξευτήρα"}
reel.reach.remark.heading: {en: "The hose is too short {where}.", el: "Το μήκος του σωλήνα δεν επαρκεί {where}."}
reel.reach.remark.one:
  en: "The lanes of hose reel {name} are {value} long, and its hose and its gun together reach only {limit}{cite}."
  el: "Οι λωρίδες του καρουλιού {name} έχουν μήκος {value}, ενώ ο σωλήνας και ο εκτοξευτήρας μαζί φθάνουν μόνο τα {limit}{cite}."
reel.reach.remark.many:
  en: "The gun does not reach the end of the lanes {at}. {worst}"
  el: "Ο εκτοξευτήρας δεν φθάνει στο τέλος των λωρίδων {at}. {worst}"
reel.reach.remark.request:
  en: "Please use a longer hose, or water the lanes from both ends."
  el: "Παρακαλούμε να προβλέψετε μακρύτερο σωλήνα ή άρδευση των λωρίδων και από τα δύο άκρα."
reel.reach.remark.effect: {en: "dry land at the end of the lanes", el: "απότιστη έκταση στο τέλος των λωρίδων"}
reel.cycle.remark.heading: {en: "The irrigation takes too long {where}.", el: "Η άρδευση διαρκεί υπερβολικά {where}."}
reel.cycle.remark.one:
  en: "Hose reel {name} takes {value} to water all its lanes, and the crop must be watered every {limit}{cite}."
  el: "Το καρούλι {name} χρειάζεται {value} για να αρδεύσει όλες τις λωρίδες του, ενώ το εύρος άρδευσης είναι {limit}{cite}."
reel.cycle.remark.many:
  en: "One round of all lanes takes longer than the interval between irrigations {at}. {worst}"
  el: "Η άρδευση όλων των λωρίδων διαρκεί περισσότερο από το εύρος άρδευσης {at}. {worst}"
reel.cycle.remark.request:
  en: "Please use a larger gun or a second machine, or water for more hours a day."
  el: "Παρακαλούμε να προβλέψετε μεγαλύτερο εκτοξευτήρα, δεύτερο μηχάνημα ή περισσότερες ώρες άρδευσης την ημέρα."
reel.cycle.remark.effect: {en: "too long a cycle of the reel", el: "υπερβολικά μακρύ κύκλο άρδευσης του καρουλιού"}
reel.inlet-head.remark.reel-pressure.heading: {en: "The pressure is very high {where}.", el: "Η πίεση είναι πολύ μεγάλη {where}."}
reel.inlet-head.remark.reel-pressure.one:
  en: "The pressure at hose reel {name} can reach {value}, and a usual machine and hose are made for {limit} at most."
  el: "Η πίεση στο καρούλι {name} μπορεί να φθάσει σε {value}, ενώ ένα σύνηθες μηχάνημα και ο σωλήνας του αντέχουν το πολύ {limit}."
reel.inlet-head.remark.reel-pressure.many:
  en: "The pressure can be higher than a usual machine and hose are made for {at}. {worst}"
  el: "Η πίεση μπορεί να ξεπεράσει την αντοχή ενός συνήθους μηχανήματος και του σωλήνα του {at}. {worst}"
reel.inlet-head.remark.reel-pressure.request:
  en: "Please reduce the pressure, or supply the maker's data to show that the machine and its hose bear it."
  el: "Παρακαλούμε να μειώσετε την πίεση ή να υποβάλετε στοιχεία του κατασκευαστή ότι το μηχάνημα και ο σωλήνας του την αντέχουν."
reel.inlet-head.remark.reel-pressure.effect: {en: "a very high pressure at the machine", el: "πολύ μεγάλη πίεση στο μηχάνημα"}
