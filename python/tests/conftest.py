import pytest

import cga_workbench as cga

HOUSE = """\
@Range(min=1, max=9)
attr floors = 2
attr use = "home"
@Hidden
attr secret = [1, 2; 3, 4]
@StartRule
Lot --> report("Use", use) print(floors) extrude(floors * 3) split(y) { 3 : Floor }*
Floor --> report("Area", geometry.area(bottom))
Tower --> extrude(100)
style Tall
attr floors = 9
"""


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    """Java starts only once, so most tests also show that paths follow Python's folder."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "house.cga").write_text(HOUSE)
    return tmp_path


@pytest.fixture
def house():
    return cga.compile("house.cga")


@pytest.fixture
def rules_of(folder):
    def compiled(text):
        (folder / "own.cga").write_text(text, encoding="utf-8")
        return cga.compile("own.cga")

    return compiled


def pytest_terminal_summary(terminalreporter):
    """The line of totals that ./test adds up."""
    kinds = ("passed", "failed", "error", "skipped")
    counts = [len(terminalreporter.stats.get(kind, [])) for kind in kinds]
    terminalreporter.write_line(
        "Tests run: {}, Failures: {}, Errors: {}, Skipped: {}".format(sum(counts), *counts[1:])
    )
