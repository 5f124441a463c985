# The sentences of a remark that every rule shares.
remark.title: {en: "The check “{rule}” is not met.", el: "Δεν ικανοποιείται ο έλεγχος «{rule}»."}
remark.places: {en: "It concerns {places} ({count} in all).", el: "Αφορά τα στοιχεία {places} ({count} συνολικά)."}
remark.worst:
  en: "The worst value is {value}, against a limit of {limit} ({clause})."
  el: "Η δυσμενέστερη τιμή είναι {value}, έναντι ορίου {limit} ({clause})."
remark.revise:
  en: "Please revise the design so that it meets the clause."
  el: "Παρακαλούμε να αναθεωρήσετε τη μελέτη, ώστε να τηρείται η διάταξη."
remark.table: {en: "Table {number}", el: "Πίνακας {number}"}
remark.column-place: {en: "Place", el: "Θέση"}
remark.column-value: {en: "Value", el: "Τιμή"}
remark.column-limit: {en: "Limit", el: "Όριο"}
