clause.§1: {en: Limits and routing of the network, el: Όρια και χάραξη του δικτύου}
judge.§1:
  en: "The network's limits, its routing and the regulation of its pumping follow from a study of costs and terrain."
  el: "Τα όρια, η χάραξη και η ρύθμιση του αντλιοστασίου προκύπτουν από διερεύνηση κόστους και τοπογραφίας."
clause.§2.1: {en: Colebrook's formula, el: Τύπος του Colebrook}
clause.§2.2: {en: Water temperature, el: Θερμοκρασία νερού}
clause.§2.3: {en: Roughness, el: Ισοδύναμη απόλυτη τραχύτητα}
clause.§2.4: {en: Local losses, el: Τοπικές απώλειες φορτίου}
clause.§3.1: {en: Clément's formula, el: Τύπος του Clément}
clause.§3.2: {en: Probability and flow of outlets, el: Πιθανότητα λειτουργίας και παροχή στομίων}
clause.§3.3: {en: Free or restricted demand, el: Ελεύθερη ή με περιορισμούς ζήτηση}
judge.§3.3:
  en: "The choice between free and scheduled demand is justified, and a scheduled network can be strengthened later."
  el: "Η επιλογή ελεύθερης ή προγραμματισμένης ζήτησης αιτιολογείται, και το προγραμματισμένο δίκτυο μπορεί να ενισχυθεί αργότερα."
clause.§3.4: {en: Hydrants, el: Συσκευές υδροληψίας}
clause.§4: {en: Velocities, el: Επιτρεπόμενες ταχύτητες}
clause.§5.1.1: {en: Class and static pressure, el: Κλάση και υδροστατική πίεση}
clause.§5.1.2: {en: Class and surge, el: Κλάση και υπερπίεση}
clause.§5.1.3: {en: Strength for the tests, el: Αντοχή στις δοκιμασίες}
clause.§5.2: {en: Structural design of pipes, el: Στατική επάρκεια της κλάσης}
judge.§5.2:
  en: "The pipes, and especially the large ones, bear the loads of soil and traffic."
  el: "Οι σωλήνες αντέχουν τα φορτία γαιών και οχημάτων, ιδίως οι μεγάλοι."
clause.§5.3: {en: Lowest class, el: Ελάχιστη επιτρεπτή κλάση}
judge.§5.3:
  en: "The pressure that a class may bear is reduced where the water or the soil is warm."
  el: Η κλάση απομειώνεται όπου το νερό ή το έδαφος είναι θερμό.
clause.§6: {en: Anchors, el: Σώματα αγκύρωσης}
judge.§6:
  en: "Bends that the coordinates and levels do not show have their anchors too, and each block suits its soil."
  el: "Έχουν σώμα αγκύρωσης και οι καμπύλες που δεν φαίνονται από τις συντεταγμένες και τη μηκοτομή, και κάθε σώμα ταιριάζει στο έδαφός του."
clause.§7.1: {en: Choice of material by cost, el: Εκλογή υλικού με κριτήριο το κόστος}
judge.§7.1: {en: Materials were compared by cost., el: Τα υλικά συγκρίθηκαν ως προς το κόστος.}
clause.§7.2: {en: Soil and water, el: Ιδιότητες εδάφους και νερού}
judge.§7.2:
  en: "The material suits the soil and the water. PVC is carried, stored and laid with care, as Theocharis asks."
  el: "Το υλικό είναι κατάλληλο για το έδαφος και το νερό. Το PVC μεταφέρεται, αποθηκεύεται και τοποθετείται με προσοχή, κατά τον Θεοχάρη."
clause.§7.3: {en: Tenders with other materials, el: Προσφορές με άλλα υλικά}
judge.§7.3:
  en: The tender documents admit other suitable materials.
  el: Τα τεύχη δημοπράτησης επιτρέπουν και άλλα κατάλληλα υλικά.
clause.§8: {en: The series of sizes, el: Περιορισμός του πλήθους των διαμέτρων}
clause.§9.1: {en: Slopes and depth, el: Κλίσεις και βάθος τοποθέτησης}
clause.§9.2: {en: Bedding, el: Έδραση σωλήνων}
judge.§9.2: {en: Backfill and its compaction are specified., el: Προδιαγράφονται η επίχωση και η συμπύκνωσή της.}
clause.§9.3: {en: Ditch crossings, el: Διασταύρωση με τάφρους}
judge.§9.3:
  en: "Crossings are protected, shallow, and not liable to silt up."
  el: "Οι διελεύσεις είναι προστατευμένες, αβαθείς και χωρίς κίνδυνο έμφραξης."
clause.§9.4: {en: Joints at structures, el: Σύνδεση στα τεχνικά έργα}
judge.§9.4:
  en: "There are flexible joints at structures, and valves can be dismantled."
  el: "Υπάρχουν εύκαμπτες συνδέσεις στα τεχνικά έργα, και οι συσκευές αποσυναρμολογούνται."
clause.§10.1: {en: Fitness for the tests, el: Επάρκεια του δικτύου στις δοκιμασίες}
clause.§10.2: {en: Tests of short sections, el: Δοκιμασία σε μικρό μήκος}
clause.§10.3: {en: Tests of large parts, el: Δοκιμασία σε μεγάλα τμήματα}
clause.§10.4: {en: The final test, el: Καθολική δοκιμασία}
judge.§10.4:
  en: A final test under working conditions is specified.
  el: Προβλέπεται καθολική δοκιμασία σε συνθήκες κανονικής λειτουργίας.
clause.§11: {en: Surge at the pumping station, el: Πλήγματα αντλιοστασίου}
judge.§11:
  en: "The design says how any pumps are started without a harmful surge. The audit does not simulate a start."
  el: "Η μελέτη ορίζει πώς γίνεται η εκκίνηση των αντλιών, αν υπάρχουν, χωρίς επικίνδυνο πλήγμα. Ο έλεγχος δεν προσομοιώνει την εκκίνηση."
clause.§12.1: {en: Method of surge analysis, el: Μέθοδος υπολογισμού πληγμάτων}
judge.§12.1:
  en: The method of surge analysis suits this network, and the low pressure beyond each closing valve is harmless.
  el: Η μέθοδος υπολογισμού των πληγμάτων είναι κατάλληλη για το δίκτυο, και η υποπίεση κατάντη κάθε δικλείδας που κλείνει είναι ακίνδυνη.
clause.§12.2: {en: Ways to reduce surge, el: Λύσεις για μείωση των πληγμάτων}
judge.§12.2:
  en: Other ways to reduce surge were weighed against relief devices.
  el: Εξετάστηκαν και άλλες λύσεις πέρα από τις αντιπληγματικές συσκευές.
clause.§12.3: {en: Overpressures, el: Υπολογισμός υπερπιέσεων}
clause.§12.4: {en: Wave speed, el: Ταχύτητα ελαστικών κυμάτων}
clause.§12.5: {en: Simplifying assumptions, el: Απλουστευτικές παραδοχές}
clause.§12.6: {en: Effective closing time, el: "Ενεργός χρόνος διακοπής της ροής"}
clause.§12.7: {en: Relief valves, el: "Αντιπληγματικές συσκευές αποφόρτισης"}
judge.§12.7:
  en: "Each relief valve has an isolating valve, a gauge and a drain, and passes enough flow."
  el: "Κάθε αντιπληγματική βαλβίδα έχει δικλείδα ασφαλείας, μανόμετρο και απαγωγή νερού, και επαρκή παροχή."
clause.§13.1: {en: Air valves in general, el: "Γενικά για την εξαγωγή και την εισαγωγή αέρα"}
judge.§13.1:
  en: "Air valves are as strong as the pipe, and can be replaced while the network is in service."
  el: Οι αερεξαγωγοί έχουν την αντοχή του αγωγού και αντικαθίστανται χωρίς διακοπή λειτουργίας.
clause.§13.2: {en: Hydrants are not air valves, el: Οι υδροληψίες δεν είναι αερεξαγωγοί}
judge.§13.2:
  en: The branch of each hydrant's tee is horizontal.
  el: Το σκέλος του ταυ προς κάθε υδροληψία είναι οριζόντιο.
clause.§13.3: {en: Places for air valves, el: "Θέσεις συσκευών εξαγωγής αέρα (αερεξαγωγών)"}
clause.§13.4: {en: Choice of air valves, el: "Επιλογή συσκευών εξαγωγής αέρα"}
judge.§13.4:
  en: "The design says how the line is filled, slowly enough for its air to escape without a surge."
  el: "Η μελέτη ορίζει πώς γίνεται η πλήρωση και η επαναπλήρωση του δικτύου, αρκετά αργά ώστε η εξαγωγή του αέρα να μην προκαλεί πλήγμα."
clause.§13.5: {en: Air inlets, el: Συσκευές εισαγωγής αέρα}
clause.§13.6: {en: Air inlets against surge, el: Εισαγωγή αέρα για υποπιέσεις πλήγματος}
judge.§13.6:
  en: "Where air is let in against surge, the design analyses the movement of the two separated water columns."
  el: "Όπου εισάγεται αέρας κατά του πλήγματος, διερευνάται η κίνηση των δύο στηλών νερού που δημιουργούνται."
clause.§14.1: {en: Optimisation, el: Μέθοδος βελτιστοποίησης}
clause.§14.2: {en: Cost of pipes, el: Δαπάνες αγωγών}
judge.§14.2: {en: Prices include earthworks and fittings., el: Οι τιμές περιλαμβάνουν χωματουργικά και ειδικά τεμάχια.}
clause.§14.3: {en: Cost of the station, el: Δαπάνες αντλιοστασίου}
clause.§14.4: {en: Cost of energy, el: Δαπάνες ηλεκτρικής ενέργειας}
clause.§14.5: {en: Upkeep, el: Δαπάνες συντήρησης}
clause.§14.6: {en: Present value, el: Αναγωγή σε αρχικό κεφάλαιο}
clause.§14.7: {en: Lives of the works, el: Διάρκεια ζωής των έργων}
judge.§14.6:
  en: "The interest rate is the real, social rate."
  el: "Το επιτόκιο είναι το πραγματικό, κοινωνικό επιτόκιο."
pack.basis:
  en: "circular Δ.22200/30-7-1977 and the practice of irrigation"
  el: "την εγκύκλιο Δ.22200/30-7-1977 και την πρακτική των αρδεύσεων"
pack.basis.network: {en: "circular Δ.22200/30-7-1977", el: "την εγκύκλιο Δ.22200/30-7-1977"}
pack.references:
  en: "§ is a clause of circular Δ.22200/30-7-1977; Theocharis is M. Theocharis, Irrigation (Theory), unit 12, TEI of Epirus, 2015; the worked design is one of a typical field unit; FAO 59 is Irrigation and Drainage Paper 59."
  el: "§ είναι διάταξη της εγκυκλίου Δ.22200/30-7-1977· Θεοχάρης το Μ. Θεοχάρης, Αρδεύσεις (Θεωρία), ενότητα 12, ΤΕΙ Ηπείρου, 2015· η λυμένη μελέτη αφορά τυπική μονάδα άρδευσης· FAO 59 το τεύχος 59 του FAO για τις αρδεύσεις."
gr-1977.notice:
  en: "The circular Δ.22200/30-7-1977 was amended by ΒΜ3/21417/17-8-1984 and, in §3.1, by ΔΑΕΕ/οικ.1583/5-10-2017. This audit applies neither amendment, nor §5.1.2: we do not have the amendments' texts, and our copy lacks most of that clause."
  el: "Η εγκύκλιος Δ.22200/30-7-1977 τροποποιήθηκε με την ΒΜ3/21417/17-8-1984 και, στην §3.1, με την ΔΑΕΕ/οικ.1583/5-10-2017. Ο έλεγχος δεν εφαρμόζει τις τροποποιήσεις ούτε την §5.1.2: δεν διαθέτουμε τα κείμενα των τροποποιήσεων, και από το αντίγραφό μας λείπει το μεγαλύτερο μέρος της παραγράφου."
gr-1977.notice-textbook:
  en: "The limits for drip blocks and hose reels do not come from the circular, and no standard for them was applied. They come from a textbook (ISM: Eisenhauer, Martin, Heeren and Hoffman, Irrigation Systems Management, ASABE, 2021), or are our own."
  el: "Τα όρια για τις μονάδες στάγδην άρδευσης και τα καρούλια δεν προέρχονται από την εγκύκλιο, και δεν εφαρμόστηκε κάποιο πρότυπο για αυτά. Προέρχονται από σύγγραμμα (ISM: Eisenhauer, Martin, Heeren και Hoffman, Irrigation Systems Management, ASABE, 2021) ή είναι δικά μας."

# These take the place of the general words of a report.
heading.coverage: {en: Coverage of the circular and the textbooks, el: Κάλυψη της εγκυκλίου και των συγγραμμάτων}
report.limits:
  en: "This audit recomputed the design from the files named on the first page, and took their levels, lengths and catalogue data as true. The verdict covers the rules in the summary and nothing else. Surge is by the circular's simplified method, and by a simulation with steady friction and elastic pipes. A value labelled as an estimate, a screening or the designer's own is no more than that."
  el: "Ο έλεγχος επανυπολόγισε τη μελέτη από τα αρχεία της πρώτης σελίδας και δέχτηκε ως ορθά τα υψόμετρα, τα μήκη και τα στοιχεία καταλόγων τους. Το πόρισμα καλύπτει μόνο τους κανόνες της σύνοψης. Το πλήγμα υπολογίζεται με την απλουστευμένη μέθοδο της εγκυκλίου και με προσομοίωση, με μόνιμη τριβή και ελαστικούς σωλήνες. Τιμή που σημειώνεται ως εκτίμηση, προκαταρκτικός έλεγχος ή δήλωση του μελετητή δεν είναι κάτι περισσότερο."
note.no-size:
  en: "No sizes can meet the limits. No listed size of an allowed class keeps the {flow} L/s of pipe {pipe} within the velocities of §4."
  el: "Καμία επιλογή διαμέτρων δεν τηρεί τα όρια. Καμία διάμετρος του τιμολογίου, σε επιτρεπτή κλάση, δεν κρατά τα {flow} L/s του αγωγού {pipe} μέσα στις ταχύτητες της §4."
note.starved-node:
  en: "No sizes can meet the limits: even with the widest that §4 allows, {name} lacks {shortfall} m."
  el: "Καμία επιλογή διαμέτρων δεν τηρεί τα όρια: ακόμη και με τις μεγαλύτερες που επιτρέπει η §4, στον κόμβο {name} λείπουν {shortfall} m."
note.starved-pipe:
  en: "No sizes can meet the limits: even with the widest that §4 allows, pipe {name} rises {shortfall} m above the piezometric line."
  el: "Καμία επιλογή διαμέτρων δεν τηρεί τα όρια: ακόμη και με τις μεγαλύτερες που επιτρέπει η §4, ο αγωγός {name} υπερβαίνει την πιεζομετρική γραμμή κατά {shortfall} m."
gap.no-text:
  en: Our copy of the circular lacks most of this clause.
  el: Από το αντίγραφο της εγκυκλίου που έχουμε λείπει το μεγαλύτερο μέρος της.
gap.looped:
  en: "It lies on a loop, or between two sources, where the circular's simplified surge method does not hold."
  el: "Βρίσκεται σε βρόχο ή μεταξύ δύο πηγών, όπου δεν ισχύει η απλουστευμένη μέθοδος πλήγματος της εγκυκλίου."

# These take the place of the words beside the rules, which do not speak of the circular.
caption.velocity:
  en: "Each pipe's velocity at its design flow, against the limits of §4."
  el: "Ταχύτητα κάθε αγωγού για την παροχή υπολογισμού, με τα όρια της §4."
demand.quality.about:
  en: "The circular's examples are 0.99 for 20 applications of the formula, and 0.999 for 40."
  el: "Τα παραδείγματα της εγκυκλίου είναι 0,99 για 20 εφαρμογές του τύπου και 0,999 για 40."
none.figure-for-method:
  en: "The circular gives no figure for this method of irrigation."
  el: "Η εγκύκλιος δεν δίνει τιμή για αυτή τη μέθοδο άρδευσης."
pipe.velocity-min.about:
  en: "With shifts, a pipe is judged on the shift in which it carries the most water, which is our choice. A pipe is not judged if it is closed, is an idle bypass, or leads only to standby equipment. The circular allows a justified departure."
  el: "Με βάρδιες, ο αγωγός κρίνεται στη βάρδια με τη μεγαλύτερη παροχή του, κατά δική μας επιλογή. Δεν κρίνονται ο κλειστός αγωγός, η αδρανής παράκαμψη και ο κλάδος προς εφεδρικό στοιχείο. Η εγκύκλιος επιτρέπει αιτιολογημένη παρέκκλιση."
demand.service-probability.about:
  en: "This reading of the circular's probability is ours. It is exact for equal outlets, and sampled for unequal ones."
  el: "Η ερμηνεία αυτή της πιθανότητας της εγκυκλίου είναι δική μας. Υπολογίζεται ακριβώς για ίσα στόμια και με δειγματοληψία για άνισα."
