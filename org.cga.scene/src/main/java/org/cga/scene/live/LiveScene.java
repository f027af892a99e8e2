package org.cga.scene.live;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.GenerationListener;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.NeighbourDistances;
import org.cga.runtime.derive.KeptModels;
import org.cga.scene.BareShapes;
import org.cga.scene.KeptLayers;
import org.cga.scene.Pipeline;
import org.cga.scene.RuleCompiler;
import org.cga.scene.SceneProblem;
import org.cga.scene.SceneShape;
import org.cga.scene.SceneStreets;
import org.cga.scene.Scenery;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.document.ShapeKey;

/**
 * Derives a scene again and again as it is edited, with the models that a fresh run would give. It
 * keeps the programs, the shapes and the latest models of every scenario, and derives only the
 * shapes that changed and those whose queries about neighbours now have other answers. One thread
 * at a time may update it.
 */
public final class LiveScene {
  private final KeptPrograms programs;
  private final KeptLayers layers = new KeptLayers();
  private final Supplier<Generator.Builder> generators;
  private long mostLeaves;
  private final Queue<Path> changedFiles = new ConcurrentLinkedQueue<>();

  /** In the order in which they were last asked for. */
  private final Map<Optional<String>, SceneResult> latest = new LinkedHashMap<>();

  private final Set<SceneResult> current = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Model> simplified = Collections.newSetFromMap(new IdentityHashMap<>());
  private KeptModels models = new KeptModels(this::keptForm);
  private NeighbourDistances distances = NeighbourDistances.DEFAULT;
  private long leaves;

  /**
   * Starts with nothing kept.
   *
   * @param generators gives a new builder each time, always with the same loader and limits
   * @param mostLeaves after so many in a scenario, further models are {@link
   *     DerivedShape#isSimplified simplified}; with 0, for reports alone, none has leaves
   */
  public LiveScene(RuleCompiler compiler, Supplier<Generator.Builder> generators, long mostLeaves) {
    this.programs = new KeptPrograms(compiler);
    this.generators = generators;
    this.mostLeaves = mostLeaves;
  }

  /** Reads no more shapes of a layer than this; the rest of it is an error. Call it first. */
  public LiveScene readingAtMost(int shapes) {
    layers.limitTo(shapes);
    return this;
  }

  /** Changes the budget of leaves for the models that are derived from now on. */
  public void setMostLeaves(long leaves) {
    mostLeaves = leaves;
  }

  /** Tells the next update of rule files, maps or assets that have changed, from any thread. */
  public void filesChanged(Collection<Path> files) {
    files.forEach(file -> changedFiles.add(file.toAbsolutePath().normalize()));
  }

  /**
   * The models of a scenario, or of the base.
   *
   * @throws CancellationException if the monitor cancels; the models so far stay kept
   */
  public SceneResult update(SceneDocument scene, Optional<String> scenario, SceneMonitor monitor) {
    forgetWhatChanged(scene);
    SceneResult last = latest.get(scenario);
    if (current.contains(last) && last.scene().equals(scene)) {
      return keep(last);
    }
    List<SceneProblem> problems = new ArrayList<>();
    Pipeline pipeline = Pipeline.of(scene, scenario, programs, generators.get(), problems::add);
    Pipeline.Content content = pipeline.readAll(layers, monitor::isCancelled);
    SceneResult result =
        new SceneResult(
            scene,
            scenario,
            derive(content.shapes(), monitor),
            problems,
            content.orphans(),
            content.scenery(),
            content.drafts(),
            content.streets());
    current.add(result);
    return keep(result);
  }

  /**
   * The models of other shapes, which are made of those of a lone rule file's scene and take their
   * place.
   *
   * @throws CancellationException if the monitor cancels
   */
  public SceneResult updateOn(
      SceneDocument scene, UnaryOperator<List<InitialShape>> replace, SceneMonitor monitor) {
    forgetWhatChanged(scene);
    List<SceneProblem> problems = new ArrayList<>();
    Pipeline pipeline =
        Pipeline.of(scene, Optional.empty(), programs, generators.get(), problems::add);
    List<InitialShape> own =
        pipeline.readAll(layers, monitor::isCancelled).shapes().stream()
            .map(SceneShape::source)
            .toList();
    List<DerivedShape> derived = derive(pipeline.admit(replace.apply(own)), monitor);
    return keep(
        new SceneResult(
            scene,
            Optional.empty(),
            derived,
            problems,
            List.of(),
            Scenery.NONE,
            Map.of(),
            SceneStreets.NONE));
  }

