# Why an input cannot be used, or a run could not finish.
fault.did-you-mean: {en: "; did you mean `{name}`?", el: "· μήπως εννοείτε `{name}`;"}
fault.no-such-file: {en: no such file, el: το αρχείο δεν υπάρχει}
fault.not-a-file: {en: not a regular file, el: δεν είναι κανονικό αρχείο}
fault.unreadable: {en: "cannot be read: {reason}", el: "δεν διαβάζεται: {reason}"}
fault.file-too-large: {en: "larger than the limit of {megabytes} MB", el: "ξεπερνά το όριο των {megabytes} MB"}
fault.encoding: {en: "not valid {encoding} text; save the file as UTF-8", el: "δεν είναι έγκυρο κείμενο {encoding}· αποθηκεύστε το ως UTF-8"}
fault.empty: {en: the file is empty, el: το αρχείο είναι κενό}
fault.second-document: {en: "a second YAML document starts here; keep one to a file", el: "εδώ αρχίζει δεύτερο έγγραφο YAML· επιτρέπεται ένα ανά αρχείο"}
fault.root-not-record: {en: "expected keys such as `format: 1` at the top of the file", el: "στην αρχή του αρχείου αναμένονται κλειδιά όπως `format: 1`"}
fault.yaml-syntax: {en: "not valid YAML: {problem}", el: "μη έγκυρο YAML: {problem}"}
fault.yaml-syntax-from: {en: "not valid YAML: {problem} (in what starts on line {line})", el: "μη έγκυρο YAML: {problem} (στο τμήμα που αρχίζει στη γραμμή {line})"}
fault.json-syntax: {en: "not valid JSON: {problem}", el: "μη έγκυρο JSON: {problem}"}
fault.tab: {en: "indented with a tab; YAML needs spaces", el: "εσοχή με στηλοθέτη· το YAML θέλει κενά"}
fault.control-character: {en: holds a line break or control character, el: περιέχει αλλαγή γραμμής ή χαρακτήρα ελέγχου}
fault.tag: {en: "the YAML tag `{tag}` is not allowed", el: "η ετικέτα YAML `{tag}` δεν επιτρέπεται"}
fault.merge: {en: "`<<` needs a record or a list of records", el: "το `<<` θέλει εγγραφή ή λίστα εγγραφών"}
fault.unknown-alias: {en: "`*{name}` names no anchor that is complete by this line; define the YAML anchor above it", el: "το `*{name}` δεν αντιστοιχεί σε άγκυρα που έχει ολοκληρωθεί έως αυτή τη γραμμή· ορίστε την άγκυρα YAML πιο πάνω"}
fault.alias-expansion: {en: "aliases expand to more than the limit of {limit} values", el: "τα ψευδώνυμα αναπτύσσονται σε περισσότερες τιμές από το όριο των {limit}"}
fault.too-deep: {en: "nested deeper than the limit of {limit} levels", el: "ένθεση βαθύτερη από το όριο των {limit} επιπέδων"}
fault.too-many-values: {en: "more than the limit of {limit} values", el: "περισσότερες τιμές από το όριο των {limit}"}
fault.key-not-text: {en: a key must be plain text, el: το κλειδί πρέπει να είναι απλό κείμενο}
fault.repeated-key: {en: "the key `{key}` is repeated; it is first on line {line}", el: "το κλειδί `{key}` επαναλαμβάνεται· εμφανίζεται πρώτα στη γραμμή {line}"}
fault.words-file:
  en: "a words file must hold keys, each with its text, such as `my.rule.title: {en: ..., el: ...}`"
  el: "ένα αρχείο κειμένων πρέπει να έχει κλειδιά, το καθένα με το κείμενό του, όπως `my.rule.title: {en: ..., el: ...}`"
fault.words-entry:
  en: "expected a text, or one text for each of `en` and `el`; put a text in quotes if it starts with a bracket"
  el: "αναμένεται ένα κείμενο, ή από ένα κείμενο για τα `en` και `el`· βάλτε το κείμενο σε εισαγωγικά αν αρχίζει με αγκύλη"
fault.words-language:
  en: "`{language}` is not a known language; give the text under `en` or `el`"
  el: "το `{language}` δεν είναι γνωστή γλώσσα· δώστε το κείμενο στο `en` ή στο `el`"
