package org.cga.formats.tiles;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.cga.runtime.Model;
import org.cga.runtime.encode.Addition;
import org.cga.runtime.encode.EncodeContext;
import org.cga.runtime.encode.Encoding;

/**
 * All steps on one machine. The contributions wait on disk, and one tile at a time is in memory.
 */
final class TilesEncoding implements Encoding {
  private final EncodeContext context;
  private final Tileset tileset;
  private final Contributor contributor;
  private final ContributionStore store;

  TilesEncoding(EncodeContext context) throws IOException {
    this.context = context;
    tileset = new Tileset(context.fileName(), context.options(), context::create);
    contributor = new Contributor(context, this::keep);
    store = new ContributionStore(context.spooling().folder());
  }

  private void keep(Contribution contribution) throws IOException {
    store.add(contribution);
  }

  @Override
  public void add(Model model) throws IOException {
    contributor.add(model);
  }

  @Override
  public Addition prepare(Model model) {
    return contributor.prepare(model);
  }

  @Override
  public void finish() throws IOException {
    List<TileKey> keys = store.tiles();
    if (keys.isEmpty()) {
      context.warn("the tileset is empty, since no model has a face");
    }
    try {
      tileset.finish(keys.stream().map(this::writeTile).iterator());
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
    for (String name : context.olderIn(tileset.folder())) {
      if (Tileset.isOwnName(name) && !context.hasCreated(tileset.folder() + name)) {
        context.remove(tileset.folder() + name);
      }
    }
  }

  private TileSummary writeTile(TileKey key) {
    try {
      return tileset.writeTile(store.read(key));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public void close() throws IOException {
    store.close();
  }
}
