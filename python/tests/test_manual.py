import re
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from solids import CHECKOUT, gltf_of

import cga_workbench as cga

MANUAL = (CHECKOUT / "docs/python.md").read_text(encoding="utf-8")
FIRST, *OTHERS = re.findall(r"```python\n(.*?)```", MANUAL, re.DOTALL)


def test_ten_lines_give_a_glb_and_a_table(folder):
    (folder / "house.cga").unlink()

    run = subprocess.run([sys.executable, "-c", FIRST], capture_output=True, text=True)

    assert len(FIRST.splitlines()) <= 10
    assert (run.returncode, run.stderr) == (0, "")
    assert len(gltf_of("street.glb")["meshes"]) == 3
    # Four floors on 20 by 15 metres.
    assert [row.split()[-1] for row in run.stdout.splitlines()] == ["area", *["1200.0"] * 3]


@pytest.mark.parametrize("block", OTHERS, ids=range(len(OTHERS)))
def test_the_other_code_runs(block):
    shutil.copytree(CHECKOUT / "examples", "examples")

    exec(FIRST + block, {})


def test_the_example_finds_the_lowest_ratio_that_reaches_the_floor_area(monkeypatch):
    shutil.copytree(CHECKOUT / "examples", "examples")
    file = Path("examples/town/town.scene.json")
    before = file.read_bytes()
    monkeypatch.setattr(sys, "argv", ["floor_area.py", str(file), "40000"])

    scene = runpy.run_path("examples/town/floor_area.py")["scene"]

    def floor_area():
        models = scene.run(geometry=False)
        return cga.Models(it for it in models if it.layer == "District").total("FloorArea.Total")

    assert floor_area() >= 40_000
    scene.set("District", {"FAR": scene.layer("District")["attributes"]["FAR"] - 0.05})
    assert floor_area() < 40_000
    assert file.read_bytes() == before
