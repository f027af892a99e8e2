package org.cga.render.view;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;

/**
 * How a scene is drawn.
 *
 * @param sunAzimuth where the sun stands, in degrees as for a {@link Camera}
 */
public record Display(
    Set<Feature> features, Quality quality, double sunAzimuth, double sunElevation) {
  public static final Display DEFAULT =
      new Display(
          EnumSet.of(
              Feature.TEXTURES,
              Feature.REFLECTIONS,
              Feature.SHADOWS,
              Feature.OCCLUSION,
              Feature.EDGES,
              Feature.GROUND,
              Feature.GRID,
              Feature.SCOPES),
          Quality.FINE,
          -38,
          44);

  /** What can be switched on and off. */
  public enum Feature {
    TEXTURES,
    /** Reflective materials mirror a sky with clouds, a skyline and the ground. */
    REFLECTIONS,
    SHADOWS,
    /** Corners and recesses are darker. */
    OCCLUSION,
    /** The outline of each face, fading where faces are only a few pixels wide. */
    EDGES,
    /** All edges and no faces. */
    WIREFRAME,
    /** A colour for each symbol, in place of the materials. */
    RULE_COLORS,
    /** Faces seen from behind are magenta. */
    BACK_FACES,
    /** A plane at the level of the lowest initial shape. It takes shadows and hides nothing. */
    GROUND,
    /** Lines on the ground at powers of ten metres. */
    GRID,
    /** The first edge of each face of the highlighted shapes, or else of the initial shapes. */
    FIRST_EDGES,
    /** The normal of each face of the highlighted shapes, or else of all shapes. */
    NORMALS,
    /** The scope of each highlighted shape: its box, with x red, y green and z blue. */
    SCOPES,
    /** The pivot of each highlighted shape, as three short, thick axes. */
    PIVOTS,
    /** A dark sky and ground. */
    DARK
  }

  /** How much work goes into a picture. */
  public enum Quality {
    /** One sample per pixel, and neither occlusion nor edges: for use while dragging. */
    DRAFT,
    /** Four samples per pixel. */
    FINE,
    /** Nine samples per pixel and sharper shadows: for pictures that are kept. */
    BEST
  }

  public Display {
    features = Set.copyOf(features);
    if (!Double.isFinite(sunAzimuth + sunElevation)) {
      throw new IllegalArgumentException("the sun needs finite angles");
    }
  }

  public boolean has(Feature feature) {
    return features.contains(feature);
  }

  public Display with(Feature feature, boolean isOn) {
    Set<Feature> changed = new HashSet<>(features);
    if (isOn) {
      changed.add(feature);
    } else {
      changed.remove(feature);
    }
    return new Display(changed, quality, sunAzimuth, sunElevation);
  }

  public Display with(Quality newQuality) {
    return new Display(features, newQuality, sunAzimuth, sunElevation);
  }

  public Display withSun(double azimuth, double elevation) {
    return new Display(features, quality, azimuth, elevation);
  }
}
