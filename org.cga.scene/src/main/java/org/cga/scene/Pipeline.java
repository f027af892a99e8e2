package org.cga.scene;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.cga.runtime.Assignment;
import org.cga.runtime.GenerationListener;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.encode.Export;
import org.cga.runtime.value.Value;
import org.cga.scene.document.Layer;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.settings.RuleSettings;
import org.cga.scene.settings.TestLot;

/**
 * Runs a scene: it compiles the rule files, opens and admits the layers' shapes, applies what is
 * chosen for each, and derives. The shapes of all layers see each other in queries. A rule file
 * with its settings is a scene too.
 *
 * <p>{@link #start} streams any number of shapes into exports. {@link #read} holds them, for a
 * caller that keeps the models.
 */
public final class Pipeline {
  /** The first shapes that are to be derived, and whether those are all. */
  public record Sample(List<SceneShape> shapes, boolean isWhole) {}

  /**
   * All shapes, also those that are skipped, the overrides that have none, the {@link Scenery}, and
   * the districts by the names of their layers.
   */
  public record Content(
      List<SceneShape> shapes,
      List<Orphan> orphans,
      Scenery scenery,
      Map<String, Draft> drafts,
      SceneStreets streets) {}

  private final ScenePlan plan;
  private final Generator generator;
  private final Generator tracer;
  private final Targets targets;
  private final Consumer<SceneProblem> problems;

  private Pipeline(ScenePlan plan, Generator.Builder builder, Consumer<SceneProblem> problems) {
    this.plan = plan;
    this.problems = problems;
    generator = builder.neighbourDistances(plan.scene().options().distances()).build();
    tracer = builder.trace(true).build();
    targets =
        new Targets(plan, builder.trace(false).keepTree(false).profile(false).build(), problems);
    StandInNote.of(plan.programs().values())
        .ifPresent(note -> problems.accept(SceneProblem.warning("", note)));
    for (Layer layer : plan.layers()) {
      StaleChoices.ofLayer(plan, layer)
          .forEach(message -> problems.accept(SceneProblem.warning(layer.name(), message)));
    }
  }

  /**
   * For a scenario of a scene, or its base. A layer or a rule file that cannot be used is among the
   * problems, and the rest goes on.
   *
   * @param generator has the threads, the limits, the loader and what models keep; it is used up
   */
  public static Pipeline of(
      SceneDocument scene,
      Optional<String> scenario,
      RuleCompiler compiler,
      Generator.Builder generator,
      Consumer<SceneProblem> problems) {
    return new Pipeline(ScenePlan.of(scene, scenario, compiler, problems), generator, problems);
  }

  /**
   * For one program. It refuses settings that do not fit, and shapes that cannot be read.
   *
   * @param warnings takes what is amiss with the settings and the shapes
   */
  public static Pipeline of(
      Program program,
      RuleSettings settings,
      Generator.Builder generator,
      Consumer<String> warnings)
      throws SettingsException {
    List<SettingsException> mismatches = new SettingsCheck(program.info(), settings).mismatches();
    if (!mismatches.isEmpty()) {
      throw mismatches.get(0);
    }
    return forPreview(program, settings, generator, warnings);
  }

  /** Only warns of such settings, so that their author still sees the model and can mend them. */
  public static Pipeline forPreview(
      Program program,
      RuleSettings settings,
      Generator.Builder generator,
      Consumer<String> warnings) {
    new SettingsCheck(program.info(), settings)
        .mismatches()
        .forEach(mismatch -> warnings.accept(mismatch.getMessage()));
    Path file = Path.of(program.file().name()).toAbsolutePath().normalize();
    ScenePlan plan =
        new ScenePlan(
            SceneDocument.of(file, settings), Optional.empty(), Map.of(file, program), true);
    return new Pipeline(plan, generator, problem -> warnings.accept(problem.message()));
  }

  /** For each layer that takes part, the programs of its shapes, as far as they can be used. */
  public Map<String, List<Program>> programsByLayer() {
    Map<String, List<Program>> programs = new LinkedHashMap<>();
    for (Layer layer : plan.layers()) {
      programs.put(
          layer.name(),
          plan.ruleFilesOf(layer).stream()
              .map(plan.programs()::get)
              .filter(Objects::nonNull)
              .toList());
    }
    return programs;
  }