  /**
   * Lets go of the models that this result has replaced, and of the oldest scenarios while all have
   * more leaves than two may.
   */
  private SceneResult keep(SceneResult result) {
    SceneDocument scene = result.scene();
    latest.remove(result.scenario());
    latest.put(result.scenario(), result);
    latest.keySet().removeIf(it -> it.isPresent() && !scene.scenarios().containsKey(it.get()));
    while (latest.size() > 2 && leavesOf(modelsInUse()) / 2 > mostLeaves) {
      latest.remove(latest.keySet().iterator().next());
    }
    current.retainAll(latest.values());
    Set<Model> inUse = modelsInUse();
    models.forget(model -> !inUse.contains(model));
    simplified.retainAll(inUse);
    return result;
  }

  private Set<Model> modelsInUse() {
    Set<Model> inUse = Collections.newSetFromMap(new IdentityHashMap<>());
    latest.values().forEach(each -> inUse.addAll(each.models()));
    return inUse;
  }

  private static long leavesOf(Set<Model> models) {
    return models.stream().mapToLong(model -> model.leaves().size()).sum();
  }

  /**
   * The model of one shape among its neighbours, with all its leaves and its tree. Any thread may
   * ask.
   *
   * @param trace whether it has a trace for the debugger too
   * @throws CancellationException once {@code cancelled} is true
   */
  public Model detail(SceneResult result, ShapeKey key, boolean trace, BooleanSupplier cancelled) {
    List<SceneShape> shapes = result.shapes().stream().map(DerivedShape::shape).toList();
    List<Model> found = new ArrayList<>();
    generators
        .get()
        .neighbourDistances(result.scene().options().distances())
        .keepTree(true)
        .trace(trace)
        .build()
        .generateOne(
            shapes.stream().map(SceneShape::assignment).toList(),
            shapes.stream().map(SceneShape::key).toList().indexOf(key),
            GenerationListener.of(found::add, cancelled));
    return found.get(0);
  }

  private void forgetWhatChanged(SceneDocument scene) {
    boolean outdatesAll = !scene.options().distances().equals(distances);
    distances = scene.options().distances();
    for (Path file = changedFiles.poll(); file != null; file = changedFiles.poll()) {
      current.clear();
      boolean isProgram = programs.forget(file);
      boolean isLayer = layers.forget(file);
      // Models do not tell which assets they were made of.
      outdatesAll |= !isProgram && !isLayer && mayBeAsset(file);
    }
    if (outdatesAll) {
      models = new KeptModels(this::keptForm);
      layers.forgetTrials();
    }
  }

  private static boolean mayBeAsset(Path file) {
    return !file.toString()
        .toLowerCase(Locale.ROOT)
        .matches("(?s).*\\.(cga|(scene|settings)\\.json)");
  }

  /** Once there is room for many again, simplified models give way to whole ones. */
  private List<DerivedShape> derive(List<SceneShape> shapes, SceneMonitor monitor) {
    List<DerivedShape> derived = deriveOnce(shapes, monitor);
    if (leaves >= mostLeaves / 2 || derived.stream().noneMatch(DerivedShape::isSimplified)) {
      return derived;
    }
    models.forget(simplified::contains);
    return deriveOnce(shapes, monitor);
  }

  private List<DerivedShape> deriveOnce(List<SceneShape> shapes, SceneMonitor monitor) {
    List<DerivedShape> derived = new ArrayList<>();
    Iterator<SceneShape> next = shapes.iterator();
    leaves = 0;
    monitor.progress(0, shapes.size());
    generators
        .get()
        .neighbourDistances(distances)
        .build()
        .update(
            shapes.stream().map(SceneShape::assignment).toList(),
            models,
            GenerationListener.of(
                model -> {
                  derived.add(new DerivedShape(next.next(), model, simplified.contains(model)));
                  leaves += model.leaves().size();
                  monitor.progress(derived.size(), shapes.size());
                },
                monitor::isCancelled));
    return derived;
  }

  private Model keptForm(Model model) {
    if (leaves < mostLeaves || (mostLeaves > 0 && model.leaves().size() <= 1)) {
      return model;
    }
    Optional<Model> outline =
        Optional.of(model)
            .filter(any -> mostLeaves > 0)
            .map(whole -> BareShapes.assign(PlainBlock.of(whole)))
            .map(bare -> generators.get().build().generate(bare.program(), bare.shape()));
    Model simple =
        new Model(
            model.initialShape(),
            outline.map(Model::origin).orElse(model.origin()),
            outline.map(Model::leaves).orElse(List.of()),
            outline.flatMap(Model::tree),
            model.attributes(),
            model.reports(),
            model.printed().stream()
                .map(line -> new Model.Printed(line.text(), line.span(), Optional.empty()))
                .toList(),
            model.diagnostics().stream().map(LiveScene::withoutShape).toList(),
            Optional.empty(),
            model.profile());
    simplified.add(simple);
    return simple;
  }

  /** A shape would hold on to its whole tree. */
  private static Diagnostic withoutShape(Diagnostic it) {
    return new Diagnostic(it.span(), it.severity(), it.code(), it.message(), it.ruleChain());
  }
}