fault.words-comma:
  en: "`{text}` is not a language and has no text; put a text in quotes if it has a comma"
  el: "το `{text}` δεν είναι γλώσσα και δεν έχει κείμενο· βάλτε το κείμενο σε εισαγωγικά αν έχει κόμμα"

fault.format: {en: "format {value} is not one that this version reads; it reads format 1", el: "η μορφή {value} δεν διαβάζεται από αυτή την έκδοση· διαβάζεται η μορφή 1"}
fault.missing: {en: "`{key}` is required", el: "απαιτείται το `{key}`"}
fault.unknown-key: {en: "unknown key `{key}`{hint}", el: "άγνωστο κλειδί `{key}`{hint}"}
fault.no-value: {en: has no value, el: δεν έχει τιμή}
fault.invalid: {en: "`{value}` is not valid: {reason}", el: "το `{value}` δεν είναι έγκυρο: {reason}"}
fault.not-a-number: {en: "`{value}` is not a number", el: "το `{value}` δεν είναι αριθμός"}
fault.not-finite: {en: "`{value}` is not a finite number", el: "το `{value}` δεν είναι πεπερασμένος αριθμός"}
fault.not-whole: {en: "`{value}` is not a whole number", el: "το `{value}` δεν είναι ακέραιος"}
fault.not-boolean: {en: "`{value}` is neither true nor false", el: "το `{value}` δεν είναι ούτε true ούτε false"}
fault.not-text: {en: "expected text, found `{value}`", el: "αναμένεται κείμενο, βρέθηκε `{value}`"}
fault.not-a-record: {en: "expected keys and values, found `{value}`", el: "αναμένονται κλειδιά και τιμές, βρέθηκε `{value}`"}
fault.not-a-list: {en: "expected a list, found `{value}`", el: "αναμένεται λίστα, βρέθηκε `{value}`"}
fault.not-a-choice: {en: "`{value}` is not one of {choices}{hint}", el: "το `{value}` δεν είναι ένα από τα {choices}{hint}"}
fault.empty-list: {en: the list is empty, el: η λίστα είναι κενή}
fault.list-too-long: {en: "more than the limit of {limit} items", el: "περισσότερα στοιχεία από το όριο των {limit}"}
fault.text-too-long: {en: "longer than the limit of {limit} characters", el: "ξεπερνά το όριο των {limit} χαρακτήρων"}
fault.greater_than: {en: "{value} must be greater than {bound}", el: "το {value} πρέπει να είναι μεγαλύτερο από {bound}"}
fault.greater_than_equal: {en: "{value} must be at least {bound}", el: "το {value} πρέπει να είναι τουλάχιστον {bound}"}
fault.less_than: {en: "{value} must be less than {bound}", el: "το {value} πρέπει να είναι μικρότερο από {bound}"}
fault.less_than_equal: {en: "{value} must be at most {bound}", el: "το {value} πρέπει να είναι το πολύ {bound}"}
fault.decimal-comma: {en: "`{value}` has a comma; write numbers with a decimal point and no thousands separator", el: "το `{value}` έχει κόμμα· γράψτε τους αριθμούς με τελεία και χωρίς διαχωριστικό χιλιάδων"}
fault.comma-splits-number:
  en: "the comma in `{key}: {whole},{fraction}` ends the value; write a decimal point, as in {whole}.{fraction}"
  el: "το κόμμα στο `{key}: {whole},{fraction}` τερματίζει την τιμή· γράψτε τελεία, όπως {whole}.{fraction}"

