"""An Nm3 is at 0 °C. At 20 °C the same gas takes 293.15 / 273.15 times the volume."""

import pytest

from plant import Books, Plant

AT_20 = {"reference_temperature_c": 20}


@pytest.mark.parametrize(
    ("meter", "analyser", "unit", "tonnes"),
    [
        # A day has 1,000,000 Nm3 at 1,000 mg/Nm3, which is 1 t if both are at one temperature.
        ({}, {}, "mg/Nm3", 2),
        (AT_20, AT_20, "mg/Nm3", 2),
        (AT_20, {}, "mg/Nm3", 2 * 273.15 / 293.15),
        ({"changes": [{"from": "2023-01-02"} | AT_20]}, {}, "mg/Nm3", 1 + 273.15 / 293.15),
        # 1,000 ppmv of it is 1,000 m3 of HFC-23, and a mole takes 24.055 L at 20 °C.
        (AT_20, {}, "ppmv", 2 * 70.014 / 24.055),
    ],
)
def test_a_volume_and_a_concentration_are_brought_to_zero_celsius(tmp_path, meter, analyser, unit, tonnes):
    plant = Plant("2023-01-01", "2023-01-02").ledger_only().line("L1", hcfc22=500, hfc23=10).facility("D1", inlet=10)
    plant.flow("D1-OA", 1e6, unit="Nm3", accuracy=0.01, **meter)
    plant.tag("D1-OC", {"2023-01-01 09:00": 1000}, kind="sample", unit=unit, **analyser)

    (month,) = Books(plant.write(tmp_path), plant.through).rows("ledger_stream_months", stream="D1.outlet")

    assert month["amount_t"] == pytest.approx(tonnes, rel=1e-4)
