economy.pipe-series.title: {en: Series of sizes, el: Σειρά διαμέτρων}
economy.pipe-series.quantity: {en: Price above the hull, el: Τιμή πάνω από την κυρτή πολυγωνική}
economy.pipe-series.requirement:
  en: "No size in use lies[[ more than {max_excess_percent} %]] above the lower convex hull of cost against J/Q² for its material and class."
  el: "Καμία διάμετρος που χρησιμοποιείται δεν κοστίζει[[ περισσότερο από {max_excess_percent} %]] πάνω από την κυρτή πολυγωνική κόστους και J/Q² του υλικού και της κλάσης της."
economy.diameters.title: {en: Least-cost sizes, el: Βέλτιστες διάμετροι}
economy.diameters.quantity: {en: Cost of the pipes, el: Δαπάνη αγωγών}
economy.diameters.requirement:
  en: "The pipes cost at most {times_least} times the cheapest listed sizes that meet §4, the class rules and every pressure."
  el: "Οι αγωγοί κοστίζουν το πολύ {times_least} φορές όσο οι φθηνότερες διάμετροι του τιμολογίου που τηρούν την §4, τις κλάσεις και όλες τις πιέσεις."
economy.diameters.about:
  en: "The least cost respects the limits on velocity, class and pressure. `irriaudit optimise` also respects surge and every other rule. It may therefore save less, and it says why."
  el: "Η ελάχιστη δαπάνη τηρεί ταχύτητα, κλάση και πίεση. Το `irriaudit optimise` τηρεί επιπλέον το πλήγμα και κάθε άλλον κανόνα, άρα μπορεί να εξοικονομεί λιγότερα, και λέει γιατί."
economy.pumping-head.title: {en: Best pumping head, el: Βέλτιστο ύψος κατάθλιψης}
economy.pumping-head.quantity: {en: Present cost, el: Ανηγμένο κόστος}
economy.pumping-head.requirement:
  en: "The present cost of pipes, station, renewals, upkeep and energy is at most {times_least} times the lowest cost that any pumping head gives."
  el: "Το ανηγμένο κόστος αγωγών, αντλιοστασίου, ανανεώσεων, συντήρησης και ενέργειας είναι το πολύ {times_least} φορές το ελάχιστο για οποιοδήποτε ύψος κατάθλιψης."
economy.assumptions.title: {en: Economic assumptions, el: Οικονομικές παραδοχές}
economy.assumptions.quantity: {en: Assumption, el: Παραδοχή}
economy.assumptions.requirement:
  en: "Yearly upkeep is {pipe_upkeep_percent} % for pipes and {plant_upkeep_percent} % for plant. Pipes last {pipe_life_years} years, and plant lasts {plant_life_years} years. Prices rise by {price_growth_percent} % a year. Where they are given, the factor σ of the installed power is {min_power_factor} to {max_power_factor}, and the network reaches full use within {max_growth_years} years."
  el: "Η ετήσια συντήρηση είναι {pipe_upkeep_percent} % για τους αγωγούς και {plant_upkeep_percent} % για τον εξοπλισμό. Η διάρκεια ζωής είναι {pipe_life_years} χρόνια για τους αγωγούς και {plant_life_years} για τον εξοπλισμό. Οι τιμές αυξάνονται κατά {price_growth_percent} % τον χρόνο. Όπου δίνονται, ο συντελεστής σ της εγκατεστημένης ισχύος είναι {min_power_factor} έως {max_power_factor}, και η πλήρης ανάπτυξη των αρδεύσεων χρειάζεται το πολύ {max_growth_years} χρόνια."
quantity.pipe_upkeep_percent: {en: "Yearly upkeep of pipes, in %", el: "Ετήσια συντήρηση αγωγών, σε %"}
quantity.plant_upkeep_percent: {en: "Yearly upkeep of plant, in %", el: "Ετήσια συντήρηση εξοπλισμού, σε %"}
quantity.pipe_life_years: {en: "Life of pipes, in years", el: "Διάρκεια ζωής αγωγών, σε χρόνια"}
quantity.plant_life_years: {en: "Life of plant, in years", el: "Διάρκεια ζωής εξοπλισμού, σε χρόνια"}
quantity.price_growth_percent: {en: "Yearly rise in prices, in %", el: "Ετήσια αύξηση τιμών, σε %"}
quantity.power_factor: {en: Factor σ of the installed power, el: Συντελεστής σ της εγκατεστημένης ισχύος}
quantity.growth_years: {en: Years to full use, el: Χρόνια έως την πλήρη ανάπτυξη}
note.off-hull:
  en: "These sizes cost more than a mix of their neighbours: {sizes}."
  el: "Οι εξής διάμετροι κοστίζουν περισσότερο από συνδυασμό των γειτονικών τους: {sizes}."
