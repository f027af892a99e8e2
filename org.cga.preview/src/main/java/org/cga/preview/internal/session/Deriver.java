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
import org.cga.lang.ui.projects.Locations;
import org.cga.lang.ui.projects.Programs;
import org.cga.lang.ui.projects.RuleLimit;
import org.cga.preview.internal.widgets.Labels;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.EarlierModels;
import org.cga.runtime.GenerationListener;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.decode.ContentLoader;
import org.cga.scene.Pipeline;
import org.cga.scene.SceneShape;
import org.eclipse.core.runtime.ILog;

/**
 * Compiles and derives for one state of the files, so that a change of settings need not compile
 * again. It is used by one background thread at a time.
 */
final class Deriver {
  /** The whole tree of each shape is kept, which a city would not fit. Exports have no limit. */
  private static final int MOST_INITIAL_SHAPES = 10_000;

  private static final long MOST_LEAVES = 1_000_000;

  private final ContentLoader loader;
  private final EarlierModels earlier;
  private final Map<Path, String> texts = new HashMap<>();
  private Optional<Compilation> compilation = Optional.empty();

  Deriver(ContentLoader loader, EarlierModels earlier) {
    this.earlier = earlier;
    this.loader = loader;
  }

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
      Pipeline pipeline =
          Pipeline.forPreview(
              program,
              request.settings(),
              RuleLimit.generator().keepTree(true).loader(loader).reusing(earlier),
              notes::add);
      Pipeline.Sample sample = pipeline.read(MOST_INITIAL_SHAPES);
      if (!sample.isWhole()) {
        notes.add("Only the first " + MOST_INITIAL_SHAPES + " initial shapes are previewed.");
      }
      List<SceneShape> shapes =
          pipeline.admit(
              request
                  .variants()
                  .of(
                      sample.shapes().stream().map(SceneShape::source).toList(),
                      request.settings().seed()));
      List<Model> models =
          request.traced().isPresent() && !shapes.isEmpty()
              ? generateTracing(request.traced().get(), pipeline, shapes, cancelled, notes)
              : generate(pipeline, shapes, cancelled, notes);
      boolean isWhole = sample.isWhole() && models.size() == shapes.size();
      ShapeTreeIndex index = new ShapeTreeIndex(DerivedModel.rootsOf(models));
      Duration elapsed = Duration.between(start, Instant.now());
      return Optional.of(
          new ModelState.Derived(
              new DerivedModel(
                  request,
                  program,
                  shapes,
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

  /** One of the models has a trace: that with the id, or the first if it is gone. */
  private static List<Model> generateTracing(
      String id,
      Pipeline pipeline,
      List<SceneShape> shapes,
      BooleanSupplier cancelled,
      List<String> notes) {
    if (shapes.size() == 1) {
      return List.of(pipeline.trace(shapes, 0, cancelled));
    }
    List<Model> models = generate(pipeline, shapes, cancelled, notes);
    int chosen =
        Math.max(0, shapes.stream().limit(models.size()).map(SceneShape::id).toList().indexOf(id));
    models.set(chosen, pipeline.trace(shapes, chosen, cancelled));
    return models;
  }

  private static List<Model> generate(
      Pipeline pipeline, List<SceneShape> shapes, BooleanSupplier cancelled, List<String> notes) {
    Collector collector = new Collector(cancelled);
    try {
      pipeline.derive(shapes, collector);
    } catch (CancellationException stopped) {
      if (!collector.isFull()) {
        throw stopped;
      }
      notes.add(
          "Only the first %d of %d initial shapes are previewed: they have %s."
              .formatted(
                  collector.models.size(),
                  shapes.size(),
                  Labels.count(collector.leaves, "leaf", "leaves")));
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
