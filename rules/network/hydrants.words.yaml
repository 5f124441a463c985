hydrant.pressure.title: {en: Pressure at the hydrant, el: Πίεση στην υδροληψία}
hydrant.pressure.quantity: {en: Working pressure, el: Πίεση λειτουργίας}
hydrant.pressure.requirement:
  en: The working pressure upstream of each hydrant is at least the pressure that it requires.
  el: Η πίεση λειτουργίας ανάντη κάθε υδροληψίας είναι τουλάχιστον η απαιτούμενη.
hydrant.pressure.about:
  en: "With shifts, a hydrant is judged on its lowest pressure in the shifts in which it is open. In a looped network on demand, only the random demands in which it is open count. Where every hydrant feeds works of the design, `required_pressure_m` may be left out, since the head at their inlets is checked."
  el: "Με βάρδιες, η υδροληψία κρίνεται με τη χαμηλότερη πίεσή της στις βάρδιες στις οποίες είναι ανοικτή. Σε βροχωτό δίκτυο με ελεύθερη ζήτηση μετρούν μόνο οι τυχαίες ζητήσεις στις οποίες είναι ανοικτή. Όπου κάθε υδροληψία τροφοδοτεί έργα της μελέτης, το `required_pressure_m` μπορεί να παραλειφθεί, αφού ελέγχεται το φορτίο στην είσοδό τους."
