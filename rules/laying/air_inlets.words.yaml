air.inlet.title: {en: "Air inlets", el: "Συσκευές εισαγωγής αέρα"}
air.inlet.quantity: {en: "Air that the inlet admits", el: "Παροχή εισαγωγής αέρα"}
air.inlet.requirement:
  en: "If the pipe bursts below an air valve, the valve's inlet admits as much air as the water that flows out. The air is taken to enter at {air_speed_ms} m/s. A control valve has an air inlet if the line falls by more than {max_fall_m} m beyond it."
  el: "Σε θραύση του αγωγού χαμηλότερα από έναν αερεξαγωγό, το στόμιο εισαγωγής του δέχεται τόσο αέρα όσο νερό εκρέει. Η ταχύτητα του αέρα λαμβάνεται {air_speed_ms} m/s. Η δικλείδα ελέγχου ροής έχει συσκευή εισαγωγής αέρα, αν ο αγωγός κατέρχεται κατάντη της περισσότερο από {max_fall_m} m."
air.inlet.about:
  en: "The flow of a burst is computed with Colebrook's formula, with the friction slope equal to the mean grade down to the next low point. The side with the greater flow governs. An air valve at a control valve's node is taken to stand beyond it."
  el: "Η παροχή θραύσης υπολογίζεται κατά Colebrook, με κλίση τριβών ίση με τη μέση κλίση έως το επόμενο χαμηλό σημείο. Κρίσιμη είναι η πλευρά με τη μεγαλύτερη παροχή. Αερεξαγωγός στον κόμβο μιας δικλείδας θεωρείται ότι βρίσκεται κατάντη της."
step.air-intake: {en: "Air that the inlet admits", el: "Παροχή εισαγωγής αέρα"}
step.burst-flow: {en: "Flow of a burst", el: "Παροχή θραύσης"}
step.mean-grade: {en: "Mean grade down to the burst", el: "Μέση κλίση έως τη θραύση"}
quantity.fall-beyond: {en: "Fall beyond the valve with no air inlet", el: "Πτώση κατάντη της δικλείδας χωρίς εισαγωγή αέρα"}
none.inlets:
  en: "The design has no air valve and no control valve."
  el: "Η μελέτη δεν έχει αερεξαγωγό ούτε δικλείδα ελέγχου ροής."
none.no-fall: {en: "No line can drain away from it.", el: "Καμία γραμμή δεν μπορεί να εκκενωθεί από τη θέση αυτή."}
note.burst-at: {en: "The worst burst is at {place}.", el: "Η δυσμενέστερη θραύση είναι στη θέση {place}."}
note.falls-to: {en: "The line falls from {start} to {end}.", el: "Η γραμμή κατέρχεται από {start} έως {end}."}
remedy.air-inlet:
  en: "put an air valve with an inlet of {new} mm at {owner}, beyond the valve"
  el: "τοποθετήστε αερεξαγωγό με στόμιο εισαγωγής {new} mm στη θέση {owner}, κατάντη της δικλείδας"
key.air_inlet_mm: {en: "air inlet", el: "στόμιο εισαγωγής αέρα"}

# The sentences of remarks.
air.inlet.remark.heading: {en: "Too little air can enter the line {where}.", el: "Η εισαγωγή αέρα δεν επαρκεί {where}."}
air.inlet.remark.one:
  en: "The air valve at {name} admits {value} of air, and a burst at {place} would let out {limit} of water{cite}."
  el: "Ο αερεξαγωγός στη θέση {name} εισάγει {value} αέρα, ενώ από θραύση στη θέση {place} θα εκρέουν {limit} νερού{cite}."
air.inlet.remark.many:
  en: "The air that can enter is less than the water that a burst lets out {at}. {worst}"
  el: "Ο αέρας που μπορεί να εισαχθεί είναι λιγότερος από το νερό που εκρέει σε θραύση {at}. {worst}"
air.inlet.remark.request:
  en: "Please choose air valves with a larger inlet."
  el: "Παρακαλούμε να επιλέξετε αερεξαγωγούς με μεγαλύτερο στόμιο εισαγωγής."
air.inlet.remark.fall-beyond.one:
  en: "The line falls by {value} beyond valve {name} with no air inlet, and a fall of more than {limit} needs one{cite}."
  el: "Κατάντη της δικλείδας {name} η γραμμή κατέρχεται κατά {value} χωρίς εισαγωγή αέρα, η οποία χρειάζεται για πτώση άνω των {limit}{cite}."
air.inlet.remark.fall-beyond.many:
  en: "The line downstream falls too far with no air inlet {at}. {worst}"
  el: "Η κατάντη γραμμή κατέρχεται υπερβολικά χωρίς εισαγωγή αέρα {at}. {worst}"
air.inlet.remark.fall-beyond.request:
  en: "Please put an air inlet just downstream of each such valve."
  el: "Παρακαλούμε να τοποθετήσετε συσκευή εισαγωγής αέρα αμέσως κατάντη κάθε τέτοιας δικλείδας."
air.inlet.remark.effect: {en: "too small an inflow of air", el: "ανεπαρκή εισαγωγή αέρα"}
