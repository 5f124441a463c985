pump.head.title: {en: Pump head, el: Μανομετρικό ύψος αντλίας}
pump.head.quantity: {en: Required head, el: Απαιτούμενο μανομετρικό ύψος}
pump.head.requirement:
  en: "At the design flow, the pump's duty point or curve gives at least the required head."
  el: "Για την παροχή υπολογισμού, το σημείο λειτουργίας ή η καμπύλη της αντλίας δίνει τουλάχιστον το απαιτούμενο μανομετρικό ύψος."
pump.head.about:
  en: A design flow beyond the duty point or the end of the curve fails.
  el: Παροχή πέρα από το σημείο λειτουργίας ή το τέλος της καμπύλης δίνει αποτυχία.
quantity.pump-flow: {en: Design flow of one pump, el: Παροχή υπολογισμού μίας αντλίας}
pump.suction.title: {en: Suction lift, el: Ύψος αναρρόφησης}
pump.suction.quantity: {en: Suction lift, el: Ύψος αναρρόφησης}
pump.suction.requirement:
  en: "The suction lift is at most the highest possible, less the pump's NPSH. Up to {npsh_needed_above_m} m of lift, the NPSH may be left out."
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
  en: "It gives up to {flow} L/s, on a curve that ends at {most}. The limit is its head at no flow."
  el: "Δίνει έως {flow} L/s, σε καμπύλη που τελειώνει στα {most}. Το όριο είναι το φορτίο της σε μηδενική παροχή."
remedy.other-pump:
  en: "choose a pump whose curve covers this flow and head"
  el: "επιλέξτε αντλία με καμπύλη που καλύπτει αυτή την παροχή και το φορτίο"
