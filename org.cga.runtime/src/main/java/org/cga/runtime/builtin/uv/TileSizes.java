package org.cga.runtime.builtin.uv;

import org.cga.runtime.derive.Call;
import org.cga.runtime.program.SizeMode;

/** The size of a texture tile, as {@code setupProjection} and {@code tileUV} take it. */
final class TileSizes {
  private TileSizes() {}

  /** The tile size that an argument asks for on a surface of the given extent. */
  static double argument(Call call, int index, double extent) {
    double size = call.size(index, extent);
    if (call.sizeMode(index) != SizeMode.FLOATING || size == 0 || extent == 0) {
      return size;
    }
    double tiles = Math.max(1, Math.floor(Math.abs(extent / size) + 0.5));
    return Math.copySign(extent / tiles, size);
  }
}
