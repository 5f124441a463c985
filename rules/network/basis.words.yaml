basis.friction-law.title: {en: Friction formula, el: Τύπος γραμμικών απωλειών}
basis.friction-law.quantity: {en: Friction formula, el: Τύπος γραμμικών απωλειών}
basis.friction-law.requirement:
  en: Friction is computed with Colebrook's formula.
  el: Οι γραμμικές απώλειες υπολογίζονται με τον τύπο του Colebrook.
note.friction-law: {en: "Friction is computed with {law}.", el: "Οι γραμμικές απώλειες υπολογίζονται κατά {law}."}
basis.temperature.title: {en: Water temperature, el: Θερμοκρασία νερού}
basis.temperature.quantity: {en: Water temperature, el: Θερμοκρασία νερού}
basis.temperature.requirement:
  en: "The water temperature is taken as {min_c} to {max_c} °C."
  el: "Η θερμοκρασία του νερού λαμβάνεται από {min_c} έως {max_c} °C."
note.from-viscosity:
  en: "The temperature follows from the viscosity that is given."
  el: "Η θερμοκρασία προκύπτει από τη συνεκτικότητα που δίνεται."
pipe.roughness.title: {en: Roughness, el: Ισοδύναμη απόλυτη τραχύτητα}
pipe.roughness.quantity: {en: Roughness, el: Τραχύτητα}
pipe.roughness.requirement:
  en: "The roughness is at least the low end of its material's range, in mm: {min_mm}."
  el: "Η τραχύτητα είναι τουλάχιστον το κάτω όριο για το υλικό, σε mm: {min_mm}."
pipe.roughness.about:
  en: "A lower roughness needs the agency's approval. The figures for plastics other than PVC, and for lined ductile iron, are ours."
  el: "Μικρότερη τιμή χρειάζεται έγκριση της Υπηρεσίας. Οι τιμές για τα πλαστικά πλην του PVC, και για τον επενδεδυμένο ελατό χυτοσίδηρο, είναι δικές μας."
gap.no-roughness-range:
  en: "The pack has no roughness for the material `{material}`."
  el: "Η δέσμη δεν ορίζει τραχύτητα για το υλικό `{material}`."
basis.local-losses.title: {en: Local losses, el: Τοπικές απώλειες}
basis.local-losses.quantity: {en: Allowance for local losses, el: Προσαύξηση για τοπικές απώλειες}
basis.local-losses.requirement:
  en: "Friction losses are raised by at least {min_percent} % for local losses."
  el: "Οι γραμμικές απώλειες προσαυξάνονται τουλάχιστον κατά {min_percent} % για τις τοπικές."
remedy.give-roughness:
  en: "give every pipe a `roughness_mm`, as in `pipe_defaults`"
  el: "δώστε `roughness_mm` σε κάθε αγωγό, π.χ. στο `pipe_defaults`"

# The sentences of remarks.
basis.friction-law.remark.heading:
  en: "Friction is not computed with Colebrook's formula."
  el: "Οι γραμμικές απώλειες δεν υπολογίζονται με τον τύπο του Colebrook."
basis.friction-law.remark.one:
  en: "The study computes friction with the formula of {law}, and Colebrook's is required{cite}."
  el: "Η μελέτη υπολογίζει τις γραμμικές απώλειες κατά {law}, ενώ απαιτείται ο τύπος του Colebrook{cite}."
basis.friction-law.remark.request:
  en: "Please compute friction with Colebrook's formula, and state the roughness of every pipe."
  el: "Παρακαλούμε να υπολογίσετε τις γραμμικές απώλειες με τον τύπο του Colebrook και να δηλώσετε την τραχύτητα κάθε αγωγού."
basis.friction-law.remark.effect: {en: "a friction formula that is not allowed", el: "μη αποδεκτό τύπο γραμμικών απωλειών"}
basis.temperature.remark.heading:
  en: "The water temperature is outside the usual range."
  el: "Η θερμοκρασία του νερού είναι εκτός των συνήθων ορίων."
basis.temperature.remark.one:
  en: "The water temperature is taken as {value}, and the range is {min_c} to {max_c} °C{cite}."
  el: "Η θερμοκρασία του νερού λαμβάνεται {value}, ενώ τα όρια είναι {min_c} έως {max_c} °C{cite}."
