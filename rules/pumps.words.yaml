pump.head.title: {en: Pump head, el: Μανομετρικό ύψος αντλίας}
pump.head.quantity: {en: Required head, el: Απαιτούμενο μανομετρικό ύψος}
pump.head.requirement:
  en: "At the design flow, the pump's duty point or curve gives at least the required head."
  el: "Για την παροχή υπολογισμού, το σημείο λειτουργίας ή η καμπύλη της αντλίας δίνει τουλάχιστον το απαιτούμενο μανομετρικό ύψος."
pump.head.about:
  en: "The check fails if the design flow is beyond the duty point or the end of the curve."
  el: Παροχή πέρα από το σημείο λειτουργίας ή το τέλος της καμπύλης δίνει αποτυχία.
quantity.pump-flow: {en: Design flow of one pump, el: Παροχή υπολογισμού μίας αντλίας}
pump.suction.title: {en: Suction lift, el: Ύψος αναρρόφησης}
pump.suction.quantity: {en: Suction lift, el: Ύψος αναρρόφησης}
pump.suction.requirement:
  en: "The suction lift is at most the highest possible lift minus the pump's NPSH. For a lift of up to {npsh_needed_above_m} m, the NPSH may be left out."
  el: "Το ύψος αναρρόφησης είναι το πολύ το μέγιστο δυνατό, μείον το NPSH της αντλίας. Έως {npsh_needed_above_m} m αναρρόφησης το NPSH μπορεί να παραλειφθεί."
pump.motor.title: {en: Motor power, el: Ισχύς κινητήρα}
pump.motor.quantity: {en: "Power needed, with reserve", el: Απαιτούμενη ισχύς με προσαύξηση}
pump.motor.requirement:
  en: "The motor is rated for the shaft power times a reserve: {reserve}."
  el: "Ο κινητήρας καλύπτει την ισχύ της αντλίας επί συντελεστή προσαύξησης: {reserve}."
pump.motor.about:
  en: "The power is that of the head which the pump gives at the design flow. With `regulation: variable_speed` it is that of the head needed."
  el: "Η ισχύς αντιστοιχεί στο ύψος που δίνει η αντλία για την παροχή υπολογισμού. Με `regulation: variable_speed` αντιστοιχεί στο απαιτούμενο ύψος."
step.motor: {en: With the reserve, el: Με την προσαύξηση}
pump.efficiency.title: {en: Pump efficiency, el: Βαθμός απόδοσης αντλίας}
pump.efficiency.quantity: {en: Efficiency assumed, el: Βαθμός απόδοσης που λαμβάνεται}
pump.efficiency.requirement:
  en: "The efficiency assumed is {lowest} to {highest}."
  el: "Ο βαθμός απόδοσης λαμβάνεται από {lowest} έως {highest}."
note.operating-point:
  en: "The pump delivers up to {flow} L/s, and its curve ends at {most} L/s. The limit is its head at zero flow."
  el: "Η αντλία δίνει έως {flow} L/s, και η καμπύλη της τελειώνει στα {most} L/s. Το όριο είναι το μανομετρικό της ύψος σε μηδενική παροχή."
remedy.other-pump:
  en: "choose a pump whose curve covers this flow and head"
  el: "επιλέξτε αντλία με καμπύλη που καλύπτει αυτή την παροχή και το μανομετρικό ύψος"

# The sentences of remarks.
pump.head.remark.one:
  en: "Pump {name} must give a head of {value}, and it can give {limit}{cite}."
  el: "Η αντλία {name} πρέπει να δίνει μανομετρικό ύψος {value}, ενώ μπορεί να δώσει {limit}{cite}."
pump.head.remark.many:
  en: "The head that is needed is more than can be given {at}. {worst}"
  el: "Το απαιτούμενο μανομετρικό ύψος ξεπερνά το διαθέσιμο {at}. {worst}"
pump.head.remark.pump-flow.one:
  en: "Pump {name} must deliver {value}, and its stated duty reaches only {limit}{cite}."
  el: "Η αντλία {name} πρέπει να δίνει παροχή {value}, ενώ τα στοιχεία της φθάνουν μόνο έως {limit}{cite}."
