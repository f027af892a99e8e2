package org.cga.preview.internal.session;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.cga.lang.Compilation;
import org.cga.lang.ui.projects.Locations;
import org.cga.lang.ui.projects.Programs;
import org.cga.lang.ui.projects.RuleLimit;
import org.cga.runtime.EarlierModels;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.program.DesignReader;
import org.cga.runtime.resource.Resource;
import org.cga.scene.SceneShape;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.live.DerivedShape;
import org.cga.scene.live.LiveScene;
import org.cga.scene.live.SceneMonitor;
import org.cga.scene.live.SceneResult;
import org.eclipse.core.runtime.ILog;

/**
 * Derives one scene or rule file as it changes, and keeps what is still right. One background
 * thread at a time may derive.
 */
final class Deriver {
  private static final int MOST_SHAPES_OF_A_LAYER = 50_000;

  /** The whole tree of each shape is kept, which a city would not fit. Exports have no limit. */
  private static final long MOST_LEAVES = 1_000_000;

  /**
   * A leaf with its tree, triangles and highlight takes about 2,000 bytes, and is held twice while
   * its successor is derived. A third of the heap is left for the rest.
   */
  private static final long HEAP_PER_LEAF = 6_000;

  private final LiveScene engine;
  private final Map<Path, Program> programs = new HashMap<>();
  private final Set<Path> broken = new HashSet<>();
  private final Map<Path, String> texts = new HashMap<>();
  private final Map<Optional<String>, ShapeTreeIndex> indexes = new HashMap<>();

  Deriver(ContentLoader loader) {
    EarlierModels earlier = new EarlierModels();
    engine =
        new LiveScene(
                this::compile,
                () -> RuleLimit.generator().keepTree(true).loader(loader).reusing(earlier),
                MOST_LEAVES)
            .readingAtMost(MOST_SHAPES_OF_A_LAYER);
  }

  /** May be called on any thread. */
  void filesChanged(Collection<Path> files) {
    engine.filesChanged(files);
  }

  /** Gives nothing if it is cancelled. */
  Optional<ModelState> derive(DerivationRequest request, SceneMonitor monitor) {
    try {
      Instant start = Instant.now();
      int heldScenarios = request.scene().scenarios().isEmpty() ? 1 : 2;
      engine.setMostLeaves(
          Math.min(MOST_LEAVES, Runtime.getRuntime().maxMemory() / HEAP_PER_LEAF / heldScenarios));
      Optional<DerivedModel> compared =
          request.scenarios().stream()
              .skip(1)
              .findFirst()
              .map(other -> derive(request, other, Optional.empty(), start, monitor));
      return Optional.of(
          stateOf(derive(request, request.scenarios().get(0), compared, start, monitor)));
    } catch (CancellationException superseded) {
      return Optional.empty();
    } catch (UncheckedIOException problem) {
      return Optional.of(new ModelState.Failed(problem.getCause().getMessage()));
    } catch (OutOfMemoryError exhausted) {
      return Optional.of(new ModelState.Failed("The model does not fit into memory."));
    } catch (RuntimeException | StackOverflowError fault) {
      ILog.of(Deriver.class).error("Deriving " + request.file() + " failed", fault);
      return Optional.of(new ModelState.Failed("Internal error, see the Error Log: " + fault));
    }
  }

  /** Of a scene, the rest shows. A rule file on its own has no rest. */
  private static ModelState stateOf(DerivedModel model) {
    if (!model.request().isScene() && model.hasBrokenRules()) {
      return new ModelState.Broken(model.ruleErrors());
    }
    if (!model.request().isScene() && model.shapes().isEmpty() && !model.lacks().isEmpty()) {
      return new ModelState.Failed(model.lacks().get(0));
    }
    return new ModelState.Derived(model);
  }

  private DerivedModel derive(
      DerivationRequest request,
      Optional<String> scenario,
      Optional<DerivedModel> compared,
      Instant start,
      SceneMonitor monitor) {
    SceneDocument scene = request.scene();
    SceneResult result =
        request.variants() == Variants.ONE
            ? engine.update(scene, scenario, monitor)
            : engine.updateOn(
                scene, shapes -> request.variants().of(shapes, seedOf(scene)), monitor);
    List<DerivedShape> shapes = new ArrayList<>(result.shapes());
    // A scene shows their ground, so that they can be given other rules.
    shapes.removeIf(
        it -> !request.isScene() && it.shape().standing() == SceneShape.Standing.SKIPPED);
    request
        .detailed()
        .flatMap(result::find)
        .filter(DerivedShape::isSimplified)
        .ifPresent(shape -> detail(shape, false, result, shapes, monitor));
    request
        .traced()
        .filter(key -> scenario.equals(request.scenarios().get(0)))
        .flatMap(key -> result.find(key).or(() -> firstWithRules(result)))
        .ifPresent(shape -> detail(shape, true, result, shapes, monitor));
    ShapeTreeIndex index =
        ShapeTreeIndex.of(DerivedModel.rootsOf(shapes), List.copyOf(indexes.values()));
    indexes.put(scenario, index);
    indexes.keySet().retainAll(request.scenarios());
    return new DerivedModel(
        request,
        result,
        shapes,
        compiledFor(scene),
        index,
        compared,
        Duration.between(start, Instant.now()));
  }

  private static int seedOf(SceneDocument ruleFile) {
    return ruleFile.layers().get(0).choices().all().seed().orElse(0);
  }

  private static Optional<DerivedShape> firstWithRules(SceneResult result) {
    return result.shapes().stream().filter(it -> it.shape().hasRules()).findFirst();
  }

  private void detail(
      DerivedShape shape,
      boolean trace,
      SceneResult result,
      List<DerivedShape> shapes,
      SceneMonitor monitor) {
    Model model = engine.detail(result, shape.key(), trace, monitor::isCancelled);
    shapes.replaceAll(
        it -> it.key().equals(shape.key()) ? new DerivedShape(it.shape(), model, false) : it);
  }

  private DerivedModel.Compiled compiledFor(SceneDocument scene) {
    Map<Path, Program> named = new HashMap<>(programs);
    named.keySet().retainAll(SceneRules.filesOf(scene));
    Set<Path> stillBroken = new HashSet<>(broken);
    stillBroken.retainAll(SceneRules.filesOf(scene));
    return new DerivedModel.Compiled(named, stillBroken, Map.copyOf(texts));
  }

  private Compilation compile(Path ruleFile) throws IOException {
    Map<Path, String> open = new HashMap<>();
    Locations.openBuffers().forEach((file, buffer) -> open.put(file, buffer.getDocument().get()));
    // The buffer of a design has its JSON.
    open.keySet().removeIf(file -> DesignReader.isDesign(file.toString()));
    Compilation compilation = Programs.forPreview(Programs.open(ruleFile));
    if (compilation.program().isEmpty()) {
      broken.add(ruleFile);
      return compilation;
    }
    broken.remove(ruleFile);
    Program program = compilation.program().get();
    programs.put(ruleFile, program);
    for (Resource source : program.info().sources()) {
      Locations.of(source.uri())
          .ifPresent(file -> texts.compute(file, (same, old) -> open.get(file)));
    }
    return compilation;
  }
}
