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
  en: "Without a grid of catch cans, laterals are no farther apart than a share of the wetted diameter. In %, up to each wind speed in km/h: {max_percent_by_wind_kmh}."
  el: "Χωρίς κάνναβο δοχείων, οι γραμμές άρδευσης απέχουν το πολύ ένα ποσοστό της διαμέτρου διαβροχής. Σε %, μέχρι κάθε ταχύτητα ανέμου σε km/h: {max_percent_by_wind_kmh}."
note.wind: {en: "Wind {kmh} km/h.", el: "Άνεμος {kmh} km/h."}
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
  en: "Spacings, in effective radii, are at most these. Along the lateral: {radii_along}. Between laterals: {radii_between}."
  el: "Οι ισαποχές, σε πραγματικές ακτίνες, είναι το πολύ οι εξής. Επί της γραμμής: {radii_along}. Μεταξύ γραμμών: {radii_between}."
spacing.overlap.about:
  en: Theocharis puts the effective radius at 0.80 to 0.90 of the catalogue radius. The share used, the pack's `effective_radius_share`, is our figure.
  el: Ο Θεοχάρης δίνει πραγματική ακτίνα 0,80 έως 0,90 της ακτίνας του καταλόγου. Το ποσοστό που λαμβάνεται, το `effective_radius_share` της δέσμης, είναι δική μας τιμή.
