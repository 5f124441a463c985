# What the readers of models, tables and workbooks say.
fault.not-local: {en: "`{name}` is not a local file", el: "το `{name}` δεν είναι τοπικό αρχείο"}
fault.outside-upload:
  en: "`{name}` is not among the files submitted with the design"
  el: "το `{name}` δεν είναι από τα αρχεία που υποβλήθηκαν με τη μελέτη"
fault.wrong-kind-of-file:
  en: "`{name}` must be a file that ends in one of {suffixes}"
  el: "το `{name}` πρέπει να είναι αρχείο με μία από τις καταλήξεις {suffixes}"
fault.referred-file-missing:
  en: "there is no file `{name}` beside the design"
  el: "δεν υπάρχει αρχείο `{name}` δίπλα στη μελέτη"
fault.table-is-no-design:
  en: "a table is only part of a design; name it in a design file, as in `pipes: pipes.csv`"
  el: "ο πίνακας είναι μόνο μέρος μιας μελέτης· αναφέρετέ τον στο αρχείο της μελέτης, π.χ. `pipes: pipes.csv`"
fault.look-alike:
  en: "`{greek}` has the Greek letter {letter} and `{latin}` the Latin one that looks the same; use one alphabet"
  el: "το `{greek}` έχει το ελληνικό γράμμα {letter} και το `{latin}` το όμοιο λατινικό· χρησιμοποιήστε ένα αλφάβητο"
fault.unit-slip:
  en: "`{key}` is {value}, which looks like a figure in another unit ({likely})"
  el: "το `{key}` είναι {value}, που μοιάζει με τιμή σε άλλη μονάδα ({likely})"
fault.control-on-source:
  en: "a control must watch a junction, not a source"
  el: "ο αυτοματισμός πρέπει να παρακολουθεί κόμβο, όχι πηγή"
fault.curve-heads:
  en: the heads of a pump's curve must fall as the flow rises
  el: τα ύψη της καμπύλης της αντλίας πρέπει να μειώνονται όσο αυξάνει η παροχή
fault.valve-at-source:
  en: "a `{type}` cannot join a source directly; put a short pipe between them"
  el: "βαλβίδα `{type}` δεν συνδέεται απευθείας σε πηγή· παρεμβάλετε έναν κοντό αγωγό"
fault.no-model: {en: "no model can be written: {reason}", el: "δεν μπορεί να γραφτεί μοντέλο: {reason}"}

fault.unknown-section: {en: "unknown section `[{name}]`{hint}", el: "άγνωστη ενότητα `[{name}]`{hint}"}
fault.model-lacks:
  en: "an EPANET model needs rows in {section}"
  el: "το μοντέλο EPANET χρειάζεται γραμμές στο {section}"
fault.not-a-time: {en: "`{value}` is not a time", el: "το `{value}` δεν είναι χρόνος"}
fault.model-has-it:
  en: "`{key}` comes from the model; change it there"
  el: "το `{key}` προέρχεται από το μοντέλο· αλλάξτε το εκεί"
fault.not-records:
  en: "`{key}` must be a list of records, or the name of a table"
  el: "το `{key}` πρέπει να είναι λίστα εγγραφών ή όνομα πίνακα"
fault.rule-form:
  en: "this line of the rule has too many or too few words; write it as in `{example}`"
  el: "αυτή η γραμμή του κανόνα έχει περισσότερες ή λιγότερες λέξεις από όσες πρέπει· γράψτε την όπως στο `{example}`"
fault.check-valve-controlled:
  en: "pipe `{id}` is a check valve, and EPANET lets no control or rule act on one"
  el: "ο αγωγός `{id}` είναι βαλβίδα αντεπιστροφής, και το EPANET δεν δέχεται αυτοματισμό ή κανόνα σε αυτήν"
assume.control-on-reservoir:
  en: "The control on {link} (line {line}) watches the level of a reservoir. EPANET applies such a control at any level, and so does this audit."
  el: "Ο αυτοματισμός του {link} (γραμμή {line}) παρακολουθεί δεξαμενή σταθερής στάθμης. Το EPANET τον εφαρμόζει σε κάθε στάθμη, και το ίδιο κάνει ο έλεγχος."
