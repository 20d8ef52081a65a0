"""Reading what `hfc23 explain` prints."""

import math
import re

from sites import hfc23

NUMBER = r"-?\d[\d,]*(?:\.\d+)?(?:e-\d+)?"


def explain(*arguments):
    ran = hfc23("explain", *arguments)
    assert ran.status == 0, ran.err
    return ran.out


def lacking(text, *parts):
    return [part for part in parts if part not in text]


def sums(text):
    """Each `numbers = number` in the tree, as a reader with a calculator would work it."""
    for line in text.splitlines():
        line = re.sub(r" (mg/Nm3|Nm3|MWh|t|h)(?= [×+−/=]|\))", "", line)
        line = line.replace(" %", " / 100").replace(" ppm", "").replace("×", "*").replace("−", "-").replace("^", "**")
        arithmetic = r"(?:min|max|sqrt|[-+*/(), .\de])+"
        for left, right in re.findall(rf"[=:] ({arithmetic}) = ({NUMBER})(?! [-+*/])(?![\d,.])", line):
            yield line, eval(re.sub(r",(?=\d)", "", left), {"sqrt": math.sqrt}), float(right.replace(",", ""))
