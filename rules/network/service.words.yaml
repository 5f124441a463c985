demand.service-probability.title: {en: Probability of service, el: Πιθανότητα εξυπηρέτησης}
demand.service-probability.quantity:
  en: Chance that no pipe is overdrawn
  el: Πιθανότητα να μην υπερφορτωθεί κανένας αγωγός
demand.service-probability.requirement:
  en: "With a chance of at least {min_percent} %, no pipe is asked for more than its design flow."
  el: "Με πιθανότητα τουλάχιστον {min_percent} %, από κανέναν αγωγό δεν ζητείται περισσότερο από την παροχή υπολογισμού του."
demand.service-probability.about:
  en: "The probability is exact for equal outlets. For unequal ones it is estimated from random demands."
  el: "Η πιθανότητα υπολογίζεται ακριβώς για ίσα στόμια. Για άνισα στόμια εκτιμάται από τυχαίες ζητήσεις."
hydrant.reliability.title: {en: Reliability of the hydrant, el: Αξιοπιστία υδροληψίας}
hydrant.reliability.quantity: {en: Reliability, el: Αξιοπιστία}
hydrant.reliability.requirement:
  en: "A hydrant has its pressure in at least {min_percent} % of the random demands in which it is open."
  el: "Η υδροληψία έχει την πίεσή της τουλάχιστον στο {min_percent} % των τυχαίων ζητήσεων στις οποίες είναι ανοικτή."
note.sampled:
  en: "The estimate comes from {trials} random demands. The true value is {low} to {high} % with {confidence} % confidence. {more}"
  el: "Η εκτίμηση προκύπτει από {trials} τυχαίες ζητήσεις. Η πραγματική τιμή είναι {low} έως {high} % με εμπιστοσύνη {confidence} %. {more}"
note.undecided:
  en: "The value is too close to the limit for {trials} demands to decide. It is {low} to {high} % with {confidence} % confidence. {more}"
  el: "Η τιμή είναι πολύ κοντά στο όριο για να κριθεί από {trials} ζητήσεις. Είναι {low} έως {high} % με εμπιστοσύνη {confidence} %. {more}"
note.deficit:
  en: "At worst it lacks {percent} % of its pressure."
  el: "Στη δυσμενέστερη ζήτηση λείπει το {percent} % της πίεσής της."
remedy.more-head:
  en: "about {metres} m more head at the hydrant"
  el: "περίπου {metres} m περισσότερο φορτίο στην υδροληψία"

# The sentences of remarks.
demand.service-probability.remark.heading:
  en: "The demand will too often exceed the design flows."
  el: "Η ζήτηση θα ξεπερνά πολύ συχνά τις παροχές υπολογισμού."
demand.service-probability.remark.one:
  en: "The chance that no pipe is asked for more than its design flow is {value}, and it should be at least {limit}{cite}."
  el: "Η πιθανότητα να μη ζητηθεί από κανέναν αγωγό περισσότερο από την παροχή υπολογισμού του είναι {value}, ενώ χρειάζεται τουλάχιστον {limit}{cite}."
demand.service-probability.remark.request:
  en: "Please compute the design flows with a higher quality of operation."
  el: "Παρακαλούμε να υπολογίσετε τις παροχές με υψηλότερη πιθανότητα λειτουργίας του δικτύου."
demand.service-probability.remark.effect: {en: "too low a probability of service", el: "μικρή πιθανότητα εξυπηρέτησης"}
hydrant.reliability.remark.heading:
  en: "The pressure is not reliable {where}."
  el: "Η πίεση δεν εξασφαλίζεται αξιόπιστα {where}."
hydrant.reliability.remark.one:
  en: "Hydrant {name} has its pressure in {value} of random demands, and it should have it in at least {limit}{cite}."
  el: "Η υδροληψία {name} έχει την πίεσή της στο {value} των τυχαίων ζητήσεων, ενώ χρειάζεται τουλάχιστον {limit}{cite}."
hydrant.reliability.remark.many:
  en: "Under random demands the pressure too often falls short {at}. Hydrant {name} has its pressure in {value} of them, and it should have it in at least {limit}{cite}."
  el: "Με τυχαίες ζητήσεις η πίεση υπολείπεται πολύ συχνά {at}. Η υδροληψία {name} έχει την πίεσή της στο {value} των περιπτώσεων, ενώ χρειάζεται τουλάχιστον {limit}{cite}."
hydrant.reliability.remark.request:
  en: "Please check the reliability again on the revised design, and widen the pipes upstream or raise the head where it is still below {limit}."
  el: "Παρακαλούμε να ελέγξετε ξανά την αξιοπιστία στην αναθεωρημένη μελέτη και, όπου μένει κάτω από {limit}, να αυξήσετε τις διαμέτρους ανάντη ή το φορτίο."
hydrant.reliability.remark.effect: {en: "unreliable service", el: "αναξιόπιστη εξυπηρέτηση"}
