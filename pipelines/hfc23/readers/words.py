"""What historians and people call the parts of an export."""

import re
import unicodedata
from functools import lru_cache

_UNSEEN = re.compile("[\u200b-\u200f\u202a-\u202e\u2060\ufeff\u00ad\x1a]")
_DASHES = re.compile("[\u2010-\u2015\u2212]")
_BRACKETS = re.compile(r"(.*\S)\s*[(\[]([^()\[\]]*)[)\]]", re.DOTALL)


def clean(text: str) -> str:
    """A cell without the spaces around it and the characters that cannot be seen."""
    return (text if text.isascii() and "\x1a" not in text else _UNSEEN.sub("", text)).strip()


def plain(text: str) -> str:
    """Clean, and with full-width characters, odd spaces and dashes as their ASCII kin."""
    return clean(text) if text.isascii() else _DASHES.sub("-", unicodedata.normalize("NFKC", clean(text))).strip()


def fold(text: str) -> str:
    """A name, whatever its case and spacing."""
    return "".join(plain(text).casefold().split())


def key(text: str) -> str:
    """A heading, whatever its case and punctuation."""
    return re.sub(r"[\W_]", "", plain(text).casefold())


def bracketed(text: str) -> tuple[str, str]:
    """`Flow (kg/h)` as `Flow` and `kg/h`."""
    text = plain(text)
    found = _BRACKETS.fullmatch(text) if len(text) < 300 else None
    return (found[1], found[2].strip()) if found else (text, "")


_ROLES = {
    "time": """time timestamp datetime dateandtime date day stamp ts tstamp timestring localtime localtimestamp
        sampled sampletime sampledate sampledat eventtime readingtime recordtime sourcetimestamp iptrendtime timeofday
        epoch epochms unixtime month zeit datum uhrzeit zeitstempel datumuhrzeit fecha hora fechahora heure horodatage
        时间 日期 时刻 日期时间 时间戳 采样时间 采集时间 记录时间 取样时间 采样日期 取样日期 数据时间 月份
        время дата датавремя датаивремя меткавремени времяизмерения 시간 시각 일시 날짜 일자""",
    "hour": "hour hourending hourbeginning hh stunde 时 小时 час 시",
    "tag": """tag tags tagname tagid tagpath varname pointname pipoint
        位号 标签 标签名 标签名称 测点 测点名 测点名称 点名 变量名 仪表位号 тег тэг имятега позиция 태그 태그명""",
    "name": """name point item itemid variable parameter signal sensor meter channel instrument
        名称 变量 参数 имя параметр переменная сигнал""",
    "value": """value val values varvalue iptrendvalue reading result pv tagvalue floatvalue wert valor valeur
        值 数值 测量值 数据 读数 结果 测点值 значение показание показания результат 값 측정값""",
    "quality": """quality qual q dataquality qualitycode qualityflag status statuscode flag validity confidence
        iptrendqlevel qlevel opcquality good isgood valid questionable bad isbad state qualität güte
        dataintegrity qualitydetail 质量 品质 质量码 数据质量 质量戳 状态 качество статус достоверность состояние
        품질 상태""",
    "unit": """unit units uom engunit engunits engineeringunits unitsabbreviation einheit
        单位 工程单位 ед едизм единица единицы единицаизмерения единицыизмерения 단위""",
    "other": """comment comments note notes remark remarks description descriptor operator shift checksum
        iptrendqstatus timems substituted annotated index no row indexlevel0 unnamed0
        备注 说明 描述 序号 班次 примечание комментарий описание 비고""",
}
_ROLE_OF = {word: role for role, words in _ROLES.items() for word in words.split()}
KNOWN = frozenset(_ROLE_OF)

ZONE = re.compile(r"(?<![a-z])(?:utc|gmt)(?![a-z])\s?([+-]\d{1,2}(?::?\d\d)?)?|(?<=[a-z])utc$|^utc(?=[a-z])", re.I)


@lru_cache(maxsize=4096)
def role(heading: str) -> str | None:
    """What a column with this heading holds, if the heading says."""
    name = bracketed(heading)[0]
    if found := _ROLE_OF.get(key(heading)) or _ROLE_OF.get(key(name)) or _ROLE_OF.get(key(name.split(",")[0])):
        return found
    if ZONE.search(name) and _ROLE_OF.get(key(ZONE.sub("", name)) or "time") == "time":
        return "time"
    return None


def tokens(heading: str) -> list[str]:
    """`IsValueGood` and `is_value_good` as three words."""
    return re.findall(
        r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", " ", plain(heading)).casefold()
    )


def _by_word(groups: dict[str, str]) -> dict[str, str]:
    return {word: name for name, own in groups.items() for word in own.split()}


