lateral.loss.title: {en: Loss along the lateral, el: Απώλειες γραμμής άρδευσης}
lateral.loss.quantity: {en: Lateral loss, el: Απώλειες γραμμής άρδευσης}
lateral.loss.requirement:
  en: "A lateral's loss, local losses included, is at most {max_percent} % of the sprinkler pressure."
  el: "Οι απώλειες της γραμμής άρδευσης, μαζί με τις τοπικές, είναι το πολύ {max_percent} % της πίεσης του εκτοξευτήρα."
step.allowed-loss: {en: Allowed loss, el: Επιτρεπόμενες απώλειες}
lateral.pressure-spread.title: {en: Pressure along the lateral, el: Πίεση κατά μήκος της γραμμής άρδευσης}
lateral.pressure-spread.quantity: {en: "Highest minus lowest pressure", el: Διαφορά μέγιστης και ελάχιστης πίεσης}
lateral.pressure-spread.requirement:
  en: "The pressures of the sprinklers on a lateral differ by at most {fail_above_percent} % of the rated pressure. The slope of the ground is counted. A difference over {max_percent} % gives a warning."
  el: "Οι πιέσεις των εκτοξευτήρων μιας γραμμής άρδευσης διαφέρουν το πολύ κατά {fail_above_percent} % της ονομαστικής πίεσης. Η κλίση του εδάφους συνυπολογίζεται. Διαφορά πάνω από {max_percent} % δίνει προειδοποίηση."
step.spread: {en: Spread of pressure, el: Εύρος πιέσεων}
field.loss.title: {en: Loss in the whole field, el: Συνολικές απώλειες αγροτεμαχίου}
field.loss.quantity: {en: Loss in main and lateral, el: Απώλειες κύριας γραμμής και γραμμής άρδευσης}
field.loss.requirement:
  en: "The losses of main and lateral together are at most {max_percent} % of the sprinkler pressure."
  el: "Οι απώλειες κύριας γραμμής και γραμμής άρδευσης μαζί είναι το πολύ {max_percent} % της πίεσης του εκτοξευτήρα."
field.loss.about:
  en: "This is a strict reading of Theocharis. The worked design checks the lateral alone."
  el: "Ο κανόνας είναι αυστηρή ερμηνεία του Θεοχάρη. Η λυμένη μελέτη ελέγχει μόνο τη γραμμή άρδευσης."
step.field-loss: {en: Both losses, el: Άθροισμα απωλειών}
field.velocity.title: {en: Velocity in field pipes, el: Ταχύτητα στις γραμμές του αγροτεμαχίου}
field.velocity.quantity: {en: Velocity, el: Ταχύτητα}
field.velocity.requirement:
  en: "At the inlets of lateral and main the velocity is at most {max_ms} m/s. A velocity under {min_ms} m/s, or under {turbid_min_ms} m/s in turbid water, gives a warning."
  el: "Στην αρχή της γραμμής άρδευσης και της κύριας γραμμής η ταχύτητα είναι το πολύ {max_ms} m/s. Ταχύτητα κάτω από {min_ms} m/s, ή {turbid_min_ms} m/s σε θολό νερό, δίνει προειδοποίηση."
quantity.lateral-velocity: {en: Velocity in the lateral, el: Ταχύτητα στη γραμμή άρδευσης}
quantity.main-velocity: {en: Velocity in the main, el: Ταχύτητα στην κύρια γραμμή}
field.local-losses.title: {en: Local losses in the field, el: Τοπικές απώλειες αγροτεμαχίου}
field.local-losses.quantity: {en: Allowance for local losses, el: Προσαύξηση για τοπικές απώλειες}
field.local-losses.requirement:
  en: "Friction losses are raised by at least {min_percent} % for local losses."
  el: "Οι γραμμικές απώλειες προσαυξάνονται τουλάχιστον κατά {min_percent} % για τις τοπικές."

# The sentences of remarks.
lateral.loss.remark.heading:
  en: "The laterals lose too much head {where}."
  el: "Οι απώλειες των γραμμών άρδευσης είναι υπερβολικές {where}."
lateral.loss.remark.one:
  en: "A lateral of field {name} loses {value}. The limit is {limit}, which is {max_percent} % of the sprinkler pressure{cite}."
  el: "Η γραμμή άρδευσης του αγροτεμαχίου {name} έχει απώλειες {value}. Το όριο είναι {limit}, δηλαδή το {max_percent} % της πίεσης του εκτοξευτήρα{cite}."
lateral.loss.remark.many:
  en: "A lateral loses more than {max_percent} % of the sprinkler pressure {at}. {worst}"
  el: "Οι απώλειες της γραμμής άρδευσης ξεπερνούν το {max_percent} % της πίεσης του εκτοξευτήρα {at}. {worst}"
lateral.loss.remark.request:
  en: "Please use wider or shorter laterals."
  el: "Παρακαλούμε να προβλέψετε γραμμές άρδευσης μεγαλύτερης διαμέτρου ή μικρότερου μήκους."
lateral.loss.remark.effect: {en: "too great a loss in the laterals", el: "υπερβολικές απώλειες στις γραμμές άρδευσης"}
lateral.pressure-spread.remark.heading:
  en: "The sprinklers work at uneven pressures {where}."
  el: "Οι εκτοξευτήρες λειτουργούν με άνισες πιέσεις {where}."