fault.nothing-to-audit: {en: "a design needs a `network`, `fields`, `drip_blocks` or `reels`", el: "η μελέτη χρειάζεται `network`, `fields`, `drip_blocks` ή `reels`"}
fault.either: {en: "give `{one}` or `{other}`, not both", el: "δώστε `{one}` ή `{other}`, όχι και τα δύο"}
fault.repeated-id: {en: "{kind} `{id}` is repeated; it is first on line {line}", el: "{kind} `{id}`: επαναλαμβάνεται· εμφανίζεται πρώτα στη γραμμή {line}"}
fault.unknown-id: {en: "unknown {kind} `{id}`{hint}", el: "δεν υπάρχει {kind} `{id}`{hint}"}
fault.and-one-alike: {en: "{first} (likewise on line {lines})", el: "{first} (ομοίως στη γραμμή {lines})"}
fault.and-alike: {en: "{first} (likewise on {count} more lines: {lines})", el: "{first} (ομοίως σε {count} ακόμη γραμμές: {lines})"}
fault.listed-twice: {en: "`{id}` is listed twice", el: "το `{id}` αναφέρεται δύο φορές"}
fault.pipe-to-itself: {en: "both ends are node `{node}`", el: "και τα δύο άκρα είναι ο κόμβος `{node}`"}
fault.cut-off: {en: "node `{node}` is cut off from the source", el: "ο κόμβος `{node}` είναι αποκομμένος από την πηγή"}
fault.cut-off-with: {en: "node `{node}` is cut off from the source, and with it {others}", el: "ο κόμβος `{node}` είναι αποκομμένος από την πηγή, και μαζί του οι {others}"}
fault.max-head-below-head: {en: "`max_head_m` {highest} is below `head_m` {head}", el: "το `max_head_m` {highest} είναι χαμηλότερο από το `head_m` {head}"}
fault.chainage:
  en: "`chainage_m` {value} must lie between the point before it ({before}) and the pipe's length ({length})"
  el: "το `chainage_m` {value} πρέπει να βρίσκεται μεταξύ του προηγούμενου σημείου ({before}) και του μήκους του αγωγού ({length})"
fault.key-of-other-mode: {en: "`{key}` belongs to mode `{other}`, and the mode is `{mode}`", el: "το `{key}` ανήκει στη λειτουργία `{other}`, ενώ η λειτουργία είναι `{mode}`"}
fault.empty-shift: {en: the shift names no hydrant, el: η βάρδια δεν έχει καμία υδροληψία}
fault.not-a-hydrant: {en: "node `{node}` has 0 `outlets` and no `demand_lps`, so it is not a hydrant", el: "ο κόμβος `{node}` έχει 0 `outlets` και δεν έχει `demand_lps`, άρα δεν είναι υδροληψία"}
fault.too-many-outlets: {en: "the shift opens more outlets than the {installed} that `{node}` has", el: "η βάρδια ανοίγει περισσότερα στόμια από τα {installed} της υδροληψίας `{node}`"}

fault.no-diameter: {en: "`outer_diameter_mm` or `inner_diameter_mm` is required", el: "απαιτείται `outer_diameter_mm` ή `inner_diameter_mm`"}
fault.no-bore: {en: "these sizes leave no bore or no wall; check the diameters and `wall_mm`", el: "οι διάμετροι και το πάχος δεν αφήνουν διατομή ή τοίχωμα· ελέγξτε τις διαμέτρους και το `wall_mm`"}
fault.size-contradiction: {en: "a bore of {inner} mm and a wall of {wall} mm do not make an outer diameter of {outer} mm", el: "εσωτερική διάμετρος {inner} mm και πάχος {wall} mm δεν δίνουν εξωτερική διάμετρο {outer} mm"}
fault.roughness-fills-bore: {en: "a roughness of {roughness} mm fills the bore of {bore} mm; is it a Hazen-Williams C?", el: "τραχύτητα {roughness} mm γεμίζει τη διάμετρο των {bore} mm· μήπως είναι συντελεστής C του Hazen-Williams;"}
fault.catalogue-needs: {en: "`outer_diameter_mm` cannot be looked up without `{key}`; give it, or `inner_diameter_mm`", el: "το `outer_diameter_mm` δεν αναζητείται στον κατάλογο χωρίς `{key}`· δώστε το, ή δώστε `inner_diameter_mm`"}
fault.no-catalogue: {en: "there is no catalogue for {material}; give `inner_diameter_mm` or `wall_mm`", el: "δεν υπάρχει κατάλογος για {material}· δώστε `inner_diameter_mm` ή `wall_mm`"}
fault.no-such-class: {en: "class {value} is not in the {material} catalogue, which has {classes}; choose one of these, or give `wall_mm`", el: "η κλάση {value} δεν υπάρχει στον κατάλογο {material}, που έχει {classes}· διαλέξτε μία από αυτές, ή δώστε `wall_mm`"}
fault.no-such-size: {en: "{value} mm is not in the catalogue of {material} class {class_atm} (nearest: {nearest}); for another size give `wall_mm`", el: "η διάμετρος {value} mm δεν υπάρχει στον κατάλογο {material} κλάσης {class_atm} (πλησιέστερες: {nearest})· για άλλη διάμετρο δώστε `wall_mm`"}

