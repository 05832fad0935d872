"""Model-written requests to see a table."""

from pytest import approx

from . import ask, call

SCENARIOS = {
    "service_factors": ask(
        "Show me the wedge belt service factors for a severe load started direct on line.",
        call("read_table", table="service factors table").refuses("service_factors"),
        call("read_table", table="service_factors", filter="load_class=severe, start=heavy").gives(
            rows=[{"factor": 1.5}, {"factor": 1.6}, {"factor": 1.8}]
        ),
    ),
    # Only Nos. 60 and 80 are printed. 0.004 × 17^1.08 × 500^0.9 × 0.5^2.965 = 2.934 hp.
    "unprinted_chain": ask(
        "Muéstrame la tabla de potencias de la cadena 40. Tengo 17 dientes a 500 rpm.",
        call("read_table", table="chain_ratings", filter="chain=40").gives(total=0),
        call("chain_rating", chain="40", teeth=17, rpm=500).gives(
            rating_hp=approx(2.934, abs=0.01), basis="formula"
        ),
    ),
}
