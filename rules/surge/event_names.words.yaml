event.hydrant: {en: "hydrant {subject} closes", el: "κλείνει η υδροληψία {subject}"}
event.hydrants: {en: "hydrants {subjects} close together", el: "κλείνουν μαζί οι υδροληψίες {subjects}"}
event.valve: {en: "valve {subject} closes", el: "κλείνει η δικλείδα {subject}"}
event.beyond-valve:
  en: "valve {subject} closes while the line beyond it is in use"
  el: "κλείνει η δικλείδα {subject} ενώ λειτουργεί ο κατάντη αγωγός"
event.tank-inlet:
  en: "the inlet of the full tank {subject} shuts"
  el: "κλείνει η είσοδος της γεμάτης δεξαμενής {subject}"
event.shift-end:
  en: "all the hydrants of shift {subject} close together"
  el: "κλείνουν μαζί όλες οι υδροληψίες της βάρδιας {subject}"
event.pump-trip: {en: "{subject} loses power", el: "διακόπτεται το ρεύμα στο {subject}"}
event.power-cut:
  en: "all the electric pumps lose power together"
  el: "διακόπτεται το ρεύμα σε όλες τις ηλεκτρικές αντλίες"
event.from-working:
  en: "{event}, with the sources at their working level"
  el: "{event}, με τις πηγές στη στάθμη λειτουργίας"
event.from-lowest:
  en: "{event}, with the tanks at their lowest level"
  el: "{event}, με τις δεξαμενές στην κατώτατη στάθμη"
