import gzip
import json
import shutil
import zipfile
from pathlib import Path
from types import SimpleNamespace

import jpype
import numpy as np
import pytest
from pytest import approx
from solids import CHECKOUT, box, gltf_of, volume

from cga_workbench import pyprt
from cga_workbench.pyprt import pyprt_arcgis, pyprt_utils

PYTHON = "com.esri.pyprt.PyEncoder"
CORNERS = [0, 0, 0, 6, 0, 0, 6, 0, -4, 0, 0, -4]
LOT = pyprt.InitialShape(CORNERS)


@pytest.fixture
def package(house):
    """Compiled rules without their source, as other programs get them."""
    cga = jpype.JPackage("org").cga
    loader = cga.runtime.decode.ContentLoader.standard()
    files = cga.formats.packages.PackagePlan.of(
        house._program, jpype.JClass("java.util.List").of(), loader
    )
    cga.scene.compiled.CgbCompiler.addTo(files, house._program, False).write(Path.cwd() / "a.rpk")
    return "a.rpk"


def generate(shapes=(LOT,), values=({},), rules="house.cga", encoder=PYTHON, **options):
    return pyprt.ModelGenerator(shapes).generate_model(values, rules, encoder, options)


def export(name, **options):
    Path("out").mkdir()
    assert generate(encoder=f"com.esri.prt.codecs.{name}", outputPath="out", **options) == []
    return {it.name for it in Path("out").iterdir() if it.suffix != ".txt"}


def test_the_python_encoder_gives_lists_and_dictionaries(package):
    _, model = generate([LOT, LOT], [{}, {"Default$floors": 3.0, "unknown": 1}], package)

    assert model.get_initial_shape_index() == 1
    assert volume(model.get_vertices(), model.get_indices(), model.get_faces()) == approx(216)
    assert model.get_attributes() == {"floors": 3, "use": "home"}
    assert (model.get_cga_prints(), model.get_cga_errors()) == ("3\n", [])
    assert model.get_report() == approx(
        {"Area_n": 3, "Area_sum": 72, "Area_avg": 24, "Area_min": 24, "Area_max": 24, "Use_n": 1}
        | {f"Use_{it}": "home" for it in ("sum", "avg", "min", "max")}
    )


def test_its_options_choose_what_a_model_has():
    assert set(generate(triangulate=True)[0].get_faces()) == {3}
    (bare,) = generate(emitGeometry=False, emitReport=False)
    assert (bare.get_vertices(), bare.get_faces(), bare.get_report()) == ([], [], {})


def test_the_seed_and_the_name_are_the_given_ones_wherever_a_shape_lies():
    Path("own.cga").write_text('Lot --> print(initialShape.name + " " + seedian)')
    moved = pyprt.InitialShape(np.array(CORNERS, dtype="f") + 50)

    models = generate([LOT, moved], [{"seed": 7, "shapeName": "A"}, {}], "own.cga")

    assert [it.get_cga_prints() for it in models] == ["A 7\n", "InitialShape 0\n"]


def test_a_package_is_read_again_when_it_has_changed(package, caplog):
    assert generate(rules=package)
    Path(package).write_text("damaged")
    assert generate(rules=package) == []
    assert "a.rpk" in caplog.text


def test_faces_may_be_holes_of_others():
    corners = [*CORNERS, 1, 0, -1, 1, 0, -3, 2, 0, -1]
    shape = pyprt.InitialShape(corners, range(7), faceVertCount=[4, 3], holes=[[0, 1]])

    assert generate([shape])[0].get_report()["Area_max"] == approx(23)
    assert (shape.get_vertex_count(), shape.get_index_count()) == (21, 7)


def test_a_file_is_one_shape_and_its_textures_are_written_beside_the_model():
    shutil.copy(next((CHECKOUT / "docs/images").glob("*.png")), "Wall.png")
    Path("two.mtl").write_text("newmtl m\nKd 1 1 1\nmap_Kd Wall.png\n")
    Path("two.obj").write_text(
        "mtllib two.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nv 1 1 0\nvt 0 0\nvt 1 0\nvt 0 1\nusemtl m\n"
        "g a\nf 1/1 2/2 3/3\ng b\nf 2/1 4/2 3/3\n"
    )
    Path("own.cga").write_text("Lot --> X.")
    shapes = [pyprt.InitialShape("two.obj", 2)]

    assert [it.get_faces() for it in generate(shapes, rules="own.cga")] == [[3, 3]]
    assert "Wall.png" in export("OBJEncoder", shapes=shapes, rules="own.cga")
    assert "map_Kd Wall.png" in Path("out/base_name_0.mtl").read_text()


