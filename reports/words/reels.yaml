kind.reel: {en: hose reel, el: καρούλι}
none.reels: {en: The design has no hose reels., el: Η μελέτη δεν έχει καρούλια.}
report.reels-left-out:
  en: "Hose reels that are not drawn: {count}. Those with failures or warnings come first."
  el: "Καρούλια που δεν σχεδιάζονται: {count}. Προηγούνται όσα έχουν αποτυχίες ή προειδοποιήσεις."

fault.positions-of-reel:
  en: "`positions` is {positions} and `lanes.count` is {lanes}; for a hose reel both count the pulls, so give only one"
  el: "το `positions` είναι {positions} και το `lanes.count` είναι {lanes}· σε καρούλι και τα δύο μετρούν τις διαδρομές, οπότε δώστε μόνο το ένα"

gap.machine_loss_m:
  en: "`{key}` is not given, and this check would fail if the machine lost {metres} m more than is usual."
  el: "Δεν δίνεται το `{key}`, και μηχάνημα με απώλειες κατά {metres} m μεγαλύτερες από τις συνήθεις θα οδηγούσε σε υπέρβαση."
gap.fails-as-assumed:
  en: "`{key}` is not given. This would fail with the usual value, but not with a lower one."
  el: "Δεν δίνεται το `{key}`. Με τη συνήθη τιμή ο έλεγχος αποτυγχάνει, με μικρότερη όμως όχι."

assume.hose-c:
  en: "The hose of a reel with no `hazen_williams_c` is taken to have C = {c}."
  el: "Για σωλήνα καρουλιού χωρίς `hazen_williams_c` λαμβάνεται C = {c}."
assume.machine-loss:
  en: "A hose reel with no `machine_loss_m` is taken to lose {loss} m in its machine. It passes only with {margin} m to spare."
  el: "Σε καρούλι χωρίς `machine_loss_m` λαμβάνονται απώλειες {loss} m στο μηχάνημα. Ο έλεγχος ικανοποιείται μόνο με περιθώριο {margin} m."
assume.reel-local-losses:
  en: "No local losses are added in the main of a hose reel that has no `local_loss_percent`."
  el: "Στην κύρια γραμμή καρουλιού χωρίς `local_loss_percent` δεν προστίθενται τοπικές απώλειες."

step.gun-flow: {en: Flow of the gun, el: Παροχή του εκτοξευτήρα}
step.throw: {en: Throw of the gun, el: Ακτίνα εκτόξευσης}
step.at-machine: {en: Head needed at the machine, el: Απαιτούμενο φορτίο στο μηχάνημα}
step.reel-inlet-head: {en: Head needed from the supply, el: Απαιτούμενο φορτίο τροφοδοσίας}
step.gun-rate: {en: Mean rate in the wetted sector, el: Μέση ένταση βροχής στον διαβρεχόμενο τομέα}
step.gun-speed: {en: Speed of the gun, el: Ταχύτητα του εκτοξευτήρα}
step.lane-time: {en: Time of one lane, el: Χρόνος ανά λωρίδα}

key.hose_loss_m: {en: loss in the hose, el: απώλειες στον σωλήνα του καρουλιού}
key.speed_mh: {en: speed of the gun, el: ταχύτητα του εκτοξευτήρα}
key.rate_mmh: {en: application rate, el: ένταση βροχής}
key.hose.inner_diameter_mm: {en: hose bore, el: εσωτερική διάμετρος σωλήνα}
key.hose.length_m: {en: hose length, el: μήκος σωλήνα}
key.hose.hazen_williams_c: {en: Hazen-Williams C of the hose, el: συντελεστής Hazen-Williams του σωλήνα}
key.gun.arc_deg: {en: wetted sector, el: τομέας διαβροχής}
key.lanes.width_m: {en: lane width, el: πλάτος λωρίδας}
key.schedule.hours_per_day: {en: hours a day, el: ώρες την ημέρα}

called.machine_loss_m: {en: "the loss of head in the machine", el: "η απώλεια φορτίου στο μηχάνημα"}
called.gun.flow_m3h: {en: "the flow of the gun", el: "η παροχή του εκτοξευτήρα"}
called.gun.pressure_m: {en: "the working pressure of the gun", el: "η πίεση λειτουργίας του εκτοξευτήρα"}
called.gun.wetted_diameter_m: {en: "the wetted diameter of the gun", el: "η διάμετρος διαβροχής του εκτοξευτήρα"}
called.gun.arc_deg: {en: "the angle of the wetted sector", el: "η γωνία του τομέα διαβροχής"}
called.gun.riser_m: {en: "the height of the gun", el: "το ύψος του εκτοξευτήρα"}
called.hose.rise_m: {en: "the rise along a lane", el: "η υψομετρική διαφορά κατά μήκος της λωρίδας"}
called.lanes.count: {en: "the number of lanes", el: "ο αριθμός των λωρίδων"}
called.lanes.width_m: {en: "the width of a lane", el: "το πλάτος της λωρίδας"}
called-of.hose: {en: "of the hose", el: "του σωλήνα του καρουλιού"}
called-of.lanes: {en: "of a lane", el: "της λωρίδας"}

