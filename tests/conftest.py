import gc
import io
import json
import os
import sys
import textwrap
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

from shaftwise.cli.main import main
from shaftwise.knowledge.cache import load

# As the command does: by default the collector scans every loaded catalogue again and again.
gc.set_threshold(200_000)

settings.register_profile(
    "quick", derandomize=True, deadline=None, database=None, max_examples=100, suppress_health_check=list(HealthCheck)
)
settings.register_profile("thorough", settings.get_profile("quick"), derandomize=False, max_examples=5000)
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "quick"))


@pytest.fixture(scope="session", autouse=True)
def isolated_environment(pytestconfig):
    with pytest.MonkeyPatch.context() as patch:
        # The cache is keyed by content, so it can be kept from one run to the next.
        worker = os.environ.get("PYTEST_XDIST_WORKER", "main")
        patch.setenv("SHAFTWISE_CACHE", str(pytestconfig.cache.mkdir(f"knowledge-{worker}")))
        patch.setenv("SHAFTWISE_LANG", "en")
        patch.setenv("SHAFTWISE_DEBUG", "1")
        patch.setenv("COLUMNS", "111")
        patch.delenv("SHAFTWISE_PACKS", raising=False)
        yield


@pytest.fixture(scope="session")
def knowledge(isolated_environment):
    return load()


class Run(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)

    @property
    def words(self):
        """The output without its line wrapping."""
        return " ".join(self.out.split())


@pytest.fixture
def cli(capsys, monkeypatch, knowledge):
    """Runs the command line in this process. A mapping among the arguments becomes duty options."""
    monkeypatch.setattr("shaftwise.cli.common.load", lambda packs: load(packs) if packs else knowledge)

    def run(*arguments, stdin=""):
        words = []
        for argument in arguments:
            words += (
                [f"--{key}={value}" for key, value in argument.items()]
                if isinstance(argument, dict)
                else [str(argument)]
            )
        monkeypatch.setattr(sys, "stdin", io.StringIO(stdin))
        code = main(words)
        return Run(code, *capsys.readouterr())

    return run


@pytest.fixture
def write(tmp_path):
    def write_file(name, content):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else textwrap.dedent(content).lstrip("\n").encode())
        return path

    return write_file


@pytest.fixture
def pack(write, tmp_path):
    """A pack of coupling rules, and any further files by their paths."""

    def make(rules="", files=None, name="acme"):
        write(f"{name}/rules/coupling/own.yaml", rules)
        for path, content in (files or {}).items():
            write(f"{name}/{path}", content)
        return tmp_path / name

    return make
