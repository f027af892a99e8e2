package org.cga.render.scene;

import java.util.List;
import org.cga.runtime.encode.ImagePlacement;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec2;

/**
 * A material as it goes into a batch.
 *
 * @param placements one for each map of the look
 */
record BatchMaterial(ShaderMaterial look, int color, List<MapPlacement> placements) {
  /** How the coordinates of a UV set, or else of set 0, are moved onto an image. */
  record MapPlacement(int uvSet, ImagePlacement placement) {
    Vec2 onImage(Uvs uvs) {
      return placement.apply(uvs.get(uvs.has(uvSet) ? uvSet : 0));
    }
  }
}
