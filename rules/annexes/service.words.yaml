axis.rank: {en: "Hydrants, the least reliable first", el: "Υδροληψίες, κατά αύξουσα αξιοπιστία"}
axis.reliability: {en: "Reliability (%)", el: "Αξιοπιστία (%)"}
axis.deficit: {en: "Relative pressure deficit (%)", el: "Σχετικό έλλειμμα πίεσης (%)"}
axis.source-head: {en: Piezometric level at the source (m), el: Πιεζομετρική στάθμη στην πηγή (m)}
axis.source-flow: {en: Flow at the source (L/s), el: Παροχή στην πηγή (L/s)}
legend.worst: {en: at worst, el: δυσμενέστερο}
legend.mean-short: {en: "mean, when short", el: "μέσο, όταν υπάρχει"}
caption.reliability:
  en: "Each hydrant over the random demands in which it is open: how often it has its pressure, and (P − Pmin)/Pmin, which is below zero when it has not."
  el: "Κάθε υδροληψία στις τυχαίες ζητήσεις όπου είναι ανοικτή: πόσο συχνά έχει την πίεσή της, και το (P − Pmin)/Pmin, που είναι αρνητικό όταν δεν την έχει."
caption.head-curves:
  en: "The level at {source} that gives every open hydrant its pressure in 10 to 99 % of demands, from {count} random demands at each flow."
  el: "Η στάθμη στην πηγή {source} που δίνει σε κάθε ανοικτή υδροληψία την πίεσή της στο 10 έως 99 % των ζητήσεων, από {count} τυχαίες ζητήσεις σε κάθε παροχή."
caption.joint-curves:
  en: "The level at {source}, with all sources raised alike, that gives every open hydrant its pressure in 10 to 99 % of demands, from {count} random demands at each total flow."
  el: "Η στάθμη στην πηγή {source}, με ίση ανύψωση όλων των πηγών, που δίνει σε κάθε ανοικτή υδροληψία την πίεσή της στο 10 έως 99 % των ζητήσεων, από {count} τυχαίες ζητήσεις σε κάθε συνολική παροχή."
legend.limit: {en: limit, el: όριο}
