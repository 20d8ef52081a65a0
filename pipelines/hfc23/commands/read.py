"""`hfc23 read`: show how an export is understood."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from hfc23.base.wording import plural
from hfc23.errors import InputError, Problem, suggest

if TYPE_CHECKING:
    import pyarrow as pa

    from hfc23.readers.options import ReadOptions


def _option(name: str, metavar: str, text: str) -> Any:
    return typer.Option(name, metavar=metavar, help=text, show_default=False)


def read(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="The export.", show_default=False)],
    timezone: Annotated[
        str | None, _option("--timezone", "ZONE", "The zone of times that have no offset. Default: UTC.")
    ] = None,
    date_order: Annotated[
        str | None, _option("--date-order", "dmy|mdy|ymd", "How to read dates such as 01/02/2024.")
    ] = None,
    quality: Annotated[
        str | None,
        _option(
            "--quality",
            "SCHEME",
            "The system of quality codes: opc-da, opc-ua, pi, ip21, phd, wonderware, wincc or ignition.",
        ),
    ] = None,
    good: Annotated[
        list[str] | None, _option("--good", "VALUE", "A quality code that means good. It can be repeated.")
    ] = None,
    column: Annotated[
        list[str] | None,
        _option(
            "--column",
            "ROLE=COLUMN",
            "Give a column, by heading or position, its role: tag, time, value, quality, ignore, year…",
        ),
    ] = None,
    tag: Annotated[str | None, _option("--tag", "TAG", "The tag of a file that has only times and values.")] = None,
    alias: Annotated[
        list[str] | None, _option("--alias", "NAME=TAG", "Read this name in the file as this tag.")
    ] = None,
    encoding: Annotated[
        str | None, _option("--encoding", "NAME", "The text encoding, such as gb18030 or cp1251.")
    ] = None,
    separator: Annotated[
        str | None, _option("--separator", "MARK", "The separator between columns: a character, tab or space.")
    ] = None,
    decimal: Annotated[
        str | None, _option("--decimal", "point|comma", "The decimal mark in numbers such as 1,234.")
    ] = None,
    sheet: Annotated[list[str] | None, _option("--sheet", "PATTERN", "Read only these sheets.")] = None,
    member: Annotated[list[str] | None, _option("--member", "PATTERN", "Read only these files of a zip.")] = None,
    skip_row: Annotated[list[int] | None, _option("--skip-row", "ROW", "Skip this row, which has no readings.")] = None,
    bad_value: Annotated[
        list[float] | None, _option("--bad-value", "NUMBER", "A number that means a bad reading.")
    ] = None,
    zone: Annotated[
        list[str] | None, _option("--zone", "LABEL=ZONE", "The time zone that a label such as CST means.")
    ] = None,
    names_row: Annotated[int | None, _option("--names-row", "ROW", "The row that has the columns' names.")] = None,
    units_row: Annotated[int | None, _option("--units-row", "ROW", "The row that has the columns' units.")] = None,
    first_row: Annotated[int | None, _option("--first-row", "ROW", "The first row of data.")] = None,
    time_format: Annotated[
        str | None, _option("--time-format", "FORMAT", "The format of times, such as '%d/%m/%Y %H:%M'.")
    ] = None,
    skip_label: Annotated[
        list[str] | None, _option("--skip-label", "PATTERN", "Skip each row with a cell that matches this.")
    ] = None,
    same_tag: Annotated[
        str | None,
        _option("--same-tag", "merge|by_title|by_sheet", "What to do if one name appears in several blocks or sheets."),
    ] = None,
    complete: Annotated[
        bool, typer.Option("--complete", help="Confirm that a PI stream of exactly 1,000 items was not cut off.")
    ] = False,
    plan_file: Annotated[
        Path | None,
        _option(
            "--plan", "FILE", "A YAML file with a reading plan: one entry of `sources`, as this command prints it."
        ),
    ] = None,
) -> None:
    """Print an export's readings as CSV (tag, time, value, good).

    How the file was understood, and its reading plan, are printed on stderr.
    """
    import pyarrow as pa

    from hfc23.readers.export import SCHEMA, read_export
    from hfc23.readers.pasting import as_source
    from hfc23.readers.plan import Plan

    if quality and good:
        raise InputError(Problem("--good", "It cannot be given with --quality.", "Give one of them."))
    options = _options(
        _stated(plan_file) if plan_file else {},
        timezone=timezone,
        date_order=date_order,
        quality={"good": good} if good else quality,
        columns=_columns(column or []),
        tag=tag,
        aliases=dict(_pair("--alias", text) for text in alias or []),
        encoding=encoding,
        separator=separator,
        decimal=decimal,
        sheets=sheet or [],
        members=member or [],
        skip_rows=skip_row or [],
        bad_values=bad_value or [],
        zones=dict(_pair("--zone", text) for text in zone or []),
        names_row=names_row,
        units_row=units_row,
        first_row=first_row,
        time_format=time_format,
        skip_labels=skip_label,
        same_tag=same_tag,
        complete=complete or None,
    )
    if not file.is_file():
        raise InputError(Problem(str(file), "There is no such file.", "Give the path of one export."))
    notes: list[str] = []
    name, plan = _name_in_site(file), Plan()
    tables = [table for _, table in read_export(file, name, options, notes=notes, plan=plan)]
    notes += _print(pa.concat_tables(tables, promote_options="default") if tables else SCHEMA.empty_table())
    notes += ["", "To read such files without guessing, add this plan under `sources` in site.yml:"]
    print(*notes, as_source(plan, name, options), sep="\n", file=sys.stderr)


def _stated(path: Path) -> dict[str, Any]:
    import yaml

    from hfc23.readers.formats.text import decode

    try:
        entry = yaml.safe_load(decode(path.read_bytes(), str(path))) if path.is_file() else None
    except yaml.YAMLError:
        entry = None
    entry = entry[0] if isinstance(entry, list) and len(entry) == 1 else entry
    if not isinstance(entry, dict):
        cause = "It is not a YAML file with one entry of `sources`."
        raise InputError(Problem(str(path), cause, "Save the plan that `hfc23 read` prints, and edit that."))
    return {str(key): value for key, value in entry.items() if key != "files"}


def _name_in_site(file: Path) -> str:
    """Return the file's name as an entry of `sources` would give it."""
    exports = next((folder for folder in file.absolute().parents if folder.name == "exports"), None)
    return file.absolute().relative_to(exports).as_posix() if exports else file.name


