package org.cga.scene.site;

import java.io.IOException;
import java.util.function.Consumer;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.Asset;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.Decoded;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.cut.Relief;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Resource;
import org.cga.scene.document.Source;

/** Puts a 3D file into a scene as it is. */
public final class StaticModels {
  private StaticModels() {}

  /**
   * The model as one shape, with its materials. It fails if a part of the file is missing.
   *
   * @param ground the position's height counts from there
   */
  public static InitialShape.Builder shapeOf(
      Source.StaticModel model, Relief ground, ContentLoader loader, Consumer<String> warnings)
      throws IOException {
    Resource file = FolderWorkspace.open(model.file());
    Decoded<Asset> asset = loader.asset(file);
    asset.warnings().forEach(warnings);
    Vec3 position = model.position();
    Frame frame =
        new Frame(
            position.with(Axis.Y, position.y() + ground.heightAt(position)),
            Rotation.about(Axis.Y, model.rotation()));
    Transform placing =
        Transform.scaling(new Vec3(1, 1, 1).times(model.scale())).then(frame.toTransform());
    InitialShape.Builder shape =
        InitialShape.builder(file.name(), asset.content().mesh().transformed(placing)).id("model");
    asset.flaws().forEach(flaw -> shape.failure(flaw.flaw().code().id(), flaw.message()));
    return shape;
  }
}