assume.control-not-disabled:
  en: "The control on {link} (line {line}) is marked DISABLED. EPANET 2.3 still applies it, because it watches a junction, and so does this audit."
  el: "Ο αυτοματισμός του {link} (γραμμή {line}) έχει την ένδειξη DISABLED. Το EPANET 2.3 τον εφαρμόζει παρ' όλα αυτά, επειδή παρακολουθεί κόμβο, και το ίδιο κάνει ο έλεγχος."
assume.rules-not-run:
  en: "The model's duration is 0, so its rules never act, in EPANET or in this audit."
  el: "Η διάρκεια του μοντέλου είναι 0, οπότε οι κανόνες του δεν ενεργούν ποτέ, ούτε στο EPANET ούτε στον έλεγχο."
kind.link: {en: "pipe, pump or valve", el: "αγωγός, αντλία ή βαλβίδα"}
kind.pattern: {en: pattern, el: πρότυπο μεταβολής}
kind.curve: {en: curve, el: καμπύλη}

fault.csv-syntax: {en: "not a valid table: {problem}", el: "μη έγκυρος πίνακας: {problem}"}
fault.open-quote:
  en: a quotation mark opened here is not closed on its line
  el: το εισαγωγικό που ανοίγει εδώ δεν κλείνει στη γραμμή του
fault.not-a-workbook:
  en: "not a workbook that can be read; it may be damaged or have a password ({reason})"
  el: "το βιβλίο εργασίας δεν διαβάζεται· ίσως είναι κατεστραμμένο ή έχει κωδικό ({reason})"
fault.workbook-expands:
  en: "the workbook unpacks to more than the limit of {megabytes} MB"
  el: "το βιβλίο εργασίας αποσυμπιέζεται πέρα από το όριο των {megabytes} MB"
fault.workbook-sprawls:
  en: "a sheet spans more than the limit of {limit} cells; delete any stray cell far from the table"
  el: "ένα φύλλο εκτείνεται πέρα από το όριο των {limit} κελιών· διαγράψτε τυχόν ξεχασμένα μακρινά κελιά"
fault.workbook-slow:
  en: "the workbook was not read within the limit of {seconds} s"
  el: "το βιβλίο εργασίας δεν διαβάστηκε μέσα στο όριο των {seconds} s"
fault.which-sheet:
  en: "{file} needs one sheet called `{wanted}`, and has {sheets}; name one as in `book.xlsx#Sheet`"
  el: "το {file} χρειάζεται ένα φύλλο με όνομα `{wanted}` και έχει {sheets}· ορίστε το όπως στο `book.xlsx#Sheet`"
fault.unknown-sheet: {en: "unknown sheet `{name}`{hint}", el: "άγνωστο φύλλο `{name}`{hint}"}
fault.no-headings:
  en: "no row of headings was found, such as {examples}"
  el: "δεν βρέθηκε γραμμή επικεφαλίδων, όπως {examples}"
fault.ambiguous-number:
  en: "`{value}` is ambiguous: it could be {whole} or {decimal}; write it with no thousands separator, or with another number of decimals"
  el: "το `{value}` είναι αμφίσημο: μπορεί να είναι {whole} ή {decimal}· γράψτε το χωρίς διαχωριστικό χιλιάδων ή με άλλο πλήθος δεκαδικών"

assume.encoding:
  en: "{file} is not Unicode, and was read as {encoding}."
  el: "Το {file} δεν είναι Unicode και διαβάστηκε ως {encoding}."
assume.outer-diameter:
  en: "The column `{heading}` ({place}) is taken as the outer diameter."
  el: "Η στήλη `{heading}` ({place}) λαμβάνεται ως εξωτερική διάμετρος."
assume.required-pressure:
  en: "The column `{heading}` ({place}) is taken as the pressure that each hydrant requires."
  el: "Η στήλη `{heading}` ({place}) λαμβάνεται ως η πίεση που απαιτεί κάθε υδροληψία."