at.reel.one: {en: "at hose reel {name}", el: "στο καρούλι {name}"}
at.reel.named: {en: "at hose reels {names}", el: "στα καρούλια {names}"}
at.reel.counted: {en: "at {count} hose reels", el: "σε {count} καρούλια"}
column.reel: {en: "Hose reel", el: "Καρούλι"}
change.hose.inner_diameter_mm: {en: "the bore of the hose", el: "την εσωτερική διάμετρο του σωλήνα"}
change.hose.length_m: {en: "the length of the hose", el: "το μήκος του σωλήνα"}
change.gun.arc_deg: {en: "the wetted sector of the gun", el: "τον τομέα διαβροχής του εκτοξευτήρα"}
change.lanes.width_m: {en: "the width of the lanes", el: "το πλάτος των λωρίδων"}
change.lanes.count: {en: "the number of lanes", el: "τον αριθμό των λωρίδων"}
ask.lanes.width_m.reduce: {en: "narrow the lanes {at} to {new}", el: "να μειώσετε το πλάτος των λωρίδων {at} σε {new}"}
ask.lanes.count.increase:
  en: "water the same land with {new} lanes {at}"
  el: "να αρδεύσετε την ίδια έκταση με {new} λωρίδες {at}"
change.schedule.positions: {en: "the number of positions", el: "τον αριθμό των θέσεων"}
cause.hose-of: {en: "the hose of {field}", el: "ο σωλήνας του {field}"}
cause.lanes: {en: "The lanes of {owner} are too wide.", el: "Υπερβολικό πλάτος λωρίδων: {owner}."}

who.reel: {en: "the machines of hose reels {names}", el: "τα μηχανήματα των καρουλιών {names}"}
who.reel-one: {en: "the machine of hose reel {names}", el: "το μηχάνημα του καρουλιού {names}"}
stated.machine_loss_m:
  en: "{who} lose no more than {value} at the gun's flow"
  el: "{who} έχουν απώλειες το πολύ {value} στην παροχή του εκτοξευτήρα"
stated.machine_loss_m-one:
  en: "{who} loses no more than {value} at the gun's flow"
  el: "{who} έχει απώλειες το πολύ {value} στην παροχή του εκτοξευτήρα"

caption.reel: {en: "Hose reel {reel}.", el: "Καρούλι {reel}."}
caption.lanes:
  en: "Its lanes are {width} m wide, which is {percent} % of the wetted diameter."
  el: "Οι λωρίδες του έχουν πλάτος {width} m, δηλαδή το {percent} % της διαμέτρου διαβροχής."
caption.reel-needs: {en: "It needs a head of {needed} m.", el: "Χρειάζεται φορτίο {needed} m."}
caption.reel-gets:
  en: "It needs a head of {needed} m, and its supply gives {given} m."
  el: "Χρειάζεται φορτίο {needed} m, και η τροφοδοσία του δίνει {given} m."
figure.reel-head: {en: Head that the reel needs, el: Απαιτούμενο φορτίο του καρουλιού}
legend.wetted-sector: {en: Wetted sector, el: Τομέας διαβροχής}
legend.gun-path: {en: Path of the gun, el: Διαδρομή εκτοξευτήρα}
legend.lane-edge: {en: Edge of a lane, el: Όριο λωρίδας}
legend.head-gun: {en: Gun and riser, el: Εκτοξευτήρας}
legend.head-hose: {en: Hose, el: Σωλήνας}
legend.head-machine: {en: Machine, el: Μηχάνημα}
legend.head-assumed: {en: Machine (assumed), el: Μηχάνημα (παραδοχή)}
legend.head-rise: {en: Rise of the lane, el: Ανωφέρεια λωρίδας}
legend.head-main: {en: Main, el: Κύρια γραμμή}
legend.head-given: {en: Supply, el: Τροφοδοσία}
figure.lanes: {en: Lanes and wetted sectors, el: Λωρίδες και διαβρεχόμενοι τομείς}
