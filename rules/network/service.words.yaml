demand.service-probability.title: {en: Probability of service, el: Πιθανότητα εξυπηρέτησης}
demand.service-probability.quantity:
  en: Chance that no pipe is overdrawn
  el: Πιθανότητα να μην υπερφορτωθεί κανένας αγωγός
demand.service-probability.requirement:
  en: "With a chance of at least {min_percent} %, no pipe is asked for more than its design flow."
  el: "Με πιθανότητα τουλάχιστον {min_percent} %, από κανέναν αγωγό δεν ζητείται περισσότερο από την παροχή υπολογισμού του."
demand.service-probability.about:
  en: "This reading of the circular's probability is ours. It is exact for equal outlets, and sampled for unequal ones."
  el: Η ερμηνεία αυτή της πιθανότητας της εγκυκλίου είναι δική μας. Υπολογίζεται ακριβώς για ίσα στόμια και με δειγματοληψία για άνισα.
hydrant.reliability.title: {en: Reliability of the hydrant, el: Αξιοπιστία υδροληψίας}
hydrant.reliability.quantity: {en: Reliability, el: Αξιοπιστία}
hydrant.reliability.requirement:
  en: "A hydrant has its pressure in at least {min_percent} % of the random demands in which it is open."
  el: "Η υδροληψία έχει την πίεσή της τουλάχιστον στο {min_percent} % των τυχαίων ζητήσεων στις οποίες είναι ανοικτή."
note.sampled:
  en: "Over {trials} demands; {low} to {high} % with {confidence} % confidence. {more}"
  el: "Σε {trials} ζητήσεις· {low} έως {high} % με εμπιστοσύνη {confidence} %. {more}"
note.undecided:
  en: "Too close to the limit for {trials} demands to decide: {low} to {high} % with {confidence} % confidence. {more}"
  el: "Πολύ κοντά στο όριο για να κριθεί από {trials} ζητήσεις: {low} έως {high} % με εμπιστοσύνη {confidence} %. {more}"
note.deficit:
  en: "At worst it lacks {percent} % of its pressure."
  el: "Στη δυσμενέστερη λείπει το {percent} % της πίεσής της."
remedy.more-head:
  en: "about {metres} m more head at the hydrant"
  el: "περίπου {metres} m περισσότερο φορτίο στην υδροληψία"
