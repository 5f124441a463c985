input.length.title: {en: "Length against coordinates", el: "Μήκος ως προς τις συντεταγμένες"}
input.length.quantity: {en: "Length", el: "Μήκος"}
input.length.requirement:
  en: "A pipe's length is at least {share} of the straight line through its ends and its profile, minus {slack_m} m. The same holds for every stretch of its profile."
  el: "Ο αγωγός έχει μήκος τουλάχιστον {share} της ευθείας από τα άκρα και τη μηκοτομή του, μείον {slack_m} m. Το ίδιο ισχύει για κάθε τμήμα της μηκοτομής του."
input.length.about:
  en: "Across a node with no coordinates, the pipes are measured together. A model's coordinates count only with a `crs`."
  el: "Όπου ένας κόμβος δεν έχει συντεταγμένες, οι αγωγοί μετρώνται μαζί. Οι συντεταγμένες μοντέλου λογίζονται μόνο με `crs`."
step.straight-line: {en: "Least length", el: "Ελάχιστο μήκος"}
note.by-coordinates: {en: "The length is measured from {start} to {end}.", el: "Το μήκος μετράται από {start} έως {end}."}
note.by-levels:
  en: "The length is measured from {start} to {end}, by the levels alone."
  el: "Το μήκος μετράται από {start} έως {end}, μόνο από τις στάθμες."
remedy.measure-again:
  en: "correct the length, or the coordinates or levels of its ends"
  el: "διορθώστε το μήκος, ή τις συντεταγμένες ή τις στάθμες των άκρων"
input.source.title: {en: "A source high above its node", el: "Πηγή ψηλά πάνω από τον κόμβο της"}
input.source.quantity: {en: "Head above the node", el: "Φορτίο πάνω από τον κόμβο"}
input.source.requirement:
  en: "If a source has no pump and its head is more than {max_rise_m} m above its node, the design states its `kind`."
  el: "Αν μια πηγή δεν έχει αντλία και το φορτίο της είναι περισσότερο από {max_rise_m} m πάνω από τον κόμβο της, η μελέτη δηλώνει το `kind` της."
input.source.about:
  en: "Until its `kind` is stated, the source is not checked. The design may have left out a pump, and with it the surge after a loss of power."
  el: "Ώσπου να δηλωθεί το `kind`, η πηγή δεν ελέγχεται. Η μελέτη μπορεί να έχει παραλείψει μια αντλία, και μαζί της το πλήγμα από διακοπή ρεύματος."
step.above-node: {en: "Head above the node", el: "Φορτίο πάνω από τον κόμβο"}
gap.source-kind:
  en: "Its head is {metres} m above its node. Give its `pump`, or its `{key}`: `reservoir`, `tower` or `connection`."
  el: "Το φορτίο της είναι {metres} m πάνω από τον κόμβο της. Δώστε το `pump` της, ή το `{key}` της: `reservoir`, `tower` ή `connection`."
note.source-kind:
  en: "Its head is {metres} m above its node, because it is a {kind}."
  el: "Το φορτίο της είναι {metres} m πάνω από τον κόμβο της, επειδή είναι {kind}."
none.unpumped: {en: "It has a pump.", el: "Έχει αντλία."}
table.reservoir: {en: "reservoir", el: "ταμιευτήρας"}
table.tower: {en: "water tower", el: "υδατόπυργος"}
table.connection: {en: "connection to another network", el: "σύνδεση με άλλο δίκτυο"}

# The sentences of remarks.
input.length.remark.heading: {en: "The stated length is too short {where}.", el: "Το δηλωμένο μήκος είναι πολύ μικρό {where}."}
input.length.remark.one:
  en: "The length of pipe {name} is given as {value} from {start} to {end}, and the positions and levels call for at least {limit}{cite}."
  el: "Το μήκος του αγωγού {name} δίνεται {value} από {start} έως {end}, ενώ από τις θέσεις και τις στάθμες προκύπτει τουλάχιστον {limit}{cite}."
input.length.remark.many:
  en: "The stated length is less than the straight line between the ends {at}. {worst}"
  el: "Το δηλωμένο μήκος είναι μικρότερο από την ευθεία μεταξύ των άκρων {at}. {worst}"
input.length.remark.request:
  en: "Please correct the length, or the coordinates and levels of the ends."
  el: "Παρακαλούμε να διορθώσετε το μήκος ή τις συντεταγμένες και τις στάθμες των άκρων."
input.length.remark.effect: {en: "a length that is too short for the levels", el: "μήκος ασύμβατο με τις στάθμες"}
input.source.remark.heading:
  en: "It is not clear what gives the head {where}."
  el: "Δεν είναι σαφές από πού προέρχεται το φορτίο {where}."
input.source.remark.one:
  en: "The head of source {name} is {value} above its node, and no pump or tower is described{cite}."
  el: "Το φορτίο της πηγής {name} είναι {value} πάνω από τον κόμβο της, χωρίς να περιγράφεται αντλία ή υδατόπυργος{cite}."
input.source.remark.many:
  en: "The head stands far above the node {at}, and no pump or tower is described. {worst}"
  el: "Το φορτίο βρίσκεται πολύ πάνω από τον κόμβο {at}, χωρίς να περιγράφεται αντλία ή υδατόπυργος. {worst}"
input.source.remark.request:
  en: "Please describe the pump, the tower or the connection that gives this head."
  el: "Παρακαλούμε να περιγράψετε την αντλία, τον υδατόπυργο ή τη σύνδεση που δίνει το φορτίο αυτό."
input.source.remark.effect: {en: "a head that is not explained", el: "ανεξήγητο φορτίο"}
