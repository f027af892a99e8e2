package org.cga.runtime.encode;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.cga.runtime.Flaw;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.extension.Options;

/** What an encoder has to work with during one export. */
public final class EncodeContext {
  private final Export export;
  private final ContentLoader loader;
  private final Consumer<String> warnings;
  private final Set<String> warned = new HashSet<>();
  private final Set<String> created = new HashSet<>();
  private final Map<Flaw, String> refusals;

  /** By the reason that {@link Encoding#validate} gave. */
  private final Map<String, LeftOut> leftOut = new LinkedHashMap<>();

  private record LeftOut(String first, long count) {}

  EncodeContext(Export export, ContentLoader loader, Consumer<String> warnings) {
    this(export, loader, warnings, new EnumMap<>(Flaw.class));
  }

  private EncodeContext(
      Export export, ContentLoader loader, Consumer<String> warnings, Map<Flaw, String> refusals) {
    this.refusals = refusals;
    this.export = export;
    this.loader = loader;
    this.warnings = warnings;
  }

  /** For an encoder that packs another's files into its own. What those lack, it lacks. */
  public EncodeContext inside(Output members, String mainFile) {
    Export inner =
        new Export(
            export.encoder(),
            members,
            mainFile,
            export.options(),
            export.accepted(),
            export.spooling());
    return new EncodeContext(
        inner, loader, message -> warn(message.substring(mainFile.length() + 2)), refusals);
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

  public Spooling spooling() {
    return export.spooling();
  }

  /** For reading textures. */
  public ContentLoader loader() {
    return loader;
  }

  /** Starts a file with a path relative to the output, in which slashes make folders. */
  public OutputStream create(String path) throws IOException {
    created.add(path);
    return export.output().create(path);
  }

  public boolean hasCreated(String path) {
    return created.contains(path);
  }

  /** Starts a text file in UTF-8. The encoder must close it. */
  public Writer createText(String path) throws IOException {
    return new BufferedWriter(new OutputStreamWriter(create(path), StandardCharsets.UTF_8));
  }

  /** The content of a file that was there before this export. */
  public Optional<InputStream> older(String path) throws IOException {
    return export.output().older(path);
  }

  /** The names of the files that a folder held before; the empty path is the main file's. */
  public List<String> olderIn(String folder) throws IOException {
    return export.output().olderIn(folder);
  }

  /** Deletes an older file that would belong to the new ones, unless it is written anew. */
  public void remove(String path) throws IOException {
    export.output().remove(path);
  }

  /** Tells of an asset that cannot be read. That is a {@link Flaw#MISSING flaw}. */
  public void lack(String message) {
    warn(message);
    note(new Flaw.Finding(Flaw.MISSING, message));
  }

  void leaveOut(InitialShape shape, String reason) {
    leftOut.merge(
        reason, new LeftOut(shape.name(), 1), (all, one) -> new LeftOut(all.first, all.count + 1));
  }

  void tellLeftOut() {
    leftOut.forEach(
        (reason, shapes) ->
            warn(
                "'"
                    + shapes.first
                    + "'"
                    + (shapes.count == 1 ? " is" : " and " + (shapes.count - 1) + " more are")
                    + " left out: "
                    + reason));
  }

  Encoder encoder() {
    return export.encoder();
  }

  void note(Flaw.Finding finding) {
    if (!export.accepted().contains(finding.flaw())) {
      refusals.putIfAbsent(finding.flaw(), finding.message());
    }
  }

  /** The first finding of each flaw that the export does not accept. */
  Map<Flaw, String> refusals() {
    return refusals;
  }

  /** Tells the user of something that the files will lack. Repeats are dropped. */
  public void warn(String message) {
    if (warned.add(message)) {
      warnings.accept(fileName() + ": " + message);
    }
  }
}
