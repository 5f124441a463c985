# The words that both built-in packs use: their other sources, the clauses on farms, and the kinds of remark.
clause.T: {en: Water quality and the handling of PVC, el: Ποιότητα νερού και χειρισμός του PVC}
judge.T:
  en: "The water suits sprinkling, and PVC is carried, stored and laid with care."
  el: "Το νερό είναι κατάλληλο για καταιονισμό, και το PVC μεταφέρεται, αποθηκεύεται και τοποθετείται με προσοχή."
source.drip-flows: {en: "ISM §14.6", el: "ISM §14.6"}
clause.drip-flows:
  en: "Uniformity of the emitters"
  el: "Ομοιομορφία των σταλακτήρων"
source.drip-pipes: {en: "ISM §14.4", el: "ISM §14.4"}
clause.drip-pipes:
  en: "Velocity in the manifold and the main"
  el: "Ταχύτητα στον δευτερεύοντα και στον κύριο αγωγό"
source.drip-supply: {en: "ISM §14.5", el: "ISM §14.5"}
clause.drip-supply:
  en: "Head and filter of a drip block"
  el: "Φορτίο και φίλτρο μονάδας στάγδην άρδευσης"
source.drip-use: {en: "Drip", el: "Στάγδην"}
clause.drip-use:
  en: "The maker's range of pressure, and the hours of watering"
  el: "Εύρος πίεσης του κατασκευαστή και ώρες άρδευσης"
source.drip-clogging: {en: "Drip", el: "Στάγδην"}
clause.drip-clogging:
  en: "Water quality and clogging"
  el: "Ποιότητα νερού και έμφραξη"
judge.drip-clogging:
  en: "The water was analysed, and it is filtered and treated so that sediment, lime, iron and algae will not clog the emitters."
  el: "Το νερό έχει αναλυθεί, και διηθείται και υφίσταται επεξεργασία ώστε τα φερτά, τα άλατα, ο σίδηρος και τα φύκη να μη φράζουν τους σταλακτήρες."
source.drip-flushing: {en: "Drip", el: "Στάγδην"}
clause.drip-flushing:
  en: "Flushing"
  el: "Έκπλυση"
judge.drip-flushing:
  en: "The laterals and manifolds can be opened at their ends, and flushed at 0.3 m/s or more."
  el: "Οι σταλακτηφόροι και οι δευτερεύοντες αγωγοί ανοίγουν στα άκρα τους, και ξεπλένονται με ταχύτητα τουλάχιστον 0,3 m/s."
source.drip-backflow: {en: "Drip", el: "Στάγδην"}
clause.drip-backflow:
  en: "Backflow prevention"
  el: "Προστασία από αντεπιστροφή"
judge.drip-backflow:
  en: "Where fertiliser or chemicals are injected, a backflow preventer keeps them out of the source."
  el: "Όπου γίνεται υδρολίπανση ή έγχυση χημικών, διάταξη αντεπιστροφής προστατεύει την πηγή."
source.drip-wetting: {en: "Drip", el: "Στάγδην"}
clause.drip-wetting:
  en: "The wetted share of the soil"
  el: "Ποσοστό διαβροχής του εδάφους"
judge.drip-wetting:
  en: "The emitters wet a large enough share of the soil for the roots of this crop."
  el: "Οι σταλακτήρες διαβρέχουν αρκετό ποσοστό του εδάφους για τις ρίζες της καλλιέργειας."
source.reel-head: {en: "ISM §12.5", el: "ISM §12.5"}
clause.reel-head: {en: "Head and reach of a hose reel", el: "Φορτίο και εμβέλεια καρουλιού"}
source.reel-watering: {en: "ISM §12.5", el: "ISM §12.5"}
clause.reel-watering: {en: "Lanes, rate and cycle of a hose reel", el: "Λωρίδες, ένταση βροχής και κύκλος άρδευσης καρουλιού"}
pack.basis.fields: {en: "the practice of sprinkler irrigation", el: "την πρακτική της άρδευσης με καταιονισμό"}
pack.basis.drip_blocks: {en: "the practice of drip irrigation", el: "την πρακτική της στάγδην άρδευσης"}
pack.basis.reels: {en: "the practice of sprinkler irrigation", el: "την πρακτική της άρδευσης με καταιονισμό"}
source.T: {en: "Theocharis", el: "Θεοχάρης"}
source.X: {en: "Worked design", el: "Λυμένη μελέτη"}
remark-kind.basis:
  en: "The basis of the calculation must be corrected."
  el: "Οι παραδοχές του υπολογισμού πρέπει να διορθωθούν."
remark-kind.closures:
  en: "Closing a hydrant or a valve causes too great a surge."
  el: "Το κλείσιμο υδροληψιών ή δικλείδων προκαλεί υπερβολικό πλήγμα."
remark-kind.relief:
  en: "The protection by relief valves is not enough."
  el: "Η προστασία με αντιπληγματικές βαλβίδες δεν επαρκεί."
remark-kind.air-valves:
  en: "Air valves are missing or of the wrong size."
  el: "Λείπουν αερεξαγωγοί ή δεν έχουν το σωστό μέγεθος."
remark-kind.vacuum: {en: "The pipes are not protected against a vacuum.", el: "Οι αγωγοί δεν προστατεύονται από την υποπίεση."}
remark-kind.service:
  en: "The service on demand is not reliable enough."
  el: "Η εξυπηρέτηση με ελεύθερη ζήτηση δεν είναι αρκετά αξιόπιστη."
remark-kind.outlets:
  en: "The outlets cannot deliver the water that is needed."
  el: "Τα στόμια δεν μπορούν να δώσουν το απαιτούμενο νερό."
remark-kind.supply: {en: "The sources and pumps must be revised.", el: "Οι πηγές και οι αντλίες πρέπει να επανεξεταστούν."}
remark-kind.spacing: {en: "The sprinklers are too far apart.", el: "Οι αποστάσεις των εκτοξευτήρων είναι υπερβολικές."}
remark-kind.field-pipes:
  en: "The pipes in the fields must be sized again."
  el: "Οι γραμμές των αγροτεμαχίων πρέπει να διαστασιολογηθούν ξανά."
remark-kind.watering:
  en: "The way in which the fields are watered must be revised."
  el: "Ο τρόπος άρδευσης των αγροτεμαχίων πρέπει να επανεξεταστεί."
remark-kind.trench: {en: "The laying of the pipes must be revised.", el: "Η τοποθέτηση των αγωγών πρέπει να επανεξεταστεί."}
remark-kind.tests: {en: "The site pressure tests must be revised.", el: "Οι δοκιμασίες πίεσης πρέπει να αναθεωρηθούν."}
remark-kind.figures: {en: "Some figures of the study are not confirmed.", el: "Ορισμένες τιμές της μελέτης δεν επαληθεύονται."}
remark-kind.economy: {en: "The economic comparison must be revised.", el: "Η οικονομική σύγκριση πρέπει να αναθεωρηθεί."}
