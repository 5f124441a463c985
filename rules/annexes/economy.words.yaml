axis.bore: {en: Bore (mm), el: Εσωτερική διάμετρος (mm)}
unit.money: {en: money, el: νόμισμα}
axis.resistance: {en: "log J/Q², with Q in m³/s", el: "log J/Q², με Q σε m³/s"}
axis.price: {en: "Cost ({currency}/m)", el: "Κόστος ({currency}/m)"}
axis.length: {en: Length (m), el: Μήκος (m)}
axis.pumping-head: {en: Pumping head (m), el: "Ύψος κατάθλιψης (m)"}
axis.present-cost: {en: "Present cost (thousands, {currency})", el: "Ανηγμένο κόστος (χιλιάδες, {currency})"}
legend.design: {en: the design, el: η μελέτη}
legend.hull: {en: lower convex hull, el: κυρτή πολυγωνική}
legend.listed: {en: listed, el: στο τιμολόγιο}
legend.used: {en: in use, el: σε χρήση}
legend.off-hull: {en: above the hull, el: πάνω από την πολυγωνική}
legend.designed: {en: as designed, el: της μελέτης}
legend.least-cost: {en: with least-cost sizes, el: με τις βέλτιστες διαμέτρους}
legend.allowed: {en: highest allowed, el: μέγιστο αποδεκτό}
legend.optimum: {en: optimum, el: βέλτιστο}
caption.series:
  en: "This is the diagram of §8 for {series}, with each size at its highest velocity. The straight sides of the convex hull look curved because the axis is logarithmic."
  el: "Αυτό είναι το διάγραμμα της §8 για {series}, με κάθε διάμετρο στη μέγιστη ταχύτητά της. Οι ευθείες πλευρές της πολυγωνικής καμπυλώνονται στον λογαριθμικό άξονα."
caption.sizes:
  en: "The length laid in each size, as designed and at the least cost."
  el: "Το μήκος κάθε διαμέτρου, στη μελέτη και με την ελάχιστη δαπάνη."
caption.present-cost:
  en: "Present cost against the pumping head of {source}. The design's head is {head} m and the best is {best} m."
  el: "Ανηγμένο κόστος συναρτήσει του ύψους κατάθλιψης της πηγής {source}. Το ύψος της μελέτης είναι {head} m και το βέλτιστο {best} m."