note.saving:
  en: "From the {sizes} sizes listed, the least cost is {least}: a saving of {saving}, or {percent} %."
  el: "Από τις {sizes} διαμέτρους του τιμολογίου, η ελάχιστη δαπάνη είναι {least}: οικονομία {saving}, δηλαδή {percent} %."
note.too-cheap:
  en: "The cheapest sizes that comply cost {least}. The design costs less, so it breaks another limit."
  el: "Οι φθηνότερες διάμετροι που τηρούν τα όρια κοστίζουν {least}. Η μελέτη κοστίζει λιγότερο, άρα παραβιάζει άλλο όριο."
note.best-head:
  en: "The head is {head} m; the best is {best} m, which with its least-cost sizes saves {saving}."
  el: "Το ύψος είναι {head} m· το βέλτιστο είναι {best} m, που με τις βέλτιστες διαμέτρους του εξοικονομεί {saving}."
remedy.neighbours:
  en: replace each such size with lengths of its neighbours on the hull
  el: αντικατάσταση κάθε τέτοιας διαμέτρου με τμήματα των γειτονικών της στην πολυγωνική
remedy.optimise: {en: "run `irriaudit optimise`", el: "εκτέλεση του `irriaudit optimise`"}
remedy.more-sizes:
  en: "list other sizes or classes, or change the source's head"
  el: "άλλες διάμετροι ή κλάσεις στο τιμολόγιο, ή άλλη στάθμη στην πηγή"
remedy.best-head:
  en: "set `head_m` to {level}, move `max_head_m` with it, and run `irriaudit optimise`"
  el: "`head_m` ίσο με {level}, ίση μεταβολή του `max_head_m`, και εκτέλεση του `irriaudit optimise`"
remedy.assumption: {en: "set `{key}` to {value}", el: "`{key}` ίσο με {value}"}
step.above-hull: {en: Price above the hull, el: Τιμή πάνω από την πολυγωνική}
step.pipe-cost: {en: Lengths times prices, el: Μήκη επί τιμές}
step.least-cost: {en: "Least cost, by linear programming", el: "Ελάχιστη δαπάνη, με γραμμικό προγραμματισμό"}
step.allowed-cost: {en: Highest cost allowed, el: Μέγιστη αποδεκτή δαπάνη}

# The sentences of remarks.
economy.pipe-series.remark.heading:
  en: "The series has sizes that are not worth their price."
  el: "Η σειρά διαμέτρων περιέχει αντιοικονομικές διαμέτρους."
economy.pipe-series.remark.one:
  en: "These sizes cost up to {value} more than a mix of their neighbours that loses the same head: {sizes}{cite}."
  el: "Οι εξής διάμετροι κοστίζουν έως {value} περισσότερο από συνδυασμό των γειτονικών τους με τις ίδιες απώλειες: {sizes}{cite}."
economy.pipe-series.remark.request:
  en: "Please replace each such size with lengths of the next larger and the next smaller size."
  el: "Παρακαλούμε να αντικαταστήσετε κάθε τέτοια διάμετρο με τμήματα της αμέσως μεγαλύτερης και της αμέσως μικρότερης."
economy.pipe-series.remark.effect: {en: "the use of an uneconomic size", el: "χρήση αντιοικονομικής διαμέτρου"}
economy.diameters.remark.heading:
  en: "The pipes cost more than they need to."
  el: "Η δαπάνη των αγωγών είναι μεγαλύτερη από την αναγκαία."
economy.diameters.remark.one:
  en: "The pipes cost {value}. The cheapest listed sizes that comply would save {percent} % of that{cite}."
  el: "Οι αγωγοί κοστίζουν {value}. Οι φθηνότερες διάμετροι του τιμολογίου που τηρούν τα όρια θα μείωναν τη δαπάνη κατά {percent} %{cite}."
