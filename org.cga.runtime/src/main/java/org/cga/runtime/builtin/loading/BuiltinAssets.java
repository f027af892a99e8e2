package org.cga.runtime.builtin.loading;

import java.util.Map;
import java.util.Optional;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Surface;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.primitive.Primitives;
import org.cga.runtime.material.Material;

/** The geometry that old rule files insert by a name instead of a file. */
public final class BuiltinAssets {
  /** Those of a round primitive for which a rule names none. */
  public static final int DEFAULT_SIDES = 16;

  private static final Mesh CUBE = grouped(Primitives.cube(), "cube");

  private static final Map<String, Mesh> BY_NAME =
      Map.of(
          "builtin:cube",
          CUBE,
          "builtin:cube.obj",
          CUBE,
          "builtin:cube:notex",
          CUBE.mapCorners(corner -> corner.withUvs(Uvs.NONE)),
          "builtin:cylinder",
          grouped(Primitives.cylinder(DEFAULT_SIDES), "cylinder"));

  private BuiltinAssets() {}

  /** A primitive as one group, which is named after its kind. */
  public static Mesh grouped(Mesh primitive, String kind) {
    Surface surface = new Surface(Material.DEFAULT, "builtin:" + kind, Tags.NONE);
    return primitive.mapFaces(face -> face.withSurface(surface));
  }

  /** The mesh for a path such as {@code builtin:cube}; empty for any other path. */
  public static Optional<Mesh> named(String path) {
    return Optional.ofNullable(BY_NAME.get(path));
  }
}
