surge.pump-trip.title: {en: Surge on pump trip, el: Πλήγμα αντλιοστασίου}
surge.pump-trip.quantity: {en: Highest pressure, el: Μέγιστη πίεση}
surge.pump-trip.requirement:
  en: "After a loss of power, no pressure exceeds the class[[ by more than {allowance_atm} atm]] or falls to vapour pressure. Below {warn_below_atm} atm is a warning."
  el: "Μετά από διακοπή ρεύματος, η πίεση δεν ξεπερνά την κλάση[[ κατά περισσότερο από {allowance_atm} atm]] ούτε πέφτει στην τάση ατμών. Κάτω από {warn_below_atm} atm δίνει προειδοποίηση."
surge.pump-trip.about:
  en: "The trip is simulated from the design flow, alone and in a power cut that stops every pump that is not diesel. A pump with no inertia stops at once. A declared envelope never replaces the simulation, and must pass too. The vapour limit is ours."
  el: "Η διακοπή προσομοιώνεται από την παροχή υπολογισμού, μόνη της και μαζί με όλες τις αντλίες που δεν είναι πετρελαιοκίνητες. Αντλία χωρίς ροπή αδράνειας σταματά ακαριαία. Δηλωμένη περιβάλλουσα δεν υποκαθιστά την προσομοίωση, και πρέπει και αυτή να ικανοποιεί τα όρια. Το όριο της τάσης ατμών είναι δικό μας."
quantity.lowest-pressure: {en: Lowest pressure, el: Ελάχιστη πίεση}
step.vapour: {en: Vapour pressure, el: Τάση ατμών}
note.in-pipe: {en: "In pipe {pipe}.", el: "Στον αγωγό {pipe}."}
note.boils: {en: "The water column parts.", el: "Η στήλη του νερού διακόπτεται."}
note.in-pipe-as: {en: "In pipe {pipe}, as {event}.", el: "Στον αγωγό {pipe}, όταν {event}."}
note.overrun:
  en: "The vessel {vessels} runs empty and does not close, so its air expands on into the pipe."
  el: "Το αεροφυλάκιο {vessels} αδειάζει και δεν κλείνει, οπότε ο αέρας του διαστέλλεται μέσα στον αγωγό."