_PARTS = _by_word(
    {
        "year": "year yr yyyy yy jahr año année ano 年 年份 год 년",
        "month": "month mon mo mm monat mes mois 月 月份 месяц 월",
        "day": "day dd dy dayofmonth jour día dia 日 день число 일",
        "yearday": "doy dayofyear jday julianday",
        "hour": "hour hourending hourbeginning he hr hh stunde heure hora 时 小时 час 시",
        "minute": "minute minutes min mi mn minuto 分 分钟 минута мин 분",
        "second": "second sec ss sekunde 秒 секунда 초",
        "half": "ampm",
        "zone": "timezone tz offset utcoffset gmtoffset tzoffset timezoneoffset zeitzone 时区 часовойпояс",
    }
)


def part(heading: str) -> str | None:
    """The part of a time that a heading names."""
    return _PARTS.get(key(heading)) or _PARTS.get(key(bracketed(heading)[0]))


def may_be_hour(heading: str) -> bool:
    return part(heading) == "hour" or key(heading) in ("h", "hb") or bool({"hour", "hr"} & set(tokens(heading)))


# Yes means good, yes means bad, or the cells are codes.
_SENSES = _by_word(
    {
        "flag": """good valid ok usable reliable accepted approved validated gültig valide válido
             有效 是否有效 数据有效 достоверно""",
        "doubt": """bad invalid questionable suspect uncertain doubtful stale error fault failed rejected excluded
            exclude outlier ungültig 无效 недостоверно""",
        "code": """quality qual qc qa qf qflag validity status flag flags flagged integrity
            有效性 标志 标记 数据标记 флаг""",
    }
)
_OF_A_READING = re.compile("is|has|data|val(ue)?|reading|measurement|record|result|signal|sample|code|opc|not?")


def quality_sense(heading: str) -> str | None:
    """`flag`, `doubt` or `code`, if every word of a heading is about a reading's quality."""
    own = [word.removeprefix("is") if word.removeprefix("is") in _SENSES else word for word in tokens(heading)]
    senses = {_SENSES.get(word) for word in own if not _OF_A_READING.fullmatch(word)}
    if not senses or None in senses:
        return None
    is_negated = bool({"not", "no"} & set(own))
    sides = senses - {"code"}
    if len(sides) != 1 or {"code", "status"} & set(own):
        return "code"
    return "flag" if (sides == {"flag"}) != is_negated else "doubt"


def has_quality_word(heading: str) -> bool:
    return any(word in _SENSES for word in tokens(heading))


_KEYS = _by_word(
    {
        "place": """point location loc stream station site line train port spot facility plant unit stack tank reactor
            messstelle messpunkt probenahmestelle ort punto 取样点 采样点 取样位置 采样位置 取样地点 采样地点 位置 地点
            点位 监测点位 装置 生产线 точка место линия 지점 위치 채취지점""",
        "name": "tag entity sensor meter device instrument analyzer analyser channel series metric field",
        "substance": """component analyte compound substance parameter species gas pollutant determinand
            组分 项目 分析项目 检测项目 компонент показатель 성분""",
    }
)
_OF_A_KEY = re.compile("sampl(e|ing)|measuring|monitoring|id|no|number|name|code|description|of|отбора|пробы")


def key_sense(heading: str) -> str | None:
    """`place`, `name` or `substance`, if a heading says what each row is of; `sample` if it only may."""
    own = tokens(bracketed(heading)[0])
    senses = [_KEYS.get(word) for word in own if not _OF_A_KEY.fullmatch(word)]
    if not senses:
        return "sample" if {"sample", "name"} & set(own) else None
    return None if None in senses else senses[-1]


def is_about_the_shift(heading: str) -> bool:
    """Who was on duty, or what the day was like: labels that come round, but of one series."""
    pattern = r"shift|crew|team|analyst|chemist|techn|operator|user|sampler|initials|(ed|by)$|day|week|weather|schicht"
    return bool(re.search(f"{pattern}|班|[员人]|смена|лаборант|оператор", key(heading)))


_SUMMARY = re.compile(
    r"(grand|sub|daily|monthly)?(totals?|sum|summe|gesamt|average|avg|mean|min(imum)?|max(imum)?|stddev|count)"
    r"|(total|numberof)?(rows|records|values)|(row|record)count|rtcount|range|span|(high|low|upper|lower)limit|page"
    r"|[日月]?(合计|总计|小计|累计|平均值?|最大值?|最小值?)|量程|[上下]限|итого|всего|сумма|среднее|максимум|минимум|합계|평균"
)


def is_summary(cell: str) -> bool:
    """Whether a cell labels a row of figures about the readings, such as their sum."""
    return bool(_SUMMARY.fullmatch(key(cell)))


def is_extreme(cell: str) -> bool:
    """Whether a cell names a statistic that cannot stand for the readings, as their average or total can."""
    return bool(
        re.fullmatch("min(imum)?|max(imum)?|std(dev)?|range|count|percentgood|最[大小]值?|максимум|минимум", key(cell))
    )


def is_tag_like(cell: str) -> bool:
    return bool(re.fullmatch(r"(?=.*\d)(?=.*[A-Za-z])[A-Za-z0-9_.:/\\-]{3,80}", bracketed(cell)[0]))


def is_cut_short(cell: str) -> bool:
    """PI DataLink's mark on an array with more values than cells."""
    return "resize to show all values" in cell.casefold()
