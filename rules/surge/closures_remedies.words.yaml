remedy.close-separately:
  en: "let the outlets of {owner} close separately"
  el: "τα στόμια της υδροληψίας {owner} να κλείνουν χωριστά"
