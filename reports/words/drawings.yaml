# Captions, axes and legends.
figure.plan: {en: Plan of the network, el: Οριζοντιογραφία του δικτύου}
figure.overlap: {en: Overlap map, el: Χάρτης επικάλυψης}
figure.lateral: {en: Pressure along the lateral, el: Πίεση κατά μήκος της γραμμής άρδευσης}
caption.plan:
  en: Plan of the network. An unmarked element had no failure or warning in what could be checked.
  el: Οριζοντιογραφία του δικτύου. Στοιχείο χωρίς σήμανση δεν είχε αποτυχία ή προειδοποίηση σε όσα μπόρεσαν να ελεγχθούν.
caption.schematic:
  en: "Diagram of the network, not to scale, since the design has no coordinates. An unmarked element had no failure or warning in what could be checked."
  el: "Διάγραμμα του δικτύου, χωρίς κλίμακα, αφού η μελέτη δεν έχει συντεταγμένες. Στοιχείο χωρίς σήμανση δεν είχε αποτυχία ή προειδοποίηση σε όσα μπόρεσαν να ελεγχθούν."
caption.main:
  en: "Long section of the main, the path of the largest flow, from {start} to {end}."
  el: "Μηκοτομή του κύριου αγωγού, της διαδρομής με τη μεγαλύτερη παροχή, από {start} έως {end}."
caption.pressure:
  en: "Long section from {start} to {end}, the hydrant with the least pressure to spare."
  el: "Μηκοτομή από {start} έως {end}, την υδροληψία με το μικρότερο περιθώριο πίεσης."
caption.class:
  en: "Long section from {start} to {end}, where the static pressure is highest for the class."
  el: "Μηκοτομή από {start} έως {end}, όπου η υδροστατική πίεση είναι η μέγιστη σε σχέση με την κλάση."
caption.field: {en: "Field {field}.", el: "Αγροτεμάχιο {field}."}
caption.overlap: {en: "Cu {cu} %{label}. {note}", el: "Ομοιομορφία Cu {cu} %{label}. {note}"}
caption.lateral:
  en: "The sprinklers work at {low} to {high} m."
  el: "Οι εκτοξευτήρες λειτουργούν με πίεση {low} έως {high} m."
axis.chainage: {en: Distance from the source (m), el: Απόσταση από την πηγή (m)}
axis.level: {en: Level (m), el: Στάθμη (m)}
axis.depth: {en: "Depth of water, in % of the mean", el: "Ύψος νερού, σε % του μέσου"}
axis.distance: {en: Distance along the lateral (m), el: Απόσταση επί της γραμμής (m)}
axis.pressure: {en: Pressure (m), el: Πίεση (m)}
legend.everywhere: {en: "This holds throughout the network.", el: "Ισχύει σε όλο το δίκτυο."}
caption.remarks:
  en: "A number in a circle is that of a remark, and points to its worst place nearby."
  el: "Ο αριθμός σε κύκλο είναι ο αριθμός της παρατήρησης, και δείχνει τη δυσμενέστερη θέση της στην περιοχή."
caption.everywhere:
  en: "The exception is a remark that holds throughout the network, which is not drawn on each element."
  el: "Εξαιρείται παρατήρηση που αφορά όλο το δίκτυο, η οποία δεν σημειώνεται σε κάθε στοιχείο."
legend.pipe: {en: pipe, el: αγωγός}
legend.pipe-warns: {en: pipe with a warning, el: αγωγός με προειδοποίηση}
legend.pipe-fails: {en: pipe that fails, el: αγωγός με αποτυχία}
legend.hydrant: {en: hydrant, el: υδροληψία}
legend.source: {en: source, el: πηγή}
legend.device: {en: pump or regulator, el: αντλία ή ρυθμιστική βαλβίδα}
legend.node-warns: {en: node with a warning, el: κόμβος με προειδοποίηση}
legend.node-fails: {en: node that fails, el: κόμβος με αποτυχία}
legend.ground: {en: ground, el: έδαφος}
legend.axis: {en: pipe, el: αγωγός}
legend.piezometric: {en: piezometric line, el: πιεζομετρική γραμμή}
legend.static: {en: static line, el: υδροστατική γραμμή}
legend.class_limit: {en: class limit, el: όριο κλάσης}
legend.required: {en: required level, el: απαιτούμενη στάθμη}
legend.sprinklers: {en: "sprinklers, {size}", el: "εκτοξευτήρες, {size}"}
legend.sprinkler: {en: sprinkler, el: εκτοξευτήρας}
legend.rated: {en: rated pressure, el: ονομαστική πίεση}
legend.highest: {en: "highest in a surge", el: "μέγιστη σε πλήγμα"}
legend.lowest: {en: "lowest in a surge", el: "ελάχιστη σε πλήγμα"}
legend.vapour: {en: "vapour pressure", el: "τάση ατμών"}
legend.declared_highest: {en: "designer's envelope", el: "περιβάλλουσα μελετητή"}
caption.surge:
  en: "Long section from {start} to {end}, as far as the pipe that is most stressed by surges."
  el: "Μηκοτομή από {start} έως {end}, ως τον αγωγό που καταπονείται περισσότερο από τα πλήγματα."
