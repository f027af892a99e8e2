"""Prints what IfcOpenShell finds in a.ifc, and writes wall.ifc with it."""

import json

import ifcopenshell
import ifcopenshell.api as api
import ifcopenshell.geom
import ifcopenshell.util.element
import ifcopenshell.util.geolocation
import ifcopenshell.validate
import numpy

model = ifcopenshell.open("a.ifc")
log = ifcopenshell.validate.json_logger()
ifcopenshell.validate.validate(model, log)
settings = ifcopenshell.geom.settings()
settings.set("use-world-coords", True)
element = model.by_type("IfcBuildingElementProxy")[0]
shape = ifcopenshell.geom.create_shape(settings, element)
points = [
    ifcopenshell.util.geolocation.auto_xyz2enh(model, *point)
    for point in numpy.reshape(shape.geometry.verts, (-1, 3)).tolist()
]
found = {
    "problems": [str(it["message"]) for it in log.statements],
    "name": element.Name,
    "system": model.by_type("IfcProjectedCRS")[0].Name,
    "reports": ifcopenshell.util.element.get_psets(element)["CGA_Reports"],
    "colors": [[it.diffuse.r(), it.diffuse.g(), it.diffuse.b()] for it in shape.geometry.materials],
    "faces": [[points[i] for i in face] for face in numpy.reshape(shape.geometry.faces, (-1, 3))],
}
print(json.dumps(found))

# In millimetres: a wall of 5 by 0.2 by 3 m from x = 10, with an opening of 1 by 2 m.
model = api.run("project.create_file")
api.run("root.create_entity", model, ifc_class="IfcProject")
api.run("unit.assign_unit", model)
space = api.run("context.add_context", model, context_type="Model")
body = api.run(
    "context.add_context",
    model,
    context_type="Model",
    context_identifier="Body",
    target_view="MODEL_VIEW",
    parent=space,
)


def box(kind, corner, length, thickness, height):
    product = api.run("root.create_entity", model, ifc_class=kind, name=kind)
    matrix = numpy.eye(4)
    matrix[:3, 3] = corner
    api.run("geometry.edit_object_placement", model, product=product, matrix=matrix)
    solid = api.run(
        "geometry.add_wall_representation",
        model,
        context=body,
        length=length,
        height=height,
        thickness=thickness,
    )
    api.run("geometry.assign_representation", model, product=product, representation=solid)
    return product


wall = box("IfcWall", (10, 0, 0), 5, 0.2, 3)
opening = box("IfcOpeningElement", (11, -1, 0.5), 1, 2, 2)
api.run("feature.add_feature", model, feature=opening, element=wall)
model.write("wall.ifc")
