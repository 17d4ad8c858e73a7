"""The manual's links lead somewhere, and the files that it names exist."""

import re
from urllib.parse import unquote

import pytest
from duties import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
FENCED = re.compile(r"^```.*?^```", re.DOTALL | re.MULTILINE)
LINK = re.compile(r"\]\(([^)\s]+)\)")
# A pack's path, such as acme/rules/..., has a folder before it and so is not matched.
PATH = re.compile(r"(?<![\w/.-])(?:rules|facts|engine|tests)/[\w/.*<>-]*")
PLACEHOLDER = re.compile(r"<\w+>|\bNAME\b")


def prose(page):
    return FENCED.sub("", page.read_text("utf-8"))


def anchors(page):
    """As GitHub makes them: lower case, no punctuation, hyphens for spaces, and a number after a repeat."""
    found = set()
    for heading in re.findall(r"^#+ (.+)", prose(page), re.MULTILINE):
        anchor = plain = re.sub(r"[^\w -]", "", LINK.sub("", heading).lower()).replace(" ", "-")
        repeats = 0
        while anchor in found:
            repeats += 1
            anchor = f"{plain}-{repeats}"
        found.add(anchor)
    return found


def broken_links(page):
    for link in LINK.findall(re.sub(r"`[^`\n]*`", "", prose(page))):
        if re.match(r"[a-z]+:", link):
            continue
        path, _, anchor = unquote(link).partition("#")
        target = page.parent / path if path else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            yield link


def missing_paths(page):
    for path in PATH.findall(page.read_text("utf-8")):
        if not any(ROOT.glob(PLACEHOLDER.sub("*", path).rstrip("./"))):
            yield path


@pytest.mark.parametrize("find", [broken_links, missing_paths])
def test_no_page_points_at_nothing(find):
    assert [f"{page.relative_to(ROOT)}: {fault}" for page in PAGES for fault in find(page)] == []


def test_faults_are_found(tmp_path):
    page = tmp_path / "page.md"
    page.write_text(
        "# A `b`, c\n[1](#a-b-c) [2](page.md#a-b-c) [3](#d) [4](gone.md)\n"
        "`rules/<folder>/` `facts/units.yaml` `acme/rules/own.yaml` `rules/gone.yaml` `facts/gone-*.csv`\n"
    )
    assert list(broken_links(page)) == ["#d", "gone.md"]
    assert list(missing_paths(page)) == ["rules/gone.yaml", "facts/gone-*.csv"]
