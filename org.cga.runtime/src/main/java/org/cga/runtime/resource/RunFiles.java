package org.cga.runtime.resource;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The files on disk that one run reads and writes, so that it replaces none of its inputs and
 * writes no file twice. A run covers the thread that starts it and the threads which that one
 * starts. Every file that a {@link FolderWorkspace} hands out there counts as read, so no reader
 * can forget to say so.
 */
public final class RunFiles implements AutoCloseable {
  private static final InheritableThreadLocal<RunFiles> CURRENT = new InheritableThreadLocal<>();

  private static final Pattern ON_DISK = Pattern.compile("(?:\\w+:)?(file:.*?)(?:!/.*)?");

  private final Set<Path> named = ConcurrentHashMap.newKeySet();
  private final Map<Object, Path> inputs = new ConcurrentHashMap<>();
  private final Map<Path, Object> writers = new ConcurrentHashMap<>();
  private volatile int depth = 1;

  /** An output that is also an input, or that is named twice. */
  public static final class Conflict extends IOException {
    private static final long serialVersionUID = 1;

    private Conflict(String message) {
      super(message);
    }
  }

  /** What a run does. */
  @FunctionalInterface
  public interface Work<T, E extends Exception> {
    T run() throws E;
  }

  private RunFiles() {}

  /** Starts a run on this thread, or joins the one that it is part of. */
  public static RunFiles start() {
    RunFiles run = current().map(RunFiles::join).orElseGet(RunFiles::new);
    CURRENT.set(run);
    return run;
  }

  /** Does work as one run. */
  public static <T, E extends Exception> T during(Work<T, E> work) throws E {
    RunFiles run = start();
    try {
      return work.run();
    } finally {
      run.close();
    }
  }

  private synchronized RunFiles join() {
    depth++;
    return this;
  }

  private static Optional<RunFiles> current() {
    return Optional.ofNullable(CURRENT.get()).filter(run -> run.depth > 0);
  }

  /** Notes an input of the current run, if there is one. */
  public static void reads(Path file) {
    current()
        .filter(run -> run.named.add(file))
        .ifPresent(run -> identityOf(file).ifPresent(identity -> run.inputs.put(identity, file)));
  }

  /** Notes an input that was opened before this run began, if it or its archive lies on disk. */
  public void include(Resource file) {
    onDisk(file).ifPresent(RunFiles::reads);
  }

  /** Where a file or its archive lies on disk, if it does. */
  public static Optional<Path> onDisk(Resource file) {
    Matcher onDisk = ON_DISK.matcher(file.uri().toString());
    return onDisk.matches() ? Optional.of(Path.of(URI.create(onDisk.group(1)))) : Optional.empty();
  }

  /** Whether the current run has read this file, under any of its names. */
  public static boolean hasRead(Path file) {
    return current().flatMap(run -> identityOf(file).map(run.inputs::get)).isPresent();
  }

  /**
   * Notes an output of the current run. A writer may claim its file again, as more has been read.
   *
   * @param file a path without symbolic links
   */
  public static void claim(Path file, Object writer) throws Conflict {
    if (hasRead(file)) {
      throw new Conflict(file + ": writing it would replace a file that the result is made from");
    }
    Object first = current().map(run -> run.writers.putIfAbsent(file, writer)).orElse(writer);
    if (!first.equals(writer)) {
      throw new Conflict(file + ": the command names the same file twice as an output");
    }
  }

  private static Optional<Object> identityOf(Path file) {
    try {
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      return Optional.of(key != null ? key : file.toRealPath());
    } catch (IOException absent) {
      return Optional.empty();
    }
  }

  @Override
  public synchronized void close() {
    if (--depth == 0) {
      CURRENT.remove();
    }
  }
}
