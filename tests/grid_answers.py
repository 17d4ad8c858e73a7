"""Reads the answer of the grid's route."""

import json


def grid_page(answer):
    """The grid, with the verdicts of all the lines that follow it."""
    page, *later = (json.loads(line)["page"] for line in answer.content.splitlines())
    for each in later:
        page["judged"] |= each["judged"]
    return page
