# What the calculations say: missing data, assumptions, and the steps of a working.
gap.missing: {en: "`{key}` is not given.", el: "Δεν δίνεται το `{key}`."}
gap.missing-on: {en: "`{key}` is not given for {owner}.", el: "Δεν δίνεται το `{key}` για το {owner}."}
gap.no-hydrants:
  en: No node has `outlets` or `demand_lps`, so the network has no hydrant.
  el: Κανένας κόμβος δεν έχει `outlets` ή `demand_lps`, άρα το δίκτυο δεν έχει υδροληψία.
gap.in-no-shift:
  en: "Hydrant {node} is in none of `demand.shifts`, so the flows are not known."
  el: "Η υδροληψία {node} δεν ανήκει σε καμία βάρδια του `demand.shifts`, άρα οι παροχές δεν είναι γνωστές."
gap.no-overlap:
  en: "Too few of `catch_cans.depths_mm` overlap at this spacing to calculate the uniformity Cu."
  el: "Σε αυτή την ισαποχή επικαλύπτονται πολύ λίγες τιμές του `catch_cans.depths_mm` για να υπολογιστεί η ομοιομορφία Cu."
none.network: {en: The design has no network., el: Η μελέτη δεν έχει δίκτυο.}
none.fields: {en: The design has no fields., el: Η μελέτη δεν έχει αγροτεμάχια.}
none.elements: {en: The design has no such element., el: Η μελέτη δεν έχει τέτοιο στοιχείο.}
none.sections:
  en: "No test section is declared, so the general test factor applies."
  el: Δεν δηλώνεται τμήμα δοκιμασίας· ισχύει ο γενικός συντελεστής δοκιμασίας.
note.shift: {en: "In shift {shift}.", el: "Στη βάρδια {shift}."}

assume.atmosphere: {en: "1 atm is taken as {metres} m of water.", el: "Λαμβάνεται 1 atm ίση με {metres} m στήλης νερού."}
assume.temperature:
  en: "No water temperature is given: {temperature} °C is assumed."
  el: "Δεν δίνεται θερμοκρασία νερού: λαμβάνονται {temperature} °C."
assume.max-head:
  en: "Source {source} has no `max_head_m`: its highest static level is taken as its `head_m`, {head} m."
  el: "Η πηγή {source} δεν έχει `max_head_m`: ως ανώτατη υδροστατική στάθμη λαμβάνεται το `head_m`, {head} m."
assume.steady-draws:
  en: "`demand_lps` is a steady draw, added in full to the flow on demand. Nodes that have one: {count}."
  el: "Το `demand_lps` είναι σταθερή απόληψη και προστίθεται ολόκληρο στην παροχή ελεύθερης ζήτησης. Κόμβοι που το έχουν: {count}."
assume.effective-radius:
  en: "A sprinkler's effective radius is taken as {share} of its catalogue radius."
  el: "Η πραγματική ακτίνα εκτόξευσης λαμβάνεται ίση με {share} της ακτίνας του καταλόγου."

