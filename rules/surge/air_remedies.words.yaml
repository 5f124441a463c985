remedy.air-valve-of:
  en: "an air valve at {place}, with an inlet of {air_inlet_mm} mm and an orifice of {air_orifice_mm} mm"
  el: "αερεξαγωγός στο {place}, με στόμιο εισαγωγής {air_inlet_mm} mm και οπή {air_orifice_mm} mm"
