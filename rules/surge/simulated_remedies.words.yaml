remedy.vessel:
  en: "an air vessel of {volume} m³ at {node}, with {air} m³ of air at design flow"
  el: "αεροφυλάκιο {volume} m³ στο {node}, με {air} m³ αέρα στην παροχή υπολογισμού"
remedy.relief-at:
  en: "a relief valve of {flow_lps} L/s at {node}, tight to {sealing_atm} atm and fully open at {full_open_atm}"
  el: "αντιπληγματική βαλβίδα {flow_lps} L/s στο {node}, στεγανή έως {sealing_atm} atm και πλήρως ανοικτή στις {full_open_atm}"
remedy.close-in: {en: "close {owner} in {seconds} s", el: "κλείσιμο του {owner} σε {seconds} s"}
remedy.all-of: {en: "{changes}", el: "{changes}"}
remedy.true-envelope:
  en: "the declared `pump.envelope` breaks a limit: improve the protection and compute it again, or leave it out"
  el: "το δηλωμένο `pump.envelope` παραβιάζει όριο: ενισχύστε την προστασία και υπολογίστε το ξανά, ή παραλείψτε το"
remedy.inertia:
  en: "the pump is taken to stop at once: state its true `inertia_kgm2` and `speed_rpm`"
  el: "η αντλία θεωρείται ότι σταματά ακαριαία: δηλώστε τα πραγματικά `inertia_kgm2` και `speed_rpm`"
remedy.list-valve:
  en: "a valve on {pipe} that closes in {seconds} s"
  el: "δικλείδα στον {pipe} που κλείνει σε {seconds} s"
remedy.still-drains:
  en: "{remedy}; a warning of low pressure remains, as the line drains"
  el: "{remedy}· παραμένει προειδοποίηση για χαμηλή πίεση, καθώς αδειάζει ο αγωγός"
remedy.one-by-one:
  en: "close the hydrants of a shift one after another, and say so in the operating instructions"
  el: "κλείνετε τις υδροληψίες μιας βάρδιας τη μία μετά την άλλη, και γράψτε το στις οδηγίες λειτουργίας"
remedy.slower-when-low:
  en: "close more slowly, or keep the tank above its lowest level while it is in use"
  el: "κλείνετε πιο αργά, ή κρατάτε τη δεξαμενή πάνω από την κατώτατη στάθμη όσο λειτουργεί"
remedy.class-first:
  en: "first give {pipe} a higher class, since its pressure exceeds its class even before the trip"
  el: "δώστε πρώτα ανώτερη κλάση στον {pipe}, γιατί η πίεσή του ξεπερνά την κλάση του ήδη πριν από τη διακοπή"
