"""Prints pip constraints that hold each dependency at the lowest version that pyproject.toml allows."""

import re
import sys
import tomllib
from pathlib import Path

ROOT = Path(__file__).parent.parent
# pip chooses these, since their usual versions do not go with the lowest FastAPI, pydantic and typing-extensions.
LEFT_TO_PIP = {"anyio", "pydantic-core", "starlette"}


def name_of(requirement: str) -> str:
    return re.split(r"[=>]", requirement)[0].lower().replace("_", "-")


def at_lowest(requirement: str) -> str:
    found = re.fullmatch(r"([\w.-]+)[>=]=([\d.]+)(,[^;]+)?(;.*)?", requirement)
    if not found:
        sys.exit(f"pyproject.toml: write '{requirement}' with its lowest version first, as name>=1.2")
    name, version, _, marker = found.groups("")
    return f"{name}=={version}{marker}"


def main() -> None:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    lowest = [at_lowest(requirement) for requirement in project["dependencies"]]
    settled = {name_of(pin) for pin in lowest} | LEFT_TO_PIP
    usual = (ROOT / ".ci/constraints.txt").read_text(encoding="utf-8").splitlines()
    others = [pin for pin in usual if name_of(pin) not in settled]
    print("\n".join(lowest + others))


if __name__ == "__main__":
    main()
