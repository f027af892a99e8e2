import json
from pathlib import Path

import pytest
from pytest import approx
from solids import gltf_of

import cga_workbench as cga


@pytest.fixture
def scene():
    Path("lots.obj").write_text(
        "v 0 0 0\nv 4 0 0\nv 0 0 -5\nv 4 0 -5\ng a\nf 1 2 3\ng b\nf 2 4 3\n"
    )
    layer = {"name": "Lots", "shapes": "lots.obj", "rules": "house.cga"}
    content = {
        "version": 1,
        "layers": [layer],
        "scenarios": {"Dense": {"Lots": {"attributes": {"floors": 5}}}},
        "cameras": {"Near": {"target": [1, 2, 3], "azimuth": 9, "elevation": 8, "distance": 7}},
    }
    Path("town.scene.json").write_text(json.dumps(content))
    return cga.open_scene("town.scene.json")


def floors(scene):
    return {(model.layer, model.id): model.attributes["floors"] for model in scene.run()}


def test_a_run_sees_changes_that_are_not_saved(scene):
    scene.set("Lots", {"floors": 3})
    scene.set("Lots", {"floors": 7}, shape="b")

    assert floors(scene) == {("Lots", "a"): 3, ("Lots", "b"): 7}
    assert scene.run(to="town.glb").total("Area") == approx(100)
    assert len(gltf_of("town.glb")["meshes"]) == 2
    assert set(floors(cga.open_scene("town.scene.json")).values()) == {2}


def test_a_scenario_is_run_and_changed_apart_from_the_base(scene):
    scene.scenario = "Dense"
    scene.set("Lots", {"floors": 6}, shape="a")
    assert list(floors(scene).values()) == [6, 5]
    scene.set("Lots", {"floors": None})
    assert list(floors(scene).values()) == [6, 2]

    scene.scenario = None
    assert list(floors(scene).values()) == [2, 2]


def test_saving_keeps_all_members_and_paths_follow_the_file(scene):
    camera = json.loads(Path("town.scene.json").read_text())["cameras"]
    scene.layer("Lots")["style"] = "Tall"
    Path("later").mkdir()

    scene.save()
    scene.save("later/copy.scene.json")

    saved = json.loads(Path("town.scene.json").read_text())
    assert (saved["cameras"], saved["layers"][0]["style"]) == (camera, "Tall")
    assert cga.open_scene("later/copy.scene.json").run().total("Area") == approx(180)


def test_a_scene_that_is_not_valid_is_neither_run_nor_saved(scene):
    before = Path("town.scene.json").read_text()
    scene.layer("Lots")["atributes"] = {}

    for use in (scene.run, scene.save):
        with pytest.raises(cga.CgaError, match="atributes"):
            use()
    assert Path("town.scene.json").read_text() == before


def test_errors_of_rules_and_layers_are_raised(scene):
    Path("house.cga").write_text("Lot -->\n  extrude(height)")
    with pytest.raises(cga.CompileError) as caught:
        scene.run()
    assert caught.value.line == 2

    scene.data["layers"] = [{"name": "Lots", "shapes": "absent.obj"}]
    with pytest.raises(cga.CgaError, match=r"layer 'Lots'.*absent\.obj"):
        scene.run()


def test_unknown_names_are_refused(scene):
    with pytest.raises(cga.CgaError, match="no layer 'Lot'"):
        scene.set("Lot", {})
    with pytest.raises(KeyError, match="Area"):
        scene.run().total("area")
    with pytest.raises(cga.CgaError, match="would replace"):
        scene.run(to="town.scene.json")
    with pytest.raises(cga.CgaError, match="name a scene file"):
        cga.open_scene()
    scene.scenario = "Dens"
    with pytest.raises(cga.CgaError, match="no scenario 'Dens'"):
        scene.run()
