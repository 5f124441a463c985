caption.transient:
  en: "Simulated pressures when {event}, in steps of {step} s."
  el: "Πιέσεις κατά την προσομοίωση, όταν {event}, με βήμα {step} s."
axis.time: {en: "Time (s)", el: "Χρόνος (s)"}
axis.pressure-atm: {en: "Pressure (atm)", el: "Πίεση (atm)"}
axis.air: {en: "Air (m³)", el: "Αέρας (m³)"}
legend.surge-origin: {en: "at {place}", el: "στο {place}"}
legend.surge-highest: {en: "highest, at {place}", el: "μέγιστη, στο {place}"}
legend.surge-lowest: {en: "lowest, at {place}", el: "ελάχιστη, στο {place}"}
legend.class-of: {en: "class of {pipe}", el: "κλάση του {pipe}"}
legend.air-in: {en: "air in {vessel}", el: "αέρας στο {vessel}"}
legend.volume-of: {en: "volume of {vessel}", el: "όγκος του {vessel}"}
