quantity.emitter-cv: {en: Coefficient of variation of the emitter, el: Συντελεστής κατασκευαστικής διασποράς του σταλακτήρα}
quantity.dirty-filter: {en: Loss in the dirty filter, el: Απώλειες στο λερωμένο φίλτρο}
quantity.drip-bore: {en: Bore of the drip line, el: Εσωτερική διάμετρος του σταλακτηφόρου}
input.range.remark.dirty-filter.one:
  en: "The filter of block {name} is said to lose {value} when it is dirty, and a filter loses at least {limit} before it is cleaned{cite}. The figure may be in bar, or for a clean filter."
  el: "Για το φίλτρο της μονάδας {name} δηλώνονται απώλειες {value} όταν είναι λερωμένο, ενώ ένα φίλτρο φθάνει τουλάχιστον τα {limit} πριν καθαριστεί{cite}. Ίσως η τιμή είναι σε bar ή αφορά καθαρό φίλτρο."
