pipe.slope.title: {en: Slope, el: Κατά μήκος κλίση}
pipe.slope.quantity: {en: Slope, el: Κλίση}
pipe.slope.requirement:
  en: "Each stretch slopes at least {rising_permille} ‰ where it rises with the flow, and {falling_permille} ‰ where it falls or the flow goes both ways."
  el: "Κάθε τμήμα έχει κλίση τουλάχιστον {rising_permille} ‰ όπου ανέρχεται κατά τη φορά της ροής, και {falling_permille} ‰ όπου κατέρχεται ή όπου το νερό κυκλοφορεί κατά τις δύο φορές."
pipe.slope.about:
  en: A level stretch counts as rising. The stretch with the least margin is reported.
  el: Οριζόντιο τμήμα λογίζεται ανερχόμενο. Αναφέρεται το τμήμα με το μικρότερο περιθώριο.
note.rising:
  en: "The stretch {start} to {end} m from {node} is level or rises."
  el: "Το τμήμα {start} έως {end} m από τον κόμβο {node} είναι οριζόντιο ή ανερχόμενο."
note.falling:
  en: "The stretch {start} to {end} m from {node} falls."
  el: "Το τμήμα {start} έως {end} m από τον κόμβο {node} είναι κατερχόμενο."
step.slope: {en: Slope, el: Κλίση}
note.at-point: {en: "At {distance} m from {node}. {shift}", el: "Στα {distance} m από τον κόμβο {node}. {shift}"}
pipe.cover.title: {en: Cover, el: Επικάλυψη αγωγού}
pipe.cover.quantity: {en: Cover, el: Επικάλυψη}
pipe.cover.requirement:
  en: "At least {min_m} m of soil lies over the pipe."
  el: "Ο αγωγός έχει επικάλυψη τουλάχιστον {min_m} m."
pipe.cover.about:
  en: "The cover is computed from `ground_m` at the ends and the points of the profile. Where that is missing, the specified `cover_m` is taken on the designer's word."
  el: "Η επικάλυψη υπολογίζεται από το `ground_m` στα άκρα και στα σημεία της μηκοτομής. Όπου λείπει, λαμβάνεται το `cover_m` κατά δήλωση του μελετητή."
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
  en: "A cold-bent PVC pipe is no larger than {largest_mm} mm. Its radius in m is at least the following, for each outer diameter in mm: {min_m_by_outer_mm}."
  el: "Σωλήνας PVC που κάμπτεται εν ψυχρώ είναι το πολύ {largest_mm} mm. Η ακτίνα του σε m είναι τουλάχιστον η εξής, για κάθε εξωτερική διάμετρο σε mm: {min_m_by_outer_mm}."
pipe.bend-radius.about:
  en: Sizes between those of Theocharis's table 26 are interpolated.
  el: Για ενδιάμεσες διαμέτρους του πίνακα 26 του Θεοχάρη γίνεται παρεμβολή.
none.cold-bends: {en: "No pipe has a `bend_radius_m`.", el: "Κανένας αγωγός δεν έχει `bend_radius_m`."}
none.not-pvc: {en: The pipe is not PVC., el: Ο αγωγός δεν είναι από PVC.}
note.too-large-to-bend:
  en: "A pipe above {largest} mm needs a bend fitting."
  el: "Σωλήνας άνω των {largest} mm χρειάζεται ειδικό τεμάχιο καμπύλης."
note.both-ways:
  en: "In the stretch {start} to {end} m from {node}, the water flows both ways or not at all."
  el: "Στο τμήμα {start} έως {end} m από τον κόμβο {node} το νερό κυκλοφορεί κατά τις δύο φορές ή καθόλου."

# The sentences of remarks.
pipe.slope.remark.heading-one: {en: "Pipe {name} is laid too flat.", el: "Ο αγωγός {name} έχει ανεπαρκή κλίση."}
pipe.slope.remark.heading: {en: "The line is laid too flat {where}.", el: "Η κατά μήκος κλίση δεν επαρκεί {where}."}
pipe.slope.remark.one:
  en: "Pipe {name} has a stretch with a slope of {value}, and at least {limit} is required so that air can escape{cite}."
  el: "Ο αγωγός {name} έχει τμήμα με κλίση {value}, ενώ απαιτείται τουλάχιστον {limit} για να διαφεύγει ο αέρας{cite}."