basis.temperature.remark.request:
  en: "Please take a water temperature of {min_c} to {max_c} °C, or justify the figure."
  el: "Παρακαλούμε να λάβετε θερμοκρασία νερού από {min_c} έως {max_c} °C ή να αιτιολογήσετε την τιμή."
basis.temperature.remark.effect: {en: "an unusual water temperature", el: "ασυνήθη θερμοκρασία νερού"}
pipe.roughness.remark.heading: {en: "The pipes are taken as too smooth.", el: "Η τραχύτητα των αγωγών λαμβάνεται πολύ μικρή."}
pipe.roughness.remark.one:
  en: "The roughness of pipe {name} is taken as {value}, and at least {limit} is required for its material{cite}."
  el: "Η τραχύτητα του αγωγού {name} λαμβάνεται {value}, ενώ για το υλικό του απαιτείται τουλάχιστον {limit}{cite}."
pipe.roughness.remark.same:
  en: "The roughness is taken as {value} {at}, and at least {limit} is required{cite}. The head losses are therefore too small."
  el: "Η τραχύτητα λαμβάνεται {value} {at}, ενώ απαιτείται τουλάχιστον {limit}{cite}. Έτσι οι απώλειες φορτίου υποεκτιμώνται."
pipe.roughness.remark.many:
  en: "The roughness is taken too low for the material {at}, so the head losses are too small. {worst}"
  el: "Η τραχύτητα λαμβάνεται μικρότερη από το όριο του υλικού {at}, οπότε οι απώλειες φορτίου υποεκτιμώνται. {worst}"
pipe.roughness.remark.request:
  en: "Please raise the roughness to {target}."
  el: "Παρακαλούμε να αυξήσετε την τραχύτητα, ώστε να φθάνει {target}."
pipe.roughness.remark.effect: {en: "too low a roughness", el: "πολύ μικρή τραχύτητα"}
basis.local-losses.remark.heading:
  en: "Too little is allowed for local losses."
  el: "Η προσαύξηση για τοπικές απώλειες είναι ανεπαρκής."
basis.local-losses.remark.one:
  en: "The allowance for local losses is {value} of the friction losses, and at least {limit} is required{cite}."
  el: "Η προσαύξηση για τοπικές απώλειες είναι {value} των γραμμικών, ενώ απαιτείται τουλάχιστον {limit}{cite}."
basis.local-losses.remark.request:
  en: "Please allow at least {limit} for local losses."
  el: "Παρακαλούμε να λάβετε προσαύξηση τουλάχιστον {limit} για τις τοπικές απώλειες."
basis.local-losses.remark.effect: {en: "too small an allowance for local losses", el: "ανεπαρκή προσαύξηση για τοπικές απώλειες"}
quantity.manning: {en: "Manning's n", el: "Συντελεστής Manning"}
key.manning_n: {en: "Manning's n", el: "συντελεστής Manning"}
change.manning_n: {en: "Manning's n", el: "τον συντελεστή Manning"}
pipe.roughness.remark.hazen-williams.one:
  en: "The Hazen-Williams C of pipe {name} is taken as {value}, and no pipe has more than {limit}{cite}."
  el: "Ο συντελεστής Hazen-Williams του αγωγού {name} λαμβάνεται {value}, ενώ κανένας σωλήνας δεν έχει πάνω από {limit}{cite}."
pipe.roughness.remark.hazen-williams.many:
  en: "The Hazen-Williams C is taken too high {at}, so the head losses are too small. {worst}"
  el: "Ο συντελεστής Hazen-Williams λαμβάνεται υπερβολικός {at}, οπότε οι απώλειες φορτίου υποεκτιμώνται. {worst}"
pipe.roughness.remark.hazen-williams.request:
  en: "Please take a C of at most {limit}."
  el: "Παρακαλούμε να λάβετε συντελεστή το πολύ {limit}."
pipe.roughness.remark.manning.one:
  en: "Manning's n of pipe {name} is taken as {value}, and no pipe has less than {limit}{cite}."
  el: "Ο συντελεστής Manning του αγωγού {name} λαμβάνεται {value}, ενώ κανένας σωλήνας δεν έχει κάτω από {limit}{cite}."
pipe.roughness.remark.manning.many:
  en: "Manning's n is taken too low {at}, so the head losses are too small. {worst}"
  el: "Ο συντελεστής Manning λαμβάνεται πολύ μικρός {at}, οπότε οι απώλειες φορτίου υποεκτιμώνται. {worst}"
