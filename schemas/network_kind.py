"""The collective network as a kind of works."""

from schemas.demand import Shift
from schemas.economy import Price
from schemas.fittings import AirVessel, Anchor, ReliefValve, Valve
from schemas.kind import Kind, TableKind
from schemas.links import Booster, Control, Period, Regulator
from schemas.network import LargeTest, Network, Node, Pipe, ProfilePoint, Section, Source

NETWORK = Kind(
    name="network",
    key="network",
    model=Network,
    tables={
        "sources": TableKind(("network", "sources"), Source, ("πηγεσ", "πηγη")),
        "nodes": TableKind(("network", "nodes"), Node, ("κομβοι", "junctions")),
        "pipes": TableKind(("network", "pipes"), Pipe, ("αγωγοι", "σωληνεσ")),
        "profiles": TableKind(
            ("network", "profiles"), ProfilePoint, ("μηκοτομεσ", "μηκοτομη", "profile"), ("pipe",)
        ),
        "valves": TableKind(("network", "valves"), Valve, ("δικλειδεσ",)),
        "relief_valves": TableKind(("network", "relief_valves"), ReliefValve, ("αντιπληγματικεσ",)),
        "air_vessels": TableKind(("network", "air_vessels"), AirVessel, ("αεροφυλακια",)),
        "anchors": TableKind(("network", "anchors"), Anchor, ("αγκυρωσεισ",)),
        "pumps": TableKind(("network", "pumps"), Booster, ("αντλιεσ",)),
        "regulators": TableKind(("network", "regulators"), Regulator, ("ρυθμιστεσ",)),
        "controls": TableKind(("network", "controls"), Control),
        "periods": TableKind(("network", "periods"), Period),
        "prices": TableKind(("network", "prices"), Price, ("τιμεσ", "τιμολογιο")),
        "sections": TableKind(("network", "pressure_tests", "sections"), Section, ("δοκιμασιεσ",)),
        "large_tests": TableKind(("network", "pressure_tests", "large"), LargeTest, ("μεγαλεσ_δοκιμασιεσ",)),
        "shifts": TableKind(("network", "demand", "shifts"), Shift, ("βαρδιεσ",)),
    },
    pipes=("pipes",),
    pumps=("sources.pump", "pumps"),
    statements=(
        ("nodes", "closing_time_s"),
        ("valves", "closing_time_s"),
        ("nodes", "outlets_close_separately"),
        ("pipes", "wave_speed_ms"),
        ("pipes", "restrained"),
        ("air_vessels", "inflow_k"),
        ("air_vessels", "outflow_k"),
        ("air_vessels", "closes_when_empty"),
        ("sources", "kind"),
        ("sources", "overflows"),
        ("nodes", "air_non_slam"),
        ("pipes.profile", "air_non_slam"),
    ),
)
