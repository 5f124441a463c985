spacing.along-lateral.title: {en: Spacing along the lateral, el: Ισαποχή εκτοξευτήρων}
spacing.along-lateral.quantity: {en: Spacing along the lateral, el: Ισαποχή εκτοξευτήρων}
spacing.along-lateral.requirement:
  en: "Without a grid of catch cans, sprinklers on a lateral are at most {max_percent} % of the wetted diameter apart."
  el: "Χωρίς κάνναβο δοχείων, οι εκτοξευτήρες μιας γραμμής απέχουν το πολύ {max_percent} % της διαμέτρου διαβροχής."
none.cans-decide: {en: "There is a grid of catch cans, so Cu decides.", el: "Υπάρχει κάνναβος δοχείων μέτρησης, άρα κρίνει το Cu."}
step.widest-spacing: {en: Widest spacing, el: Μέγιστη απόσταση}
spacing.between-laterals.title: {en: Spacing between laterals, el: Ισαποχή γραμμών άρδευσης}
spacing.between-laterals.quantity: {en: Spacing between laterals, el: Ισαποχή γραμμών άρδευσης}
spacing.between-laterals.requirement:
  en: "Without a grid of catch cans, laterals are no farther apart than a share of the wetted diameter. These are the percentages, for winds up to each speed in km/h: {max_percent_by_wind_kmh}."
  el: "Χωρίς κάνναβο δοχείων, οι γραμμές άρδευσης απέχουν το πολύ ένα ποσοστό της διαμέτρου διαβροχής. Τα ποσοστά, για άνεμο μέχρι την καθεμία από τις εξής ταχύτητες σε km/h, είναι: {max_percent_by_wind_kmh}."
note.wind: {en: "The wind is {kmh} km/h.", el: "Ο άνεμος είναι {kmh} km/h."}
spacing.diagonal.title: {en: Diagonal spacing, el: Διαγώνια απόσταση}
spacing.diagonal.quantity: {en: Diagonal, el: Διαγώνιος}
spacing.diagonal.requirement:
  en: "Without a grid of catch cans, the diagonal of a square or rectangular layout is at most {max_percent} % of the wetted diameter."
  el: "Χωρίς κάνναβο δοχείων, η διαγώνιος τετραγωνικής ή ορθογωνικής διάταξης είναι το πολύ {max_percent} % της διαμέτρου διαβροχής."
none.triangular: {en: The layout is triangular., el: Η διάταξη είναι τριγωνική.}
step.diagonal: {en: Diagonal, el: Διαγώνιος}
spacing.coverage.title: {en: No dry spots, el: Πλήρης διαβροχή}
spacing.coverage.quantity: {en: Farthest point from a sprinkler, el: Μέγιστη απόσταση σημείου από εκτοξευτήρα}
spacing.coverage.requirement:
  en: No point lies farther from a sprinkler than its catalogue radius.
  el: Κανένα σημείο δεν απέχει από εκτοξευτήρα περισσότερο από την ακτίνα του καταλόγου.
step.farthest: {en: Farthest point, el: Πιο απομακρυσμένο σημείο}
step.catalogue-radius: {en: Catalogue radius, el: Ακτίνα καταλόγου}
spacing.overlap.title: {en: Overlap, el: Επικάλυψη}
spacing.overlap.quantity: {en: Spacing, el: Ισαποχή}
spacing.overlap.requirement:
  en: "The spacings are limited to a multiple of the sprinkler's effective radius. Along the lateral, the multiples are: {radii_along}. Between laterals, they are: {radii_between}."
  el: "Οι ισαποχές δεν ξεπερνούν ένα πολλαπλάσιο της πραγματικής ακτίνας του εκτοξευτήρα. Επί της γραμμής τα πολλαπλάσια είναι: {radii_along}. Μεταξύ των γραμμών είναι: {radii_between}."
spacing.overlap.about:
  en: Theocharis puts the effective radius at 0.80 to 0.90 of the catalogue radius. The share used, the pack's `effective_radius_share`, is our figure.
  el: Ο Θεοχάρης δίνει πραγματική ακτίνα 0,80 έως 0,90 της ακτίνας του καταλόγου. Το ποσοστό που λαμβάνεται, το `effective_radius_share` της δέσμης, είναι δική μας τιμή.

# The sentences of remarks.
spacing.along-lateral.remark.heading:
  en: "The sprinklers are too far apart {where}."
  el: "Οι αποστάσεις των εκτοξευτήρων είναι υπερβολικές {where}."
spacing.along-lateral.remark.one:
  en: "The sprinklers of field {name} stand {value} apart along the lateral. The limit is {limit}, which is {max_percent} % of their wetted diameter{cite}."
  el: "Οι εκτοξευτήρες του αγροτεμαχίου {name} απέχουν {value} επί της γραμμής. Το όριο είναι {limit}, δηλαδή το {max_percent} % της διαμέτρου διαβροχής{cite}."
spacing.along-lateral.remark.many:
  en: "The spacing along the lateral is more than {max_percent} % of the wetted diameter {at}. {worst}"
  el: "Η ισαποχή των εκτοξευτήρων ξεπερνά το {max_percent} % της διαμέτρου διαβροχής {at}. {worst}"
spacing.along-lateral.remark.request:
  en: "Please set the sprinklers closer together, so that their spacing does not exceed {target}."
  el: "Παρακαλούμε να μειώσετε την ισαποχή των εκτοξευτήρων, ώστε να μην ξεπερνά {target}."
