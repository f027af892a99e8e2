package org.cga.runtime.derive;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.cga.runtime.closure.BuiltinCall;
import org.cga.runtime.closure.Slots;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.cut.Prism;

/**
 * What one derivation has worked out about meshes. A facade does the same to the same mesh in every
 * bay; with the answer kept, that costs a look-up, and the bays share one mesh.
 */
public final class MeshMemo {
  private static final int MOST_EDITS = 4096;

  private final Map<Edit, Mesh> edits = new HashMap<>();
  private final Prism.Finder prisms = new Prism.Finder();

  private record Edit(BuiltinCall place, Slots arguments, Mesh mesh, Vec3 size) {}

  public Prism.Finder prisms() {
    return prisms;
  }

  Mesh edited(BuiltinCall place, Slots arguments, Mesh mesh, Vec3 size, Supplier<Mesh> edit) {
    if (edits.size() == MOST_EDITS) {
      edits.clear();
    }
    Vec3 steps = size.times(1 / Tolerances.LENGTH_ROUNDING);
    Vec3 rounded = new Vec3(Math.rint(steps.x()), Math.rint(steps.y()), Math.rint(steps.z()));
    return edits.computeIfAbsent(new Edit(place, arguments, mesh, rounded), unused -> edit.get());
  }
}
