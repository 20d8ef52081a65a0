"""Columns lined up with spaces."""

import pytest

from readers.support import TAGS

T0, T1 = "2024-07-15 08:00", "2024-07-15 09:00"
THREE = [("FT-101", T0, 1.5, True), ("FT-102", T0, 30, True), ("FT-102", T1, 4, True)]
FORMS = {
    "left": """
DATE        TIME    FT-101   FT-102
2024-07-15  08:00   1.5      30
2024-07-15  09:00            4
""",
    "right, with rules and units": """
     PLANT 2   HOURLY LOG            PAGE 1
-------------------------------------------
Time                   FT-101      FT-102
                         kg/h        kg/h
-------------------  --------    --------
2024-07-15 08:00:00      1.50       30.00
2024-07-15 09:00:00                  4.00
===========================================
TOTAL                    1.50       34.00
""",
    "two headings over one time": """
Date       Time     FT-101 (kg/h)  FT-102 (kg/h)
15-Jul-24 08:00:00            1.5             30
15-Jul-24 09:00:00                             4
""",
    "decimal commas": """
Datum       Zeit    FT-101   FT-102
15.07.2024  08:00      1,5     30,0
15.07.2024  09:00               4,0
""",
    "one space apart": """
Time                FT-101 FT-102
Jul 15 2024 8:00 AM    1.5     30
Jul 15 2024 9:00 AM             4
""",
    "long": """
TAG      TIME               VALUE  QUALITY
FT-101   2024-07-15 08:00     1.5  Good
FT-102   2024-07-15 08:00      30  Good
FT-102   2024-07-15 09:00       4  Good
""",
    "ragged": "tag time value\nFT-101 2024-07-15T08:00 1.5\nFT-102 2024-07-15T08:00 30\nFT-102 2024-07-15T09:00 4\n",
    "pages": """
DAILY LOG   DATE: 15/07/2024   PAGE 1
TIME     FT-101    FT-102
08:00       1.5        30
\fDAILY LOG   DATE: 15/07/2024   PAGE 2
TIME       FT-102
09:00           4
""",
    "by the hour": "Report for 2024-07-15\nHour   FT-101   FT-102\n   8      1.5       30\n   9                 4\n",
    "a column that is empty": """
Time               FT-101   XX-1   FT-102
2024-07-15 08:00      1.5              30
2024-07-15 09:00                        4
""",
    "wide characters": """
时间               FT-101    FT-102
                   进口流量  出口流量
2024-07-15 08:00   1.5       30
2024-07-15 09:00             4
""",
}


@pytest.mark.parametrize("options", [{}, {"tags": TAGS}, {"separator": "space"}], ids=["no site", "site", "space"])
@pytest.mark.parametrize("content", FORMS.values(), ids=FORMS)
def test_a_gap_shifts_no_cell(exports, content, options):
    assert sorted(exports.read(content, **options)) == THREE


def test_text_of_several_words_is_one_cell(exports):
    content = f"Time              Inlet flow    Outlet flow\n{T0}  I/O Timeout   2\n{T1}  3             < 5\n"
    found = [(row["tag"], row["value"], row["censored"]) for row in exports.rows(content)]
    assert found == [
        ("Inlet flow", None, None),
        ("Outlet flow", 2, None),
        ("Inlet flow", 3, None),
        ("Outlet flow", None, "<5.0"),
    ]


def test_a_short_row_that_is_not_lined_up_is_refused(exports):
    assert exports.refusal(f"time A1 B1\n{T0} 1.5 30\n{T0} 111.5 3\n{T1} 4\n").row == 4
    assert exports.refusal(f"time A1 B1\n{T0} 1.5 30\n{T1} 4\n").row == 3


def test_a_cell_too_many_and_a_torn_line_are_refused_at_their_rows(exports):
    start = f"Time              A1     B1\n{T0}  1.5    2.5\n{T1}  "
    assert exports.refusal(start + "1 B    2.5\n").row == 3
    assert "cut short" in exports.refusal(start + "1").cause


def test_units_are_checked(exports):
    assert "declares" in exports.refusal(f"Time               FT-101\n{'':20}t/h\n{T0}      1.5\n", tags=TAGS).cause