pump.head.remark.pump-flow.many:
  en: "The design flow lies beyond the stated duty {at}. {worst}"
  el: "Η παροχή υπολογισμού βρίσκεται πέρα από τη δηλωμένη περιοχή λειτουργίας {at}. {worst}"
pump.head.remark.heading:
  en: "The head or flow is not enough {where}."
  el: "Το μανομετρικό ύψος ή η παροχή δεν επαρκεί {where}."
pump.head.remark.request:
  en: "Please choose a pump whose curve covers the design flow and head, and supply that curve."
  el: "Παρακαλούμε να επιλέξετε αντλία που να καλύπτει την παροχή υπολογισμού και το μανομετρικό ύψος και να υποβάλετε την καμπύλη της."
pump.head.remark.effect: {en: "too great a duty", el: "υπέρβαση της περιοχής λειτουργίας"}
pump.suction.remark.heading: {en: "The suction lift is too great {where}.", el: "Το ύψος αναρρόφησης είναι υπερβολικό {where}."}
pump.suction.remark.one:
  en: "Pump {name} stands {value} above the water, and it will cavitate above {limit}{cite}."
  el: "Η αντλία {name} βρίσκεται {value} πάνω από το νερό, ενώ πάνω από {limit} εμφανίζεται σπηλαίωση{cite}."
pump.suction.remark.many:
  en: "The suction lift is so great that there will be cavitation {at}. {worst}"
  el: "Το ύψος αναρρόφησης είναι τόσο μεγάλο ώστε θα εμφανιστεί σπηλαίωση {at}. {worst}"
pump.suction.remark.request:
  en: "Please set the pump lower, or reduce the losses of its suction pipe."
  el: "Παρακαλούμε να τοποθετήσετε την αντλία χαμηλότερα ή να μειώσετε τις απώλειες της αναρρόφησης."
pump.suction.remark.effect: {en: "too great a suction lift", el: "υπερβολικό ύψος αναρρόφησης"}
pump.motor.remark.heading: {en: "The motor is too small {where}.", el: "Η ισχύς του κινητήρα δεν επαρκεί {where}."}
pump.motor.remark.one:
  en: "Pump {name} needs {value} with the reserve, and its motor is rated at {limit}{cite}."
  el: "Η αντλία {name} χρειάζεται {value} μαζί με την προσαύξηση, ενώ ο κινητήρας της έχει ισχύ {limit}{cite}."
pump.motor.remark.many:
  en: "The power that is needed, with the reserve, is more than the motor's rating {at}. {worst}"
  el: "Η απαιτούμενη ισχύς, μαζί με την προσαύξηση, ξεπερνά την ισχύ του κινητήρα {at}. {worst}"
pump.motor.remark.request:
  en: "Please choose a motor that is rated for that power."
  el: "Παρακαλούμε να επιλέξετε κινητήρα που να καλύπτει την ισχύ αυτή."
pump.motor.remark.effect: {en: "an overloaded motor", el: "υπερφόρτιση του κινητήρα"}
pump.efficiency.remark.heading:
  en: "An unusual efficiency is assumed {where}."
  el: "Λαμβάνεται ασυνήθης βαθμός απόδοσης {where}."
pump.efficiency.remark.one:
  en: "The efficiency of pump {name} is taken as {value}, and the usual range is {lowest} to {highest}{cite}."
  el: "Ο βαθμός απόδοσης της αντλίας {name} λαμβάνεται {value}, ενώ τα συνήθη όρια είναι {lowest} έως {highest}{cite}."
pump.efficiency.remark.many:
  en: "The efficiency is outside the usual range {at}. {worst}"
  el: "Ο βαθμός απόδοσης είναι εκτός των συνήθων ορίων {at}. {worst}"
pump.efficiency.remark.request:
  en: "Please supply the maker's curve that shows this efficiency, or assume a usual one."
  el: "Παρακαλούμε να υποβάλετε την καμπύλη του κατασκευαστή που τον τεκμηριώνει ή να λάβετε συνήθη τιμή."
pump.efficiency.remark.effect: {en: "an unusual efficiency", el: "ασυνήθη βαθμό απόδοσης"}