hydrant.flow.title: {en: Outlet flow against the field's, el: Παροχή στομίου και αγροτεμαχίου}
hydrant.flow.quantity: {en: Flow of an outlet, el: Παροχή στομίου}
hydrant.flow.requirement:
  en: An outlet gives at least what its field draws.
  el: Το στόμιο δίνει τουλάχιστον την παροχή που απαιτεί το αγροτεμάχιό του.
none.tied-fields: {en: "No field names a `hydrant`.", el: "Κανένα αγροτεμάχιο δεν αναφέρει `hydrant`."}
note.field: {en: "This concerns {field}.", el: "Αφορά το {field}."}
hydrant.crop.title:
  en: Outlet flow against the thirstiest crop
  el: Παροχή στομίου για την πιο απαιτητική καλλιέργεια
hydrant.crop.quantity: {en: Flow of an outlet, el: Παροχή στομίου}
hydrant.crop.requirement:
  en: "Within the hours of use, an outlet can water its area under the plan's thirstiest crop."
  el: "Μέσα στις ώρες άρδευσης, το στόμιο επαρκεί για την έκτασή του με την πιο απαιτητική καλλιέργεια του προγράμματος."
hydrant.crop.about:
  en: "Unless the demand is free, the flow of a hydrant is taken as no more than it draws in the hydraulic calculation. Where every hydrant feeds works of the design, it must water them within the hours of their schedules, and `water_needs` may be left out."
  el: "Αν η ζήτηση δεν είναι ελεύθερη, η υδροληψία λογίζεται ότι δίνει το πολύ την παροχή που έχει στον υδραυλικό υπολογισμό. Όπου κάθε υδροληψία τροφοδοτεί έργα της μελέτης, πρέπει να τα αρδεύει μέσα στις ώρες των προγραμμάτων τους, και το `water_needs` μπορεί να παραλειφθεί."
none.own-pressure:
  en: "The works that this hydrant feeds determine the pressure needed, so the head at their inlets is checked instead."
  el: "Την απαιτούμενη πίεση την ορίζουν τα έργα που τροφοδοτεί η υδροληψία, οπότε ελέγχεται το φορτίο στην είσοδό τους."
quantity.open-hours: {en: "Hours a day that its works need", el: "Ώρες την ημέρα που χρειάζονται τα έργα της"}
step.open-hours: {en: "Hours for which the hydrant must be open", el: "Ώρες που πρέπει να μένει ανοικτή η υδροληψία"}
quantity.draws-nothing: {en: "A hydrant that gives no water", el: "Υδροληψία που δεν δίνει νερό"}
note.draws-nothing:
  en: "Hydrant {node} gives no water to the works that it feeds."
  el: "Η υδροληψία {node} δεν δίνει νερό στα έργα που τροφοδοτεί."
step.crop-flow: {en: Flow that an outlet needs, el: Απαιτούμενη παροχή στομίου}
pipe.pressure-positive.title: {en: Pipe below the piezometric line, el: Αγωγός κάτω από την πιεζομετρική γραμμή}
pipe.pressure-positive.quantity: {en: Lowest working pressure, el: Ελάχιστη πίεση λειτουργίας}
pipe.pressure-positive.requirement:
  en: "The working pressure is at least {min_m} m at both ends and every point of the profile."
  el: "Η πίεση λειτουργίας είναι τουλάχιστον {min_m} m στα δύο άκρα και σε κάθε σημείο της μηκοτομής."
note.draws-less:
  en: "The hydrant draws only {flow} L/s for its {count} outlets."
  el: "Η υδροληψία δίνει μόνο {flow} L/s για τα {count} στόμιά της."
hydrant.fields.title: {en: "Fields that share a hydrant", el: "Αγροτεμάχια με κοινή υδροληψία"}
hydrant.fields.quantity: {en: "Mean draw of its fields", el: "Μέση παροχή των αγροτεμαχίων της"}
hydrant.fields.requirement:
  en: "All the fields of a hydrant can be watered within their irrigation intervals. The hydrant delivers their mean flow. On average, no more fields run at once than it can supply."
  el: "Όλα τα αγροτεμάχια μιας υδροληψίας αρδεύονται μέσα στο εύρος άρδευσής τους. Η υδροληψία δίνει τη μέση παροχή τους. Κατά μέσο όρο δεν λειτουργούν ταυτόχρονα περισσότερα αγροτεμάχια από όσα μπορεί να τροφοδοτήσει."
quantity.fields-at-once: {en: "Fields that must run at once", el: "Αγροτεμάχια που πρέπει να λειτουργούν ταυτόχρονα"}
note.fields: {en: "This concerns {fields}.", el: "Αφορά τα εξής: {fields}."}
step.mean-draw:
  en: "Each field's flow, times its cycle divided by its interval"
  el: "Παροχή κάθε αγροτεμαχίου, επί τη διάρκεια προς το εύρος άρδευσης"
step.fields-running: {en: "Each field's cycle divided by its interval", el: "Διάρκεια προς εύρος άρδευσης κάθε αγροτεμαχίου"}

# The sentences of remarks.
hydrant.pressure.remark.heading: {en: "The pressure is too low {where}.", el: "Η πίεση δεν επαρκεί {where}."}
hydrant.pressure.remark.one:
  en: "Hydrant {name} has a working pressure of {value}, and it needs {limit}{cite}."
  el: "Η υδροληψία {name} έχει πίεση λειτουργίας {value}, ενώ χρειάζεται {limit}{cite}."
hydrant.pressure.remark.many:
  en: "The working pressure is less than is required {at}. It falls to {value} at hydrant {name}, which needs {limit}{cite}."
  el: "Η πίεση λειτουργίας είναι μικρότερη από την απαιτούμενη {at}. Πέφτει σε {value} στην υδροληψία {name}, που χρειάζεται {limit}{cite}."
hydrant.pressure.remark.no-water.heading: {en: "The water runs out {where}.", el: "Το νερό εξαντλείται {where}."}
hydrant.pressure.remark.no-water.one:
  en: "Tank {tank} is empty at {hour}, and hydrant {name} has no other supply{cite}."
  el: "Η δεξαμενή {tank} είναι άδεια στις {hour}, και η υδροληψία {name} δεν έχει άλλη τροφοδοσία{cite}."
hydrant.pressure.remark.no-water.many:
  en: "There is no water {at} once their tank is empty. Tank {tank} is empty at {hour}{cite}."
  el: "Δεν φθάνει νερό {at} όταν αδειάσει η δεξαμενή τους. Η δεξαμενή {tank} είναι άδεια στις {hour}{cite}."
hydrant.pressure.remark.no-water.request:
  en: "Please supply the tank with more water, or draw less from it."
  el: "Παρακαλούμε να αυξήσετε την τροφοδοσία της δεξαμενής ή να μειώσετε την απόληψη."
hydrant.pressure.remark.request:
  en: "Please widen the pipes upstream, or raise the head at the source, until the pressure reaches {target}."
  el: "Παρακαλούμε να αυξήσετε τις διαμέτρους ανάντη ή το φορτίο στην πηγή, ώστε η πίεση να φθάνει {target}."
hydrant.pressure.remark.negative.one:
  en: "The design flow cannot reach hydrant {name}: its computed pressure is {value}, and it needs {limit}{cite}."
  el: "Η παροχή υπολογισμού δεν μπορεί να φθάσει στην υδροληψία {name}: η πίεσή της προκύπτει {value}, ενώ χρειάζεται {limit}{cite}."
hydrant.pressure.remark.negative.many:
  en: "The working pressure is less than is required {at}. The design flow cannot reach hydrant {name} at all: its computed pressure is {value}, and it needs {limit}{cite}."
  el: "Η πίεση λειτουργίας είναι μικρότερη από την απαιτούμενη {at}. Στην υδροληψία {name} η παροχή υπολογισμού δεν μπορεί καν να φθάσει: η πίεση προκύπτει {value}, ενώ χρειάζονται {limit}{cite}."
hydrant.pressure.remark.request-left:
  en: "Please raise the head at the source, provide a booster pump or revise the layout, so that the pressure reaches {target}."
  el: "Παρακαλούμε να αυξήσετε το φορτίο στην πηγή, να προβλέψετε προωθητικό αντλιοστάσιο ή να αναθεωρήσετε τη χάραξη, ώστε η πίεση να φθάνει {target}."
hydrant.pressure.remark.effect: {en: "too little pressure", el: "ανεπαρκή πίεση"}
pipe.pressure-positive.remark.heading:
  en: "The line rises above the piezometric line {where}."
  el: "Η χάραξη περνά πάνω από την πιεζομετρική γραμμή {where}."
pipe.pressure-positive.remark.one:
  en: "The working pressure in pipe {name} falls to {value}, {distance} m from node {node}, and it must be at least {limit}{cite}."
  el: "Η πίεση λειτουργίας στον αγωγό {name} πέφτει σε {value}, σε απόσταση {distance} m από τον κόμβο {node}, ενώ πρέπει να είναι τουλάχιστον {limit}{cite}."
pipe.pressure-positive.remark.many:
  en: "The working pressure is too low to keep the line full {at}. {worst}"
  el: "Η πίεση λειτουργίας δεν αρκεί για να μένει γεμάτη η γραμμή {at}. {worst}"
pipe.pressure-positive.remark.request:
  en: "Please lower the line, widen the pipes upstream or raise the head at the source, until the pressure everywhere reaches {target}."
  el: "Παρακαλούμε να χαμηλώσετε τη χάραξη ή να αυξήσετε τις διαμέτρους ανάντη ή το φορτίο στην πηγή, ώστε η πίεση να φθάνει παντού {target}."
pipe.pressure-positive.remark.effect: {en: "a vacuum in normal operation", el: "υποπίεση κατά τη λειτουργία"}
hydrant.flow.remark.heading:
  en: "The outlet is too small for its field {where}."
  el: "Το στόμιο δεν επαρκεί για το αγροτεμάχιό του {where}."
hydrant.flow.remark.one:
  en: "An outlet of hydrant {name} gives {value}, and {field} draws {limit}{cite}."
  el: "Το στόμιο της υδροληψίας {name} δίνει {value}, ενώ το {field} χρειάζεται {limit}{cite}."
hydrant.flow.remark.while-running.one:
  en: "Hydrant {name} gives {value}, and {works} draw {limit} together{cite}."
  el: "Η υδροληψία {name} δίνει {value}, ενώ οι μονάδες {works} χρειάζονται μαζί {limit}{cite}."
hydrant.flow.remark.many:
  en: "An outlet gives less than its field draws {at}. {worst}"
  el: "Το στόμιο δίνει μικρότερη παροχή από όση χρειάζεται το αγροτεμάχιό του {at}. {worst}"
hydrant.flow.remark.request:
  en: "Please provide larger outlets, or water less land at once."
  el: "Παρακαλούμε να προβλέψετε μεγαλύτερα στόμια ή μικρότερη έκταση που αρδεύεται ταυτόχρονα."
hydrant.flow.remark.effect: {en: "too little flow for a field", el: "ανεπαρκή παροχή για αγροτεμάχιο"}
hydrant.crop.remark.heading:
  en: "The outlets are too small for the thirstiest crop {where}."
  el: "Τα στόμια δεν επαρκούν για την πιο απαιτητική καλλιέργεια {where}."
hydrant.crop.remark.one:
  en: "An outlet of hydrant {name} gives {value}, and its area needs {limit} under the thirstiest crop{cite}."
  el: "Το στόμιο της υδροληψίας {name} δίνει {value}, ενώ η έκτασή του χρειάζεται {limit} με την πιο απαιτητική καλλιέργεια{cite}."
hydrant.crop.remark.many:
  en: "The flow of an outlet cannot water its area under the thirstiest crop {at}. {worst}"
  el: "Η παροχή του στομίου δεν αρκεί για την έκτασή του με την πιο απαιτητική καλλιέργεια {at}. {worst}"
hydrant.crop.remark.request:
  en: "Please provide larger outlets, or give each a smaller area."
  el: "Παρακαλούμε να προβλέψετε μεγαλύτερα στόμια ή μικρότερη έκταση ανά στόμιο."
hydrant.crop.remark.effect:
  en: "too little flow for the thirstiest crop"
  el: "ανεπαρκή παροχή για την πιο απαιτητική καλλιέργεια"
hydrant.crop.remark.open-hours.heading:
  en: "The day is too short for the watering {where}."
  el: "Η ημέρα δεν επαρκεί για την άρδευση {where}."
hydrant.crop.remark.open-hours.one:
  en: "Hydrant {name} must be open for {value} a day to water {fields}, and {limit} are available{cite}."
  el: "Η υδροληψία {name} πρέπει να μένει ανοικτή {value} την ημέρα για να αρδεύσει τα {fields}, ενώ διατίθενται {limit}{cite}."
hydrant.crop.remark.open-hours.many:
  en: "The watering takes more hours than are available {at}. {worst}"
  el: "Η άρδευση χρειάζεται περισσότερες ώρες από τις διαθέσιμες {at}. {worst}"
hydrant.crop.remark.open-hours.request:
  en: "Please water more of the land at once, and size the outlets for that flow."
  el: "Παρακαλούμε να αρδεύεται μεγαλύτερη έκταση ταυτόχρονα και να διαστασιολογήσετε τα στόμια για την παροχή αυτή."
hydrant.crop.remark.open-hours.effect: {en: "too few hours for the watering", el: "ανεπαρκείς ώρες για την άρδευση"}
hydrant.crop.remark.draws-nothing.heading: {en: "No water is given {where}.", el: "Δεν παρέχεται νερό {where}."}
hydrant.crop.remark.draws-nothing.one:
  en: "Hydrant {name} gives no water to the works that it feeds{cite}."
  el: "Η υδροληψία {name} δεν δίνει νερό στα έργα που τροφοδοτεί{cite}."
hydrant.crop.remark.draws-nothing.many:
  en: "The works get no water {at}{cite}."
  el: "Τα έργα δεν παίρνουν νερό {at}{cite}."
hydrant.crop.remark.draws-nothing.request:
  en: "Please give each hydrant the flow that its works draw."
  el: "Παρακαλούμε να δώσετε σε κάθε υδροληψία την παροχή που χρειάζονται τα έργα της."
hydrant.crop.remark.draws-nothing.effect: {en: "a hydrant that gives no water", el: "υδροληψία που δεν δίνει νερό"}
hydrant.fields.remark.heading:
  en: "The fields cannot all be watered in time {where}."
  el: "Τα αγροτεμάχια δεν προλαβαίνουν να αρδευτούν {where}."
hydrant.fields.remark.one:
  en: "The fields of hydrant {name} draw {value} on average, and it delivers {limit}{cite}."
  el: "Τα αγροτεμάχια της υδροληψίας {name} χρειάζονται κατά μέσο όρο {value}, ενώ αυτή δίνει {limit}{cite}."
hydrant.fields.remark.many:
  en: "The fields draw more on average than their hydrant delivers {at}. {worst}"
  el: "Η μέση παροχή των αγροτεμαχίων ξεπερνά την παροχή της υδροληψίας τους {at}. {worst}"
hydrant.fields.remark.fields-at-once.one:
  en: "On average {value} fields must run at once at hydrant {name}, and it can supply {limit}{cite}."
  el: "Στην υδροληψία {name} πρέπει να λειτουργούν ταυτόχρονα κατά μέσο όρο {value} αγροτεμάχια, ενώ μπορεί να τροφοδοτήσει {limit}{cite}."
hydrant.fields.remark.fields-at-once.many:
  en: "More fields must run at once than the hydrant can supply {at}. {worst}"
  el: "Πρέπει να λειτουργούν ταυτόχρονα περισσότερα αγροτεμάχια από όσα μπορούν να τροφοδοτηθούν {at}. {worst}"
hydrant.fields.remark.request:
  en: "Please provide more or larger outlets, or shorten the irrigation cycles of the fields."
  el: "Παρακαλούμε να προβλέψετε περισσότερα ή μεγαλύτερα στόμια ή να συντομεύσετε τον κύκλο άρδευσης των αγροτεμαχίων."
hydrant.fields.remark.effect: {en: "more demand than the outlets can meet", el: "ζήτηση μεγαλύτερη από τη δυνατότητα των στομίων"}
