axis.rank: {en: "Hydrants, the least reliable first", el: "Υδροληψίες, κατά αύξουσα αξιοπιστία"}
axis.reliability: {en: "Reliability (%)", el: "Αξιοπιστία (%)"}
axis.deficit: {en: "Relative pressure deficit (%)", el: "Σχετικό έλλειμμα πίεσης (%)"}
axis.source-head: {en: Piezometric level at the source (m), el: Πιεζομετρική στάθμη στην πηγή (m)}
axis.source-flow: {en: Flow at the source (L/s), el: Παροχή στην πηγή (L/s)}
legend.worst: {en: at worst, el: δυσμενέστερο}
legend.mean-short: {en: "mean, when there is a deficit", el: "μέσο, όταν υπάρχει"}
caption.reliability:
  en: "The chart shows how often each hydrant has its pressure, in the random demands in which it is open. It also shows (P − Pmin)/Pmin, which is below zero when the pressure is too low."
  el: "Το διάγραμμα δείχνει πόσο συχνά κάθε υδροληψία έχει την πίεσή της, στις τυχαίες ζητήσεις όπου είναι ανοικτή. Δείχνει και το (P − Pmin)/Pmin, που είναι αρνητικό όταν η πίεση δεν επαρκεί."
caption.head-curves:
  en: "The curves show the level at {source} that gives every open hydrant its pressure in 10 to 99 % of demands. They come from {count} random demands at each flow."
  el: "Οι καμπύλες δείχνουν τη στάθμη στην πηγή {source} που δίνει σε κάθε ανοικτή υδροληψία την πίεσή της στο 10 έως 99 % των ζητήσεων. Προκύπτουν από {count} τυχαίες ζητήσεις σε κάθε παροχή."
caption.joint-curves:
  en: "The curves show the level at {source} that gives every open hydrant its pressure in 10 to 99 % of demands. All sources are raised alike. The curves come from {count} random demands at each total flow."
  el: "Οι καμπύλες δείχνουν τη στάθμη στην πηγή {source} που δίνει σε κάθε ανοικτή υδροληψία την πίεσή της στο 10 έως 99 % των ζητήσεων. Όλες οι πηγές ανυψώνονται εξίσου. Οι καμπύλες προκύπτουν από {count} τυχαίες ζητήσεις σε κάθε συνολική παροχή."
legend.limit: {en: limit, el: όριο}