economy.diameters.remark.request:
  en: "Please choose the sizes for the least cost, or justify the difference."
  el: "Παρακαλούμε να επιλέξετε τις διαμέτρους με κριτήριο την ελάχιστη δαπάνη ή να αιτιολογήσετε τη διαφορά."
economy.diameters.remark.no.heading:
  en: "No listed sizes can meet all the limits."
  el: "Καμία επιλογή από τις διαμέτρους του τιμολογίου δεν τηρεί όλα τα όρια."
economy.diameters.remark.no.one:
  en: "The least cost cannot be found from the price list{cite}. {note}"
  el: "Η ελάχιστη δαπάνη δεν μπορεί να υπολογιστεί από το τιμολόγιο{cite}. {note}"
economy.diameters.remark.no.request:
  en: "Please list other sizes or classes, or change the head at the source."
  el: "Παρακαλούμε να προσθέσετε στο τιμολόγιο άλλες διαμέτρους ή κλάσεις ή να αλλάξετε το φορτίο στην πηγή."
economy.diameters.remark.effect: {en: "a choice of sizes that is not the cheapest", el: "μη βέλτιστη επιλογή διαμέτρων"}
economy.pumping-head.remark.heading:
  en: "The pumping head is not the most economical {where}."
  el: "Το ύψος κατάθλιψης δεν είναι το οικονομικότερο {where}."
economy.pumping-head.remark.one:
  en: "Station {name} pumps to a head of {head} m, at a present cost of {value}. The best head is {best} m, and the cost should be at most {limit}{cite}."
  el: "Το αντλιοστάσιο {name} έχει ύψος κατάθλιψης {head} m και ανηγμένο κόστος {value}. Το βέλτιστο ύψος είναι {best} m, και το αποδεκτό κόστος το πολύ {limit}{cite}."
economy.pumping-head.remark.many:
  en: "The present cost is well above the least {at}. {worst}"
  el: "Το ανηγμένο κόστος ξεπερνά αισθητά το ελάχιστο {at}. {worst}"
economy.pumping-head.remark.no.heading:
  en: "The best pumping head cannot be found."
  el: "Το βέλτιστο ύψος κατάθλιψης δεν μπορεί να υπολογιστεί."
economy.pumping-head.remark.no.one:
  en: "No pumping heads can be compared {at}{cite}. {note}"
  el: "Δεν είναι δυνατή η σύγκριση υψών κατάθλιψης {at}{cite}. {note}"
economy.pumping-head.remark.no.many:
  en: "No pumping heads can be compared {at}{cite}. {note}"
  el: "Δεν είναι δυνατή η σύγκριση υψών κατάθλιψης {at}{cite}. {note}"
economy.pumping-head.remark.request:
  en: "Please compare several pumping heads, each with its cheapest sizes, and justify the one that you choose."
  el: "Παρακαλούμε να συγκρίνετε διάφορα ύψη κατάθλιψης, καθένα με τις βέλτιστες διαμέτρους του, και να αιτιολογήσετε την επιλογή σας."
economy.pumping-head.remark.effect: {en: "an uneconomic pumping head", el: "αντιοικονομικό ύψος κατάθλιψης"}
economy.assumptions.remark.heading:
  en: "The economic assumptions are not the usual ones."
  el: "Οι οικονομικές παραδοχές διαφέρουν από τις καθιερωμένες."
economy.assumptions.remark.one:
  en: "The study takes “{quantity}” as {value}, and the accepted figure is {limit}{cite}."
  el: "Η μελέτη λαμβάνει για το μέγεθος «{quantity}» την τιμή {value}, ενώ η καθιερωμένη είναι {limit}{cite}."
economy.assumptions.remark.request:
  en: "Please repeat the comparison of costs with the accepted figures, or justify your own."
  el: "Παρακαλούμε να επαναλάβετε την οικονομική σύγκριση με τις καθιερωμένες τιμές ή να αιτιολογήσετε τις δικές σας."
economy.assumptions.remark.effect: {en: "an unusual economic assumption", el: "ασυνήθη οικονομική παραδοχή"}
