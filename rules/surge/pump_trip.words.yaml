surge.pump-trip.title: {en: Surge on pump trip, el: Πλήγμα αντλιοστασίου}
surge.pump-trip.quantity: {en: Highest pressure, el: Μέγιστη πίεση}
surge.pump-trip.requirement:
  en: "After a loss of power, no pressure exceeds the class[[ by more than {allowance_atm} atm]] or falls to vapour pressure. A pressure below {warn_below_atm} atm gives a warning."
  el: "Μετά από διακοπή ρεύματος, η πίεση δεν ξεπερνά την κλάση[[ κατά περισσότερο από {allowance_atm} atm]] ούτε πέφτει στην τάση ατμών. Πίεση κάτω από {warn_below_atm} atm δίνει προειδοποίηση."
surge.pump-trip.about:
  en: "The trip is simulated from the design flow. Each pump trips alone, and also in a power cut that stops all pumps except diesel ones. A pump with no inertia stops at once. The highest and lowest pressures that the designer declares must pass too, but they never replace the simulation. The vapour limit is ours."
  el: "Η διακοπή προσομοιώνεται από την παροχή υπολογισμού. Κάθε αντλία σταματά μόνη της, αλλά και μαζί με όλες τις αντλίες που δεν είναι πετρελαιοκίνητες. Αντλία χωρίς ροπή αδράνειας σταματά ακαριαία. Δηλωμένη περιβάλλουσα δεν υποκαθιστά την προσομοίωση, και πρέπει και αυτή να ικανοποιεί τα όρια. Το όριο της τάσης ατμών είναι δικό μας."
quantity.lowest-pressure: {en: Lowest pressure, el: Ελάχιστη πίεση}
step.vapour: {en: Vapour pressure, el: Τάση ατμών}
note.in-pipe: {en: "In pipe {pipe}.", el: "Στον αγωγό {pipe}."}
note.boils: {en: "The water column parts.", el: "Η στήλη του νερού διακόπτεται."}
note.in-pipe-as: {en: "This happens in pipe {pipe}, when {event}.", el: "Εμφανίζεται στον αγωγό {pipe}, όταν {event}."}
note.overrun:
  en: "The vessel {vessels} runs empty and does not close, so its air expands on into the pipe."
  el: "Το αεροφυλάκιο {vessels} αδειάζει και δεν κλείνει, οπότε ο αέρας του διαστέλλεται μέσα στον αγωγό."

# The sentences of remarks.
surge.pump-trip.remark.heading:
  en: "The network is not protected against a loss of power."
  el: "Το δίκτυο δεν προστατεύεται από τη διακοπή ρεύματος."
surge.pump-trip.remark.one:
  en: "When the pumps at {name} lose power, the pressure in pipe {pipe} rises to {value}, and its class allows {limit}{cite}.{others}"
  el: "Όταν διακοπεί το ρεύμα στο αντλιοστάσιο {name}, η πίεση στον αγωγό {pipe} ανεβαίνει σε {value}, ενώ η κλάση του επιτρέπει {limit}{cite}.{others}"
surge.pump-trip.remark.declared.one:
  en: "By the study's own figures for a loss of power at {name}, the pressure in pipe {pipe} rises to {value}, and its class allows {limit}{cite}.{others}"
  el: "Κατά τους υπολογισμούς της ίδιας της μελέτης για διακοπή ρεύματος στο αντλιοστάσιο {name}, η πίεση στον αγωγό {pipe} ανεβαίνει σε {value}, ενώ η κλάση του επιτρέπει {limit}{cite}.{others}"
surge.pump-trip.remark.many:
  en: "A loss of power {at} raises the pressure above the class. After a trip at {name}, pipe {pipe} reaches {value}, and its class allows {limit}{cite}."
  el: "Η διακοπή ρεύματος {at} ανεβάζει την πίεση πάνω από την κλάση. Με διακοπή στο αντλιοστάσιο {name}, ο αγωγός {pipe} δέχεται {value}, ενώ η κλάση του επιτρέπει {limit}{cite}."
surge.pump-trip.remark.lowest-pressure.one:
  en: "When the pumps at {name} lose power, the pressure in pipe {pipe} falls to that of vapour, and the water column parts{cite}.{others}"
  el: "Όταν διακοπεί το ρεύμα στο αντλιοστάσιο {name}, η πίεση στον αγωγό {pipe} πέφτει στην τάση ατμών και η στήλη του νερού διακόπτεται{cite}.{others}"
surge.pump-trip.remark.lowest-pressure.many:
  en: "A loss of power {at} leaves a deep vacuum in the line. After a trip at {name}, the pressure in pipe {pipe} falls to that of vapour, and the water column parts{cite}."
  el: "Η διακοπή ρεύματος {at} αφήνει μεγάλη υποπίεση στη γραμμή. Με διακοπή στο αντλιοστάσιο {name}, η πίεση στον αγωγό {pipe} πέφτει στην τάση ατμών και η στήλη του νερού διακόπτεται{cite}."
surge.pump-trip.remark.lowest-pressure.warn.heading:
  en: "A loss of power leaves a vacuum in the line."
  el: "Η διακοπή ρεύματος αφήνει υποπίεση στη γραμμή."
surge.pump-trip.remark.lowest-pressure.warn.one:
  en: "When the pumps at {name} lose power, the pressure in pipe {pipe} falls to {value}, and it should not fall below {limit}{cite}.{others}"
  el: "Όταν διακοπεί το ρεύμα στο αντλιοστάσιο {name}, η πίεση στον αγωγό {pipe} πέφτει σε {value}, ενώ το κατώτατο όριο είναι {limit}{cite}.{others}"
surge.pump-trip.remark.lowest-pressure.warn.many:
  en: "A loss of power {at} leaves a vacuum in the line. After a trip at {name}, the pressure in pipe {pipe} falls to {value}, and it should not fall below {limit}{cite}."
  el: "Η διακοπή ρεύματος {at} αφήνει υποπίεση στη γραμμή. Με διακοπή στο αντλιοστάσιο {name}, η πίεση στον αγωγό {pipe} πέφτει σε {value}, ενώ το κατώτατο όριο είναι {limit}{cite}."
surge.pump-trip.remark.request:
  en: "Please size the protection of the pumping station, such as an air vessel and air inlets, and submit the surge calculation."
  el: "Παρακαλούμε να διαστασιολογήσετε την αντιπληγματική προστασία του αντλιοστασίου, όπως αεροφυλάκιο και συσκευές εισαγωγής αέρα, και να υποβάλετε τον υπολογισμό του πλήγματος."
surge.pump-trip.remark.effect: {en: "too great a surge from a loss of power", el: "υπερβολικό πλήγμα από διακοπή ρεύματος"}
surge.pump-trip.remark.lowest-pressure.effect: {en: "a vacuum after a loss of power", el: "υποπίεση μετά από διακοπή ρεύματος"}
