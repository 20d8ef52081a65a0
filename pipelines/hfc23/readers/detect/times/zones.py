"""Find what a file says about its time zone.

A zone is used only if it is fully understood. Any other mention of a zone is compared with the zone that was given.
"""

import re
from collections import defaultdict
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from functools import cache
from importlib import resources

from hfc23.base.zones import zone
from hfc23.errors import InputError
from hfc23.readers import words
from hfc23.readers.cells.localtime import as_zone
from hfc23.readers.source import Source, quoted, shown
from hfc23.readers.vocabulary import pattern

_LABEL = re.compile(
    r"(?i)(?:time ?zone|\btz\b|zeitzone|(?:utc|gmt) offset|时区|часовой пояс|시간대)\s*(?:[:=]|is\b)?\s*(\S.*)"
)
_OF_TIME = r"(?i:time|stamp|zone|clock|dates?\b|hours\b|zeit|hora|heure|时间|врем|시간)"
_LOCAL = re.compile(r"(?i)\(?(local|site|plant|server|client|station|default|none|n/?a|本地|местн)")
_OFFSET = r"[+-]\d{1,2}(?::?\d\d)?"
_UTC = re.compile(
    r"(?i)(?:(?<![a-z])|(?<=time)|(?<=stamp)|(?<=date))(?:utc|gmt|zulu|(?<=\()z(?=\)))"
    r"(?:\s?([+-])\s?(\d[\d:]*)(?: ?h(?:ours?|rs?)?\b)?)?"
)
_UNFINISHED = re.compile(r"(?i)\s*(?:[-+±/.,]?\s?[+-]?\d(?!\d?-?h)|plus|minus|standard|min)\w*(?: mins?\b)?")
_QUALIFIED = re.compile(r"(?i)\b(not|from utc|from gmt|ahead|behind|add|subtract|dst|daylight|summer|bst)\b")
_NAMED = {"北京时间|东八区|beijing": "Asia/Shanghai", r"\bмск\b(?![+-])|московск": "Europe/Moscow"}
_SPELT_OUT = re.compile(
    r"(?i)\b(?:(?:[a-z.]+ (?:europe(?:an)? )?)?(?:standard|daylight|summer)"
    r"|eastern|central(?: european)?|mountain|pacific) time\b"
)
_KIN = {"ET": "EST EDT", "CT": "CST CDT", "MT": "MST MDT", "PT": "PST PDT", "MEZ": "CET", "MESZ": "CEST"}
_ABBREVIATION = r"(?<![A-Za-z])(?:[A-Z]{1,4}T|MSK|MES?Z|WIB)(?:/[A-Z]{3,4})?(?![A-Za-z]|-?\d)"


@dataclass(frozen=True)
class ZoneMention:
    """What a file says about its time zone, in one place."""

    label: str
    row: int = field(compare=False)
    # Set only if the mention is fully understood.
    zone: str | None = None
    # The offsets from UTC that it may mean.
    offsets: frozenset[timedelta] = frozenset()
    # Windows names a zone by its winter offset all year.
    in_winter: bool = False
    no_summer_time: bool = False

    def fits(self, moment: datetime) -> bool:
        offset, summer = moment.utcoffset() or timedelta(), moment.dst() or timedelta()
        if self.zone:
            return moment.astimezone(zone(self.zone)).utcoffset() == offset
        return not summer if self.no_summer_time else offset - summer * self.in_winter in self.offsets

    def refusal(self, source: Source, used: str) -> InputError:
        if self.zone:
            cause = f"The file says that its times are in {shown(self.label)}, but they would be read in {used}."
            remedy = (
                f"To use the file's zone, {source.setting('timezone', quoted(self.zone), f'--timezone {self.zone}')}."
            )
            return source.refuse(cause, remedy, self.row)
        cause = f"The file gives its time zone as {shown(self.label)}, which may differ from {used} at these times."
        choices = [_name(offset) for offset in sorted(self.offsets)]
        meant = choices[0] if len(choices) == 1 and not self.in_winter else "ZONE"
        others = f" (it may be {' or '.join(choices)})" if len(choices) > 1 else ""
        return source.refuse(
            cause, f"Say which zone it means{others}: {source.zone_setting(self.label, meant)}.", self.row
        )


