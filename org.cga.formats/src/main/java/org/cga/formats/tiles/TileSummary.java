package org.cga.formats.tiles;

import java.io.Serializable;
import java.util.List;

/**
 * What the tiles above need to know of a tile that is written. Its size is bounded, whatever lies
 * below it.
 *
 * @param entry its entry in a tileset, as JSON whose URIs are relative to the folder of tiles
 * @param entryCount the tiles in that
 * @param error its geometric error in metres; zero for a tile with the models themselves
 * @param largest the coarse forms of its largest models, the largest first
 */
public record TileSummary(
    TileKey key, Region region, String entry, int entryCount, double error, List<Blob> largest)
    implements Serializable {
  public TileSummary {
    largest = List.copyOf(largest);
  }
}
