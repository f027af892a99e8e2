import math
import os
import pickle
import signal
import threading
from pathlib import Path

import jpype
import numpy as np
import pandas as pd
import pytest
from pytest import approx
from solids import box, gltf_of, volume

import cga_workbench as cga

LOT = [(0, 0), (10, 0), (10, 5), (0, 5)]


def test_rules_tell_what_they_declare(house):
    assert (house.start_rule, house.styles) == ("Lot", ["Default", "Tall"])
    assert house.attributes["secret"].type == "float[]"
    assert house.attributes["floors"].annotations == [
        cga.Annotation("Range", ["min", "max"], [1, 9])
    ]


def test_a_model_has_its_values_reports_and_prints(house):
    (model,) = house.generate(LOT, attributes={"floors": np.int64(3)})

    assert model.attributes == {"floors": 3, "use": "home", "secret": [[1, 2], [3, 4]]}
    assert isinstance(model.attributes["floors"], float)
    assert model.reports["Area"] == cga.Report(3, {}, *map(approx, (150, 50, 50, 50)))
    assert model.reports["Use"] == cga.Report(1, {"home": 1})
    assert model.printed == ["3"]


def test_values_cross_unchanged(rules_of):
    rules = rules_of('attr x = 0\nattr t = ""\nattr b = [true]\nLot --> report("r", x / 0)')
    values = {"x": 0.1 + 0.2, "t": 'Åbo 🏠 "\\\n', "b": [[True], [False]]}

    (model,) = rules.generate(attributes=values)

    assert model.attributes == values
    assert model.reports["r"].max == math.inf


def test_style_start_and_seed_are_chosen(house, rules_of):
    assert house.generate(LOT, style="Tall").total("Area") == approx(450)
    assert box(house.generate(LOT, start="Tower")[0].mesh().vertices)[4] == approx(100)
    random = rules_of('Lot --> report("r", rand)')
    first, again, other = (random.generate(LOT, seed=seed).total("r") for seed in (1, 1, 2))
    assert first == again != other


@pytest.mark.parametrize(("triangulate", "faces"), [(False, [4] * 6), (True, [3] * 12)])
def test_a_mesh_is_arrays_in_world_coordinates(house, triangulate, faces):
    far = np.array(LOT) + np.array([385_000.25, 6_672_000.5])

    mesh = house.generate(far, start="Tower")[0].mesh(triangulate=triangulate)

    assert (mesh.vertices.shape, mesh.vertices.dtype) == ((8, 3), np.float64)
    assert mesh.face_sizes.tolist() == faces
    assert box(mesh.vertices) == approx(
        [385_000.25, 0, -6_672_005.5, 385_010.25, 100, -6_672_000.5], abs=1e-6, rel=0
    )
    assert volume(mesh.vertices, mesh.indices, mesh.face_sizes) == approx(5000)


def test_leaves_that_share_a_mesh_each_have_their_place(rules_of):
    rules = rules_of("Lot --> extrude(9) split(y) { 3 : Slab }*\nSlab --> s(2, 1, 4) primitiveCube")

    mesh = rules.generate(LOT)[0].mesh()

    assert volume(mesh.vertices, mesh.indices, mesh.face_sizes) == approx(3 * 8)
    assert sorted(set(mesh.vertices[mesh.indices, 1].round(9))) == [0, 1, 3, 4, 6, 7]


def test_a_model_may_have_no_faces_or_keep_none(house, rules_of):
    assert rules_of("Lot --> NIL").generate()[0].mesh().vertices.shape == (0, 3)
    with pytest.raises(cga.CgaError, match="geometry=False"):
        house.generate(geometry=False)[0].mesh()


def test_rows_go_into_pandas_and_no_column_hides_another(rules_of):
    rules = rules_of('attr h = 1\nLot --> report("h", 2 * h) report("name", "x") report("name", 5)')
    lots = [cga.Shape(LOT, properties={"name": "A", "h": 3, "owner": "Ada"}), cga.Shape(LOT)]

    table = pd.DataFrame(rules.generate(lots).rows(attributes=True))

    assert table.loc[0, ["name", "owner", "report.name", "name.texts"]].tolist() == [
        "A",
        "Ada",
        5,
        "x",
    ]
    assert table[["input.h", "h"]].to_numpy().tolist() == [[3, 6], [1, 2]]


def test_one_run_writes_several_formats_each_with_its_options(house):
    house.generate(LOT, to=["a.glb", Path("a.obj"), "a.csv"], options={"triangulate": True})

    assert gltf_of("a.glb")["meshes"]
    faces = [it.split() for it in Path("a.obj").read_text().splitlines() if it.startswith("f ")]
    assert {len(face) - 1 for face in faces} == {3}
    assert pd.read_csv("a.csv")["Area"].tolist() == [approx(100)]