def _name(offset: timedelta) -> str:
    minutes = offset // timedelta(minutes=1)
    return f"UTC{'-' if minutes < 0 else '+'}{abs(minutes) // 60:02}:{abs(minutes) % 60:02}"


@cache
def _zone_names() -> list[str]:
    return resources.files("tzdata").joinpath("zones").read_text().split()


def _offsets_of(name: str) -> dict[str, timedelta]:
    """Return a zone's offsets in winter and in summer, by their abbreviations."""
    moments = (datetime(2020, month, 15, tzinfo=zone(name)) for month in (1, 7))
    return {moment.tzname() or "": moment.utcoffset() or timedelta() for moment in moments}


@cache
def _abbreviations() -> dict[str, frozenset[timedelta]]:
    found = defaultdict(set)
    for name in _zone_names():
        for abbreviation, offset in _offsets_of(name).items():
            found[abbreviation].add(offset)
    return {name: frozenset(offsets) for name, offsets in found.items()}


def _offsets(label: str) -> frozenset[timedelta]:
    names = [name for part in label.upper().split("/") for name in _KIN.get(part, part).split()]
    return frozenset(offset for name in names for offset in _abbreviations().get(name, ()))


def _by_offset(text: str, row: int, is_about_times: bool) -> ZoneMention | None:
    if windows := re.search(rf"\((?:UTC|GMT)({_OFFSET})\) ?[A-Z][a-z][^,;]*", text):
        offset = zone(as_zone(windows[1]) or "UTC").utcoffset(None) or timedelta()
        return ZoneMention(windows[0].strip(), row, offsets=frozenset([offset]), in_winter=True)
    mentions = [
        found for found in _UTC.finditer(text) if not re.match(r"(?!time|date|stamp)[a-z]", text[found.end() :])
    ]
    if not mentions:
        bare = re.search(r"(?:^|[(\[])([+-]\d\d?:?\d\d|(?<![(\[])[+-]\d\d?)(?:$|[)\]])", text)
        return ZoneMention(bare[1], row, as_zone(f"UTC{bare[1]}")) if bare and is_about_times else None
    found = mentions[0]
    name = None if len(found[2] or "") == 3 else as_zone(f"UTC{found[1] or ''}{found[2] or ''}")
    is_apart = re.search(r"(?i)(^|[(\[,:-]|\bin) ?$", text[: found.start()]) and not re.match(
        r" \w", text[found.end() :]
    )
    if not (is_about_times or (name and (is_apart or found[1]))):
        is_a_name = found[1] or re.match(" [A-Z][a-z]", text[found.end() :])
        return None if is_a_name else ZoneMention(found[0], row, offsets=frozenset([timedelta()]))
    if rest := _UNFINISHED.match(text, found.end()):
        # `UTC+5.5` is five and a half hours, and `UTC+5.30` may mean that too.
        hours = re.search(r"([+-]) ?(\d\d?)[.,](0+|50?|75|30|45)h?$", found[0] + rest[0])
        minutes = hours and 60 * int(hours[2]) + {"5": 30, "50": 30, "75": 45}.get(hours[3], int(hours[3]))
        offsets = [timedelta(minutes=int(f"{hours[1]}{minutes}"))] if hours else []
        return ZoneMention(found[0] + rest[0], row, offsets=frozenset(offsets))
    if _QUALIFIED.search(text) or len({one.groups() for one in mentions}) > 1:
        return ZoneMention(text[:80], row)
    return ZoneMention(found[0], row, name)


def _by_name(text: str, row: int, is_about_times: bool, is_heading: bool) -> ZoneMention | None:
    for name in re.findall(r"[A-Za-z]+(?:/[A-Za-z_]+(?:-[A-Za-z]+)*(?:[+-]\d+)?)+", text):
        if as_zone(name):
            return ZoneMention(name, row, name)
    town = re.search(r"(?:^|\()([A-Z][a-z]+(?: [A-Z][a-z]+)??)(?: [Tt]ime)?(?:\)|$)", text) if is_heading else None
    for name in _zone_names() if town and not _UTC.search(text) and not words.role(town[1]) else ():
        if town and re.fullmatch(f"(A[a-z]+|Europe)/{town[1].replace(' ', '_')}", name):
            return ZoneMention(town[1], row, offsets=frozenset(_offsets_of(name).values()))
    for spelling, name in _NAMED.items() if is_about_times else ():
        if (found := re.search(spelling, text, re.I)) and not _UTC.search(text):
            return ZoneMention(found[0], row, name)
    return None