assume.table-skipped:
  en: "Rows {first} to {last} of {where} hold another table, which was not read."
  el: "Οι γραμμές {first} έως {last} στο {where} περιέχουν άλλον πίνακα, που δεν διαβάστηκε."
fault.other-table:
  en: "`{text}` looks like the headings of another table, and they are not known: use the keys as headings, or move that table to another sheet"
  el: "το `{text}` μοιάζει με επικεφαλίδες άλλου πίνακα, που δεν αναγνωρίζονται: γράψτε τα κλειδιά ως επικεφαλίδες, ή μεταφέρετε τον πίνακα σε άλλο φύλλο"
assume.sheet-skipped:
  en: "The sheet `{name}` of {file} was not read."
  el: "Το φύλλο `{name}` του {file} δεν διαβάστηκε."
assume.section-skipped:
  en: "The section [{name}] of {file} is not EPANET's, and was not read."
  el: "Η ενότητα [{name}] του {file} δεν είναι του EPANET και δεν διαβάστηκε."
assume.bare-model:
  en: "A model cannot tell us classes, materials, outlets, required pressures, ground levels, air valves or tests. To add them, name it as `network.model` in a design."
  el: "Το μοντέλο δεν περιέχει κλάσεις, υλικά, στόμια, απαιτούμενες πιέσεις, υψόμετρα εδάφους, αερεξαγωγούς ή δοκιμασίες. Για να τα προσθέσετε, αναφέρετέ το ως `network.model` σε μια μελέτη."
assume.moment:
  en: "The model is audited at one moment, hour {hour} of its patterns, when its demands total {flow}."
  el: "Το μοντέλο ελέγχεται σε μία χρονική στιγμή, την ώρα {hour} των προτύπων του, με συνολική ζήτηση {flow}."
assume.not-the-peak:
  en: "The model is audited up to {audited} L/s. That is not its peak, which is {flow} L/s at hour {hour} of its patterns."
  el: "Το μοντέλο ελέγχεται έως {audited} L/s. Δεν είναι η αιχμή του, που φτάνει τα {flow} L/s την ώρα {hour} των προτύπων του."
assume.default-units:
  en: "The model names no units, so EPANET's defaults apply: US gallons a minute, feet and inches."
  el: "Το μοντέλο δεν ορίζει μονάδες, άρα ισχύουν οι προεπιλογές του EPANET: γαλόνια ΗΠΑ ανά λεπτό, πόδια και ίντσες."
assume.demand-driven:
  en: "The model's demands depend on pressure. They are audited in full, so that a shortfall shows."
  el: "Οι ζητήσεις του μοντέλου εξαρτώνται από την πίεση. Ελέγχονται ολόκληρες, ώστε να φαίνεται τυχόν έλλειμμα."
assume.pressure-unit:
  en: "The model's unit of pressure is read as EPANET 2.3 reads it; earlier versions may differ."
  el: "Η μονάδα πίεσης του μοντέλου διαβάζεται όπως στο EPANET 2.3· παλαιότερες εκδόσεις ίσως διαφέρουν."
assume.reservoir-level:
  en: "A model's pipe leaves a reservoir at its water level, unless the design gives that node an `elevation_m`."
  el: "Στο μοντέλο ο αγωγός ξεκινά από τη στάθμη νερού της δεξαμενής, εκτός αν η μελέτη δίνει `elevation_m` στον κόμβο."
assume.placeholders:
  en: "Pipes with a bore of almost zero stand for pipes that are not built, so they are taken as closed."
  el: Αγωγοί με σχεδόν μηδενική διάμετρο δηλώνουν αγωγούς που δεν έχουν κατασκευαστεί και λαμβάνονται κλειστοί.
assume.odd-viscosity:
  en: "The model's viscosity, {viscosity} m²/s, is not that of water, and is not used."
  el: "Η συνεκτικότητα του μοντέλου, {viscosity} m²/s, δεν είναι του νερού και δεν χρησιμοποιείται."

fault.no-break-space:
  en: "this line has a no-break space, perhaps pasted from a word processor; replace it with a plain space"
  el: "η γραμμή έχει αδιάσπαστο κενό, ίσως από επικόλληση κειμένου· αντικαταστήστε το με απλό κενό"
