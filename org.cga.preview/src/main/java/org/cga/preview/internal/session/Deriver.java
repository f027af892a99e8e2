package org.cga.preview.internal.session;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.cga.lang.Compilation;
import org.cga.lang.ui.internal.projects.Locations;
import org.cga.lang.ui.internal.projects.Programs;
import org.cga.preview.internal.widgets.Wording;
import org.cga.runtime.Assignment;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.GenerationListener;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.ShapeSource;
import org.cga.scene.ShapeCheck;
import org.cga.scene.settings.RuleSettings;
import org.eclipse.core.runtime.ILog;

/**
 * Compiles and derives for one state of the files, so that a change of settings need not compile
 * again. It is used by one background thread at a time.
 */
public final class Deriver {
  /** Shared with the renderer and exports, and kept across edits for its cache of assets. */
  public static final ContentLoader LOADER = ContentLoader.standard();

  /** The whole tree of each shape is kept, which a city would not fit. Exports have no limit. */
  private static final int MOST_INITIAL_SHAPES = 10_000;

  private static final long MOST_LEAVES = 1_000_000;

  private final Map<Path, String> texts = new HashMap<>();
  private Optional<Compilation> compilation = Optional.empty();

  /** Gives nothing if it is cancelled. */
  Optional<ModelState> derive(DerivationRequest request, BooleanSupplier cancelled) {
    try {
      Instant start = Instant.now();
      Compilation compiled = compile(request.ruleFile());
      if (compiled.program().isEmpty()) {
        return Optional.of(
            new ModelState.Broken(
                compiled.diagnostics().stream().filter(Diagnostic::isError).toList()));
      }
      Program program = compiled.program().get();
      List<String> notes = new ArrayList<>();
      Sample sample = read(program, request.settings(), notes);
      List<InitialShape> lots = request.variants().of(sample.shapes, request.settings().seed());
      Generator.Builder generator =
          Generator.builder()
              .keepTree(true)
              .loader(LOADER)
              .neighbourDistances(request.settings().distances());
      List<InitialShape> shapes = lots.stream().map(request.settings()::applyTo).toList();
      List<Model> models =
          request.traced().isPresent() && !shapes.isEmpty()
              ? generateTracing(
                  request.traced().get(), generator, program, shapes, cancelled, notes)
              : generate(generator, program, shapes, cancelled, notes);
      boolean isWhole = sample.isWhole && models.size() == shapes.size();
      ShapeIndex index = new ShapeIndex(DerivedModel.rootsOf(models));
      Duration elapsed = Duration.between(start, Instant.now());
      return Optional.of(
          new ModelState.Derived(
              new DerivedModel(
                  request,
                  program,
                  lots,
                  models,
                  isWhole,
                  index,
                  notes,
                  Map.copyOf(texts),
                  elapsed)));
    } catch (CancellationException superseded) {
      return Optional.empty();
    } catch (IOException | UncheckedIOException problem) {
      return Optional.of(new ModelState.Failed(problem.getMessage()));
    } catch (OutOfMemoryError exhausted) {
      return Optional.of(new ModelState.Failed("The model does not fit into memory."));
    } catch (RuntimeException | StackOverflowError fault) {
      ILog.of(Deriver.class).error("Deriving " + request.ruleFile() + " failed", fault);
      return Optional.of(new ModelState.Failed("Internal error, see the Error Log: " + fault));
    }
  }

  private Compilation compile(Path ruleFile) {
    if (compilation.isEmpty()) {
      Locations.openBuffers()
          .forEach((file, buffer) -> texts.put(file, buffer.getDocument().get()));
      compilation = Optional.of(Programs.check(ruleFile));
    }
    return compilation.get();
  }

  private record Sample(List<InitialShape> shapes, boolean isWhole) {}

  private static Sample read(Program program, RuleSettings settings, List<String> notes)
      throws IOException {
    List<InitialShape> shapes = new ArrayList<>();
    ShapeCheck check = new ShapeCheck(program.info(), settings);
    boolean isWhole = true;
    try (ShapeSource source = settings.openShapes(program, LOADER, notes::add)) {
      for (InitialShape shape : source) {
        Optional<InitialShape> admitted = check.admit(shape);
        if (admitted.isEmpty()) {
          continue;
        }
        if (shapes.size() == MOST_INITIAL_SHAPES) {
          notes.add("Only the first " + MOST_INITIAL_SHAPES + " initial shapes are previewed.");
          isWhole = false;
          break;
        }
        shapes.add(admitted.get());
      }
    }
    notes.addAll(check.warnings());
    return new Sample(shapes, isWhole);
  }

  /** One of the models has a trace: that at the position, or the last if there are fewer now. */
  private static List<Model> generateTracing(
      int position,
      Generator.Builder generator,
      Program program,
      List<InitialShape> shapes,
      BooleanSupplier cancelled,
      List<String> notes) {
    List<Model> models =
        shapes.size() == 1 ? List.of() : generate(generator, program, shapes, cancelled, notes);
    int chosen = Math.max(0, Math.min(position, models.size() - 1));
    Collector traced = new Collector(cancelled);
    generator
        .trace(true)
        .build()
        .generateOne(
            shapes.stream().map(it -> new Assignment(program, it)).toList(), chosen, traced);
    if (models.isEmpty()) {
      return traced.models;
    }
    models.set(chosen, traced.models.get(0));
    return models;
  }

  private static List<Model> generate(
      Generator.Builder generator,
      Program program,
      List<InitialShape> lots,
      BooleanSupplier cancelled,
      List<String> notes) {
    Collector collector = new Collector(cancelled);
    try {
      generator.build().generate(program, lots, collector);
    } catch (CancellationException stopped) {
      if (!collector.isFull()) {
        throw stopped;
      }
      notes.add(
          "Only the first %d of %d initial shapes are previewed: they have %s."
              .formatted(
                  collector.models.size(),
                  lots.size(),
                  Wording.count(collector.leaves, "leaf", "leaves")));
    }
    return collector.models;
  }

  private static final class Collector implements GenerationListener {
    private final BooleanSupplier cancelled;
    private final List<Model> models = new ArrayList<>();
    private long leaves;

    Collector(BooleanSupplier cancelled) {
      this.cancelled = cancelled;
    }

    @Override
    public void onModel(Model model) {
      if (isFull()) {
        throw new CancellationException();
      }
      models.add(model);
      leaves += model.leaves().size();
    }

    @Override
    public boolean isCancelled() {
      return cancelled.getAsBoolean();
    }

    boolean isFull() {
      return leaves >= MOST_LEAVES;
    }
  }
}
