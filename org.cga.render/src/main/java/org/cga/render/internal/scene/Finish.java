package org.cga.render.internal.scene;

import java.util.List;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec2;

/**
 * A material as it goes into a batch.
 *
 * @param placements one for each map of the look
 */
record Finish(Look look, int color, List<MapPlacement> placements) {
  /** How the coordinates of a UV set, or else of set 0, are moved onto an image. */
  record MapPlacement(int uvSet, Vec2 alongU, Vec2 alongV, Vec2 shift) {
    Vec2 onImage(Uvs uvs) {
      Vec2 uv = uvs.get(uvs.has(uvSet) ? uvSet : 0);
      return shift.plus(alongU.times(uv.x())).plus(alongV.times(uv.y()));
    }
  }
}
