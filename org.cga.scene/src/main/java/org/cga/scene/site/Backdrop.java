package org.cga.scene.site;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cga.formats.raster.PlacedRaster;
import org.cga.formats.raster.Raster;
import org.cga.formats.raster.RasterFiles;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Surface;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.Texture;
import org.cga.runtime.material.TextureLayer;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Resource;

/** A georeferenced picture, such as an aerial photograph or a scanned plan. */
public final class Backdrop {
  private final PlacedRaster raster;
  private final Surface surface;

  private Backdrop(PlacedRaster raster, Texture picture) {
    this.raster = raster;
    surface = Surface.PLAIN.withMaterial(Material.DEFAULT.with(TextureLayer.COLOR, picture));
  }

  /** Refuses a picture that does not say where it lies, or that cannot be a texture. */
  public static Backdrop read(Path path, Site site, ContentLoader loader, Consumer<String> warnings)
      throws IOException {
    Raster raster = RasterFiles.read(path, warnings);
    Resource file = FolderWorkspace.open(path);
    if (raster.location().isEmpty()) {
      throw PlacedRaster.lacksPlace(raster);
    }
    loader.imageHeader(file);
    PlacedRaster placed = site.under(raster);
    Optional<Bounds> shapes = site.bounds();
    if (shapes.isPresent() && !placed.touches(List.of(shapes.get().min(), shapes.get().max()))) {
      warnings.accept(placed.misses(shapes.get()).getMessage());
    }
    return new Backdrop(placed, Texture.of(file));
  }

  PlacedRaster raster() {
    return raster;
  }

  Surface surface() {
    return surface;
  }

  /** The picture's lower left corner is 0, 0, and its upper right one 1, 1. */
  Vec2 uvAt(Vec3 world) {
    Vec2 share = raster.shareAt(world);
    return new Vec2(share.x(), 1 - share.y());
  }
}
