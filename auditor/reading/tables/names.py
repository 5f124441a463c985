"""The headings that engineers write, in English and Greek: folded, so without case or accents."""

# Other names for a key, without accents. Where two keys share one, the first that the table has is meant.
NAMES = {
    "id": "name, label, code, ονομα, ονομασια, κωδικοσ, ταυτοτητα, αναγνωριστικο",
    "node": "κομβοσ",
    "pipe": "αγωγοσ, σωληνασ",
    "pipes": "αγωγοι",
    "from": (
        "from node, upstream, upstream node, start, start node, node1, node 1, απο, απο κομβο, "
        "αρχη, κομβοσ αρχησ, αναντη, αναντη κομβοσ"
    ),
    "to": (
        "to node, downstream, downstream node, end, end node, node2, node 2, προσ, προσ κομβο, εωσ,"
        " σε, τελοσ, περασ, κομβοσ τελουσ, καταντη, καταντη κομβοσ"
    ),
    "length_m": "pipe length, μηκοσ, μηκοσ αγωγου",
    "material": "υλικο",
    "class_atm": "pn, pressure class, κλαση, κλαση πιεσησ, ονομαστικη πιεση",
    "outer_diameter_mm": (
        "diameter, od, dn, outside diameter, external diameter, nominal diameter, φ, ø, διαμετροσ, "
        "εξωτερικη διαμετροσ, εξωτ διαμετροσ, εξ διαμετροσ, ονομαστικη διαμετροσ"
    ),
    "inner_diameter_mm": (
        "bore, inside diameter, internal diameter, εσωτερικη διαμετροσ, εσωτ διαμετροσ, εσ διαμετροσ"
    ),
    "wall_mm": "wall thickness, thickness, παχοσ, παχοσ τοιχωματοσ",
    "roughness_mm": "k, τραχυτητα, απολυτη τραχυτητα",
    "elevation_m": (
        "z, level, elev, pipe level, axis level, pipe elevation, axis elevation, node elevation, "
        "υψομετρο κομβου, υψομετρο, υψομετρο αξονα, υψομετρο αγωγου, σταθμη αξονα"
    ),
    "ground_m": "ground level, ground elevation, εδαφοσ, υψομετρο εδαφουσ, σταθμη εδαφουσ",
    "x_m": "easting, χ, τετμημενη",
    "y_m": "northing, υ, ψ, τεταγμενη",
    "outlets": "number of outlets, no of outlets, στομια, αριθμοσ στομιων, πληθοσ στομιων",
    "outlet_flow_lps": "παροχη στομιου",
    "demand_lps": "ζητηση, παροχη, καταναλωση",
    "required_pressure_m": "απαιτουμενη πιεση, απαιτ πιεση, ελαχιστη πιεση",
    "air_valve": "αερεξαγωγοσ, αεροεξαγωγοσ",
    "air_orifice_mm": "οπη αερεξαγωγου",
    "air_inlet_mm": "εισοδοσ αερα",
    "area_ha": "irrigated area, εκταση, αρδευομενη εκταση",
    "head_m": "φορτιο, πιεζομετρικη σταθμη",
    "max_head_m": "ανωτατη σταθμη",
    "chainage_m": "station, distance, χθ, χ θ, χιλιομετρικη θεση, αποσταση",
    "cost_per_m": "cost, price, unit cost, unit price, τιμη, τιμη μοναδασ, κοστοσ, δαπανη",
    "soil": "ειδοσ εδαφουσ",
    "bedding_m": "στρωση αμμου",
    "cover_m": "επικαλυψη",
    "pressure_atm": "πιεση δοκιμασιασ, πιεση δοκιμησ",
    "declared_flow_lps": (
        "flow, design flow, discharge, παροχη, παροχη υπολογισμου, παροχη σχεδιασμου, παροχη αγωγου"
    ),
    "declared_velocity_ms": "velocity, speed, ταχυτητα, ταχυτητα ροησ",
    "declared_loss_m": (
        "loss, losses, head loss, headloss, total loss, total losses, απωλειεσ, απωλειεσ φορτιου, "
        "ολικεσ απωλειεσ, συνολικεσ απωλειεσ"
    ),
}
# For one kind of table. A symbol counts only where no word says what a column is.
OWN_NAMES = {
    "Node": {
        "id": "node, node id, hydrant, junction, κομβοσ, υδροληψια, κομβοι",
        "declared_pressure_m": (
            "pressure, working pressure, available pressure, pressure head, πιεση, πιεση "
            "λειτουργιασ, διαθεσιμη πιεση, διαθεσιμο φορτιο, πιεζομετρικο υψοσ, υψοσ πιεσησ"
        ),
        "declared_head_m": (
            "head, hgl, piezometric level, piezometric head, total head, hydraulic grade, φορτιο, "
            "πιεζομετρικο φορτιο, πιεζομετρικη σταθμη, πιεζομετρικη γραμμη, υψομετρο πιεζομετρικησ,"
            " υψομετρο πιεζομετρικησ γραμμησ, υψομετρο π γ, π γ"
        ),
        "declared_static_m": "static pressure, στατικη πιεση, υδροστατικη πιεση",
        "declared_surge_m": "surge, υπερπιεση, πληγμα",
    },
    "Pipe": {
        "id": "pipe, pipe id, link, segment, section, reach, αγωγοσ, σωληνασ, τμημα, τμημα αγωγου",
        "to": "node, hydrant, κομβοσ, υδροληψια",
        "declared_gradient_permille": (
            "gradient, hydraulic gradient, unit loss, unit head loss, unit headloss, friction "
            "slope, υδραυλικη κλιση, κλιση απωλειων, κλιση πιεζομετρικησ, μοναδιαιεσ απωλειεσ, "
            "ανηγμενεσ απωλειεσ"
        ),
        "declared_friction_m": (
            "friction loss, friction losses, linear losses, γραμμικεσ απωλειεσ, απωλειεσ τριβησ"
        ),
    },
}
SYMBOLS = {
    "Node": {
        "demand_lps": "q",
        "outlets": "n",
        "declared_pressure_m": "p, p/γ",
        "declared_head_m": "h, η",
        "declared_static_m": "p0, po",
    },
    "Pipe": {
        "length_m": "l",
        "outer_diameter_mm": "d, de, do, dout, dext, dεξ, d εξ, dεξωτ",
        "inner_diameter_mm": "di, din, dint, dεσ, d εσ, dεσωτ",
        "wall_mm": "e, t",
        "roughness_mm": "ks, ε",
        "declared_flow_lps": "q",
        "declared_velocity_ms": "v, u",
        "declared_gradient_permille": "j",
        "declared_friction_m": "hf",
        "declared_loss_m": "δh, δη, dh, hl, hολ",
    },
    "ProfilePoint": {"chainage_m": "x, l"},
}
VAGUE_DIAMETERS = ("diameter", "διαμετροσ", "d")
REMARKS = [
    "note",
    "notes",
    "comment",
    "comments",
    "remarks",
    "description",
    "no",
    "σημειωσεισ",
    "παρατηρησεισ",
    "σχολια",
    "περιγραφη",
    "α/α",
    "αα",
    "branch",
    "κλαδοσ",
]
WORKING = [
    "re",
    "reynolds",
    "reynolds number",
    "αριθμοσ reynolds",
    "f",
    "λ",
    "friction factor",
    "συντελεστησ τριβησ",
    "local losses",
    "minor losses",
    "τοπικεσ απωλειεσ",
    "cumulative length",
    "αθροιστικο μηκοσ",
    "σl",
    "cumulative loss",
    "cumulative losses",
    "αθροιστικεσ απωλειεσ",
    "σh",
    "σhf",
    "σδh",
    "σδη",
]
"""Steps on the way to figures that are rechecked."""
