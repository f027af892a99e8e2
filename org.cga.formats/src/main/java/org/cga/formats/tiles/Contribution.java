package org.cga.formats.tiles;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * All that a tileset needs of one model. The bytes are for this release alone, and not to be kept.
 *
 * @param tile where the middle of its initial shape lies
 * @param coarse what stands for it from afar
 * @param prototypes the meshes that it places, which other models may have too
 */
public record Contribution(TileKey tile, Blob building, Blob coarse, List<Blob> prototypes)
    implements Serializable {
  /** An order that follows from the content alone. */
  static final Comparator<Contribution> ORDER =
      Comparator.comparing(Contribution::building)
          .thenComparing(it -> it.prototypes.toArray(Blob[]::new), Arrays::compare);

  public Contribution {
    prototypes = List.copyOf(prototypes);
  }

  /** Takes contributions one by one. */
  @FunctionalInterface
  public interface Sink {
    void add(Contribution contribution) throws IOException;
  }
}
