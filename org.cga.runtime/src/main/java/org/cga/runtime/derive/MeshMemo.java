package org.cga.runtime.derive;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.cga.runtime.closure.Slots;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.cut.Prism;
import org.cga.runtime.resource.SourceSpan;

/**
 * What one derivation has worked out about meshes. A facade does the same to the same mesh in every
 * bay; with the answer kept, that costs a look-up, and the bays share one mesh.
 */
public final class MeshMemo {
  private static final int MOST_EDITS = 4096;

  private final Map<Edit, Result> edits = new HashMap<>();
  private final Prism.Finder prisms = new Prism.Finder();

  /** Sizes that differ by rounding alone count as one. */
  record Edit(SourceSpan place, Slots arguments, Mesh mesh, Vec3 steps) {
    static Edit of(SourceSpan place, Slots arguments, Mesh mesh, Vec3 size) {
      Vec3 steps = size.times(1 / Tolerances.LENGTH_ROUNDING);
      Vec3 rounded = new Vec3(Math.rint(steps.x()), Math.rint(steps.y()), Math.rint(steps.z()));
      return new Edit(place, arguments, mesh, rounded);
    }

    Edit at(SourceSpan otherPlace) {
      return new Edit(otherPlace, arguments, mesh, steps);
    }
  }

  /** An edited mesh, and the exact size at which it was made. */
  record Result(Mesh mesh, Vec3 size) {}

  public Prism.Finder prisms() {
    return prisms;
  }

  Result edited(Edit edit, Vec3 size, Supplier<Mesh> make) {
    makeRoom();
    return edits.computeIfAbsent(edit, unused -> new Result(make.get(), size));
  }

  /** Whether asking for an edit gives what it gave in an earlier derivation. If so, it is asked. */
  boolean repeat(Edit edit, Vec3 size, Result earlier) {
    makeRoom();
    Result known = size.equals(earlier.size) ? edits.putIfAbsent(edit, earlier) : edits.get(edit);
    return known == null ? size.equals(earlier.size) : known.equals(earlier);
  }

  private void makeRoom() {
    if (edits.size() == MOST_EDITS) {
      edits.clear();
    }
  }
}
