package org.cga.runtime.encode;

import java.io.Closeable;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cga.runtime.Flaw;
import org.cga.runtime.Model;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.extension.Option;
import org.cga.runtime.log.Log;
import org.cga.runtime.material.Material;

/**
 * Hands models to several encoders, and decides whether their files take effect. They do not if it
 * is closed before {@link #finish}, if a model has a {@link Flaw} that an export does not accept,
 * or if all models failed. It starts no threads, and only {@link #prepare} is thread-safe.
 */
public final class Exporter implements Closeable {
  private final List<Output> outputs;
  private final List<Encoding> encodings = new ArrayList<>();
  private final List<EncodeContext> contexts = new ArrayList<>();
  private boolean hasFailure;
  private boolean hasResult;
  private volatile boolean isRefused;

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
        export.output().reserve(export.fileName());
        EncodeContext context = new EncodeContext(export, loader, warnings);
        exporter.contexts.add(context);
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

  /** Tells of something wrong that no single model knows of. */
  public void note(Flaw.Finding finding) {
    contexts.forEach(context -> context.note(finding));
  }

  public void add(Model model) throws IOException {
    prepare(model).append();
  }

  /**
   * {@link #add} in two steps, with the same bytes. This one does most of the work, and may run on
   * any thread and for several models at once.
   */
  public Addition prepare(Model model) {
    List<EncodeContext> takers = new ArrayList<>();
    List<Addition> additions = new ArrayList<>();
    for (int index = 0; index < encodings.size(); index++) {
      EncodeContext context = contexts.get(index);
      Optional<String> objection = encodings.get(index).validate(model.initialShape());
      if (objection.isPresent()) {
        additions.add(() -> context.leaveOut(model.initialShape(), objection.get()));
        continue;
      }
      takers.add(context);
      if (!isRefused) {
        additions.add(encodings.get(index).prepare(model));
      }
    }
    return () -> append(model, takers, additions);
  }

  private void append(Model model, List<EncodeContext> takers, List<Addition> additions)
      throws IOException {
    hasFailure |= model.failed();
    hasResult |= !model.failed();
    model.flaws().forEach(flaw -> takers.forEach(context -> context.note(flaw)));
    isRefused = !refusals().isEmpty();
    if (!isRefused) {
      for (Addition addition : additions) {
        addition.append();
      }
    }
  }

  /**
   * Adds a material that no model need have.
   *
   * @throws IllegalStateException unless all exports are by a {@link MaterialEncoder}
   */
  public void addMaterial(Material material) {
    for (Encoding encoding : encodings) {
      if (!(encoding instanceof MaterialEncoding materials)) {
        throw new IllegalStateException("only a material encoder takes a material alone");
      }
      materials.add(material);
    }
  }

  /**
   * Completes all files, and then puts them in place.
   *
   * @return false if all models failed: an older file is then worth more than an empty one
   * @throws FlawedExportException if there is a flaw that an export does not accept
   */
  public boolean finish() throws IOException {
    if (hasFailure && !hasResult) {
      return false;
    }
    refuseFlaws();
    contexts.forEach(EncodeContext::tellLeftOut);
    for (Encoding encoding : encodings) {
      encoding.finish();
    }
    refuseFlaws();
    for (Output output : outputs) {
      output.prepare();
    }
    for (Output output : outputs) {
      output.commit();
    }
    for (EncodeContext context : contexts) {
      Log.log(Level.INFO, () -> "wrote " + context.fileName() + " as " + context.encoder().name());
    }
    return true;
  }

  private void refuseFlaws() throws FlawedExportException {
    if (!refusals().isEmpty()) {
      throw new FlawedExportException(refusals());
    }
  }

  private Map<Flaw, String> refusals() {
    Map<Flaw, String> all = new EnumMap<>(Flaw.class);
    contexts.forEach(context -> context.refusals().forEach(all::putIfAbsent));
    return all;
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