fault.not-square: {en: "a square layout needs equal spacings, not {along} and {between} m", el: "η τετραγωνική διάταξη θέλει ίσες ισαποχές, όχι {along} και {between} m"}
fault.key-of-other-kind: {en: "`{key}` has no meaning for cans of kind `{kind}`", el: "το `{key}` δεν έχει νόημα για δοχεία είδους `{kind}`"}
fault.ragged-cans: {en: "this row has {count} places and the first has {first}; write null where no can stood", el: "η σειρά έχει {count} θέσεις ενώ η πρώτη {first}· γράψτε null όπου δεν υπήρχε δοχείο"}
fault.too-few-cans: {en: "needs at least two readings, not all zero", el: "χρειάζονται τουλάχιστον δύο μετρήσεις, όχι όλες μηδενικές"}
fault.cans-too-far: {en: "the cans reach more than {limit} m from the sprinkler; are the distances in metres?", el: "τα δοχεία απέχουν πάνω από {limit} m από τον εκτοξευτήρα· είναι οι αποστάσεις σε μέτρα;"}
fault.radial-profile: {en: "a radial profile needs one row of depths, one for each of `radii_m`, and radii in increasing order", el: "η ακτινική κατανομή θέλει μία σειρά υψών, ένα για κάθε τιμή του `radii_m`, και αύξουσες ακτίνες"}

fault.unknown-rule: {en: "unknown rule `{rule}`{hint}", el: "άγνωστος κανόνας `{rule}`{hint}"}
fault.unknown-limit: {en: "unknown limit `{name}`{hint}", el: "άγνωστο όριο `{name}`{hint}"}
fault.unknown-pack: {en: "`{name}` is not an installed pack that this one can extend{hint}", el: "το `{name}` δεν είναι εγκατεστημένη δέσμη κανόνων που μπορεί να επεκταθεί{hint}"}
fault.pack-identity: {en: "a pack file needs a `name` of its own: `{name}` is an installed pack's name", el: "ένα αρχείο δέσμης χρειάζεται δικό του `name`: το `{name}` ανήκει σε εγκατεστημένη δέσμη"}
fault.pack-empty:
  en: "this pack has no rule to run: give it `extends`, such as `extends: {default}`, or name a plugin"
  el: "η δέσμη δεν έχει κανόνα να εκτελέσει: δώστε `extends`, π.χ. `extends: {default}`, ή ορίστε ένα πρόσθετο"
fault.borrowed-rule:
  en: "`{rule}` is a rule of {pack}. To change that pack, add `extends: {pack}`; to use this rule without the rest, give it a `clause` and a `level`"
  el: "ο `{rule}` είναι κανόνας της {pack}. Για να αλλάξετε εκείνη τη δέσμη, προσθέστε `extends: {pack}`· για να τον χρησιμοποιήσετε χωρίς τους υπόλοιπους, δώστε του `clause` και `level`"
fault.unknown-annex: {en: "there is no annex `{name}`{hint}", el: "δεν υπάρχει παράρτημα `{name}`{hint}"}
fault.limit-number: {en: "`{name}` must be a number", el: "το `{name}` πρέπει να είναι αριθμός"}
fault.limit-table: {en: "`{name}` must be a table of numbers", el: "το `{name}` πρέπει να είναι πίνακας αριθμών"}
fault.limit-unset: {en: "the pack gives rule `{rule}` no value for {names}", el: "η δέσμη δεν δίνει στον κανόνα `{rule}` τιμή για {names}"}
fault.report-per-design: {en: "with several designs, put {placeholder} in the name of each report: `{file}` would be written more than once", el: "με πολλές μελέτες, βάλτε {placeholder} στο όνομα κάθε έκθεσης: το `{file}` θα γραφόταν περισσότερες από μία φορές"}
fault.would-overwrite-input: {en: "`{file}` is an input and will not be written over", el: "το `{file}` είναι αρχείο εισόδου και δεν θα αντικατασταθεί"}
fault.exists: {en: "`{file}` exists; choose another name or use --force", el: "το `{file}` υπάρχει· διαλέξτε άλλο όνομα ή δώστε --force"}