def _by_initials(text: str, row: int, is_heading: bool) -> ZoneMention | None:
    if is_heading and (region := re.search(r"(?:^|\()(Eastern|Central|Mountain|Pacific)(?:$|\))", text)):
        return ZoneMention(region[1], row, offsets=_offsets(f"{region[1][0]}T"))
    if (found := _SPELT_OUT.search(text)) and not re.match("(?i)summer|daylight", found[0]):
        if re.match(r"(?i)((local|in|are|is) )?standard", found[0]):
            return ZoneMention(found[0], row, no_summer_time=True)
        return ZoneMention(found[0], row, offsets=_offsets("".join(word[0] for word in found[0].split())))
    if (
        is_heading
        and "/" not in text
        and (last := words.tokens(text)[-1:])
        and re.fullmatch("[a-z]{1,2}[sd]t|[ce]et", last[0])
    ):
        text = re.sub(f"(?i){last[0]}(?=\\W*$)", f" {last[0].upper()}", text) if _offsets(last[0]) else text
    for found in re.finditer(_ABBREVIATION, text):
        before, label = text[: found.start()], found[0]
        in_brackets = before.rstrip().endswith(("(", "[")) or label == text
        of_times = is_heading or re.search(
            rf"{_OF_TIME}.* (?i:in|are)\W+$|{_OF_TIME}s?\W+$|\d:\d\d( ?[AP]M)? $", before
        )
        if label == "LST" and (of_times or in_brackets):
            return ZoneMention(label, row, no_summer_time=True)
        if of_times and (_offsets(label) or (in_brackets and label not in ("LT", "DST"))):
            return ZoneMention(label, row, offsets=_offsets(label))
        if (in_brackets or found.end() == len(text)) and re.fullmatch("[A-Z][SD]T|CES?T", label) and _offsets(label):
            return ZoneMention(label, row, offsets=_offsets(label))
    return None


def _by_russian_initials(text: str, row: int, is_heading: bool) -> ZoneMention | None:
    """Find a Russian abbreviation, which is only compared with the given zone. МСК was UTC+4 from 2011 to 2014."""
    if found := re.search(r"(?i)\bмск\b(?: ?([+-]\d))?", text):
        return ZoneMention(found[0], row, offsets=frozenset(timedelta(hours=at + int(found[1] or 0)) for at in (3, 4)))
    other = re.search(r"\(([А-Я]{3,4})\)", text) if is_heading else None
    return ZoneMention(other[1], row) if other and len(set(other[1])) > 2 else None


def is_of_the_export(text: str) -> bool:
    """Return whether a title line says when the file was made. Such a line says nothing about the readings."""
    return bool(pattern("of_the_export").search(text))


def zone_mentioned(text: str, row: int, source: Source, is_heading: bool = False) -> ZoneMention | None:
    """Find a time zone in a line of text. With `is_heading`, the text is a cell that can only describe the times."""
    if source.before("0.2"):
        return None
    text = words.plain(text[:300])
    if labelled := _LABEL.search(text):
        text, is_heading = labelled[1].strip(), True
    elif is_of_the_export(text):
        text = re.sub(r"\d\d?:\d\d[\d:.]*( ?[AP]M)? ?\(?([A-Z]{1,5}\b)?\S*", "", text)
    is_about_times = is_heading or bool(re.search(_OF_TIME, text))
    mention = _by_name(text, row, is_about_times, is_heading) or _by_offset(text, row, is_about_times)
    mention = mention or _by_initials(text, row, is_heading)
    if not mention and labelled and not _LOCAL.match(text):
        mention = ZoneMention(text[:80], row)
    if is_about_times and not source.before("0.3") and (not mention or mention.label.upper() == "МСК"):
        mention = _by_russian_initials(text, row, is_heading) or mention
    if mention and (meant := source.zone_meant(mention.label)):
        return replace(mention, zone=meant)
    return mention
