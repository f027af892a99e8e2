package org.cga.scene.site;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.Asset;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.Decoded;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Resource;

/** Puts a 3D file into a scene as it is. */
public final class StaticModels {
  private StaticModels() {}

  /** The model as one shape, with its materials. It fails if a part of the file is missing. */
  public static InitialShape.Builder shapeOf(
      Path path, Frame placing, double scale, ContentLoader loader, Consumer<String> warnings)
      throws IOException {
    Resource file = FolderWorkspace.open(path);
    Decoded<Asset> asset = loader.asset(file);
    asset.warnings().forEach(warnings);
    Transform transform =
        Transform.scaling(new Vec3(scale, scale, scale)).then(placing.toTransform());
    InitialShape.Builder shape =
        InitialShape.builder(file.name(), asset.content().mesh().transformed(transform))
            .id("model");
    asset.flaws().forEach(flaw -> shape.failure(flaw.flaw().code().id(), flaw.message()));
    return shape;
  }
}