pipe.slope.remark.falling.one:
  en: "Pipe {name} falls at only {value}, and at least {limit} is required so that air can escape{cite}."
  el: "Ο αγωγός {name} κατέρχεται με κλίση μόνο {value}, ενώ απαιτείται τουλάχιστον {limit} για να διαφεύγει ο αέρας{cite}."
pipe.slope.remark.many:
  en: "The slope is too small {at}, so air cannot escape. The slope is {value} in pipe {name}, where at least {limit} is required{cite}."
  el: "Η κλίση είναι πολύ μικρή {at}, οπότε εγκλωβίζεται αέρας. Στον αγωγό {name} η κλίση είναι {value}, ενώ απαιτείται τουλάχιστον {limit}{cite}."
pipe.slope.remark.request:
  en: "Please redraw the profile, so that every stretch rises at {rising_permille} ‰ or more with the flow, or falls at {falling_permille} ‰ or more."
  el: "Παρακαλούμε να αναθεωρήσετε τη μηκοτομή, ώστε κάθε τμήμα να ανέρχεται κατά τη φορά της ροής με κλίση τουλάχιστον {rising_permille} ‰ ή να κατέρχεται με τουλάχιστον {falling_permille} ‰."
pipe.slope.remark.effect: {en: "too flat a slope", el: "ανεπαρκή κλίση"}
pipe.cover.remark.heading-one: {en: "Pipe {name} is laid too shallow.", el: "Ο αγωγός {name} έχει ανεπαρκή επικάλυψη."}
pipe.cover.remark.heading: {en: "The line is laid too shallow {where}.", el: "Η επικάλυψη δεν επαρκεί {where}."}
pipe.cover.remark.one:
  en: "Pipe {name} has only {value} of cover, and at least {limit} is required{cite}."
  el: "Ο αγωγός {name} έχει επικάλυψη μόνο {value}, ενώ απαιτείται τουλάχιστον {limit}{cite}."
pipe.cover.remark.same:
  en: "The cover is only {value} {at}, and at least {limit} is required{cite}."
  el: "Η επικάλυψη είναι μόνο {value} {at}, ενώ απαιτείται τουλάχιστον {limit}{cite}."
pipe.cover.remark.many:
  en: "The cover is too small {at}. It is only {value} over pipe {name}, and at least {limit} is required{cite}."
  el: "Η επικάλυψη είναι πολύ μικρή {at}. Στον αγωγό {name} είναι μόνο {value}, ενώ απαιτείται τουλάχιστον {limit}{cite}."
pipe.cover.remark.negative.one:
  en: "The top of pipe {name} stands above the ground. Its cover is {value}, and at least {limit} is required{cite}."
  el: "Η άντυγα του αγωγού {name} βρίσκεται πάνω από το έδαφος. Η επικάλυψη προκύπτει {value}, ενώ απαιτείται τουλάχιστον {limit}{cite}."
pipe.cover.remark.negative.many:
  en: "The cover is too small {at}, where at least {limit} is required{cite}. The top of pipe {name} even stands above the ground."
  el: "Η επικάλυψη είναι πολύ μικρή {at}, ενώ απαιτείται τουλάχιστον {limit}{cite}. Η άντυγα του αγωγού {name} βρίσκεται μάλιστα πάνω από το έδαφος."
pipe.cover.remark.request:
  en: "Please lay the line deeper, so that it has at least {limit} of cover."
  el: "Παρακαλούμε να χαμηλώσετε τη χάραξη, ώστε η επικάλυψη να είναι τουλάχιστον {limit}."
pipe.cover.remark.effect: {en: "too little cover", el: "ανεπαρκή επικάλυψη"}
pipe.trench-depth.remark.heading: {en: "The trench is too deep {where}.", el: "Το βάθος εκσκαφής είναι υπερβολικό {where}."}
pipe.trench-depth.remark.one:
  en: "The trench of pipe {name} is {value} deep, and in hard or wet ground it should be at most {limit}{cite}."
  el: "Το όρυγμα του αγωγού {name} έχει βάθος {value}, ενώ σε δυσμενές έδαφος ή με υπόγειο νερό το όριο είναι {limit}{cite}."
