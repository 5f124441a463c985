remedy.square:
  en: "{owner}, spacings of {new} × {new} m in place of {old} × {old}"
  el: "{owner}, ισαποχές {new} × {new} m αντί για {old} × {old}"
remedy.classes: {en: "class {classes}", el: "κλάση {classes}"}
remedy.class-for: {en: "{atm} atm for {pipes}", el: "{atm} atm για {pipes}"}
