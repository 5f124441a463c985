pipe.velocity-max.title: {en: Highest velocity, el: Μέγιστη ταχύτητα}
pipe.velocity-max.quantity: {en: Velocity, el: Ταχύτητα}
pipe.velocity-max.requirement:
  en: "The velocity at design flow is within the limit for the bore. These are the limits in m/s, for bores up to and including each size in mm: {max_ms_by_bore_mm}."
  el: "Η ταχύτητα για την παροχή υπολογισμού δεν ξεπερνά το όριο της εσωτερικής διαμέτρου. Τα όρια σε m/s, για διαμέτρους μέχρι και την καθεμία από τις εξής σε mm, είναι: {max_ms_by_bore_mm}."
pipe.velocity-min.title: {en: Lowest velocity, el: Ελάχιστη ταχύτητα}
pipe.velocity-min.quantity: {en: Velocity, el: Ταχύτητα}
pipe.velocity-min.requirement:
  en: "The velocity at design flow is at least {min_ms} m/s. In a bore above {large_bore_mm} mm, a velocity under {large_min_ms} m/s gives a warning."
  el: "Η ταχύτητα για την παροχή υπολογισμού είναι τουλάχιστον {min_ms} m/s. Σε διάμετρο άνω των {large_bore_mm} mm, ταχύτητα κάτω από {large_min_ms} m/s δίνει προειδοποίηση."
pipe.velocity-min.about:
  en: "With shifts, a pipe is judged on the shift in which it carries the most water. A pipe is not judged if it is closed, is an idle bypass, or leads only to standby equipment."
  el: "Με βάρδιες, ο αγωγός κρίνεται στη βάρδια με τη μεγαλύτερη παροχή του. Δεν κρίνονται ο κλειστός αγωγός, η αδρανής παράκαμψη και ο κλάδος προς εφεδρικό στοιχείο."
pipe.class-min.title: {en: Lowest pipe class, el: Ελάχιστη κλάση σωλήνων}
pipe.class-min.quantity: {en: Class, el: Κλάση}
pipe.class-min.requirement: {en: "A pipe's class is at least {min_atm} atm.", el: "Η κλάση του σωλήνα είναι τουλάχιστον {min_atm} atm."}
pipe.class-static.title: {en: Class against static pressure, el: Κλάση και υδροστατική πίεση}
pipe.class-static.quantity: {en: Static pressure, el: Υδροστατική πίεση}
pipe.class-static.requirement:
  en: The highest static pressure P0, at the pipe's lowest point, is below its class.
  el: Η μέγιστη υδροστατική πίεση P0, στο χαμηλότερο σημείο του αγωγού, είναι μικρότερη από την κλάση του.
none.standby:
  en: "It has no design flow, since it is closed, is a bypass, or leads only to standby equipment."
  el: "Δεν έχει παροχή υπολογισμού, γιατί είναι κλειστός, είναι παρακαμπτήριος ή οδηγεί μόνο σε εφεδρικό στοιχείο."
none.to-device:
  en: "It only leads to an air vessel or a relief valve."
  el: "Οδηγεί μόνο σε αεροφυλάκιο ή αντιπληγματική βαλβίδα."

# The sentences of remarks.
pipe.velocity-max.remark.heading-one: {en: "Pipe {name} is too narrow.", el: "Η διάμετρος του αγωγού {name} δεν επαρκεί."}
pipe.velocity-max.remark.heading: {en: "The water flows too fast {where}.", el: "Η ταχύτητα ροής είναι υπερβολική {where}."}
pipe.velocity-max.remark.one:
  en: "The velocity in pipe {name} is {value} at the design flow, and the limit for its size is {limit}{cite}."
  el: "Η ταχύτητα στον αγωγό {name} είναι {value} για την παροχή υπολογισμού, ενώ το όριο για τη διάμετρό του είναι {limit}{cite}."
pipe.velocity-max.remark.many:
  en: "The velocity at the design flow is above the limit {at}. The worst is pipe {name}, with {value} where {limit} is allowed{cite}."
  el: "Η ταχύτητα για την παροχή υπολογισμού υπερβαίνει το όριο {at}. Δυσμενέστερος είναι ο αγωγός {name}, με {value} έναντι ορίου {limit}{cite}."
pipe.velocity-max.remark.request:
  en: "Please choose larger sizes, so that the velocity does not exceed {target}."
  el: "Παρακαλούμε να επιλέξετε μεγαλύτερες διαμέτρους, ώστε η ταχύτητα να μην υπερβαίνει {target}."
pipe.velocity-max.remark.request-left:
  en: "Please revise the sizes of the whole line, or divide its flow, so that the velocity does not exceed {target}."
  el: "Παρακαλούμε να επανεξετάσετε τις διαμέτρους όλης της γραμμής ή να επιμερίσετε την παροχή της, ώστε η ταχύτητα να μην υπερβαίνει {target}."
