import json
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from solids import CHECKOUT, box, volume

import cga_workbench as cga

LOT = [(0, 0), (10, 0), (10, 5), (0, 5)]
YARD = [(2, 1), (4, 1), (4, 3), (2, 3)]


def in_space(ring, height=0):
    return [(east, height, -north) for east, north in ring]


def feature(ring, **properties):
    polygon = {"type": "Polygon", "coordinates": [[*ring, ring[0]]]}
    return {"type": "Feature", "geometry": polygon, "properties": properties}


@pytest.mark.parametrize(
    "shapes",
    [
        LOT,
        LOT[::-1],
        [*LOT, LOT[0]],
        np.array([LOT], dtype="f"),
        iter([LOT]),
        pd.DataFrame(LOT, columns=["east", "north"]),
        in_space(LOT),
        [np.array(in_space([*LOT, LOT[0]]))],
    ],
)
def test_coordinates_in_any_form_give_the_same_building(house, shapes):
    (model,) = house.generate(shapes, start="Tower")

    assert box(model.mesh().vertices) == approx([0, 0, -5, 10, 100, 0])


@pytest.mark.parametrize("place", [list, in_space])
@pytest.mark.parametrize("yard", [YARD, YARD[::-1]])
def test_a_hole_may_run_either_way(house, place, yard):
    mesh = house.generate(cga.Shape(place(LOT), [place(yard)]), start="Tower")[0].mesh()

    assert volume(mesh.vertices, mesh.indices, mesh.face_sizes) == approx(4600)


@pytest.mark.parametrize("place", [list, in_space])
def test_the_first_edge_is_the_first_that_is_given(rules_of, place):
    rules = rules_of('Lot --> comp(e) { 0 : report("length", scope.sx) }')

    assert rules.generate(place([*LOT[1:], LOT[0]])).total("length") == approx(5)


def test_properties_feed_attributes_and_given_values_win(house):
    lot = cga.Shape(LOT, properties={"floors": 4, "levels": 5})

    assert house.generate(lot).total("Area") == approx(200)
    assert house.generate(lot, map={"floors": "levels"}).total("Area") == approx(250)
    assert house.generate(lot, attributes={"floors": 1}).total("Area") == approx(50)


def test_a_row_of_a_table_gives_properties_and_may_lack_some(house):
    table = pd.DataFrame({"floors": [3, np.nan]})

    models = house.generate(cga.Shape(LOT, properties=row) for _, row in table.iterrows())

    assert [model.attributes["floors"] for model in models] == [3, 2]
    assert house.generate(attributes=table.loc[0])[0].attributes["floors"] == 3


def test_a_geo_interface_in_degrees_is_built_in_metres(house):
    # At the equator a thousandth of a degree is 111.32 m east and 110.57 m north.
    ring = [(3, 0), (3.001, 0), (3.001, 0.001), (3, 0.001)]
    lots = [SimpleNamespace(__geo_interface__=feature(ring, floors=n)) for n in (1, 2)]

    areas = [row["Area"] for row in house.generate(lots).rows()]

    assert areas == approx([111.32 * 110.57, 2 * 111.32 * 110.57], rel=0.001)


def test_a_table_of_features_brings_its_coordinate_system(house):
    ring = [(east + 985_000, north + 200_000) for east, north in LOT]
    features = {"type": "FeatureCollection", "features": [feature(ring)]}
    in_feet = SimpleNamespace(to_string=lambda: "EPSG:2263")

    with pytest.raises(cga.CgaError, match="name its system with source_crs"):
        house.generate(features)
    models = house.generate(SimpleNamespace(__geo_interface__=features, crs=in_feet))

    assert models.total("Area") == approx(100 * (1200 / 3937) ** 2)


def test_files_give_shapes_and_are_never_written_over(house):
    Path("lots.obj").write_text("v 0 0 0\nv 4 0 0\nv 0 0 -3\ng a\nf 1 2 3\ng b\nf 1 2 3\n")
    Path("lots.geojson").write_text(json.dumps({**feature(LOT, parcel="P7"), "crs": None}))

    assert [(it["name"], it["Area"]) for it in house.generate("lots.obj").rows()] == [
        ("a", approx(12)),
        ("b", approx(12)),
    ]
    assert house.generate(Path("lots.geojson"), id="parcel")[0].id == "P7"
    with pytest.raises(cga.CgaError, match="would replace a file"):
        house.generate("lots.geojson", to="lots.geojson")


def test_given_shapes_share_a_target():
    rules = cga.compile(CHECKOUT / "examples/planning/rules/planning.cga")
    lots = [[(x, 0), (x + 30, 0), (x + 30, 40), (x, 40)] for x in (0, 30, 60)]

    models = rules.generate(lots, attributes={"totalFloorArea": 9000, "LOD": 0})

    assert models.total("FloorArea.Total") == approx(9000, rel=0.02)


def test_no_shapes_give_no_models_and_no_file(house):
    assert house.generate([]) == []
    with pytest.raises(cga.CgaError, match="no shape has a model"):
        house.generate([], to="a.glb")


@pytest.mark.parametrize(
    ("shapes", "message"),
    [
        ([LOT, LOT[:2]], "shape 2"),
        ([[(0, 0), (1, 0), (1, np.nan)]], "finite"),
        ([0, 0, 0, 1, 0, 0, 1, 0, 1], "shape 1"),
        ([LOT, in_space(LOT)], "all points"),
        ([LOT, feature(LOT)], "mixed"),
        (["a.obj", "b.obj"], "one file"),
    ],
)
def test_what_is_no_shape_is_named(house, shapes, message):
    with pytest.raises(ValueError, match=message):
        house.generate(shapes)
