package org.cga.runtime.encode;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cga.runtime.Flaw;
import org.cga.runtime.Model;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.extension.Option;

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
    List<Addition> additions =
        isRefused
            ? List.of()
            : encodings.stream().map(encoding -> encoding.prepare(model)).toList();
    return () -> append(model, additions);
  }

  private void append(Model model, List<Addition> additions) throws IOException {
    hasFailure |= model.failed();
    hasResult |= !model.failed();
    model.flaws().forEach(this::note);
    isRefused = !refusals().isEmpty();
    if (!isRefused) {
      for (Addition addition : additions) {
        addition.append();
      }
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
