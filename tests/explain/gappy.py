"""A simulated plant with a ledger only, and every kind of gap. Tonnes a day of pure HFC-23, from 1 January 2011.

L1   makes 10 t and 0.3 t. Its HFC-23 is missing on 10 January, its output on the 12th, and a meter is dead on
     the 14th.
L2   makes 20 t and vents, with no HFC-23 meters. Its recorded waste rate is 0.02, but 2010 has no record.
L3   has no tag at all, and starts in February.
D1   is in service from 2010, and takes 0.27 t. That is missing on 10 and 11 January. Its stack emits 0.001 t, and
     is missing on 20 January and in all of February.
V1   is in service from 2010, and vents nothing.
TANK is first read at 06:00 on 1 January, with 2 t, and has 2.5 t at the month's end.
"""

from plant import Plant

START, THROUGH = "2011-01-01", "2011-02-28"


def plant():
    works, since = Plant(START, THROUGH, ledger={"limit": "1%"}), {"start": "2010-01-01"}
    for key in ("methodology", "crediting", "applicability", "periods"):
        del works.config[key]
    works.line("L1", hfc23=0.3, since="2009-01-01").facility("D1", inlet=0.27, outlet=0.001)
    rates = {2009: {"waste_rate": 0.02}, 2010: None, 2011: {"waste_rate": 0.02}}
    works.line("L2", hcfc22=20, hfc23=None, since="2009-01-01", years=rates, destination="vent")
    works.config["lines"]["L3"] = {"commercial_start": "2011-02-01"}
    works.config["facilities"]["D1"]["in_service"] = since
    works.config["vents"] = {"V1": {"meters": [works.flow("V1-A", 0)], "concentration": "100%", "in_service": since}}
    works.put("L1-A L1-B", "2011-01-10", None).put("L1-P", "2011-01-12", None).put("L1-A", "2011-01-14", 0)
    works.put("D1-A D1-B", "2011-01-10", None, 2).put("D1-OA", "2011-01-20", None).put("D1-OA", "2011-02-01", None, 28)
    return works.tank("TANK", {"2011-01-01 06:00": 2, "2011-02-01 00:00": 2.5})