spacing.along-lateral.remark.effect: {en: "too wide a spacing of the sprinklers", el: "υπερβολική ισαποχή εκτοξευτήρων"}
spacing.between-laterals.remark.heading:
  en: "The laterals are too far apart {where}."
  el: "Οι αποστάσεις των γραμμών άρδευσης είναι υπερβολικές {where}."
spacing.between-laterals.remark.one:
  en: "The laterals of field {name} lie {value} apart, and in the design wind the limit is {limit}{cite}."
  el: "Οι γραμμές άρδευσης του αγροτεμαχίου {name} απέχουν {value}, ενώ για τον άνεμο σχεδιασμού το όριο είναι {limit}{cite}."
spacing.between-laterals.remark.many:
  en: "The laterals are too far apart for the design wind {at}. {worst}"
  el: "Η ισαποχή των γραμμών άρδευσης είναι υπερβολική για τον άνεμο σχεδιασμού {at}. {worst}"
spacing.between-laterals.remark.request:
  en: "Please set the laterals closer together, so that their spacing does not exceed {target}."
  el: "Παρακαλούμε να μειώσετε την ισαποχή των γραμμών άρδευσης, ώστε να μην ξεπερνά {target}."
spacing.between-laterals.remark.effect: {en: "too wide a spacing of the laterals", el: "υπερβολική ισαποχή γραμμών άρδευσης"}
spacing.diagonal.remark.heading:
  en: "The sprinklers are too far apart {where}."
  el: "Οι αποστάσεις των εκτοξευτήρων είναι υπερβολικές {where}."
spacing.diagonal.remark.one:
  en: "The diagonal between the sprinklers of field {name} is {value}. The limit is {limit}, which is {max_percent} % of their wetted diameter{cite}."
  el: "Η διαγώνιος μεταξύ των εκτοξευτήρων του αγροτεμαχίου {name} είναι {value}. Το όριο είναι {limit}, δηλαδή το {max_percent} % της διαμέτρου διαβροχής{cite}."
spacing.diagonal.remark.many:
  en: "The diagonal between the sprinklers is more than {max_percent} % of the wetted diameter {at}. {worst}"
  el: "Η διαγώνιος μεταξύ των εκτοξευτήρων ξεπερνά το {max_percent} % της διαμέτρου διαβροχής {at}. {worst}"
spacing.diagonal.remark.request:
  en: "Please reduce the spacings, or choose sprinklers that throw farther."
  el: "Παρακαλούμε να μειώσετε τις ισαποχές ή να επιλέξετε εκτοξευτήρες μεγαλύτερης ακτίνας."
spacing.diagonal.remark.effect: {en: "too long a diagonal between sprinklers", el: "υπερβολική διαγώνια απόσταση"}
spacing.coverage.remark.heading: {en: "Some ground gets no water {where}.", el: "Μέρος του εδάφους δεν διαβρέχεται {where}."}
spacing.coverage.remark.one:
  en: "Some ground in field {name} lies {value} from the nearest sprinkler, which throws only {limit}{cite}."
  el: "Σημεία του αγροτεμαχίου {name} απέχουν {value} από τον πλησιέστερο εκτοξευτήρα, που έχει ακτίνα μόνο {limit}{cite}."
spacing.coverage.remark.many:
  en: "Some ground lies beyond the throw of every sprinkler {at}. {worst}"
  el: "Υπάρχουν σημεία πέρα από την ακτίνα όλων των εκτοξευτήρων {at}. {worst}"
spacing.coverage.remark.request:
  en: "Please reduce the spacings, or choose sprinklers that throw farther."
  el: "Παρακαλούμε να μειώσετε τις ισαποχές ή να επιλέξετε εκτοξευτήρες μεγαλύτερης ακτίνας."
spacing.coverage.remark.effect: {en: "dry spots", el: "σημεία χωρίς διαβροχή"}
spacing.overlap.remark.heading:
  en: "The sprinklers overlap too little {where}."
  el: "Η επικάλυψη των εκτοξευτήρων δεν επαρκεί {where}."
spacing.overlap.remark.spacing.along-lateral.one:
  en: "The sprinklers of field {name} stand {value} apart, and they overlap well only up to {limit}{cite}."
  el: "Οι εκτοξευτήρες του αγροτεμαχίου {name} απέχουν {value}, ενώ επικαλύπτονται ικανοποιητικά μόνο έως {limit}{cite}."
spacing.overlap.remark.spacing.along-lateral.many:
  en: "The sprinklers of a lateral stand too far apart to overlap well {at}. {worst}"
  el: "Οι εκτοξευτήρες κάθε γραμμής απέχουν πολύ για ικανοποιητική επικάλυψη {at}. {worst}"
spacing.overlap.remark.spacing.between-laterals.one:
  en: "The laterals of field {name} lie {value} apart, and they overlap well only up to {limit}{cite}."
  el: "Οι γραμμές άρδευσης του αγροτεμαχίου {name} απέχουν {value}, ενώ επικαλύπτονται ικανοποιητικά μόνο έως {limit}{cite}."
spacing.overlap.remark.spacing.between-laterals.many:
  en: "The laterals lie too far apart to overlap well {at}. {worst}"
  el: "Οι γραμμές άρδευσης απέχουν πολύ για ικανοποιητική επικάλυψη {at}. {worst}"
spacing.overlap.remark.request:
  en: "Please reduce the spacings, or choose sprinklers that throw farther."
  el: "Παρακαλούμε να μειώσετε τις ισαποχές ή να επιλέξετε εκτοξευτήρες μεγαλύτερης ακτίνας."
spacing.overlap.remark.effect: {en: "too little overlap", el: "ανεπαρκή επικάλυψη των εκτοξευτήρων"}
