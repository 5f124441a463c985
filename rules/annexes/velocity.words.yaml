caption.velocity:
  en: "Each pipe's velocity at its design flow, against the limits."
  el: "Ταχύτητα κάθε αγωγού για την παροχή υπολογισμού, με τα όριά της."
axis.velocity: {en: Velocity (m/s), el: Ταχύτητα (m/s)}
legend.within: {en: pipe within the limits, el: αγωγός εντός ορίων}
legend.outside: {en: pipe outside them, el: αγωγός εκτός ορίων}
