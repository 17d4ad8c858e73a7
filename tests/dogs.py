"""Runs the pack in data/dogs. Its round figures keep tests of the engine clear of changes to the real catalogue.

The design load is the load, doubled from 100 starts an hour and doubled again for rough running.

    size  rating  speed below  bores  gap above  mass
    A1    100     4000         10-20  2          2
    A2    200     3000         15-30  4          4
    A3    400     2000         20-40  8          8
    A4    800     1000         30-60  16         16
    B1    250     5000         10-25  2          3      B is ruled out above 60 °C
    B2    500     5000         20-50  2          9
    C1    300     6000         10-35  2          12     2 points; also named CX1
    OLD1  160     3000         10-30  2          1      3 points, and superseded by A
    Q1    <=100   3000         10-20  2          1      of some figures of Q, only a bound is known
    Q2    200     >=2000       10-30  <=4        2
    Q3    >=400   3000         10-40  2          3
    R1    200     3000         10-30  2          20     R is offered only for rough running
    N1    100     3000         10-30  2          1      N has no check but that of the peak load
    U1, U2                     20, 25                   U has no rating
    E1    150 in 1990, 120 in 2005                      E was revised again in 2020, and that table is not held
    E2    300 in 1990, 360 in 2005
"""

from functools import cache

from duties import ROOT

import shaftwise


@cache
def with_dogs():
    return shaftwise.load_knowledge(ROOT / "tests" / "data" / "dogs")


def audited(part, lang="en", **duty):
    """The audit's one item, as JSON."""
    duty = {"component": "dog", "part": part, **duty}
    (item,) = shaftwise.audit(duty, knowledge=with_dogs(), lang=lang).to_dict()["items"]
    # The pack is a draft, of which every pass warns. test_approval.py is about that.
    return item | {"warnings": [each for each in item["warnings"] if not each.startswith("Pack Dogs is not approved")]}


def selected(series, lang="en", all_sizes=False, **duty):
    """The selection as JSON, from the series whose codes are given with spaces between."""
    duty = {"component": "dog", "series": series.split(), **duty}
    return shaftwise.select(duty, knowledge=with_dogs(), lang=lang, all_sizes=all_sizes).to_dict()


def findings(item):
    return {finding["id"]: finding["message"] for finding in item["findings"]}