step.velocity: {en: Velocity, el: Ταχύτητα}
step.reynolds: {en: Reynolds number, el: Αριθμός Reynolds}
step.laminar: {en: "Friction factor, laminar", el: "Συντελεστής τριβών, στρωτή ροή"}
step.colebrook: {en: "Friction factor, Colebrook", el: "Συντελεστής τριβών, Colebrook"}
step.swamee-jain: {en: "Friction factor, Swamee-Jain", el: "Συντελεστής τριβών, Swamee-Jain"}
step.friction-loss: {en: Friction loss, el: Γραμμικές απώλειες}
step.open-outlets: {en: "Open outlets, Clément", el: "Ανοικτά στόμια, Clément"}
step.design-flow: {en: Design flow, el: Παροχή υπολογισμού}
step.clement-unequal: {en: "Design flow, Clément for unequal outlets", el: "Παροχή υπολογισμού, Clément για άνισα στόμια"}
step.flow-of-fed-pipe: {en: Flow of the largest pipe that it feeds, el: Παροχή του μεγαλύτερου αγωγού που τροφοδοτεί}
step.with-steady-draw: {en: With the steady draws downstream, el: Με τις σταθερές απολήψεις κατάντη}
step.summed-flow: {en: Sum of the draws downstream, el: Άθροισμα των απολήψεων κατάντη}
step.working-pressure: {en: Working pressure, el: Πίεση λειτουργίας}
step.path-loss: {en: Losses from the source, el: Απώλειες από την πηγή}
step.static-pressure: {en: Static pressure, el: Υδροστατική πίεση}
step.section-length: {en: Length of its pipes, el: Μήκος των αγωγών του}
step.test-at-level: {en: Test pressure at that level, el: Πίεση δοκιμασίας σε αυτή τη στάθμη}
step.test-by-factor: {en: Test pressure by the general factor, el: Πίεση δοκιμασίας με τον γενικό συντελεστή}
step.effective-radius: {en: Effective radius, el: Πραγματική ακτίνα}
step.lateral-flow: {en: Flow into the lateral, el: Παροχή γραμμής άρδευσης}
step.lateral-length: {en: Length of the lateral, el: Μήκος γραμμής άρδευσης}
step.outlet-factor: {en: Outlet factor, el: Διορθωτικός συντελεστής}
step.lateral-loss: {en: Lateral loss with local losses, el: Απώλειες γραμμής άρδευσης με τις τοπικές}
step.cu: {en: Christiansen's uniformity, el: Ομοιομορφία Christiansen}

gap.no-text:
  en: The text of this clause is not available.
  el: Το κείμενο αυτής της διάταξης δεν είναι διαθέσιμο.
gap.switched-off: {en: "The rule {rule} was switched off.", el: "Ο κανόνας {rule} απενεργοποιήθηκε."}
gap.no-anchor:
  en: "This {fitting} takes a thrust of {thrust} kN, and is not listed in `anchors`. List it, set `anchor_defaults.at_every_fitting`, or make its pipes `restrained`."
  el: "Το τεμάχιο ({fitting}) δέχεται ώθηση {thrust} kN και δεν υπάρχει στο `anchors`. Δηλώστε το, ορίστε `anchor_defaults.at_every_fitting`, ή κάντε τους αγωγούς του `restrained`."
gap.no-reducer:
  en: "The bore does not change here, so there is no reducer."
  el: "Η διάμετρος δεν αλλάζει εδώ, άρα δεν υπάρχει συστολή."
none.at-source:
  en: "It stands at the source, and no pipe feeds it."
  el: Βρίσκεται στην πηγή και δεν τροφοδοτείται από αγωγό.
none.main: {en: The field has no main., el: Το αγροτεμάχιο δεν έχει κύρια γραμμή.}
none.pumped: {en: "No source has a `pump`.", el: "Καμία πηγή δεν έχει `pump`."}
none.pumps: {en: The design lists no pump., el: Η μελέτη δεν αναφέρει αντλία.}
none.valves: {en: The design lists no control valve., el: Η μελέτη δεν αναφέρει δικλείδα ελέγχου ροής.}
none.relief-valves: {en: The design lists no relief valve., el: Η μελέτη δεν αναφέρει αντιπληγματική βαλβίδα.}
none.anchors:
  en: "No anchor is listed, and no fitting of a network needs one."
  el: "Δεν αναφέρεται αγκύρωση, και κανένα ειδικό τεμάχιο δικτύου δεν τη χρειάζεται."
assume.shut-off:
  en: "Source {source} has no `max_head_m`: its highest static level, {head} m, is the level that its pump reaches at zero flow."
  el: "Η πηγή {source} δεν έχει `max_head_m`: η ανώτατη υδροστατική στάθμη, {head} m, είναι εκείνη που δίνει η αντλία σε μηδενική παροχή."
assume.quick-coupled:
  en: "A field pipe with no class is taken as a quick-coupled metal pipe of {class_atm} atm, if it is of aluminium or steel or its material is not given."
  el: "Γραμμή αγροτεμαχίου χωρίς κλάση λαμβάνεται ως μεταλλική ταχυσύνδετη των {class_atm} atm, αν είναι από αλουμίνιο ή χάλυβα ή αν δεν δίνεται το υλικό της."
assume.hydrant-loss:
  en: "A hydrant with no `hydrant_loss_m` is taken to lose no head."
  el: "Σε υδροληψία χωρίς `hydrant_loss_m` δεν λαμβάνονται απώλειες."
assume.outlet-height:
  en: "An outlet with no `outlet_height_m` is taken at `ground_m`, or at the pipe's axis if that is not given either."
  el: "Στόμιο χωρίς `outlet_height_m` λαμβάνεται στο `ground_m` ή, χωρίς αυτό, στον άξονα του αγωγού."

step.pipe-loss: {en: With local losses, el: Με τις τοπικές απώλειες}
step.gross-need: {en: Gross flow for a hectare in use, el: Μικτή ειδική παροχή κατά τη λειτουργία}
step.wave-speed: {en: Wave speed, el: Ταχύτητα κύματος}
step.stated-wave-speed: {en: "Wave speed, as the designer states", el: "Ταχύτητα κύματος, κατά τον μελετητή"}
step.stopped-velocity: {en: "Change of velocity", el: Μεταβολή ταχύτητας}
step.surge-length: {en: "Equivalent length to the nearest relief point", el: Ισοδύναμο μήκος έως το σημείο εκτόνωσης}
step.return-time: {en: Return time of the wave, el: Χρόνος επιστροφής κύματος}
step.joukowsky: {en: "Surge, Joukowsky", el: "Υπερπίεση, Joukowsky"}
step.closure: {en: "Surge: Michaud, or Joukowsky if T ≤ Tr", el: "Υπερπίεση: Michaud, ή Joukowsky αν T ≤ Tr"}
step.michaud-bound: {en: "Upper bound on the surge, Michaud", el: "Άνω φράγμα υπερπίεσης, Michaud"}
step.passed-on: {en: Product of the junctions' Φ, el: Γινόμενο των Φ των κόμβων}
step.dead-end: {en: Surge at the dead end, el: Υπερπίεση στο τυφλό άκρο}
step.peak-pressure: {en: Highest pressure, el: Μέγιστη πίεση}
step.lowest-pressure: {en: Lowest pressure, el: Ελάχιστη πίεση}
step.upsurge: {en: Highest level, el: Ανώτατη στάθμη}
step.downsurge: {en: Lowest level, el: Κατώτατη στάθμη}
step.grade-break: {en: Break of grade, el: Θλάση μηκοτομής}
step.anchor-pressure: {en: Pressure for the anchor, el: Πίεση υπολογισμού αγκύρωσης}
step.highest-test: {en: Highest test pressure here, el: Μέγιστη πίεση δοκιμασίας στη θέση}
step.static-and-surge: {en: Static pressure plus surge here, el: Υδροστατική πίεση και πλήγμα στη θέση}
step.thrust: {en: Thrust, el: Ώθηση}
step.pump-flow: {en: Flow of one pump, el: Παροχή μίας αντλίας}
step.suction-loss: {en: Suction losses, el: Απώλειες αναρρόφησης}
step.pump-head: {en: Required head, el: Απαιτούμενο μανομετρικό ύψος}
step.pump-gives: {en: Head that the pump delivers, el: Φορτίο στην έξοδο της αντλίας}
step.highest-lift: {en: Highest possible lift, el: Μέγιστο δυνατό ύψος αναρρόφησης}
step.on-curve: {en: Head on the pump's curve, el: Ύψος στην καμπύλη της αντλίας}
step.shaft-power: {en: Shaft power, el: Ισχύς αντλίας}
step.at-outlet: {en: Head at the outlet, el: Φορτίο στο στόμιο}
step.at-source: {en: Delivery head, el: Ύψος κατάθλιψης}
step.main-flow: {en: Flow in the main, el: Παροχή κύριας γραμμής}
step.main-loss: {en: Main loss with local losses, el: Απώλειες κύριας γραμμής με τις τοπικές}
step.lateral-inlet: {en: Head at the lateral's inlet, el: Φορτίο στην αρχή της γραμμής άρδευσης}
step.inlet-head: {en: Head at the field's inlet, el: Φορτίο στην είσοδο του αγροτεμαχίου}
step.gross-rate: {en: Gross rate, el: Μικτή ένταση βροχής}
step.set-time: {en: Time of one set, el: Χρόνος ανά θέση}
step.sets-a-day: {en: Sets a day, el: Θέσεις ανά ημέρα}
step.cycle: {en: Time to cover the field, el: Διάρκεια άρδευσης}

gap.looped:
  en: "It lies on a loop, or between two sources, where the simplified surge method does not hold."
  el: "Βρίσκεται σε βρόχο ή μεταξύ δύο πηγών, όπου δεν ισχύει η απλουστευμένη μέθοδος πλήγματος."
gap.surge-in-loop:
  en: "The path upstream to a relief point enters a loop, where the simplified surge length does not hold."
  el: "Η διαδρομή προς σημείο εκτόνωσης φτάνει σε βρόχο, όπου δεν ισχύει το απλουστευμένο ισοδύναμο μήκος."
gap.clement-in-loop:
  en: "Clément's formula holds only on branches, and this depends on the flow in a loop or between two sources."
  el: "Ο τύπος του Clément ισχύει μόνο σε ακτινωτούς κλάδους, ενώ αυτό εξαρτάται από τη ροή σε βρόχο ή μεταξύ δύο πηγών."
gap.unbalanced: {en: "EPANET could not balance the network: its solution did not converge.", el: "Η επίλυση του δικτύου από το EPANET δεν συνέκλινε."}
gap.disconnected:
  en: "The network has no sound solution: closed or one-way links cut off the demand at {nodes}."
  el: "Το δίκτυο δεν έχει έγκυρη λύση: κλειστοί ή μονόδρομοι κλάδοι αποκόπτουν τη ζήτηση στους κόμβους {nodes}."
gap.flow-valve:
  en: "The network has no sound solution: the demand beyond valve {valve} is more than its setting allows."
  el: "Το δίκτυο δεν έχει έγκυρη λύση: από τη βαλβίδα {valve} ζητείται περισσότερη παροχή από τη ρύθμισή της."
gap.epanet-refuses:
  en: "EPANET cannot solve the network: {reason}."
  el: "Το EPANET δεν μπορεί να επιλύσει το δίκτυο: {reason}."
gap.isolated:
  en: "Closed links cut it off from every source, so it has no working pressure."
  el: "Κλειστοί κλάδοι το αποκόπτουν από κάθε πηγή, άρα δεν έχει πίεση λειτουργίας."
gap.no-pipe: {en: "No pipe meets at node {node}.", el: "Κανένας αγωγός δεν καταλήγει στον κόμβο {node}."}
gap.device-at-source:
  en: "A pump or regulator joins the source directly, so its outflow is not known."
  el: "Αντλία ή βαλβίδα συνδέεται απευθείας στην πηγή, άρα η παροχή της δεν είναι γνωστή."
assume.epanet:
  en: "The network is not a simple branched one, so EPANET solved it. The loss in each pipe was corrected to match the audit's own formula."
  el: "Το δίκτυο δεν είναι απλό ακτινωτό, γι' αυτό επιλύθηκε με το EPANET. Οι απώλειες κάθε αγωγού διορθώθηκαν ώστε να συμφωνούν με τον τύπο που χρησιμοποιεί ο έλεγχος."
assume.no-local-losses:
  en: "No `local_loss_percent` is given, so the model is solved with only its own minor losses. Its pressures may therefore be too high."
  el: "Δεν δίνεται `local_loss_percent`, άρα το μοντέλο επιλύεται μόνο με τις δικές του τοπικές απώλειες. Οι πιέσεις του μπορεί επομένως να είναι υπερεκτιμημένες."
step.solved-head: {en: "Piezometric level, solved by EPANET", el: "Πιεζομετρική στάθμη, από το EPANET"}
step.solved-flow: {en: "Flow, solved by EPANET", el: "Παροχή, από το EPANET"}
note.cu: {en: "From {evidence}; low-quarter DU {du} %.", el: "Από {evidence}· DU κατώτερου τετάρτου {du} %."}
cu.overlapped: {en: cans under the overlapped layout, el: δοχεία κάτω από την επικαλυπτόμενη διάταξη}
cu.single_lateral: {en: "cans around one lateral, overlapped by calculation", el: "δοχεία γύρω από μία γραμμή, με υπολογιστική επικάλυψη"}
cu.single_sprinkler: {en: "cans around one sprinkler, overlapped by calculation", el: "δοχεία γύρω από έναν εκτοξευτήρα, με υπολογιστική επικάλυψη"}
cu.radial: {en: "a radial profile, overlapped by calculation", el: "ακτινική κατανομή, με υπολογιστική επικάλυψη"}
cu.estimate: {en: "a cone of the effective radius, with no observations", el: "κώνο με την πραγματική ακτίνα, χωρίς μετρήσεις"}
gap.study-limit:
  en: "The pack's `study_limits` name no `{name}`."
  el: "Τα `study_limits` της δέσμης δεν ορίζουν το `{name}`."
gap.margin:
  en: "`{key}` is not given, and this check would fail with a usual value, which is {metres} m worse than the one assumed."
  el: "Δεν δίνεται το `{key}`, και μια συνήθης τιμή, δυσμενέστερη κατά {metres} m από την παραδοχή, θα οδηγούσε σε υπέρβαση."
step.held-by-relief: {en: "Surge, as a relief valve holds it", el: "Υπερπίεση, όπως την περιορίζει η αντιπληγματική βαλβίδα"}
gap.rule-missing: {en: "This check needs a limit of the rule {rule}, which is not in the pack.", el: "Ο έλεγχος χρειάζεται όριο του κανόνα {rule}, που λείπει από τη δέσμη."}
assume.pump-governs:
  en: "The pump of {source} reaches {head} m, above its `max_head_m`, and no `pump.regulation` limits it. So the pump's head is taken as the highest static level."
  el: "Η αντλία της πηγής {source} φτάνει τα {head} m, πάνω από το `max_head_m`, και δεν δίνεται `pump.regulation` που να την περιορίζει: αυτή λαμβάνεται ως ανώτατη υδροστατική στάθμη."
step.test-proposed: {en: "Test pressure of the proposed schedule", el: "Πίεση δοκιμασίας του προτεινόμενου προγράμματος"}
gap.no-anchor-or-thrust:
  en: "This {fitting} is not listed in `anchors`, and its pipes are not `restrained`."
  el: "Το τεμάχιο ({fitting}) δεν υπάρχει στο `anchors`, και οι αγωγοί του δεν είναι `restrained`."
gap.unanchored:
  en: "These fittings need a thrust block, and are not listed in `anchors`. List them, set `anchor_defaults.at_every_fitting`, or make their pipes `restrained`."
  el: "Αυτά τα τεμάχια χρειάζονται αγκύρωση και δεν υπάρχουν στο `anchors`. Δηλώστε τα, ορίστε `anchor_defaults.at_every_fitting`, ή κάντε τους αγωγούς τους `restrained`."
fitting.bend: {en: "bend", el: "καμπύλη"}
fitting.end: {en: "dead end", el: "τυφλό άκρο"}
fitting.tee: {en: "tee", el: "ταυ"}
fitting.reducer: {en: "reducer", el: "συστολή"}
assume.series-pvc:
  en: "Sizes of `pvc` are those of the older series with thicker walls. Today's EN ISO 1452 pipe is `pvc_en1452`."
  el: "Οι διαστάσεις του `pvc` είναι της παλαιότερης σειράς, με παχύτερο τοίχωμα. Ο σημερινός σωλήνας κατά EN ISO 1452 είναι το `pvc_en1452`."
assume.series-pvc_en1452:
  en: "Sizes of `pvc_en1452` are those of the EN ISO 1452 series."
  el: "Οι διαστάσεις του `pvc_en1452` είναι της σειράς EN ISO 1452."
assume.series-pe100:
  en: "Sizes of `pe100` are those of the EN 12201 series."
  el: "Οι διαστάσεις του `pe100` είναι της σειράς EN 12201."
assume.series-ductile_iron:
  en: "Sizes of `ductile_iron` are those of the EN 545 series, with its lining of mortar."
  el: "Οι διαστάσεις του `ductile_iron` είναι της σειράς EN 545, με την επένδυση τσιμεντοκονίας."
gap.implied-valve:
  en: "A tank's inlet or a control must shut off a flow, and `{key}` lists no valve for it. If it closes in the default time, this check fails. List that valve with its `closing_time_s`; or, for a tank with a spillway, state `overflows`. {then}"
  el: "Η είσοδος μιας δεξαμενής ή ένας αυτοματισμός πρέπει να διακόπτει μια ροή, και το `{key}` δεν περιέχει δικλείδα γι' αυτό. Αν κλείνει στον συνήθη χρόνο, ο έλεγχος αποτυγχάνει. Δηλώστε τη δικλείδα με το `closing_time_s` της, ή το `overflows` για δεξαμενή με υπερχειλιστή. {then}"
gap.slam:
  en: "An ordinary double air valve lets the air out through its large inlet, and slams shut. This check then fails. If the valves let air out slowly, state `{key}: true` for each. {then}"
  el: "Ένας συνήθης αερεξαγωγός διπλής ενέργειας αφήνει τον αέρα να βγει από το μεγάλο στόμιο, και κλείνει με κρούση. Ο έλεγχος τότε αποτυγχάνει. Αν οι αερεξαγωγοί αφήνουν τον αέρα να βγει αργά, δηλώστε `{key}: true` για τον καθένα. {then}"
gap.vessel-not-spent:
  en: "The vessel {vessel} still gives water after {seconds} s, when the simulation ends. What happens when it is empty and closes was not checked. A pack can raise `longest_run_s`."
  el: "Το αεροφυλάκιο {vessel} δίνει ακόμη νερό μετά από {seconds} s, όταν τελειώνει η προσομοίωση. Δεν ελέγχθηκε τι συμβαίνει όταν αδειάσει και κλείσει. Μια δέσμη κανόνων μπορεί να αυξήσει το `longest_run_s`."
gap.shut-off:
  en: "The pump's head at zero flow is not given, and this check would fail with a usual value. Please give `{key}`, starting from zero flow."
  el: "Δεν δίνεται το μανομετρικό της αντλίας σε μηδενική παροχή, και μια συνήθης τιμή του θα οδηγούσε σε υπέρβαση. Δώστε το `{key}`, ξεκινώντας από μηδενική παροχή."
assume.sump:
  en: "With no `pump.suction_lift_m`, the sump of {source} is taken at the level of its node."
  el: "Χωρίς `pump.suction_lift_m`, η στάθμη αναρρόφησης του {source} λαμβάνεται στο υψόμετρο του κόμβου του."
assume.trip-simulated:
  en: "The trip of {pump} was simulated by the method of characteristics, for {seconds} s in steps of {step} s. No wave speed was changed by more than {percent} % to fit the step."
  el: "Η διακοπή του {pump} προσομοιώθηκε με τη μέθοδο των χαρακτηριστικών, για {seconds} s με βήμα {step} s. Καμία ταχύτητα κύματος δεν προσαρμόστηκε στο βήμα κατά περισσότερο από {percent} %."
assume.closures-simulated:
  en: "{counted} The method of characteristics was used, in steps of {step} s or, where a limit was near, down to {finest} s. No wave speed was changed by more than {percent} % to fit the step."
  el: "{counted} Χρησιμοποιήθηκε η μέθοδος των χαρακτηριστικών, με βήμα {step} s ή, κοντά σε όριο, έως {finest} s. Καμία ταχύτητα κύματος δεν προσαρμόστηκε στο βήμα κατά περισσότερο από {percent} %."
note.closures-run:
  en: "Closures simulated: {hydrants} of {all} hydrants. Valves simulated: {valves}."
  el: "Προσομοιώθηκαν κλεισίματα σε {hydrants} από {all} υδροληψίες, και σε δικλείδες: {valves}."
none.closures:
  en: "No hydrant or valve can send a wave into it."
  el: "Καμία υδροληψία ή δικλείδα δεν μπορεί να του στείλει κύμα."
gap.not-pumping:
  en: "{pump} delivers nothing at design flow, so its trip cannot be simulated."
  el: "Το {pump} δεν δίνει παροχή στην κατάσταση σχεδιασμού, και η διακοπή του δεν μπορεί να προσομοιωθεί."
gap.simulation-bound:
  en: "The simulation reached its limit of time or memory (events: {count}). A pack can raise `most_simulation_work` and `most_simulation_points`."
  el: "Εξαντλήθηκε το όριο χρόνου ή μνήμης της προσομοίωσης (γεγονότα: {count}). Μια δέσμη κανόνων μπορεί να αυξήσει τα `most_simulation_work` και `most_simulation_points`."
gap.unstable:
  en: "The simulation for {subject} is unstable, even in steps of {step} s."
  el: "Η προσομοίωση για το {subject} είναι ασταθής, ακόμη και με βήμα {step} s."
gap.unsettled:
  en: "The value is too close to the limit for the simulation of {subject} to decide, even in steps of {step} s."
  el: "Η τιμή είναι πολύ κοντά στο όριο για να κριθεί από την προσομοίωση του {subject}, ακόμη και με βήμα {step} s."
gap.halving-bound:
  en: "The value is too close to the limit for the simulation of {subject} to decide in steps of {step} s, and the simulation reached its limit of work. A pack can raise `most_simulation_work`."
  el: "Η τιμή είναι πολύ κοντά στο όριο για να κριθεί από την προσομοίωση του {subject} με βήμα {step} s, και εξαντλήθηκε το όριο υπολογισμών. Μια δέσμη κανόνων μπορεί να αυξήσει το `most_simulation_work`."
none.air-vessels: {en: "The design lists no air vessel.", el: "Η μελέτη δεν αναφέρει αεροφυλάκιο."}
assume.overrun:
  en: "After {pump} loses power, the vessel {vessels} runs empty. The design does not say that it closes, so its air is taken to expand into the pipe. That air must be let out before the pump starts again."
  el: "Μετά τη διακοπή ρεύματος στο {pump}, το αεροφυλάκιο {vessels} αδειάζει. Δεν δηλώνεται ότι κλείνει, οπότε ο αέρας του θεωρείται ότι διαστέλλεται μέσα στον αγωγό. Ο αέρας αυτός πρέπει να απομακρυνθεί πριν από την επανεκκίνηση."
assume.never-simulated:
  en: "Starting a pump, filling or draining the line, opening a hydrant and the slam of a check valve were not simulated."
  el: "Δεν προσομοιώθηκαν η εκκίνηση αντλίας, η πλήρωση και η εκκένωση του αγωγού, το άνοιγμα υδροληψίας και η κρούση βαλβίδας αντεπιστροφής."
none.standby:
  en: "It is a standby pump. The trip of the pump beside it is simulated."
  el: "Είναι εφεδρική, δίπλα σε αντλία της οποίας η διακοπή προσομοιώνεται."
step.transition:
  en: "Friction factor, between laminar and turbulent flow"
  el: "Συντελεστής τριβών, μεταξύ στρωτής και τυρβώδους ροής"
gap.uncorrected:
  en: "EPANET solves the network, but our correction of its losses did not converge: a total difference of {metres} m remains."
  el: "Το EPANET επιλύει το δίκτυο, αλλά η δική μας διόρθωση των απωλειών του δεν συνέκλινε: απομένει συνολική διαφορά {metres} m."
gap.absurd-head:
  en: "EPANET's solution is not sound: it has an absurd head across {link}, which cannot pass the demand beyond it."
  el: "Η λύση του EPANET δεν είναι αξιόπιστη: δίνει παράλογο φορτίο στο {link}, από όπου δεν περνά η κατάντη ζήτηση."
gap.valve-flow:
  en: "In a loop that works on demand, the flow through a valve is known only from the pipes beside it. Please put a short pipe at one of its ends."
  el: "Σε βρόχο με ελεύθερη ζήτηση, η παροχή μιας βαλβίδας προκύπτει μόνο από τους διπλανούς αγωγούς. Προσθέστε έναν κοντό αγωγό στο ένα άκρο της."
gap.parallel-valves:
  en: "The reducing valves {valves} set the pressure at the same node, so EPANET cannot share the flow between them. Please give the standby valve `closed: true`."
  el: "Οι μειωτές πίεσης {valves} ορίζουν την πίεση στον ίδιο κόμβο, οπότε το EPANET δεν μπορεί να μοιράσει την παροχή μεταξύ τους. Δηλώστε `closed: true` στον εφεδρικό."
gap.imbalance:
  en: "EPANET's solution is not sound: the flows at {node} fail to balance by {flow} L/s."
  el: "Η λύση του EPANET δεν είναι αξιόπιστη: οι παροχές στο {node} δεν ισοζυγίζονται κατά {flow} L/s."
gap.beyond-curve:
  en: "Pump {pump} would give {flow} L/s, and its curve ends at {most}, so the heads are not known."
  el: "Η αντλία {pump} θα έδινε {flow} L/s, ενώ η καμπύλη της τελειώνει στα {most}, οπότε τα φορτία δεν είναι γνωστά."
gap.run-fails:
  en: "The model's run cannot be solved beyond hour {hour}. To audit one moment only, give `model_hour`."
  el: "Η προσομοίωση του μοντέλου δεν συνεχίζεται πέρα από την ώρα {hour}. Για να ελεγχθεί μία μόνο στιγμή, δώστε το `model_hour`."
gap.loops-unsettled:
  en: "Our solution of the loops did not converge for every demand."
  el: "Η δική μας επίλυση των βρόχων δεν συνέκλινε για κάθε ζήτηση."
gap.ground-levels:
  en: "A model's levels are usually those of the ground, and not of the pipe's axis. Give the pipe a `profile`, or set `{key}: axis`."
  el: "Τα υψόμετρα ενός μοντέλου είναι συνήθως του εδάφους, και όχι του άξονα του αγωγού. Δώστε `profile` στον αγωγό, ή ορίστε `{key}: axis`."
gap.power-pump:
  en: "A pump of constant power has no curve to be checked against."
  el: "Αντλία σταθερής ισχύος δεν έχει καμπύλη για να ελεγχθεί."
assume.pump-stalls:
  en: "Pump {pump} cannot always overcome the head in the network, and then it delivers no water."
  el: "Η αντλία {pump} δεν υπερνικά πάντοτε το φορτίο του δικτύου, και τότε δεν δίνει παροχή."
assume.valve-falls-short:
  en: "EPANET warns that a regulating valve cannot always keep its setting, and then stands open."
  el: "Το EPANET προειδοποιεί ότι μια ρυθμιστική βαλβίδα δεν τηρεί πάντοτε τη ρύθμισή της, και τότε μένει ανοικτή."
assume.loops-sampled:
  en: "In loops, flows and heads come from {count} random demands. The values used are those that hold with the quality of operation, {quality}."
  el: "Στους βρόχους, οι παροχές και τα φορτία προκύπτουν από {count} τυχαίες ζητήσεις. Λαμβάνονται οι τιμές που τηρούνται με ποιότητα λειτουργίας {quality}."
assume.all-open:
  en: "There are no more outlets than `additive_outlets`, so all are open."
  el: "Τα στόμια δεν ξεπερνούν το `additive_outlets`, οπότε λειτουργούν όλα."
assume.towards-tank:
  en: "The pumps of {source} work where their curve meets the network. Working pressures count on no more than the head that is stated for them."
  el: "Οι αντλίες του {source} λειτουργούν εκεί όπου η καμπύλη τους τέμνει την καμπύλη του δικτύου. Οι πιέσεις λειτουργίας δεν υπολογίζονται με φορτίο μεγαλύτερο από το δηλωμένο."
gap.seldom-open:
  en: "The hydrant is open in too few of the random demands. A pack can raise `demand_samples` and `solved_demand_samples`."
  el: "Η υδροληψία είναι ανοικτή σε πολύ λίγες από τις τυχαίες ζητήσεις. Μια δέσμη κανόνων μπορεί να αυξήσει τα `demand_samples` και `solved_demand_samples`."
step.daily-volume: {en: "Volume of the peak day", el: "Όγκος της ημέρας αιχμής"}
step.shared-volume: {en: "This source's share of it", el: "Το μερίδιο αυτής της πηγής"}
none.yields: {en: "No source has a `yield_lps`.", el: "Καμία πηγή δεν έχει `yield_lps`."}
step.no-water: {en: "Pressure while its tank is empty", el: "Πίεση όσο η δεξαμενή της είναι άδεια"}
assume.on-curve:
  en: "Under random demands, the head of {source} follows its pump's curve."
  el: "Στις τυχαίες ζητήσεις, το φορτίο του {source} ακολουθεί την καμπύλη της αντλίας του."
note.hour: {en: "At hour {hour} of the model's run.", el: "Την ώρα {hour} της προσομοίωσης."}
note.sample-close:
  en: "The value is too close to the limit for the random demands to decide: it lies in the range {low} to {high}, with {confidence} % confidence."
  el: "Η τιμή είναι πολύ κοντά στο όριο για να κριθεί από τις τυχαίες ζητήσεις: κυμαίνεται από {low} έως {high}, με εμπιστοσύνη {confidence} %."
step.sampled-flow:
  en: "Flow not exceeded with the quality of operation, over random demands"
  el: "Παροχή που δεν ξεπερνιέται με την πιθανότητα λειτουργίας του δικτύου, σε τυχαίες ζητήσεις"
gap.too-few-demands:
  en: "The random demands are too few for so high a `quality`. A pack can raise `demand_samples` and `solved_demand_samples`."
  el: "Οι τυχαίες ζητήσεις δεν αρκούν για τόσο υψηλό `quality`. Μια δέσμη κανόνων μπορεί να αυξήσει τα `demand_samples` και `solved_demand_samples`."
gap.inflow:
  en: "The inflow at {node} can raise the pressure to any height. Give it as a source with `max_head_m`, or as a pump."
  el: "Η εισροή στον κόμβο {node} μπορεί να ανεβάσει την πίεση χωρίς γνωστό όριο. Δώστε την ως πηγή με `max_head_m`, ή ως αντλία."
assume.pumped-higher:
  en: "The pump at {node} is solved at a head of {head} m, above its `max_head_m`, so static pressures start from there."
  el: "Η αντλία στον κόμβο {node} επιλύεται σε στάθμη {head} m, πάνω από το `max_head_m` της, οπότε οι υδροστατικές πιέσεις υπολογίζονται από εκεί."
assume.control-after-run:
  en: "The control of {link} on line {line} acts only after the model's run ends, and is not audited."
  el: "Ο χειρισμός του {link} στη γραμμή {line} δρα μόνο μετά το τέλος της προσομοίωσης του μοντέλου, και δεν ελέγχεται."
assume.lift-stated:
  en: "The suction lift of {pump} is taken as stated, {lift} m, though its outlet node lies {rise} m above the water."
  el: "Το ύψος αναρρόφησης της {pump} λαμβάνεται όπως δηλώθηκε, {lift} m, αν και ο κόμβος εξόδου της βρίσκεται {rise} m πάνω από το νερό."
assume.closures-one-step:
  en: "{counted} The method of characteristics was used, in steps of {step} s. No wave speed was changed by more than {percent} % to fit the step."
  el: "{counted} Χρησιμοποιήθηκε η μέθοδος των χαρακτηριστικών, με βήμα {step} s. Καμία ταχύτητα κύματος δεν προσαρμόστηκε στο βήμα κατά περισσότερο από {percent} %."
text.clauses-off:
  en: "Not checked, since their rules were switched off: {clauses}."
  el: "Δεν ελέγχθηκαν, επειδή οι κανόνες τους απενεργοποιήθηκαν: {clauses}."
assume.no-bends:
  en: "No node has true coordinates, so only the bends that the levels prove were found. `x_m` and `y_m` would show the bends in plan."
  el: "Κανένας κόμβος δεν έχει πραγματικές συντεταγμένες, οπότε εντοπίστηκαν μόνο οι καμπύλες που προκύπτουν από τη μηκοτομή. Τα `x_m` και `y_m` θα έδειχναν και τις καμπύλες της οριζοντιογραφίας."
assume.no-bends-in-model:
  en: "The model has no true coordinates, and its levels are taken as the ground's, so bends were not looked for. `crs` and `levels: axis` would show them."
  el: "Το μοντέλο δεν έχει πραγματικές συντεταγμένες και τα υψόμετρά του θεωρούνται του εδάφους, οπότε δεν αναζητήθηκαν καμπύλες. Θα τις έδειχναν τα `crs` και `levels: axis`."
step.modulus: {en: "Modulus of the wall, from the stated wave speed", el: "Μέτρο ελαστικότητας, από τη δηλωμένη ταχύτητα κύματος"}
step.buckling: {en: "Buckling pressure", el: "Πίεση λυγισμού"}
none.rigid-pipe:
  en: "A pipe of this material is rigid, and does not buckle."
  el: "Σωλήνας από αυτό το υλικό είναι άκαμπτος, και δεν λυγίζει."
assume.no-main:
  en: "Where a drip block or a hose reel states no `main`, it is taken to start at its supply."
  el: "Όπου για μονάδα στάγδην άρδευσης ή καρούλι δεν δίνεται `main`, θεωρείται ότι ξεκινά από την τροφοδοσία του."
note.while-running: {en: "This is the set in which water goes to {works}.", el: "Πρόκειται για τη στάση των {works}."}
step.set-flow: {en: Flow of the blocks that run together, el: Παροχή των μονάδων που λειτουργούν μαζί}
step.in-turn: {en: "Hours of the identical blocks, one after another", el: "Ώρες των όμοιων μονάδων, διαδοχικά"}
step.unbroken-volume: {en: "Volume of one continuous run", el: "Όγκος μίας συνεχούς λειτουργίας"}
assume.no-yield:
  en: "Whether there is enough water for {works} was not checked, since `yield_lps` is not given."
  el: "Η επάρκεια του νερού για {works} δεν ελέγχθηκε, επειδή δεν δίνεται το `yield_lps`."
