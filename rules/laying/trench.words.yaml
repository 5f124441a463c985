pipe.slope.title: {en: Slope, el: Κατά μήκος κλίση}
pipe.slope.quantity: {en: Slope, el: Κλίση}
pipe.slope.requirement:
  en: "Each stretch slopes at least {rising_permille} ‰ where it rises with the flow, and {falling_permille} ‰ where it falls or the flow goes both ways."
  el: "Κάθε τμήμα έχει κλίση τουλάχιστον {rising_permille} ‰ όπου ανέρχεται κατά τη φορά της ροής, και {falling_permille} ‰ όπου κατέρχεται ή η ροή έχει δύο φορές."
pipe.slope.about:
  en: A level stretch counts as rising. The stretch with the least margin is reported.
  el: Οριζόντιο τμήμα λογίζεται ανερχόμενο. Αναφέρεται το τμήμα με το μικρότερο περιθώριο.
note.rising: {en: "Level or rising, {start} to {end} m from {node}.", el: "Οριζόντιο ή ανερχόμενο τμήμα, {start} έως {end} m από τον κόμβο {node}."}
note.falling: {en: "Falling, {start} to {end} m from {node}.", el: "Κατερχόμενο τμήμα, {start} έως {end} m από τον κόμβο {node}."}
step.slope: {en: Slope, el: Κλίση}
note.at-point: {en: "At {distance} m from {node}. {shift}", el: "Στα {distance} m από τον κόμβο {node}. {shift}"}
pipe.cover.title: {en: Cover, el: Επικάλυψη αγωγού}
pipe.cover.quantity: {en: Cover, el: Επικάλυψη}
pipe.cover.requirement:
  en: "At least {min_m} m of soil lies over the pipe."
  el: "Ο αγωγός έχει επικάλυψη τουλάχιστον {min_m} m."
pipe.cover.about:
  en: "Computed from `ground_m` at the ends and the points of the profile. Where that is missing, the specified `cover_m` is taken on the designer's word."
  el: "Υπολογίζεται από το `ground_m` στα άκρα και στα σημεία της μηκοτομής. Όπου λείπει, λαμβάνεται το `cover_m` κατά δήλωση του μελετητή."
step.cover: {en: Cover, el: Επικάλυψη}
pipe.trench-depth.title: {en: Depth of the trench, el: Βάθος εκσκαφής}
pipe.trench-depth.quantity: {en: Depth of the trench, el: Βάθος εκσκαφής}
pipe.trench-depth.requirement:
  en: "In hard ground or high groundwater, the trench is at most {max_m} m deep."
  el: "Σε δυσμενές έδαφος ή με υψηλή στάθμη υπόγειου νερού, το βάθος εκσκαφής είναι το πολύ {max_m} m."
none.easy-ground:
  en: "The trench is in earth, above the groundwater."
  el: "Το όρυγμα είναι σε γαιώδες έδαφος, πάνω από το υπόγειο νερό."
step.trench-depth: {en: Depth of the trench, el: Βάθος εκσκαφής}
pipe.bedding.title: {en: Sand bed, el: Έδραση σε άμμο}
pipe.bedding.quantity: {en: Sand bed, el: Στρώση άμμου}
pipe.bedding.requirement:
  en: "The sand bed is at least this thick, in m: {min_m}."
  el: "Η στρώση άμμου έχει πάχος τουλάχιστον, σε m: {min_m}."
pipe.bend-radius.title: {en: Cold bending of PVC, el: Κάμψη σωλήνων PVC εν ψυχρώ}
pipe.bend-radius.quantity: {en: Radius, el: Ακτίνα καμπυλότητας}
pipe.bend-radius.requirement:
  en: "A cold-bent PVC pipe is no larger than {largest_mm} mm, and keeps at least this radius, in m by outer diameter: {min_m_by_outer_mm}."
  el: "Σωλήνας PVC που κάμπτεται εν ψυχρώ είναι το πολύ {largest_mm} mm και τηρεί τουλάχιστον την εξής ακτίνα, σε m ανά εξωτερική διάμετρο: {min_m_by_outer_mm}."
pipe.bend-radius.about:
  en: Sizes between those of Theocharis's table 26 are interpolated.
  el: Για ενδιάμεσες διαμέτρους του πίνακα 26 του Θεοχάρη γίνεται παρεμβολή.
none.cold-bends: {en: "No pipe has a `bend_radius_m`.", el: "Κανένας αγωγός δεν έχει `bend_radius_m`."}
none.not-pvc: {en: The pipe is not PVC., el: Ο αγωγός δεν είναι από PVC.}
note.too-large-to-bend:
  en: "A pipe above {largest} mm needs a bend fitting."
  el: "Σωλήνας άνω των {largest} mm χρειάζεται ειδικό τεμάχιο καμπύλης."
note.both-ways:
  en: "With flow both ways or none, {start} to {end} m from {node}."
  el: "Με ροή δύο φορών ή χωρίς ροή, {start} έως {end} m από τον κόμβο {node}."
