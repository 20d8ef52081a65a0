"""A year of the ledger that is sealed, and then edited in three ways. Each site is run once, and never changed."""

import os
import shutil

import pytest
from filelock import FileLock

from sites import copy_case, edit, hfc23


def made_once(tmp_path_factory, name, make):
    own = tmp_path_factory.getbasetemp()
    folder = (own.parent if "PYTEST_XDIST_WORKER" in os.environ else own) / "books" / name
    folder.mkdir(parents=True, exist_ok=True)
    with FileLock(folder / "lock"):
        if not (folder / "site").exists():
            make(folder)
    return folder / "site"


@pytest.fixture(scope="session")
def sealed(tmp_path_factory):
    """The first year of the simulated case ledger-three-years. Its bundle is beside it, as 2023.zip."""

    def make(folder):
        site = copy_case("ledger-three-years", folder).rename(folder / "site")
        for year in (2024, 2025):
            (site / f"exports/meters-{year}.csv").unlink()
        ran = hfc23("seal", site, "2023", "--bundle", folder / "2023.zip", "--by", "Ana")
        assert ran.status == 0, ran.out + ran.err

    return made_once(tmp_path_factory, "sealed", make)


@pytest.fixture(scope="session")
def restated(tmp_path_factory, sealed):
    """A sale was 0.5 t less, the closing stock 0.2 t more, and the GWP is another. The summary is beside it."""

    def make(folder):
        site = shutil.copytree(sealed, folder / "site")
        edit(site / "records/transfers.csv", "2023-05-09,8,sale", "2023-05-09,7.5,sale")
        edit(site / "site.yml", "ledger: {limit: 0.1%}", "ledger: {limit: 0.1%, gwp: 12400}")
        lines = (site / "exports/events.csv").read_text().splitlines()
        tag, time, stock = next(line for line in lines if line.startswith("WT-301,2024-01-01 00:00")).split(",")
        (site / "exports/corrections").mkdir()
        (site / "exports/corrections/stock.csv").write_text(f"tag,time,value\n{tag},{time},{float(stock) + 0.2:.4f}\n")
        ran = hfc23("run", site, "--by", "Li <Wei>")
        assert ran.status == 0, ran.out + ran.err
        (folder / "summary.txt").write_text(ran.out)

    return made_once(tmp_path_factory, "restated", make)