pipe.trench-depth.remark.many:
  en: "The trench is too deep for hard or wet ground {at}. {worst}"
  el: "Το όρυγμα είναι πολύ βαθύ για δυσμενές έδαφος ή έδαφος με υπόγειο νερό {at}. {worst}"
pipe.trench-depth.remark.request:
  en: "Please raise the line so that the depth does not exceed {target}, or justify the depth."
  el: "Παρακαλούμε να ανυψώσετε τη χάραξη, ώστε το βάθος να μην ξεπερνά {target}, ή να το αιτιολογήσετε."
pipe.trench-depth.remark.effect: {en: "too deep a trench", el: "υπερβολικό βάθος εκσκαφής"}
pipe.bedding.remark.heading: {en: "The sand bed is too thin {where}.", el: "Η στρώση άμμου δεν επαρκεί {where}."}
pipe.bedding.remark.one:
  en: "Pipe {name} lies on {value} of sand, and its ground calls for {limit}{cite}."
  el: "Ο αγωγός {name} εδράζεται σε στρώση άμμου {value}, ενώ για το έδαφός του προβλέπεται {limit}{cite}."
pipe.bedding.remark.same:
  en: "The sand bed is {value} thick {at}, and the ground calls for {limit}{cite}."
  el: "Η στρώση άμμου έχει πάχος {value} {at}, ενώ για το έδαφος αυτό προβλέπεται {limit}{cite}."
pipe.bedding.remark.many:
  en: "The sand bed is too thin for the ground {at}. {worst}"
  el: "Η στρώση άμμου είναι πολύ λεπτή για το έδαφος {at}. {worst}"
pipe.bedding.remark.request:
  en: "Please thicken the sand bed to {target}."
  el: "Παρακαλούμε να αυξήσετε το πάχος της στρώσης άμμου, ώστε να φθάνει {target}."
pipe.bedding.remark.effect: {en: "too thin a sand bed", el: "ανεπαρκή στρώση άμμου"}
pipe.bend-radius.remark.heading:
  en: "The line is bent too sharply {where}."
  el: "Η κάμψη των σωλήνων είναι υπερβολική {where}."
pipe.bend-radius.remark.one:
  en: "Pipe {name} is bent cold to a radius of {value}, and its size needs at least {limit}{cite}."
  el: "Ο αγωγός {name} κάμπτεται εν ψυχρώ με ακτίνα {value}, ενώ για τη διάμετρό του χρειάζεται τουλάχιστον {limit}{cite}."
pipe.bend-radius.remark.many:
  en: "The radius of cold bending is too small for the size {at}. {worst}"
  el: "Η ακτίνα της κάμψης εν ψυχρώ είναι πολύ μικρή για τη διάμετρο {at}. {worst}"
pipe.bend-radius.remark.request:
  en: "Please use a larger radius, or a bend fitting."
  el: "Παρακαλούμε να προβλέψετε μεγαλύτερη ακτίνα ή ειδικό τεμάχιο καμπύλης."
pipe.bend-radius.remark.no.one:
  en: "Pipe {name} is bent cold, and a pipe above {largest_mm} mm should not be bent cold{cite}."
  el: "Ο αγωγός {name} κάμπτεται εν ψυχρώ, κάτι που δεν προβλέπεται για διάμετρο άνω των {largest_mm} mm{cite}."
pipe.bend-radius.remark.no.many:
  en: "Sizes above {largest_mm} mm are bent cold {at}, and they should not be{cite}."
  el: "Σωλήνες άνω των {largest_mm} mm κάμπτονται εν ψυχρώ {at}, κάτι που δεν προβλέπεται{cite}."
pipe.bend-radius.remark.no.request: {en: "Please use bend fittings.", el: "Παρακαλούμε να προβλέψετε ειδικά τεμάχια καμπύλης."}
pipe.bend-radius.remark.effect: {en: "too sharp a cold bend", el: "υπερβολική κάμψη εν ψυχρώ"}
