remedy.leaves-warning: {en: "{change}, which leaves a warning", el: "{change}, οπότε απομένει προειδοποίηση"}
remedy.manifold-sizes: {en: "{owner}, manifold sizes of {sizes} mm", el: "{owner}, διάμετροι δευτερεύοντος αγωγού {sizes} mm"}
remedy.both-sides:
  en: "{owner}, the manifold in the middle, with laterals of {new}{unit} on both sides in place of {old} on one"
  el: "{owner}, ο δευτερεύων αγωγός στο μέσο, με σταλακτηφόρους {new}{unit} και στις δύο πλευρές αντί για {old} στη μία"
remedy.more-blocks: {en: "{change}, in {count} identical blocks", el: "{change}, σε {count} όμοιες μονάδες"}
remedy.compensating:
  en: "{owner}, emitters that compensate from {least} m up"
  el: "{owner}, σταλακτήρες που αυτορρυθμίζονται από {least} m και πάνω"
remedy.better-emitters:
  en: "use emitters that vary less, or more of them for each plant, since these reach only {percent} % even at one pressure"
  el: "σταλακτήρες μικρότερης διασποράς, ή περισσότεροι ανά φυτό, γιατί αυτοί φθάνουν μόνο {percent} % ακόμη και με ενιαία πίεση"
remedy.add-filter:
  en: "provide a filter, and state its mesh and its loss when it is dirty"
  el: "πρόβλεψη φίλτρου, με δήλωση του ανοίγματος και των απωλειών του όταν είναι λερωμένο"
remedy.water-every-plant:
  en: "first give every emitter pressure, as the remedies for the uniformity say"
  el: "πρώτα εξασφάλιση πίεσης σε κάθε σταλακτήρα, όπως λένε οι διορθώσεις για την ομοιομορφία"
remedy.fewer-sets:
  en: "run more blocks together in one set, if the supply has the flow"
  el: "λειτουργία περισσότερων μονάδων στην ίδια στάση, αν επαρκεί η παροχή της τροφοδοσίας"
remedy.more-emitters:
  en: "use more emitters, or emitters of a higher flow"
  el: "περισσότεροι σταλακτήρες, ή σταλακτήρες μεγαλύτερης παροχής"
