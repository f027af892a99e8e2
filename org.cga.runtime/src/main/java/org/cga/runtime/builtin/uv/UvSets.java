package org.cga.runtime.builtin.uv;

import java.util.OptionalInt;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.text.NumberText;

/** Reads the number of a UV set from an argument. */
public final class UvSets {
  private UvSets() {}

  /** The set that an argument names; empty, after a warning, if there is no such set. */
  public static OptionalInt argument(Call call, int index) {
    double number = call.finite(index);
    if (number >= 0 && number < Uvs.SET_COUNT) {
      return OptionalInt.of((int) number);
    }
    call.warn(
        RunCode.BAD_UV_SET,
        "'" + call.name() + "' takes a UV set from 0 to 9, not " + NumberText.format(number));
    return OptionalInt.empty();
  }

  /** As {@link #argument}, but also empty after a warning if no face of the shape has the set. */
  public static OptionalInt presentArgument(Call call, int index) {
    OptionalInt set = argument(call, index);
    if (set.isEmpty() || isPresent(call.shape().unitMesh(), set.getAsInt())) {
      return set;
    }
    call.warn(
        RunCode.NO_UVS,
        "'%s' needs texture coordinates in UV set %d, but the shape has none"
            .formatted(call.name(), set.getAsInt()));
    return OptionalInt.empty();
  }

  static boolean isPresent(Mesh mesh, int set) {
    for (Face face : mesh.faces()) {
      if (face.outline().get(0).uvs().has(set)) {
        return true;
      }
    }
    return false;
  }
}
