pipe.wall.title: {en: "Wall against class", el: "Πάχος τοιχώματος ως προς την κλάση"}
pipe.wall.quantity: {en: "Wall", el: "Πάχος τοιχώματος"}
pipe.wall.requirement:
  en: "The wall of a plastic pipe is at least {share} of the thickness that its class needs, at these design stresses in MPa: {stress_mpa}. Any other wall must at least bear its class at these generous stresses in MPa: {generous_stress_mpa}."
  el: "Το τοίχωμα πλαστικού σωλήνα είναι τουλάχιστον {share} του πάχους που απαιτεί η κλάση του, με τις εξής τάσεις σχεδιασμού σε MPa: {stress_mpa}. Κάθε άλλο τοίχωμα πρέπει τουλάχιστον να αντέχει την κλάση του με τις εξής ευνοϊκές τάσεις σε MPa: {generous_stress_mpa}."
pipe.wall.about:
  en: "10 atm is taken as 1 MPa. A pass at a generous stress still rests on the designer's word. A material that is not listed takes the highest stress, if its wall is given. A field's pipe is checked if it states a material, a class and a wall."
  el: "Οι 10 atm λαμβάνονται ως 1 MPa. Η επάρκεια με ευνοϊκή τάση εξακολουθεί να στηρίζεται στη δήλωση του μελετητή. Υλικό που δεν αναφέρεται παίρνει τη μεγαλύτερη τάση, αν δίνεται το πάχος του. Γραμμή αγροτεμαχίου ελέγχεται αν δηλώνει υλικό, κλάση και πάχος."
step.least-wall: {en: "Least wall for the class", el: "Ελάχιστο πάχος για την κλάση"}
note.class-as-stated:
  en: "Its class of {atm} atm cannot be recomputed from its wall."
  el: "Η κλάση των {atm} atm δεν μπορεί να επανυπολογιστεί από το τοίχωμα."
none.walls: {en: "No pipe states a class and a wall.", el: "Κανένας αγωγός δεν δηλώνει κλάση και πάχος."}
key.wall_mm: {en: "wall", el: "πάχος τοιχώματος"}
note.generous-stress:
  en: "This least wall assumes a generous stress. The maker's wall for the class will be thicker."
  el: "Το ελάχιστο αυτό πάχος προϋποθέτει ευνοϊκή τάση. Το πάχος του κατασκευαστή για την κλάση θα είναι μεγαλύτερο."
remedy.makers-wall:
  en: "state the maker's wall for this class"
  el: "δηλώστε το πάχος τοιχώματος του κατασκευαστή για την κλάση αυτή"

# The sentences of remarks.
pipe.wall.remark.heading:
  en: "The wall is too thin for the stated class {where}."
  el: "Το τοίχωμα είναι πολύ λεπτό για τη δηλωμένη κλάση {where}."
pipe.wall.remark.one:
  en: "The wall {at} is {value} thick, and the stated class needs at least {limit}{cite}."
  el: "Το τοίχωμα {at} έχει πάχος {value}, ενώ η δηλωμένη κλάση απαιτεί τουλάχιστον {limit}{cite}."
pipe.wall.remark.many:
  en: "The wall cannot bear the stated class {at}. {worst}"
  el: "Το τοίχωμα δεν αντέχει τη δηλωμένη κλάση {at}. {worst}"
pipe.wall.remark.request:
  en: "Please state the maker's wall for the class, and repeat the calculation with the bore that it leaves."
  el: "Παρακαλούμε να δηλώσετε το πάχος του κατασκευαστή για την κλάση και να επαναλάβετε τον υπολογισμό με την αντίστοιχη εσωτερική διάμετρο."
pipe.wall.remark.effect: {en: "too thin a wall", el: "ανεπαρκές πάχος τοιχώματος"}
