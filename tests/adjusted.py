"""A simulated plant with adjustments, duties and logged actions."""

from plant import Plant

START, THROUGH = "2012-01-01", "2012-01-31"
CAUSE = "=<b>Line blocked</b>"


def plant():
    """0.2 t is formed a day. The inlet read 0.25 t for ten days, and the outlet 0.001 t throughout."""
    plant = Plant(START, THROUGH, ledger={}).line("L1").facility("D1", outlet=0.001).period("P1", THROUGH)
    plant.put("D1-A D1-B", "2012-01-11", 0.25, count=10).put("D1-OA", "2012-01-30", None).put(
        "L1-A", "2012-01-05", 0.21, count=2
    )
    plant.tank("V", {START: 1, "2012-02-01": 3}).adjust("V", "2012-02-01", "2012-02-01", "add", -2)
    for tag in ("D1-A", "D1-B"):
        plant.adjust(tag, "2012-01-11", "2012-01-20", "multiply", 0.8)
    plant.adjust("D1-OA", START, THROUGH, "multiply", 2).adjust("L1-P", START, START, "add", 1)
    plant.adjust("D1-C", "2012-01-08", "2012-01-08", "multiply", 0.99).adjust(
        "D1-C", "2012-01-15", "2012-01-15", "invalid"
    )
    plant.put("D1-A D1-B", "2012-01-25", None, count=3).waive("missing_data").waive("stock_before_start")
    plant.duty("Round", every="10d").log("2012-01-03", "Round", reference="R-1").log("2012-01-25", "Round")
    plant.duty("Discrepancy", after="meter_discrepancy").log(
        "2012-02-02", "Discrepancy", start="2012-01-05", description=CAUSE
    )
    plant.duty("Outage", after="substituted", within="1d")
    plant.log("2012-01-09", explains="spike", start="2012-01-09")
    plant.log("2012-01-29", explains="missing_data", start="2012-01-25", description="Cable cut")
    return plant