@pytest.mark.parametrize(
    ("encoder", "options", "file"),
    [
        ("ColladaEncoder", {"meshGranularity": "AS_GENERATED"}, "base_name_0.dae"),
        ("FBXEncoder", {"mergeVertices": False}, "base_name_0.fbx"),
        ("GLTFEncoder", {"outputFormat": "GLTF_JSON_WITH_EXTERNAL_DATA"}, "base_name_0.gltf"),
        ("IFCEncoder", {"baseName": "b", "globalOffset": [1, 2, 3]}, "b.ifc"),
        ("OBJEncoder", {"triangulateMeshes": True, "memoryBudget": 9}, "base_name_0.obj"),
        ("USDEncoder", {"fileType": "USDZ"}, "base_name.usdz"),
    ],
)
def test_each_encoder_writes_its_file_and_the_texts(encoder, options, file, caplog):
    assert file in export(encoder, **options)
    assert Path("out/CGAPrint.txt").read_text() == "2\n"
    assert "0\tArea_n\t2.0\n" in Path("out/CGAReport.txt").read_text()
    assert caplog.text == ""


def test_the_global_offset_is_added():
    export("GLTFEncoder", baseName="b", globalOffset=[100.0, 0.0, -20.0])

    assert gltf_of("out/b_0.glb")["nodes"][0]["translation"] == [100, 0, -20]


def test_a_scene_layer_lies_where_its_system_says():
    export("I3SEncoder", sceneWkid="3857")

    with zipfile.ZipFile("out/base_name.slpk") as layer:
        document = json.loads(gzip.decompress(layer.read("3dSceneLayer.json.gz")))
    # A degree of Web Mercator is 111,319.49 of its metres.
    assert document["store"]["extent"] == approx([0, 0, 6 / 111319.49, 4 / 111319.49], abs=1e-8)


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        ({"shapes": [LOT] * 3, "values": [{}, {}]}, "2 sets of attributes for 3 shapes"),
        ({"shapes": [pyprt.InitialShape(CORNERS, [0, 1, 9], [3])]}, "[0,1,9]"),
        ({"shapes": [pyprt.InitialShape(CORNERS, [0, 1, 2], [3], [[0, 5]])]}, "[0, 5]"),
        ({"shapes": [pyprt.InitialShape("absent.obj")]}, "absent.obj"),
        ({"rules": "absent.rpk"}, "absent.rpk"),
        ({"encoder": "com.esri.prt.codecs.DWGEncoder", "outputPath": "."}, "no encoder"),
        ({"encoder": "com.esri.prt.codecs.OBJEncoder", "outputPath": "absent"}, "no folder"),
        (
            {
                "encoder": "com.esri.prt.codecs.OBJEncoder",
                "outputPath": ".",
                "existingFiles": "SKIP",
            },
            "existingFiles",
        ),
    ],
)
def test_a_mistake_is_logged_and_gives_no_models(mistake, message, caplog, folder):
    assert generate(**mistake) == []
    assert message in caplog.text
    assert [it.name for it in folder.iterdir()] == ["house.cga"]


def test_a_missing_asset_is_among_the_errors_and_an_idle_option_is_logged(caplog):
    Path("own.cga").write_text('Lot --> i("door.obj")')

    (error,) = generate(rules="own.cga", emitReports=True)[0].get_cga_errors()

    assert error.startswith("Asset Warning") and "own.cga:1" in error
    assert "no effect here: emitReports" in caplog.text


def test_the_attributes_of_a_package(package):
    assert pyprt.get_rpk_attributes_info(package) == {
        "floors": {"type": "float", "annotations": [["@Range", ["min", 1], ["max", 9]]]},
        "use": {"type": "string", "annotations": []},
    }


def test_an_old_range_is_given_as_it_is_written():
    Path("own.cga").write_text('@Range(1, 9)\nattr a = 1\n@Range(low="x")\nattr b = "x"')

    assert [it["annotations"] for it in pyprt.get_rpk_attributes_info("own.cga").values()] == [
        [["@Range", [pyprt.NO_KEY, 1], [pyprt.NO_KEY, 9]]],
        [["@Range", ["low", "x"]]],
    ]


def test_the_helpers_group_flat_lists():
    assert pyprt_utils.vertices_vector_to_matrix(CORNERS)[1:3] == [[6, 0, 0], [6, 0, -4]]
    faces = pyprt_utils.faces_indices_vectors_to_matrix([5, 6, 7, 1, 2, 3, 4], [3, 4])
    assert faces == [[5, 6, 7], [1, 2, 3, 4]]


def test_esri_json_gives_shapes_that_face_up():
    rings = [[[0, 0], [0, 4], [6, 4], [6, 0], [0, 0]], [[1, 1], [2, 1], [1, 3], [1, 1]]]
    features = SimpleNamespace(features=[SimpleNamespace(geometry={"rings": rings})])

    (model,) = generate(pyprt_arcgis.arcgis_to_pyprt(features))

    assert box(model.get_vertices()) == approx([0, 0, -4, 6, 6, 0])
    assert model.get_report()["Area_max"] == approx(23)
