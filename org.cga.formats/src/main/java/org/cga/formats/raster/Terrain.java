package org.cga.formats.raster;

import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.cut.Relief;

/** The height of the ground in metres, from a raster. */
public final class Terrain implements Relief {
  /** No land lies so deep: such a cell marks a gap, though its file does not say so. */
  private static final double DEEPEST = -9999;

  private final PlacedRaster heights;

  /** Refuses heights that may as well be feet as metres. */
  public Terrain(PlacedRaster heights) throws FormatException {
    this.heights = heights;
    Raster raster = heights.raster();
    if (!raster.hasKnownUnit() && heights.metresPerUnit() != 1) {
      throw new FormatException(
          raster.name()
              + ": its lengths are not in metres, and it does not say whether its heights are;"
              + " add :m, :ft or :us-ft to its name");
    }
  }

  /** Takes the marks of gaps out of a raster that is read for its heights. */
  public static Raster withoutMarks(Raster raster) {
    raster.dropMarks(DEEPEST);
    return raster;
  }

  public PlacedRaster heights() {
    return heights;
  }

  /** Whether the raster has a height for a place, so that none is estimated. */
  public boolean isKnownAt(Vec3 world) {
    return heights.covers(world) && !Double.isNaN(heights.smoothValueAt(world));
  }

  /** It goes on level beyond the border, and bridges gaps; nan if no cell with data is in line. */
  @Override
  public double heightAt(Vec3 world) {
    double height = heights.smoothValueAt(world);
    return Double.isNaN(height) ? heights.raster().bridgedAt(heights.cellOf(world)) : height;
  }
}