fault.not-an-image: {en: "not a PNG, JPEG or SVG image", el: "δεν είναι εικόνα PNG, JPEG ή SVG"}
fault.not-a-folder: {en: "`{name}` is not a folder", el: "το `{name}` δεν είναι φάκελος"}
fault.source-date:
  en: SOURCE_DATE_EPOCH must be a whole number of seconds
  el: το SOURCE_DATE_EPOCH πρέπει να είναι ακέραιος αριθμός δευτερολέπτων
kind.regulator: {en: regulator, el: ρυθμιστική βαλβίδα}
fault.unknown-column:
  en: "unknown column `{heading}` at {cell}{hint} {how}"
  el: "άγνωστη στήλη `{heading}` στο {cell}{hint} {how}"
fault.repeated-column:
  en: "the column `{heading}` at {cell} gives `{key}` a second time {how}"
  el: "η στήλη `{heading}` στο {cell} δίνει το `{key}` δεύτερη φορά {how}"
fault.how-to-map:
  en: "(to skip it, add `columns: {example}` to the design, or the setting `columns.{table}.{heading}` to a workbook; to read it, put its key in place of `skip`)"
  el: "(για να παραλειφθεί, προσθέστε στη μελέτη `columns: {example}`, ή σε βιβλίο εργασίας τη ρύθμιση `columns.{table}.{heading}`· για να διαβαστεί, βάλτε το κλειδί της στη θέση του `skip`)"
fault.no-such-column:
  en: "`columns.{table}` names `{heading}`, and the table has no such column"
  el: "το `columns.{table}` αναφέρει τη στήλη `{heading}`, που δεν υπάρχει στον πίνακα"
fault.wrong-unit:
  en: "`{heading}` at {cell} is in {unit}, which cannot be converted for `{key}`"
  el: "το `{heading}` στο {cell} είναι σε {unit}, που δεν μετατρέπεται για το `{key}`"
fault.cell-without-heading:
  en: "column {column} has a value and no heading, at {cell}; is a decimal comma splitting a number?"
  el: "η στήλη {column} έχει τιμή χωρίς επικεφαλίδα, στο {cell}· μήπως μια υποδιαστολή χωρίζει έναν αριθμό;"
fault.cell-without-value:
  en: "the cell holds `{value}`, at {cell}: an error, a number that is not shown, or a formula that was never calculated"
  el: "το κελί {cell} περιέχει `{value}`: σφάλμα, αριθμό που δεν εμφανίζεται, ή τύπο που δεν υπολογίστηκε"
fault.cell-is-date:
  en: "the cell holds a date or a time, at {cell}. A spreadsheet may turn an entry such as 1-2 or 3.5 into a date: format the cell as a number or as text, and type it again"
  el: "το {cell} περιέχει ημερομηνία ή ώρα. Το λογιστικό φύλλο μετατρέπει έτσι τιμές όπως 1-2 ή 3.5: μορφοποιήστε το κελί ως αριθμό ή κείμενο, και γράψτε την τιμή ξανά"
fault.cell-in-thousands:
  en: "{cell} holds {value}, but a condition in its format shows it in thousands, with no unit: give the column a plain number format"
  el: "το {cell} περιέχει {value}, αλλά μια συνθήκη στη μορφή του το εμφανίζει σε χιλιάδες, χωρίς μονάδα: δώστε στη στήλη απλή μορφή αριθμού"
fault.empty-workbook: {en: "the workbook is empty: none of its sheets holds anything", el: "το βιβλίο εργασίας είναι κενό: κανένα φύλλο του δεν περιέχει κάτι"}
fault.empty-table: {en: "the table is empty", el: "ο πίνακας είναι κενός"}
fault.no-design-sheets:
  en: "no sheet has a name such as `settings`, `nodes` or `pipes`; the workbook has {sheets}. Rename them, or name them in a design, as in `pipes: book.xlsx#Sheet`"
  el: "κανένα φύλλο δεν έχει όνομα όπως `settings`, `nodes` ή `pipes`· το βιβλίο έχει {sheets}. Μετονομάστε τα, ή αναφέρετέ τα σε μια μελέτη, π.χ. `pipes: book.xlsx#Sheet`"
