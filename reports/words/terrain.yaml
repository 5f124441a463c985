# Terrain models, and the levels and shapes of a drawing.
fault.terrain-unreadable:
  en: "it is not a GeoTIFF, or it is damaged"
  el: "δεν είναι GeoTIFF, ή είναι κατεστραμμένο"
fault.terrain-bands:
  en: "a terrain model has one band of levels, and this file does not; it may be a picture of the terrain"
  el: "ένα μοντέλο εδάφους έχει ένα κανάλι με υψόμετρα, ενώ αυτό το αρχείο όχι· ίσως είναι εικόνα του εδάφους"
fault.terrain-not-placed:
  en: "it does not say where its grid lies, and a world file is not read; export it from your GIS as a GeoTIFF"
  el: "δεν δηλώνει πού βρίσκεται ο κάνναβός του, και το αρχείο γεωαναφοράς δεν διαβάζεται· εξαγάγετέ το από το GIS ως GeoTIFF"
fault.terrain-names-a-file:
  en: "it names another file for its overviews, which is not opened; export it again without overviews"
  el: "παραπέμπει σε άλλο αρχείο για τις πυραμίδες του, το οποίο δεν ανοίγεται· εξαγάγετέ το ξανά χωρίς πυραμίδες"
fault.terrain-unit:
  en: "its levels are in `{unit}`, which is not a known unit of length"
  el: "τα υψόμετρά του είναι σε `{unit}`, που δεν είναι γνωστή μονάδα μήκους"
fault.terrain-two-units:
  en: "its band gives the levels in `{unit}`, but its coordinate system gives them in another unit"
  el: "το κανάλι του δίνει τα υψόμετρα σε `{unit}`, αλλά το σύστημα συντεταγμένων του τα δίνει σε άλλη μονάδα"
fault.terrain-sidecar:
  en: "{name} beside it changes its position, levels or gaps, and is not applied; export the terrain from your GIS as one GeoTIFF that holds these itself"
  el: "το {name} δίπλα του αλλάζει τη θέση, τα υψόμετρα ή τα κενά του, και δεν εφαρμόζεται· εξαγάγετε το έδαφος από το GIS ως ένα GeoTIFF που τα περιέχει το ίδιο"
assume.terrain-in-metres:
  en: "{file} names no unit for its levels. They are taken as metres, although its coordinates are not in metres."
  el: "Το {file} δεν δηλώνει μονάδα για τα υψόμετρά του. Λαμβάνονται σε μέτρα, αν και οι συντεταγμένες του δεν είναι σε μέτρα."
assume.terrain-on-ellipsoid:
  en: "The levels of {file} are heights above the ellipsoid, and not above the sea. The design's other levels are taken to be the same kind."
  el: "Τα υψόμετρα του {file} μετρούν από το ελλειψοειδές, και όχι από τη θάλασσα. Τα άλλα υψόμετρα της μελέτης θεωρούνται του ίδιου είδους."
fault.geopackage-open:
  en: "its latest edits may be only in {name}; close it in your GIS, or open and close it there, and try again"
  el: "οι τελευταίες αλλαγές του ίσως βρίσκονται μόνο στο {name}· κλείστε το στο GIS, ή ανοίξτε και κλείστε το εκεί, και δοκιμάστε ξανά"
assume.z-is-clamped:
  en: "Shapes in {file} are clamped to the ground, so their z was not read. If it is the level of the axis, set their `altitudeMode` to `absolute`."
  el: "Σχήματα του {file} είναι προσκολλημένα στο έδαφος, οπότε το z τους δεν διαβάστηκε. Αν είναι το υψόμετρο του άξονα, ορίστε το `altitudeMode` τους σε `absolute`."
assume.z-needs-terrain:
  en: "Shapes in {file} give their height above the ground. It was not read, because the design names no terrain model in `ground`."
  el: "Σχήματα του {file} δίνουν το ύψος τους από το έδαφος. Δεν διαβάστηκε, επειδή η μελέτη δεν αναφέρει μοντέλο εδάφους στο `ground`."
assume.zero-is-no-level:
  en: "These nodes have a level of 0 that the terrain or their neighbours do not confirm, so it counts as not given: {nodes}. If it is true, write 0.01."
  el: "Οι κόμβοι αυτοί έχουν υψόμετρο 0 που δεν επιβεβαιώνεται από το έδαφος ή τους γειτονικούς κόμβους, οπότε θεωρείται ότι δεν δόθηκε: {nodes}. Αν είναι σωστό, γράψτε 0.01."
assume.zero-in-profile:
  en: "These pipes have a point at level 0 that the terrain or its neighbours do not confirm, so that level counts as not given: {pipes}."
  el: "Οι αγωγοί αυτοί έχουν σημείο με υψόμετρο 0 που δεν επιβεβαιώνεται από το έδαφος ή τα γειτονικά σημεία, οπότε θεωρείται ότι το υψόμετρο αυτό δεν δόθηκε: {pipes}."
gap.level-in-profile:
  en: "A point of this pipe has no level, so a summit or a dip may be hidden. Give every vertex its level."
  el: "Ένα σημείο του αγωγού δεν έχει υψόμετρο, οπότε μπορεί να κρύβεται ύψωμα ή κοίλωμα. Δώστε υψόμετρο σε κάθε κορυφή."
