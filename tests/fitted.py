"""A simulated plant with all that a real one may have, in round numbers. Tonnes a day of pure HFC-23, in 2011.

P1 is January and February, and P2 is March. Meters are good to 1%.

    L1   makes 10 t of HCFC-22 through two pipes, and 0.3 t. Its first meter is replaced on 20 January by one that
         reads kg and is good to 2%. It is stopped on 5 and 6 March, and has no readings then.
    L2   makes 10 t and 0.3 t, and leaves service after 20 March. A calibration on 11 March finds 2.5% in one meter.
    D1   takes 0.3 t, which its first meter reads through two pipes. It is cold on 10 January and for half of 9 March.
    D2   takes 0.2 t of gas at a constant 90%, and shares D1's stack: 1 t of gas, in which none is detected.
    V1   vents 0.05 t, and 0.2 t in February, which is more than the balance leaves.
    TANK holds 1 t from February on, by its level. 0.5 t leaves as feedstock in January, and 0.25 t arrives in March.
    leaks on L1 are surveyed twice, and L2 has one release.
    fuel is 2 t a day, at 3 t CO2 a tonne in January and 4 from February on.
"""

from plant import series, stamps
from surveys import SurveyedPlant

START, THROUGH = "2011-01-01", "2011-03-31"


def plant():
    works = SurveyedPlant(START, THROUGH).period("P1", "2011-02-28").period("P2", THROUGH)
    works.line("L1", hfc23=0.3).line("L2", hfc23=0.3, in_service={"end": "2011-03-20"})
    works.facility("D1", inlet=0.3, outlet=1).facility("D2", inlet=0.2).item("fuel", 2, kind="fuel", tco2_per_unit="EF")
    tags, readings, facilities = works.config["tags"], works.readings, works.config["facilities"]

    def drop(*names):
        for name in names:
            for where in (tags, readings, works.calibrations, works.zero_checks):
                where.pop(name, None)

    def split(name, amount, **keys):
        parts = [works.flow(f"{name}-{side}", amount / 2, **keys) for side in "NS"]
        for records in (works.calibrations, works.zero_checks):
            records |= {part: dict(records[name]) for part in parts if name in records}
        drop(name)
        tags[name] = {"sum": parts}

    split("L1-P", 10)
    split("D1-A", 0.3, accuracy=0.01)
    works.put("L1-P-N L1-P-S L1-A L1-B", "2011-03-05", None, 2).put("L2-P L2-A L2-B", "2011-03-21", None, 11)
    tags["L1-A"]["changes"] = [{"from": "2011-01-20", "name": "L1-NEW", "unit": "kg", "accuracy": 0.02}]
    for time in [time for time in readings["L1-A"] if time >= "2011-01-20"]:
        tonnes = readings["L1-A"].pop(time)
        readings["L1-NEW"][time] = tonnes and tonnes * 1000
    works.put("L1-B", "2011-01-15", None).put("L1-B", "2011-01-25", None)
    works.calibrations["L2-A"]["2011-03-11"] = 0.025

    heat = series({START: 1200}, START, THROUGH, "2h")
    heat |= {time: 150 for time in heat if time[:10] == "2011-01-10" or "2011-03-09" <= time < "2011-03-09 12"}
    facilities["D1"]["running"] = {
        "tag": works.tag("HEAT", heat, kind="condition", unit="°C", max_gap="3h"),
        "min": 1100,
    }
    tags["D1-OC"] |= {"unit": "ppm", "detection_limit": 9}
    readings["D1-OC"] = {time: "<5" if time < "2011-03" else "ND" for time in readings["D1-OC"]}
    facilities["D2"]["inlet"]["concentration"], facilities["D2"]["outlet"] = "90%", facilities["D1"]["outlet"]
    drop("D2-C", "D2-OA", "D2-OC")

    vent = works.flow("V1-A", {START: 0.05, "2011-02-01": 0.2, "2011-03-01": 0.05}, accuracy=0.01)
    works.config["vents"] = {"V1": {"meters": [vent], "concentration": "100%"}}
    works.calibrations[vent], works.zero_checks[vent] = works.calibrations["L1-B"], works.zero_checks["L1-B"]
    works.tank("TANK", {f"2011-0{month}-01 00:00": 0 if month == 1 else 25 for month in (1, 2, 3, 4)}, unit="%")
    tags["TANK"]["tonnes_at"] = {0: 0, 50: 2, 100: 10}
    factors = {time: 3000 if time < "2011-02" else 4000 for time in stamps(f"{START} 09:00", THROUGH, 14 * 24)}
    works.tag("EF", factors, kind="sample", unit="kgCO2/t")
    works.stops.append(("L1", "2011-03-05", "2011-03-06", "<b>Catalyst</b>"))
    works.transfers += [
        ("2011-01-12", 0.5, "feedstock", "Buyer", ""),
        ("2011-03-15", 0.25, "received", "Neighbour", ""),
    ]
    works.leaks += [("2011-01-01", "L1", "Valves", 5, 0.1, "50%", "Survey", "no")]
    works.leaks += [("2011-02-10", "L1", "Flanges", 2, 0.1, "50%", "Survey", "yes")]
    works.releases.append(("2011-02-03", "L2", 0.1, "A relief valve lifted"))
    works.effluents.append(("2011-02-01", "pH", 7.5, "", "6-9"))
    return works.waive("not_on_site")