fault.struck-out:
  en: "{cell} is struck out: delete it, or remove the line through it"
  el: "το {cell} είναι διαγραμμένο: σβήστε το, ή αφαιρέστε τη διαγράμμιση"
fault.ditto:
  en: "{cell} is a ditto mark, and the row above has nothing there: write the value itself"
  el: "το {cell} έχει ομοιωματικά, και η προηγούμενη γραμμή είναι κενή εκεί: γράψτε την ίδια την τιμή"
fault.merged-across:
  en: "{cell} is merged across columns that mean different things: unmerge it, and give each column its own value"
  el: "το {cell} είναι συγχωνευμένο σε στήλες με διαφορετική σημασία: καταργήστε τη συγχώνευση και δώστε σε κάθε στήλη τη δική της τιμή"
fault.stated-in-title:
  en: "a title says `{text}`, and no column does: state it in a column or its heading"
  el: "ένας τίτλος γράφει `{text}`, που δεν υπάρχει σε καμία στήλη: δηλώστε το σε στήλη ή στην επικεφαλίδα της"
fault.which-ends:
  en: "`{name}` can be split into two nodes in more than one way: add the columns `from` and `to`"
  el: "το `{name}` χωρίζεται σε δύο κόμβους με περισσότερους από έναν τρόπους: προσθέστε τις στήλες `from` και `to`"
fault.node-differs:
  en: "`{key}` of node {node} is {value} here, and {other} at {place}"
  el: "το `{key}` του κόμβου {node} είναι εδώ {value}, και {other} στο {place}"
fault.word-among-depths:
  en: "{cell} holds `{word}`, which is neither a depth nor a label: write 0 for a dry can, and `-` for none"
  el: "το {cell} περιέχει `{word}`, που δεν είναι ούτε ύψος νερού ούτε ετικέτα: γράψτε 0 για στεγνό δοχείο, και `-` όπου δεν υπήρχε δοχείο"
fault.not-depths:
  en: "{cells} look like positions, means or totals: label them so, or if they are depths, list the depths in the design file"
  el: "τα {cells} μοιάζουν με θέσεις, μέσους όρους ή αθροίσματα: δώστε τους ανάλογη ετικέτα ή, αν είναι ύψη νερού, γράψτε τα ύψη στο αρχείο της μελέτης"
fault.not-covered:
  en: "pivots and linear moves are not covered: only sprinkler fields, drip blocks, hose reels, and the network up to its hydrants"
  el: "τα συστήματα pivot και γραμμικής κίνησης δεν καλύπτονται: ελέγχονται μόνο αγροτεμάχια με εκτοξευτήρες, μονάδες στάγδην άρδευσης, καρούλια, και το δίκτυο ως τις υδροληψίες"
fault.drip-elsewhere:
  en: "drip lines are described in `drip_blocks`; `irriaudit init --kind drip` writes an example"
  el: "οι σταλακτηφόροι αγωγοί περιγράφονται στο `drip_blocks`· η εντολή `irriaudit init --kind drip` γράφει ένα παράδειγμα"
assume.drip:
  en: "The method is drip, but the design has no `drip_blocks`, so no drip line was checked."
  el: "Η μέθοδος είναι στάγδην, αλλά η μελέτη δεν έχει `drip_blocks`, οπότε δεν ελέγχθηκε κανένας σταλακτηφόρος αγωγός."
table.sheet-of: {en: "the sheet `{sheet}` of {file}", el: "φύλλο `{sheet}` του {file}"}
assume.hidden-rows:
  en: "Rows {rows} are hidden in {where}, and were read like the others."
  el: "Οι γραμμές {rows} είναι κρυφές στο {where}, και διαβάστηκαν όπως οι άλλες."
assume.hidden-columns:
  en: "Columns {columns} are hidden in {where}, and were read like the others."
  el: "Οι στήλες {columns} είναι κρυφές στο {where}, και διαβάστηκαν όπως οι άλλες."