def test_a_compile_error_has_its_file_and_line(rules_of, folder):
    with pytest.raises(cga.CompileError, match=r"own\.cga:3:") as caught:
        rules_of("attr h = 3\nLot -->\n  extrude(height)")

    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.file, error.line) == (str(folder / "own.cga"), 3)


def test_a_shape_that_fails_raises_and_replaces_nothing_unless_that_is_allowed(rules_of):
    rules = rules_of("attr deep = false\nLot --> case deep : Again else : X.\nAgain --> Again")
    lots = [cga.Shape(LOT), cga.Shape(LOT, properties={"deep": True, "name": "B"})]
    Path("a.glb").write_text("older")

    with pytest.raises(cga.RuleError, match="on the shape 'B'") as caught:
        rules.generate(lots, to="a.glb", max_depth=50)
    assert (caught.value.line, Path("a.glb").read_text()) == (3, "older")

    with pytest.warns(cga.CgaWarning, match=r"own\.cga:3") as warned:
        models = rules.generate(lots, to="a.glb", max_depth=50, allow_failures=True)
    assert [model.failed for model in models] == [False, True]
    assert warned[0].filename == __file__
    assert len(gltf_of("a.glb")["meshes"]) == 1


def test_a_missing_asset_raises_unless_that_is_allowed(rules_of):
    rules = rules_of('Lot --> extrude(1) Box.\n  i("door.obj") Door.')

    with pytest.raises(cga.RuleError, match="allow_missing=True") as caught:
        rules.generate()
    assert caught.value.line == 2
    with pytest.warns(cga.CgaWarning, match=r"door\.obj"):
        rules.generate(allow_missing=True, to="a.glb")


def test_a_texture_that_cannot_be_written_refuses_the_file(rules_of):
    Path("wall.png").write_text("no image")
    rules = rules_of('Lot --> setupProjection(0, scope.xz, 1, 1) projectUV(0) texture("wall.png")')

    with pytest.raises(cga.CgaError, match=r"(?s)wall\.png.*allow_missing=True"):
        rules.generate(to="a.glb")
    assert not Path("a.glb").exists()


@pytest.mark.parametrize(
    ("settings", "kind", "message"),
    [
        ({"attributes": {"flors": 1}}, cga.CgaError, "did you mean 'floors'"),
        ({"attributes": {"floors": "many"}}, cga.CgaError, "'floors' is a float"),
        ({"attributes": {"floors": object()}}, TypeError, "no place for"),
        ({"style": "Short"}, cga.CgaError, "no style 'Short'"),
        ({"seed": 1.5}, cga.CgaError, "'seed' cannot be 1.5"),
        ({"sead": 1}, TypeError, "did you mean 'seed'"),
        ({"to": "a.xyz"}, cga.CgaError, "no format"),
        ({"to": "a.glb", "options": {"orign": "local"}}, cga.CgaError, "'origin'"),
    ],
)
def test_wrong_settings_are_named(house, settings, kind, message):
    with pytest.raises(kind, match=message):
        house.generate(LOT, **settings)


def test_imports_come_from_libraries_and_the_standard_one(folder):
    (folder / "elsewhere/Parts").mkdir(parents=True)
    (folder / "elsewhere/Parts/box.cga").write_text("Box --> extrude(7)")
    (folder / "own.cga").write_text('import box : "/Parts/box.cga"\nLot --> box.Box')

    rules = cga.compile("own.cga", libraries=["elsewhere/Parts"])

    assert box(rules.generate()[0].mesh().vertices)[4] == approx(7)
    assert "Height" in cga.compile("/ESRI.lib/rules/Plants/Plant_Loader.cga").attributes
    with pytest.raises(cga.CgaError, match="no such rule file"):
        cga.compile("absent.cga")


def test_ctrl_c_ends_the_derivation_and_leaves_no_file(rules_of, house, folder):
    slow = rules_of(
        "f(n) = case n < 1 : 1 else : (f(n - 1) + f(n - 1)) / 2\nLot --> extrude(f(29))"
    )
    before = sorted(folder.iterdir())

    def await_thread(name, runs):
        threads = jpype.JClass("java.lang.Thread").getAllStackTraces
        while any(thread.getName() == name for thread in threads().keySet()) != runs:
            pass

    def press_ctrl_c():
        await_thread("cga-derive", runs=True)
        os.kill(os.getpid(), signal.SIGINT)

    await_thread("cga-derive", runs=False)
    signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        threading.Thread(target=press_ctrl_c, daemon=True).start()
        slow.generate(to="a.glb", max_calls=2**31 - 1)
    await_thread("cga-python", runs=False)

    assert sorted(folder.iterdir()) == before
    assert house.generate(LOT).total("Area") == approx(100)
