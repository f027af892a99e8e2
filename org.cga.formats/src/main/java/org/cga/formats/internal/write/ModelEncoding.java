package org.cga.formats.internal.write;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import org.cga.runtime.Model;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.encode.Addition;
import org.cga.runtime.encode.EncodeContext;
import org.cga.runtime.encode.Encoding;
import org.cga.runtime.encode.Preparation;
import org.cga.runtime.encode.Preparator;
import org.cga.runtime.encode.PreparedModel;
import org.cga.runtime.encode.UniqueNames;
import org.cga.runtime.extension.FormatException;

/** Prepares each model and hands it to a format's writer, starting a new file when one is full. */
final class ModelEncoding implements Encoding {
  private static final long MEGABYTE = 1_000_000;

  private final ModelEncoder encoder;
  private final EncodeContext context;
  private final Preparator preparator;
  private final Textures textures;
  private final OlderFiles olderFiles;
  private final double splitSize;
  private int fileCount;
  private Optional<Georeference> place = Optional.empty();

  /** Both are null until the first model has settled the offset. */
  private ModelFile file;

  private ModelWriter writer;

  ModelEncoding(ModelEncoder encoder, EncodeContext context) throws FormatException {
    this.encoder = encoder;
    this.context = context;
    Preparation preparation = ModelOptions.preparation(context.options());
    preparator =
        new Preparator(
            preparation, new UniqueNames(encoder::legalName), context::warn, context::lack);
    ModelOptions.offset(context.options()).ifPresent(preparator::setOffset);
    textures = new Textures(context);
    olderFiles = new OlderFiles(context);
    splitSize = context.options().number(ModelOptions.SPLIT_SIZE) * MEGABYTE;
  }

  @Override
  public void add(Model model) throws IOException {
    prepare(model).append();
  }

  @Override
  public Addition prepare(Model model) {
    Supplier<PreparedModel> prepared = preparator.begin(model);
    return () -> write(prepared.get());
  }

  private void write(PreparedModel prepared) throws IOException {
    place = place.or(prepared.source().initialShape()::georeference);
    if (prepared.instances().isEmpty()) {
      return;
    }
    if (file == null) {
      openNext();
    } else if (file.size() >= splitSize) {
      writer.finish();
      file.close();
      openNext();
      context.warn("the file has reached its split-size; further models are in " + file.name());
    }
    writer.write(prepared);
  }

  private void openNext() throws IOException {
    if (++fileCount > 1) {
      olderFiles.checkPart(fileCount);
    }
    Origin origin = new Origin(preparator.offset(), place);
    file = new ModelFile(context, fileCount, origin, textures);
    writer = encoder.open(file);
  }

  @Override
  public void finish() throws IOException {
    if (file == null) {
      context.warn("the file is empty, since no model has a face");
      openNext();
    }
    writer.finish();
    olderFiles.removeStale(fileCount);
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
