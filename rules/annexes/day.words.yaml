caption.day:
  en: "The chart shows the day of {supply} one after another. Watering takes {hours} h, and {available} h are available. {water}{more}"
  el: "Το διάγραμμα δείχνει την ημέρα για {supply} τη μία μετά την άλλη. Η άρδευση διαρκεί {hours} h, και διατίθενται {available} h. {water}{more}"
day.network: {en: "the network, with its shifts", el: "το δίκτυο, με τις βάρδιές του"}
day.hydrant: {en: "hydrant {name}, with its sets", el: "την υδροληψία {name}, με τις στάσεις της"}
day.supply: {en: "supply {name}, with its sets", el: "την τροφοδοσία {name}, με τις στάσεις της"}
day.water: {en: "It uses {volume} m³ a day.", el: "Καταναλώνει {volume} m³ την ημέρα."}
day.water-and-yield:
  en: "It uses {volume} m³ a day, and the source yields {given} m³."
  el: "Καταναλώνει {volume} m³ την ημέρα, και η πηγή αποδίδει {given} m³."
day.left-out:
  en: " Supplies that are less heavily used, and are not shown: {count}."
  el: " Τροφοδοσίες με μικρότερη φόρτιση, που δεν σχεδιάζονται: {count}."
axis.day-hours: {en: "Hours of watering (h)", el: "Ώρες άρδευσης (h)"}
axis.day-flow: {en: "Flow (L/s)", el: "Παροχή (L/s)"}
legend.day-within: {en: "within the hours and the flow", el: "εντός ωρών και παροχής"}
legend.day-outside: {en: "beyond the hours or the flow", el: "εκτός ωρών ή παροχής"}
legend.day-hours: {en: "hours available", el: "διαθέσιμες ώρες"}
legend.day-flow: {en: "flow of the pump or hydrant", el: "παροχή αντλίας ή υδροληψίας"}
legend.day-yield: {en: "yield of the source", el: "απόδοση της πηγής"}
