"""A simulated plant with old logbooks beside its live readings. It keeps a ledger only, and all its gas is pure.

    2000     has nothing.
    2001     is in records/history: 3,650 t of output, and no waste rate.
    2002     has 10 t of output a day, as monthly totals.
    2003     has the same, but May is missing.
    2011     is live for two months: each day 10 t of output, 0.3 t of HFC-23, and 0.29 t into the facility.

The waste rate was analysed twice: 4% on 1 January 2002, and 3% on 11 April, which is 100 days later.
"""

from datetime import date

from hfc23.base import clock
from plant import Plant

START, THROUGH = "2011-01-01", "2011-02-28"


def live():
    """The output's tag was a monthly total called BOOK until the live readings began."""
    works = Plant(START, THROUGH).line("L1", hfc23=0.3).facility("D1", inlet=0.29).ledger_only(limit="1%")
    changes = [{"from": START, "name": "L1-NOW", "interval": "1d"}]
    works.config["tags"]["BOOK"] = works.config["tags"].pop("L1-P") | {"interval": "1mo", "changes": changes}
    works.config["lines"]["L1"]["hcfc22"], works.readings["L1-NOW"] = "BOOK", works.readings.pop("L1-P")
    return works


def logbook(first, last, tonnes_a_day=10):
    """Monthly totals, from the month of `first` to that of `last`, both like 2003-07."""
    months = clock.months(*(date.fromisoformat(f"{month}-01") for month in (first, last)))
    return {f"{month} 00:00": tonnes_a_day * (clock.next_month(month) - month).days for month in months}


def plant():
    works = live()
    works.readings["BOOK"] = logbook("2002-01", "2003-12") | {"2003-05-01 00:00": None}
    works.history["L1", 2001] = {"hcfc22_t": 3650}
    works.analyses = [("L1", "2002-01-01", "4%"), ("L1", "2002-04-11", "3%")]
    return works
