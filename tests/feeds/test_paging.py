"""Whatever a server silently leaves out, a history is either read completely or refused."""

import random

import pytest

from hfc23.feeds.kinds.paging import Pager
from hfc23.feeds.outcome import Interrupted

SECOND = 1_000_000


def read(stored, cap, includes_end):
    def ask(start_us, end_us):
        yield [point for point in stored if start_us <= point[0] < end_us + includes_end][:cap]

    tables = Pager(10_000, lambda status: ("Good", "")).readings("A", "", ask, 0, 30 * SECOND)
    return sorted(value for table in tables for value in table["value"].to_pylist())


@pytest.mark.parametrize("is_in_order", [True, False])
def test_a_silent_limit_never_loses_a_value(is_in_order):
    dice, complete = random.Random(23), 0
    for _ in range(300):
        times = [dice.randint(-2, 32) * SECOND for _ in range(dice.randint(0, 40))]
        stored = [(time, float(number), 0) for number, time in enumerate(sorted(times) if is_in_order else times)]
        # Out of order, a very short answer may be sorted by chance. Nothing can show that it was cut.
        cap = dice.randint(3 if is_in_order else 8, 45)
        try:
            found = read(stored, cap, dice.random() < 0.5)
        except Interrupted:
            # A refusal needs a reason: a limit that was reached, and in order a time that fills an answer by itself.
            assert cap <= (max(map(times.count, times)) + 1 if is_in_order else len(times))
            continue
        assert found == sorted(value for time, value, _ in stored if 0 <= time < 30 * SECOND)
        complete += 1
    assert complete > 150
