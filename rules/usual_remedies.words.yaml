remedy.square:
  en: "{owner}, spacings of {new} × {new} m in place of {old} × {old}"
  el: "{owner}, ισαποχές {new} × {new} m αντί για {old} × {old}"
