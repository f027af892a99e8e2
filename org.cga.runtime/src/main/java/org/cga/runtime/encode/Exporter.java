package org.cga.runtime.encode;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cga.runtime.Model;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.extension.Option;

/**
 * Hands models to several encoders. If it is closed before {@link #finish}, no file is written or
 * replaced. Not thread-safe.
 */
public final class Exporter implements Closeable {
  private final List<Output> outputs;
  private final List<Encoding> encodings = new ArrayList<>();

  private Exporter(List<Export> exports) {
    outputs = exports.stream().map(Export::output).distinct().toList();
  }

  /**
   * Starts the encoders.
   *
   * @param warnings takes a message for whatever the files will lack
   */
  public static Exporter start(
      List<Export> exports, ContentLoader loader, Consumer<String> warnings) throws IOException {
    Exporter exporter = new Exporter(exports);
    try {
      for (Export export : exports) {
        EncodeContext context = new EncodeContext(export, loader, warnings);
        for (Option idle : export.options().withoutEffect()) {
          context.warn(
              "the option '" + idle + "' has no effect with the other options as they are");
        }
        exporter.encodings.add(export.encoder().start(context));
      }
    } catch (IOException | RuntimeException failure) {
      exporter.close();
      throw failure;
    }
    return exporter;
  }

  public void add(Model model) throws IOException {
    for (Encoding encoding : encodings) {
      encoding.add(model);
    }
  }

  /** Completes all files, and then puts them in place. */
  public void finish() throws IOException {
    for (Encoding encoding : encodings) {
      encoding.finish();
    }
    for (Output output : outputs) {
      output.commit();
    }
  }

  @Override
  public void close() throws IOException {
    try {
      for (Encoding encoding : encodings) {
        encoding.close();
      }
    } finally {
      outputs.forEach(Output::discard);
    }
  }
}
