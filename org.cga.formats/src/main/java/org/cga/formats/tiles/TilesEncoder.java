package org.cga.formats.tiles;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.cga.runtime.encode.EncodeContext;
import org.cga.runtime.encode.Encoder;
import org.cga.runtime.encode.Encoding;
import org.cga.runtime.extension.Option;

/** Writes 3D Tiles 1.1: a {@code tileset.json}, and a folder of tiles and textures beside it. */
public final class TilesEncoder implements Encoder {
  private final Optional<Contribution.Sink> sink;

  public TilesEncoder() {
    this(Optional.empty());
  }

  private TilesEncoder(Optional<Contribution.Sink> sink) {
    this.sink = sink;
  }

  /**
   * An encoder that takes only the first step. It writes the textures, whose names follow from
   * their content, and leaves all other files to a {@link Tileset}.
   */
  public Encoder contributing(Contribution.Sink contributions) {
    return new TilesEncoder(Optional.of(contributions));
  }

  @Override
  public String name() {
    return "3D Tiles";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("tileset.json");
  }

  /** More than that of the format which takes all other JSON files. */
  @Override
  public double merit() {
    return Encoder.super.merit() + 1;
  }

  @Override
  public List<Option> options() {
    return TileOptions.ALL;
  }

  @Override
  public Encoding start(EncodeContext context) throws IOException {
    return sink.isPresent() ? new Contributor(context, sink.get()) : new TilesEncoding(context);
  }
}