pipe.velocity-max.remark.effect: {en: "too high a velocity", el: "υπερβολική ταχύτητα"}
pipe.velocity-min.remark.heading: {en: "The water flows too slowly {where}.", el: "Η ταχύτητα ροής είναι πολύ μικρή {where}."}
pipe.velocity-min.remark.one:
  en: "The velocity in pipe {name} is only {value} at the design flow, and at least {limit} is required so that silt does not settle{cite}."
  el: "Η ταχύτητα στον αγωγό {name} είναι μόνο {value} για την παροχή υπολογισμού, ενώ χρειάζεται τουλάχιστον {limit} για να μην αποτίθενται φερτά{cite}."
pipe.velocity-min.remark.many:
  en: "The velocity at the design flow is too low {at}, so silt may settle. The velocity is only {value} in pipe {name}, where at least {limit} is required{cite}."
  el: "Η ταχύτητα για την παροχή υπολογισμού είναι πολύ μικρή {at}, με κίνδυνο απόθεσης φερτών. Στον αγωγό {name} είναι μόνο {value}, ενώ απαιτείται τουλάχιστον {limit}{cite}."
pipe.velocity-min.remark.request:
  en: "Please choose a smaller size, so that the velocity reaches {target}, or justify the departure where that is not possible."
  el: "Παρακαλούμε να επιλέξετε μικρότερη διάμετρο, ώστε η ταχύτητα να φθάνει {target}, ή να αιτιολογήσετε την παρέκκλιση όπου αυτό δεν είναι δυνατό."
pipe.velocity-min.remark.request-left:
  en: "Please justify the low velocity and say how the line will be flushed, or revise the layout."
  el: "Παρακαλούμε να αιτιολογήσετε τη μικρή ταχύτητα και να προβλέψετε τον καθαρισμό της γραμμής, ή να αναθεωρήσετε τη χάραξη."
pipe.velocity-min.remark.effect: {en: "too low a velocity", el: "πολύ μικρή ταχύτητα"}
pipe.class-min.remark.heading-one: {en: "The class of pipe {name} is too low.", el: "Η κλάση του αγωγού {name} δεν επαρκεί."}
pipe.class-min.remark.heading:
  en: "Pipe class is below the lowest that is allowed {where}."
  el: "Η κλάση των σωλήνων είναι μικρότερη από την ελάχιστη επιτρεπτή {where}."
pipe.class-min.remark.one:
  en: "Pipe {name} is of class {value}, and the lowest class allowed is {limit}{cite}."
  el: "Ο αγωγός {name} είναι κλάσης {value}, ενώ η ελάχιστη επιτρεπτή κλάση είναι {limit}{cite}."
pipe.class-min.remark.same:
  en: "The class is {value} {at}, and the lowest class allowed is {limit}{cite}."
  el: "Η κλάση είναι {value} {at}, ενώ η ελάχιστη επιτρεπτή είναι {limit}{cite}."
pipe.class-min.remark.many:
  en: "The class is below the lowest allowed {at}. Pipe {name} is of class {value}, and at least {limit} is required{cite}."
  el: "Η κλάση είναι μικρότερη από την ελάχιστη επιτρεπτή {at}. Ο αγωγός {name} είναι κλάσης {value}, ενώ απαιτείται τουλάχιστον {limit}{cite}."
pipe.class-min.remark.request:
  en: "Please use no class below {limit}."
  el: "Παρακαλούμε να μη χρησιμοποιήσετε κλάση μικρότερη από {limit}."
pipe.class-min.remark.effect: {en: "a class below the lowest allowed", el: "κλάση μικρότερη από την ελάχιστη επιτρεπτή"}
pipe.class-static.remark.heading-one: {en: "The class of pipe {name} is too low.", el: "Η κλάση του αγωγού {name} δεν επαρκεί."}
pipe.class-static.remark.heading: {en: "Pipe class is too low {where}.", el: "Η κλάση των σωλήνων δεν επαρκεί {where}."}
pipe.class-static.remark.one:
  en: "Pipe {name} stands under a static pressure of {value}, and its class is only {limit}{cite}."
  el: "Ο αγωγός {name} δέχεται υδροστατική πίεση {value}, ενώ η κλάση του είναι μόνο {limit}{cite}."
pipe.class-static.remark.many:
  en: "The static pressure is too high for the class {at}. It reaches {value} in pipe {name}, whose class is {limit}{cite}."
  el: "Η υδροστατική πίεση είναι υπερβολική για την κλάση {at}. Φθάνει σε {value} στον αγωγό {name}, που είναι κλάσης {limit}{cite}."
pipe.class-static.remark.request:
  en: "Please use a class that is above the static pressure and bears the surges and the site test, or reduce the pressure in this zone."
  el: "Παρακαλούμε να επιλέξετε κλάση μεγαλύτερη από την υδροστατική πίεση, που να αντέχει και τα πλήγματα και τη δοκιμασία, ή να μειώσετε την πίεση στη ζώνη αυτή."
pipe.class-static.remark.request-left:
  en: "Please choose a pipe that bears the static pressure and the surges, if need be of another material, or reduce the pressure in this zone."
  el: "Παρακαλούμε να επιλέξετε σωλήνα που να αντέχει την υδροστατική πίεση και τα πλήγματα, εν ανάγκη από άλλο υλικό, ή να μειώσετε την πίεση στη ζώνη αυτή."
pipe.class-static.remark.effect:
  en: "a static pressure too high for the class"
  el: "υδροστατική πίεση υπερβολική για την κλάση"
