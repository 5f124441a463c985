"""The headings that engineers write, in English and Greek: folded, so without case or accents."""

# Other names for a key, without accents. Where two keys share one, the first that the table has is meant.
NAMES = {
    "id": "name, label, code, ονομα, ονομασια, κωδικοσ, ταυτοτητα, αναγνωριστικο",
    "node": "κομβοσ",
    "pipe": "αγωγοσ, σωληνασ",
    "pipes": "αγωγοι",
    "from": (
        "from node, from junction, begin node, u/s node, us node, upstream, upstream node, start, start "
        "node, node1, node 1, απο, απο κομβο, αρχη, κομβοσ αρχησ, αναντη, αναντη κομβοσ"
    ),
    "to": (
        "to node, to junction, stop node, d/s node, ds node, downstream, downstream node, end, end node, "
        "node2, node 2, προσ, προσ κομβο, εωσ, σε, τελοσ, περασ, κομβοσ τελουσ, καταντη, καταντη κομβοσ"
    ),
    "length_m": "pipe length, μηκοσ, μηκοσ αγωγου",
    "material": "pipe material, material type, υλικο",
    "class_atm": (
        "pn, pressure class, pipe class, pressure rating, nominal pressure, κλαση, κλαση πιεσησ, ονομαστικη"
        " πιεση"
    ),
    "outer_diameter_mm": (
        "diameter, pipe diameter, pipe size, nominal size, o d, od, dn, outside diameter, external "
        "diameter, nominal diameter, φ, ø, διαμετροσ, εξωτερικη διαμετροσ, εξωτ διαμετροσ, εξ διαμετροσ, "
        "ονομαστικη διαμετροσ"
    ),
    "inner_diameter_mm": (
        "bore, i d, inside diameter, internal diameter, εσωτερικη διαμετροσ, εσωτ διαμετροσ, εσ διαμετροσ"
    ),
    "wall_mm": "wall thickness, thickness, παχοσ, παχοσ τοιχωματοσ",
    "roughness_mm": "k, absolute roughness, pipe roughness, τραχυτητα, απολυτη τραχυτητα",
    "hazen_williams_c": "hazen williams, hazen williams coefficient, hw c, h w c, c factor, c value",
    "minor_loss_k": "minor loss coefficient",
    "elevation_m": (
        "z, level, elev, pipe level, axis level, pipe elevation, axis elevation, node elevation, "
        "υψομετρο κομβου, υψομετρο, υψομετρο αξονα, υψομετρο αγωγου, σταθμη αξονα"
    ),
    "ground_m": (
        "ground level, ground elevation, terrain level, terrain elevation, surface level, surface "
        "elevation, εδαφοσ, υψομετρο εδαφουσ, σταθμη εδαφουσ"
    ),
    "x_m": "easting, x coordinate, χ, τετμημενη",
    "y_m": "northing, y coordinate, υ, ψ, τεταγμενη",
    "outlets": "number of outlets, no of outlets, στομια, αριθμοσ στομιων, πληθοσ στομιων",
    "outlet_flow_lps": "flow per outlet, outlet discharge, παροχη στομιου",
    "demand_lps": (
        "base demand, nodal demand, node demand, water demand, design demand, peak demand, ζητηση, παροχη, "
        "καταναλωση"
    ),
    "required_pressure_m": (
        "minimum pressure, pressure minimum, pressure required, minimum required pressure, required minimum"
        " pressure, minimum pressure required, minimum pressure head, required pressure head, minimum "
        "residual pressure, απαιτουμενη πιεση, απαιτ πιεση, ελαχιστη πιεση"
    ),
    "air_valve": "αερεξαγωγοσ, αεροεξαγωγοσ",
    "air_orifice_mm": "οπη αερεξαγωγου",
    "air_inlet_mm": "εισοδοσ αερα",
    "area_ha": "irrigated area, εκταση, αρδευομενη εκταση",
    "head_m": "water level, total head, φορτιο, πιεζομετρικη σταθμη",
    "max_head_m": "maximum head, maximum level, maximum water level, ανωτατη σταθμη",
    "min_head_m": "minimum head, minimum level, minimum water level",
    "chainage_m": "station, distance, χθ, χ θ, χιλιομετρικη θεση, αποσταση",
    "cost_per_m": "cost, price, unit cost, unit price, τιμη, τιμη μοναδασ, κοστοσ, δαπανη",
    "soil": "ειδοσ εδαφουσ",
    "bedding_m": "στρωση αμμου",
    "cover_m": "επικαλυψη",
    "pressure_atm": "πιεση δοκιμασιασ, πιεση δοκιμησ",
    "declared_flow_lps": (
        "flow, flow rate, design flow, discharge, "
        "παροχη, παροχη υπολογισμου, παροχη σχεδιασμου, παροχη αγωγου"
    ),
    "declared_velocity_ms": "velocity, speed, ταχυτητα, ταχυτητα ροησ",
    "declared_loss_m": (
        "loss, losses, head loss, headloss, total loss, total losses, απωλειεσ, απωλειεσ φορτιου, "
        "ολικεσ απωλειεσ, συνολικεσ απωλειεσ"
    ),
}
# For one kind of table. A symbol counts only where no word says what a column is.
OWN_NAMES = {
    "Source": {"node": "source, source id, source node, node id, reservoir, reservoir id"},
    "Node": {
        "id": (
            "node, node id, node name, node number, hydrant, hydrant id, hydrant number, junction, junction"
            " id, κομβοσ, υδροληψια, κομβοι"
        ),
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
        "id": (
            "pipe, pipe id, pipe name, pipe number, link, link id, segment, section, reach, αγωγοσ, σωληνασ, "
            "τμημα, τμημα αγωγου"
        ),
        "outer_diameter_mm": "size",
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
# In a layer such a field may hold the results of a model, so only a table has these.
TABLE_NAMES = {"nodes": {"demand_lps": "flow, flow rate, discharge, hydrant flow"}}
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
SHORT_WORDS = {
    short: word
    for word, shorts in {
        "minimum": "min",
        "maximum": "max",
        "required": "req reqd req'd",
        "pressure": "press pres",
        "diameter": "dia diam",
        "elevation": "elev",
        "length": "len",
        "number": "no nr num #",
        "internal": "int",
        "external": "ext",
        "nominal": "nom",
        "coordinate": "coord",
        "coefficient": "coeff coef",
        "velocity": "vel",
    }.items()
    for short in shorts.split()
}
VAGUE_DIAMETERS = (
    "diameter", "dia", "diam", "size", "pipe diameter", "pipe dia", "pipe diam", "pipe size",
    "διαμετροσ", "d",
)  # fmt: skip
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
