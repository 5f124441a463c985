agency.peak.title: {en: Share of the class in a surge, el: Ποσοστό της κλάσης σε πλήγμα}
agency.peak.requirement:
  en: "A surge takes up to {max_percent} % of the class."
  el: "Το πλήγμα φθάνει έως το {max_percent} % της κλάσης."
agency.stronger: {en: use class 16}
agency.drought.title:
  en: Pressure in a dry year