def _pair(flag: str, text: str) -> tuple[str, str]:
    left, equals, right = text.rpartition("=") if flag == "--zone" else text.partition("=")
    if not (left and equals and right):
        raise InputError(Problem(flag, f"'{text}' is not a pair.", "Write it as two names with = between them."))
    return left, right


def _columns(pairs: list[str]) -> dict[str, Any]:
    from hfc23.readers.options import Columns

    columns: dict[str, Any] = {}
    for role, name in (_pair("--column", text) for text in pairs):
        if role not in Columns.model_fields:
            raise InputError(Problem("--column", f"'{role}' is not a role.", suggest(role, Columns.model_fields)))
        place = int(name) if name.isdecimal() else name
        columns[role] = [*columns.get(role, []), place] if role == "ignore" else place
    return columns


def _options(stated: dict[str, Any], /, **given: Any) -> "ReadOptions":
    from pydantic import ValidationError

    from hfc23.readers.options import ReadOptions

    given = {key: value for key, value in given.items() if value not in (None, [], {})}
    try:
        return ReadOptions(**stated | given)
    except ValidationError as error:
        # A union type gives one error for each of its members. The first error is enough.
        faults = {str(next(iter(fault["loc"]), "first_row")): fault for fault in reversed(error.errors())}
        flags = {key: "--" + key.replace("_", "-").removesuffix("s") if key in given else key for key in faults}
        raise InputError(
            *(
                Problem(flags[key], fault["msg"].removeprefix("Value error, ").rstrip(".") + ".", "See --help.")
                for key, fault in reversed(faults.items())
            )
        ) from None


def _print(table: "pa.Table") -> list[str]:
    """Write the readings to stdout, and return a one-line summary of each tag."""
    import csv

    import numpy as np

    from hfc23.readers import arrays

    if hasattr(sys.stdout, "reconfigure"):
        sys.stdout.reconfigure(encoding="utf-8")
    writer = csv.writer(sys.stdout, lineterminator="\n")
    writer.writerow(["tag", "time", "value", "good"])
    if not len(table):
        return []
    table = table.unify_dictionaries().combine_chunks()
    tags, times, values, good, _, *censored = (column.chunk(0) for column in table.columns)
    is_bound = arrays.flags(censored[0].is_valid()) if censored else np.zeros(len(table), bool)
    codes, micros, is_good = arrays.view(tags.indices, np.int32), arrays.view(times, np.int64), arrays.flags(good)
    numbers = np.where(arrays.filled(values), arrays.view(values, np.float64), np.nan)
    summary = []
    for tag, code in sorted((tag, code) for code, tag in enumerate(tags.dictionary.to_pylist())):
        own = np.flatnonzero(codes == code)
        own = own[np.argsort(micros[own], kind="stable")]
        for start in range(0, len(own), 100_000):
            at = own[start : start + 100_000]
            stamps = np.datetime_as_string(micros[at].view("datetime64[us]")).tolist()
            writer.writerows(
                (tag, stamp.removesuffix(".000000") + "Z", "" if value != value else value, "true" if fine else "false")
                for stamp, value, fine in zip(stamps, numbers[at].tolist(), is_good[at].tolist(), strict=True)
            )
        first, last = np.datetime_as_string(micros[own[[0, -1]]].view("datetime64[us]"), "s")
        bounds = is_bound[own].sum()
        counts = f"{plural(len(own), 'reading')}, {(~is_good[own]).sum() - bounds:,} bad"
        if bounds:
            counts += f", {bounds:,} below detection or over range (printed with no value)"
        summary.append(f"{tag}: {counts}, from {first}Z to {last}Z.")
    return summary