assume.hidden-sheet: {en: "Although it is hidden, {where} was read.", el: "Το {where} είναι κρυφό, και διαβάστηκε."}
heading.tables: {en: "How the tables were read", el: "Πώς διαβάστηκαν οι πίνακες"}
reading.table:
  en: "{where}, as `{table}`. Rows read: {count}."
  el: "{where}, ως `{table}`. Γραμμές που διαβάστηκαν: {count}."
reading.row: {en: "Row {row} was skipped ({why}): {text}", el: "Η γραμμή {row} παραλείφθηκε ({why}): {text}"}
reading.column-skipped: {en: "skipped ({why})", el: "παραλείφθηκε ({why})"}
reading.converted: {en: "`{key}`, converted from {unit}", el: "`{key}`, με μετατροπή από {unit}"}
reading.column: {en: "Column", el: "Στήλη"}
reading.heading: {en: "Heading", el: "Επικεφαλίδα"}
reading.read-as: {en: "Read as", el: "Διαβάστηκε ως"}
reading.title: {en: "a title", el: "τίτλος"}
reading.summary: {en: "not depths of water", el: "όχι ύψη νερού"}
reading.positions: {en: "positions", el: "θέσεις"}
reading.labels: {en: "labels", el: "ετικέτες"}
reading.asked: {en: "as the design asks", el: "όπως ορίζει η μελέτη"}
reading.working: {en: "a step of the working, not rechecked", el: "ενδιάμεσο βήμα, δεν επανελέγχθηκε"}
reading.remarks: {en: "remarks", el: "παρατηρήσεις"}
reading.headings: {en: "the headings again", el: "επανάληψη επικεφαλίδων"}
reading.comment: {en: "a comment", el: "σχόλιο"}
reading.total: {en: "a total", el: "σύνολο"}
assume.run-all:
  en: "The model's whole run is audited, in its {count} distinct periods over {hours} h."
  el: "Ελέγχεται ολόκληρη η προσομοίωση του μοντέλου, στις {count} διακριτές περιόδους της σε {hours} h."
assume.run-governing:
  en: "The model's run has {count} distinct periods over {hours} h. The audit covers the {kept} that are the worst for some node or pipe."
  el: "Η προσομοίωση του μοντέλου έχει {count} διακριτές περιόδους σε {hours} h. Ελέγχονται οι {kept} που είναι οι δυσμενέστερες για κάποιον κόμβο ή αγωγό."
assume.run-peak:
  en: "The design has demands of its own, so the model is taken as it stands at its peak, hour {hour}."
  el: "Η μελέτη έχει δική της ζήτηση, οπότε το μοντέλο λαμβάνεται όπως είναι στην αιχμή του, την ώρα {hour}."
assume.coordinates-skipped:
  en: "Some coordinates in {file} cannot be read, and are skipped as EPANET skips them."
  el: "Κάποιες συντεταγμένες στο {file} δεν διαβάζονται, και παραλείπονται όπως στο EPANET."
assume.default-unused:
  en: "The default `{key}` is not used for {count} of {all} pipes, since the model has its own value. To replace the model's value, use `pipe_overrides`."
  el: "Η προεπιλογή `{key}` δεν χρησιμοποιείται σε {count} από {all} αγωγούς, γιατί το μοντέλο έχει δική του τιμή. Για να αντικαταστήσετε την τιμή του μοντέλου, χρησιμοποιήστε το `pipe_overrides`."
fault.stated-aside:
  en: "the sheet says `{text}`, but row {row} takes `{key}` {value} from the defaults: state it in a column"
  el: "το φύλλο γράφει `{text}`, αλλά η γραμμή {row} παίρνει `{key}` {value} από τις προεπιλογές: δηλώστε το σε στήλη"
fault.no-such-bore:
  en: "`walls_mm` names the bore `{bore}`, which no pipe states"
  el: "το `walls_mm` αναφέρει την εσωτερική διάμετρο `{bore}`, που δεν δηλώνει κανένας αγωγός"