  /** The values that a style's attributes have on the default lot; none if that fails. */
  public static Map<String, Value> defaultsOf(Program program, String style) {
    InitialShape lot = TestLot.RECTANGLE.shape().toBuilder().style(style).build();
    return Generator.builder().build().evaluateAttributes(program, lot).attributes();
  }

  /**
   * Opens the shapes and starts the exports, of which there may be none.
   *
   * @param exportWarnings takes a message for whatever the files will lack
   */
  public SceneRun start(List<Export> exports, Consumer<String> exportWarnings) throws IOException {
    return SceneRun.start(plan, generator, targets, exports, problems, exportWarnings);
  }

  /** The same for a lone rule file, on these shapes in place of those of its settings. */
  public SceneRun startOn(ShapeSource shapes, List<Export> exports, Consumer<String> exportWarnings)
      throws IOException {
    ScenePlan onThem =
        new ScenePlan(plan.scene(), plan.scenario(), plan.programs(), true, Optional.of(shapes));
    return SceneRun.start(onThem, generator, targets, exports, problems, exportWarnings);
  }

  /** Reads no more than so many shapes. */
  public Sample read(int most) throws IOException {
    LayerSources sources = new LayerSources(plan, generator.loader());
    try (AdmittedShapes admitted = AdmittedShapes.open(plan, sources::stream, problems)) {
      Iterator<SceneShape> wanted = targets.meet(admitted.toDerive().iterator(), () -> false);
      List<SceneShape> shapes = new ArrayList<>();
      while (shapes.size() < most && wanted.hasNext()) {
        shapes.add(wanted.next());
      }
      boolean isWhole = !wanted.hasNext();
      admitted.sumUp();
      return new Sample(shapes, isWhole);
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
  }

  /**
   * Reads a scene's layers as far as they are not kept.
   *
   * @throws CancellationException once {@code cancelled} is true
   */
  public Content readAll(KeptLayers kept, BooleanSupplier cancelled) {
    try (AdmittedShapes admitted =
        AdmittedShapes.open(plan, kept.opener(plan, generator.loader(), cancelled), problems)) {
      List<SceneShape> shapes = new ArrayList<>();
      admitted.forEachRemaining(shapes::add);
      admitted.sumUp();
      kept.trim(plan.scene());
      Scenery scenery = kept.sceneryOf(plan, admitted.site(), generator);
      scenery.problems().forEach(problems);
      List<SceneShape> met = targets.meet(shapes, kept.trialsOf(plan), cancelled);
      return new Content(
          met,
          admitted.orphans(),
          scenery,
          kept.draftsOf(plan),
          kept.streetsOf(plan, generator.loader()));
    } catch (IOException ofLoneRuleFile) {
      throw new UncheckedIOException(ofLoneRuleFile);
    }
  }

  /** The shapes that rules are applied to, if these stood in place of a lone rule file's own. */
  public List<SceneShape> admit(List<InitialShape> shapes) {
    Admission admission = new Admission(plan, plan.layers().get(0), Set.of());
    List<SceneShape> ruled =
        shapes.stream().map(admission::admit).filter(SceneShape::hasRules).toList();
    return targets.meet(ruled, new KeptTrials(), () -> false);
  }

  /**
   * The same for a part of the shapes, with those that are skipped, in order. What is amiss with
   * them is a warning.
   */
  public List<SceneShape> admitAll(List<InitialShape> shapes) {
    Layer layer = plan.layers().get(0);
    Admission admission = new Admission(plan, layer, Set.of());
    List<SceneShape> all =
        shapes.stream().map(admission::admit).map(targets::withoutTheOthers).toList();
    admission.warnings().forEach(it -> problems.accept(SceneProblem.warning(layer.name(), it)));
    return all;
  }

  /**
   * Hands the listener a model for each shape.
   *
   * @throws CancellationException if the listener cancels
   */
  public void derive(List<SceneShape> shapes, GenerationListener listener) {
    generator.generate(plan.allPrograms(), assignments(shapes), listener);
  }

  /**
   * The model of the shape at a position, among the others, with a trace for the debugger.
   *
   * @throws CancellationException once {@code cancelled} is true
   */
  public Model trace(List<SceneShape> shapes, int position, BooleanSupplier cancelled) {
    List<Model> models = new ArrayList<>();
    tracer.generateOne(
        assignments(shapes), position, GenerationListener.of(models::add, cancelled));
    return models.get(0);
  }

  private static List<Assignment> assignments(List<SceneShape> shapes) {
    return shapes.stream().map(SceneShape::assignment).toList();
  }
}
