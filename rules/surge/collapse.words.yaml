pipe.collapse.title: {en: "Collapse under a vacuum", el: "Σύνθλιψη από υποπίεση"}
pipe.collapse.quantity: {en: "Deepest vacuum", el: "Μέγιστη υποπίεση"}
pipe.collapse.requirement:
  en: "The deepest vacuum of any simulated event does not exceed the pressure under which the pipe buckles. A vacuum of more than {warn_percent} % of that pressure gives a warning."
  el: "Η μέγιστη υποπίεση όλων των γεγονότων της προσομοίωσης δεν ξεπερνά την πίεση λυγισμού του σωλήνα. Υποπίεση πάνω από το {warn_percent} % της πίεσης αυτής δίνει προειδοποίηση."
pipe.collapse.about:
  en: "The pipe is taken as a long, round tube with no support from the soil. The formula, Poisson's ratios and the warning are ours."
  el: "Ο σωλήνας θεωρείται μακρύς και κυκλικός, χωρίς στήριξη από το έδαφος. Ο τύπος, οι λόγοι Poisson και η προειδοποίηση είναι δικά μας."
step.vacuum: {en: "Vacuum", el: "Υποπίεση"}
step.usual-vacuum: {en: "Vacuum above which it warns", el: "Υποπίεση πάνω από την οποία προειδοποιεί"}
note.vacuum:
  en: "This happens when {event}, {distance} m from {node}."
  el: "Εμφανίζεται όταν {event}, {distance} m από {node}."
note.no-vacuum:
  en: "No simulated event leaves a vacuum in it."
  el: "Κανένα γεγονός της προσομοίωσης δεν αφήνει υποπίεση στον αγωγό."
note.any-vacuum:
  en: "Not every event could be simulated, but its wall bears the deepest vacuum that water allows."
  el: "Δεν προσομοιώθηκαν όλα τα γεγονότα, αλλά το τοίχωμά του αντέχει τη μέγιστη υποπίεση που επιτρέπει το νερό."
remedy.air-inlet-at:
  en: "let air in with an air valve about {distance} m from {node}, and state its `air_inlet_mm`"
  el: "τοποθετήστε αερεξαγωγό που εισάγει αέρα περίπου {distance} m από {node}, και δηλώστε το `air_inlet_mm` του"

# The sentences of remarks.
pipe.collapse.remark.heading: {en: "A vacuum may crush the line {where}.", el: "Υπάρχει κίνδυνος σύνθλιψης από υποπίεση {where}."}
pipe.collapse.remark.one:
  en: "When {event}, the vacuum in pipe {name} reaches {value}, and its wall buckles at {limit}{cite}."
  el: "Όταν {event}, η υποπίεση στον αγωγό {name} φθάνει σε {value}, ενώ το τοίχωμά του λυγίζει σε {limit}{cite}."
pipe.collapse.remark.warn.one:
  en: "When {event}, the vacuum in pipe {name} reaches {value}, and its wall safely bears only {limit}{cite}."
  el: "Όταν {event}, η υποπίεση στον αγωγό {name} φθάνει σε {value}, ενώ το τοίχωμά του αντέχει με ασφάλεια μόνο {limit}{cite}."
pipe.collapse.remark.many:
  en: "A surge leaves a deeper vacuum than the wall safely bears {at}. When {event}, it reaches {value} in pipe {name}, against {limit}{cite}."
  el: "Το πλήγμα αφήνει μεγαλύτερη υποπίεση από όση αντέχει με ασφάλεια το τοίχωμα {at}. Όταν {event}, αυτή φθάνει σε {value} στον αγωγό {name}, έναντι {limit}{cite}."
pipe.collapse.remark.request:
  en: "Please provide air inlets along this line, or use pipes with a thicker wall."
  el: "Παρακαλούμε να προβλέψετε συσκευές εισαγωγής αέρα στη γραμμή αυτή ή σωλήνες με παχύτερο τοίχωμα."
pipe.collapse.remark.effect: {en: "a risk of collapse under a vacuum", el: "κίνδυνο σύνθλιψης από υποπίεση"}