lateral.pressure-spread.remark.one:
  en: "Along a lateral of field {name}, the pressures of the sprinklers differ by {value}, and the limit is {limit}{cite}."
  el: "Κατά μήκος της γραμμής άρδευσης του αγροτεμαχίου {name} οι πιέσεις των εκτοξευτήρων διαφέρουν κατά {value}, ενώ το όριο είναι {limit}{cite}."
lateral.pressure-spread.remark.many:
  en: "The pressures along a lateral differ too much {at}. {worst}"
  el: "Οι πιέσεις κατά μήκος της γραμμής άρδευσης διαφέρουν υπερβολικά {at}. {worst}"
lateral.pressure-spread.remark.request:
  en: "Please use wider or shorter laterals, or lay them closer to the contours."
  el: "Παρακαλούμε να προβλέψετε γραμμές άρδευσης μεγαλύτερης διαμέτρου ή μικρότερου μήκους ή να τις τοποθετήσετε πλησιέστερα στις ισοϋψείς."
lateral.pressure-spread.remark.effect: {en: "uneven pressures along the laterals", el: "άνισες πιέσεις στις γραμμές άρδευσης"}
field.loss.remark.heading: {en: "The pipes lose too much head {where}.", el: "Οι συνολικές απώλειες είναι υπερβολικές {where}."}
field.loss.remark.one:
  en: "The main and a lateral of field {name} together lose {value}. The limit is {limit}, which is {max_percent} % of the sprinkler pressure{cite}."
  el: "Η κύρια γραμμή και η γραμμή άρδευσης του αγροτεμαχίου {name} έχουν μαζί απώλειες {value}. Το όριο είναι {limit}, δηλαδή το {max_percent} % της πίεσης του εκτοξευτήρα{cite}."
field.loss.remark.many:
  en: "The main and a lateral together lose more than {max_percent} % of the sprinkler pressure {at}. {worst}"
  el: "Οι απώλειες κύριας γραμμής και γραμμής άρδευσης ξεπερνούν μαζί το {max_percent} % της πίεσης του εκτοξευτήρα {at}. {worst}"
field.loss.remark.request:
  en: "Please use a wider main or wider laterals."
  el: "Παρακαλούμε να αυξήσετε τη διάμετρο της κύριας γραμμής ή των γραμμών άρδευσης."
field.loss.remark.effect: {en: "too great a total loss", el: "υπερβολικές συνολικές απώλειες"}
field.velocity.remark.heading: {en: "The water flows too fast {where}.", el: "Η ταχύτητα ροής είναι υπερβολική {where}."}
field.velocity.remark.low.heading: {en: "The water flows too slowly {where}.", el: "Η ταχύτητα ροής είναι πολύ μικρή {where}."}
field.velocity.remark.lateral-velocity.one:
  en: "The velocity in a lateral of field {name} is {value}, and it should be {bound} {limit}{cite}."
  el: "Η ταχύτητα στη γραμμή άρδευσης του αγροτεμαχίου {name} είναι {value}, ενώ πρέπει να είναι {bound} {limit}{cite}."
field.velocity.remark.lateral-velocity.many:
  en: "The velocity in the laterals is outside its limit {at}. {worst}"
  el: "Η ταχύτητα στις γραμμές άρδευσης είναι εκτός ορίου {at}. {worst}"
field.velocity.remark.main-velocity.one:
  en: "The velocity in the main of field {name} is {value}, and it should be {bound} {limit}{cite}."
  el: "Η ταχύτητα στην κύρια γραμμή του αγροτεμαχίου {name} είναι {value}, ενώ πρέπει να είναι {bound} {limit}{cite}."
field.velocity.remark.main-velocity.many:
  en: "The velocity in the main is outside its limit {at}. {worst}"
  el: "Η ταχύτητα στην κύρια γραμμή είναι εκτός ορίου {at}. {worst}"
field.velocity.remark.request:
  en: "Please choose a size in which the velocity is {bound} {limit}."
  el: "Παρακαλούμε να επιλέξετε διάμετρο με την οποία η ταχύτητα είναι {bound} {limit}."
field.velocity.remark.effect: {en: "too high a velocity", el: "υπερβολική ταχύτητα"}
field.velocity.remark.low.effect: {en: "too low a velocity", el: "πολύ μικρή ταχύτητα"}
field.local-losses.remark.heading:
  en: "Too little is allowed for local losses {where}."
  el: "Η προσαύξηση για τοπικές απώλειες είναι ανεπαρκής {where}."
field.local-losses.remark.one:
  en: "The allowance for local losses in field {name} is {value}, and at least {limit} is required{cite}."
  el: "Η προσαύξηση για τοπικές απώλειες στο αγροτεμάχιο {name} είναι {value}, ενώ απαιτείται τουλάχιστον {limit}{cite}."
field.local-losses.remark.many:
  en: "The allowance for local losses is too small {at}. {worst}"
  el: "Η προσαύξηση για τοπικές απώλειες είναι πολύ μικρή {at}. {worst}"
field.local-losses.remark.request:
  en: "Please allow at least {limit} for local losses."
  el: "Παρακαλούμε να λάβετε προσαύξηση τουλάχιστον {limit} για τις τοπικές απώλειες."
field.local-losses.remark.effect: {en: "too small an allowance for local losses", el: "ανεπαρκή προσαύξηση για τοπικές απώλειες"}
