kind.reel: {en: hose reel, el: καρούλι}
none.reels: {en: The design has no hose reels., el: Η μελέτη δεν έχει καρούλια.}
report.reels-left-out:
  en: "Hose reels that are not drawn: {count}. Those with failures or warnings come first."
  el: "Καρούλια που δεν σχεδιάζονται: {count}. Προηγούνται όσα έχουν αποτυχίες ή προειδοποιήσεις."

fault.positions-of-reel:
  en: "`positions` is {positions} and `lanes.count` is {lanes}; for a hose reel both count the pulls, so give only one"
  el: "το `positions` είναι {positions} και το `lanes.count` είναι {lanes}· σε καρούλι και τα δύο μετρούν τις διαδρομές, οπότε δώστε μόνο το ένα"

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

caption.reel: {en: "Hose reel {reel}.", el: "Καρούλι {reel}."}
figure.lanes: {en: Lanes and wetted sectors, el: Λωρίδες και διαβρεχόμενοι τομείς}
