air.inlet.title: {en: "Air inlets", el: "Συσκευές εισαγωγής αέρα"}
air.inlet.quantity: {en: "Air that the inlet admits", el: "Παροχή εισαγωγής αέρα"}
air.inlet.requirement:
  en: "At {air_speed_ms} m/s, the inlet of an air valve admits as much air as a burst below it lets out water. A control valve with a fall of over {max_fall_m} m beyond it has an air inlet."
  el: "Με ταχύτητα {air_speed_ms} m/s, το στόμιο εισαγωγής του αερεξαγωγού δέχεται τόσο αέρα όσο νερό εκρέει από θραύση χαμηλότερα. Δικλείδα ελέγχου ροής με πτώση άνω των {max_fall_m} m κατάντη της έχει συσκευή εισαγωγής αέρα."
air.inlet.about:
  en: "The flow of a burst is Colebrook's, with the friction slope equal to the mean grade down to the next low point. The side with the greater flow governs. An air valve at a control valve's node is taken to stand beyond it."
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
