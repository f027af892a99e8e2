package org.cga.runtime.encode;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.extension.Options;

/** What an encoder has to work with during one export. */
public final class EncodeContext {
  private final Export export;
  private final ContentLoader loader;
  private final Consumer<String> warnings;
  private final Set<String> warned = new HashSet<>();

  EncodeContext(Export export, ContentLoader loader, Consumer<String> warnings) {
    this.export = export;
    this.loader = loader;
    this.warnings = warnings;
  }

  /** The name of the main file, such as {@code town.obj}. */
  public String fileName() {
    return export.fileName();
  }

  /** That name without its extension. The names of further files should start with it. */
  public String baseName() {
    int dot = fileName().lastIndexOf('.');
    return dot <= 0 ? fileName() : fileName().substring(0, dot);
  }

  public Options options() {
    return export.options();
  }

  /** For reading textures. */
  public ContentLoader loader() {
    return loader;
  }

  /** Starts a file with a path relative to the output, in which slashes make folders. */
  public OutputStream create(String path) throws IOException {
    return export.output().create(path);
  }

  /** Starts a text file in UTF-8. The encoder must close it. */
  public Writer createText(String path) throws IOException {
    return new BufferedWriter(new OutputStreamWriter(create(path), StandardCharsets.UTF_8));
  }

  /** Tells the user of something that the files will lack. Repeats are dropped. */
  public void warn(String message) {
    if (warned.add(message)) {
      warnings.accept(fileName() + ": " + message);
    }
  }
}
