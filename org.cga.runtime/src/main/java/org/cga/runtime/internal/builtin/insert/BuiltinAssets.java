package org.cga.runtime.internal.builtin.insert;

import java.util.Map;
import java.util.Optional;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.internal.geometry.primitive.Primitives;

/** The geometry that old rule files insert by a name instead of a file. */
public final class BuiltinAssets {
  private static final Mesh CUBE = Primitives.cube();

  private static final Map<String, Mesh> BY_NAME =
      Map.of(
          "builtin:cube",
          CUBE,
          "builtin:cube.obj",
          CUBE,
          "builtin:cube:notex",
          CUBE.mapCorners(corner -> corner.withUvs(Uvs.NONE)),
          "builtin:cylinder",
          Primitives.cylinder(PrimitiveOperations.DEFAULT_SIDES));

  private BuiltinAssets() {}

  /** The mesh for a path such as {@code builtin:cube}; empty for any other path. */
  public static Optional<Mesh> named(String path) {
    return Optional.ofNullable(BY_NAME.get(path));
  }
}
