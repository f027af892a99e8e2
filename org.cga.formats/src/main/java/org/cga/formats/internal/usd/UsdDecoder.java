package org.cga.formats.internal.usd;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.cga.formats.internal.read.AssetMesh;
import org.cga.formats.internal.transform.Matrices;
import org.cga.runtime.decode.Asset;
import org.cga.runtime.decode.DecodeContext;
import org.cga.runtime.decode.GeometryDecoder;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.resource.Resource;

/** Reads the meshes of a USD stage, as text, binary or package, in metres and with y up. */
public final class UsdDecoder implements GeometryDecoder {
  /** A stage that names no unit is in centimetres. */
  private static final double USUAL_UNIT = 0.01;

  @Override
  public String name() {
    return "USD";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("usd", "usda", "usdc", "usdz");
  }

  @Override
  public Asset decode(Resource file, DecodeContext context) throws IOException {
    try {
      UsdStage stage = new UsdStage(file, context);
      boolean hasZUp = stage.root().get("/", "upAxis").word().equals("Z");
      double unit = stage.root().get("/", "metersPerUnit").number(USUAL_UNIT);
      Transform upright =
          Transform.scaling(Vec3.ONE.times(unit))
              .then(Matrices.of(Rotation.about(Axis.X, hasZUp ? -90 : 0)));
      AssetMesh mesh = new AssetMesh(file);
      new PrimReader(mesh, stage.omissions())
          .readChildren(stage.prim(stage.root(), "/"), upright, Optional.empty(), 0);
      return new Asset(mesh.build()).withStatedUp(hasZUp ? Axis.Z : Axis.Y);
    } catch (UsdLayer.Damage damage) {
      throw new FormatException(file, damage.getMessage(), damage);
    }
  }
}