error.plugin: {en: "the plugin `{plugin}` could not be loaded: {reason}", el: "το πρόσθετο `{plugin}` δεν φορτώθηκε: {reason}"}
error.plugin-empty: {en: it holds no rule, el: δεν περιέχει κανόνα}
error.plugin-repeats: {en: "another rule already has the id `{rule}`", el: "άλλος κανόνας έχει ήδη το αναγνωριστικό `{rule}`"}
error.not-installed: {en: "its entry point is missing; install irriaudit with pip", el: "λείπει το σημείο εισόδου του· εγκαταστήστε το irriaudit με το pip"}
error.rule: {en: "The rule crashed: {reason}", el: "Ο κανόνας διακόπηκε από σφάλμα: {reason}"}
error.internal: {en: "irriaudit crashed, which is a bug: {reason}", el: "το irriaudit διακόπηκε από εσωτερικό σφάλμα: {reason}"}
error.write: {en: "`{file}` could not be written: {reason}", el: "το `{file}` δεν γράφτηκε: {reason}"}
error.no-pango:
  en: "a PDF needs the Pango library. Debian, Ubuntu: `apt install libpango-1.0-0 libpangoft2-1.0-0`. macOS: `brew install pango`. Windows: install MSYS2, then `pacman -S mingw-w64-ucrt-x86_64-pango`. --html works without it. ({reason})"
  el: "το PDF χρειάζεται τη βιβλιοθήκη Pango. Debian, Ubuntu: `apt install libpango-1.0-0 libpangoft2-1.0-0`. macOS: `brew install pango`. Windows: εγκαταστήστε το MSYS2 και έπειτα `pacman -S mingw-w64-ucrt-x86_64-pango`. Το --html λειτουργεί χωρίς αυτήν. ({reason})"

fault.not-an-end:
  en: "node `{node}` is not an end of pipe `{pipe}`"
  el: "ο κόμβος `{node}` δεν είναι άκρο του αγωγού `{pipe}`"
fault.below-other: {en: "`{key}` is below `{other}`", el: "το `{key}` είναι μικρότερο από το `{other}`"}
fault.only-with: {en: "`{key}` goes only with `{other}`", el: "το `{key}` επιτρέπεται μόνο με `{other}`"}
fault.curve-order: {en: "the flows of a curve must rise from each point to the next", el: "οι παροχές μιας καμπύλης πρέπει να αυξάνουν από κάθε σημείο στο επόμενο"}
fault.envelope-start:
  en: "the envelope must include the source's node, `{node}`"
  el: "η περιβάλλουσα πρέπει να περιλαμβάνει τον κόμβο της πηγής, `{node}`"
ci.left-out:
  en: "Left out, to stay within GitHub's limit: {errors} errors, {warnings} warnings and {notes} notes. `--format json` has them all."
  el: "Παραλείφθηκαν λόγω του ορίου του GitHub: {errors} σφάλματα, {warnings} προειδοποιήσεις και {notes} σημειώσεις. Το `--format json` τα περιέχει όλα."
error.disk-full: {en: "the disk is full", el: "ο δίσκος είναι γεμάτος"}
error.out-of-memory:
  en: "irriaudit ran out of memory, and did not finish. Close other programs, or allow it more memory"
  el: "το irriaudit δεν ολοκλήρωσε, γιατί εξαντλήθηκε η μνήμη. Κλείστε άλλα προγράμματα ή διαθέστε του περισσότερη μνήμη"
error.shadowed:
  en: "another package named `{name}`, at {path}, hides irriaudit's own package of that name. Install irriaudit in a virtual environment of its own"
  el: "ένα άλλο πακέτο με όνομα `{name}`, στο {path}, κρύβει το ομώνυμο πακέτο του irriaudit. Εγκαταστήστε το irriaudit σε δικό του εικονικό περιβάλλον"
