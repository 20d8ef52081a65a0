"""A site's published results, in a form that can be compared with another's."""

from hfc23.accounting import dictionary
from hfc23.results import warehouse

# When and in which order files arrived is history, which a rebuild does not repeat.
_OF_ARRIVAL = ("version", "archived_at")


def tables(site, out=None):
    """Every table but those about the runs, and the `readings` view, as the number of rows and a hash of them."""
    queries = [
        f"select '{table.name}', count(*), sum(hash(r)) from ({_select(table)}) as r"
        for table in dictionary.tables().values()
        if table.name not in ("runs", "input_changes")
    ]
    with warehouse.opened(out or site / "out") as db:
        found = {name: (count, digest) for name, count, digest in db.execute(" union all ".join(queries)).fetchall()}
    assert found["readings"][0] and found["history_years"][0]
    return found


def exported(site):
    """The CSV tables in out/tables."""
    return {path.name: path.read_bytes() for path in (site / "out" / "tables").glob("*.csv")}


def _select(table):
    columns = ", ".join(f'"{column}"' for column in table.columns if column not in _OF_ARRIVAL)
    return f"select {columns} from {table.name}"


def hold_back(site, first_day):
    """Takes the readings from a day on out of a case's exports. Returns them as files, by month, to deliver later."""
    later = {}
    for path in sorted((site / "exports").glob("*.csv")):
        header, *rows = path.read_text().splitlines(keepends=True)
        column, kept = header.split(",").index("time"), []
        for row in rows:
            day = row.split(",")[column][:10]
            if day < first_day:
                kept.append(row)
            else:
                files = later.setdefault(day[:7], {})
                name = f"{day[:7]}-{path.name}"
                files[name] = files.get(name, header) + row
        path.write_text("".join([header, *kept])) if kept else path.unlink()
    return later


def deliver(site, files):
    for name, text in files.items():
        (site / "exports" / name).write_text(text)
