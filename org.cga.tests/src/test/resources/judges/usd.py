"""Prints what OpenUSD finds in a.usdz, and writes one stage in each of its encodings."""

import json

from pxr import Gf, Sdf, Usd, UsdGeom, UsdShade, UsdUtils


def faces_of(stage):
    for prim in stage.Traverse(Usd.TraverseInstanceProxies()):
        if prim.IsA(UsdGeom.Mesh):
            mesh = UsdGeom.Mesh(prim)
            placed = mesh.ComputeLocalToWorldTransform(Usd.TimeCode.Default())
            points = [list(placed.Transform(Gf.Vec3d(it))) for it in mesh.GetPointsAttr().Get()]
            indices = iter(mesh.GetFaceVertexIndicesAttr().Get())
            for count in mesh.GetFaceVertexCountsAttr().Get():
                yield [points[next(indices)] for _ in range(count)]


ours = Usd.Stage.Open("a.usdz")
shaders = [UsdShade.Shader(it) for it in ours.Traverse() if it.IsA(UsdShade.Shader)]
found = {
    "faces": [[[x, -z, y] for x, y, z in face] for face in faces_of(ours)],
    "colors": [list(it.GetInput("diffuseColor").Get()) for it in shaders],
    "offsets": [
        Sdf.ZipFile.Open("a.usdz").GetFileInfo(name).dataOffset
        for name in Sdf.ZipFile.Open("a.usdz").GetFileNames()
    ],
}

stage = Usd.Stage.CreateNew("b.usda")
UsdGeom.SetStageUpAxis(stage, "Z")
UsdGeom.SetStageMetersPerUnit(stage, 1)
variants = stage.CreateClassPrim("/Kind").GetVariantSets().AddVariantSet("size")
for name, length in (("short", 1), ("long", 20)):
    variants.AddVariant(name)
    variants.SetVariantSelection(name)
    with variants.GetVariantEditContext():
        strip = UsdGeom.Mesh.Define(stage, "/Kind/Strip")
        strip.CreatePointsAttr([(x, y, x * x / 8) for x in range(length + 1) for y in (0, 1.5)])
        strip.CreateFaceVertexCountsAttr([4] * length)
        strip.CreateFaceVertexIndicesAttr([2 * x + i for x in range(length) for i in (0, 2, 3, 1)])
material = UsdShade.Material.Define(stage, "/Green")
shader = UsdShade.Shader.Define(stage, "/Green/Surface")
shader.CreateIdAttr("UsdPreviewSurface")
shader.CreateInput("diffuseColor", Sdf.ValueTypeNames.Color3f).Set((0, 1, 0))
material.CreateSurfaceOutput().ConnectToSource(shader.ConnectableAPI(), "surface")
placed = UsdGeom.Xform.Define(stage, "/Placed")
placed.GetPrim().GetReferences().AddInternalReference("/Kind")
placed.AddTranslateOp().Set((3, 4.5, 5))
placed.AddRotateZXYOp().Set((10, 20, 30))
placed.AddOrientOp().Set(Gf.Quatf(0.5, 0.5, -0.5, 0.5))
placed.AddScaleOp().Set((2, 1, 1))
UsdShade.MaterialBindingAPI.Apply(placed.GetPrim()).Bind(material)
stage.Save()
stage.GetRootLayer().Export("b.usdc")
UsdUtils.CreateNewUsdzPackage("b.usdc", "b.usdz")
found["written"] = list(faces_of(stage))
print(json.dumps(found))
