package org.cga.lang.ui.projects;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cga.lang.ide.sources.Sources;
import org.cga.lang.source.RuleUnit;
import org.cga.runtime.resource.Resource;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.PlatformUI;

/** The editor services' view of the workspace, and the ways to ask it from the UI thread. */
public final class EditorSources {
  public static final String MARKS_COMPILED_FORMS = "marksCompiledForms";

  private static final Sources SOURCES = new Sources();
  private static final int BRIEF_MILLISECONDS = 300;

  private EditorSources() {}

  /** For files that {@link EditedWorkspace} has opened. Not for the UI thread. */
  public static Sources shared() {
    return SOURCES.markingCompiledForms(
        CgaPreferences.node().getBoolean(MARKS_COMPILED_FORMS, false));
  }

  /** Turns the warnings of inferred and unknown compiled forms on or off, and tells which. */
  public static boolean toggleCompiledForms() {
    boolean marks = !shared().marksCompiledForms();
    CgaPreferences.node().putBoolean(MARKS_COMPILED_FORMS, marks);
    CgaPreferences.save();
    return marks;
  }

  /** A rule file with the text that its editor had at one moment. */
  public record Version(Path path, String text) {
    /** Empty for a document that is no file on disk. */
    public static Optional<Version> of(IDocument document) {
      return Locations.of(document).map(path -> new Version(path, document.get()));
    }

    public Resource file() {
      return EditedWorkspace.open(path);
    }

    public Sources sources() {
      return shared().with(path.toUri(), text);
    }

    /** Not for the UI thread. */
    public <T> Optional<T> ask(Function<RuleUnit, Optional<T>> question) {
      return sources().tryToRead(file(), question).flatMap(answer -> answer);
    }

    /** For where Eclipse wants an answer on the UI thread: one that comes late is given up. */
    public <T> Optional<T> askBriefly(Function<RuleUnit, Optional<T>> question) {
      return CompletableFuture.supplyAsync(() -> ask(question))
          .completeOnTimeout(Optional.empty(), BRIEF_MILLISECONDS, TimeUnit.MILLISECONDS)
          .join();
    }
  }

  /** Works on another thread while the workbench shows that it is busy. Empty if cancelled. */
  public static <T> Optional<T> whileBusy(Supplier<T> work) {
    AtomicReference<T> result = new AtomicReference<>();
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(monitor -> result.set(work.get()));
    } catch (InterruptedException cancelled) {
      return Optional.empty();
    } catch (InvocationTargetException failure) {
      throw failure.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failure);
    }
    return Optional.ofNullable(result.get());
  }
}
