package org.cga.scene;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.cga.runtime.Assignment;
import org.cga.runtime.GenerationListener;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.NeighbourDistances;
import org.cga.runtime.Program;
import org.cga.runtime.encode.Export;
import org.cga.runtime.value.Value;
import org.cga.scene.settings.RuleSettings;
import org.cga.scene.settings.TestLot;

/**
 * Runs programs on shapes. It checks each layer's settings against its program, opens and admits
 * the shapes, applies the settings and derives. The shapes of all layers see each other in queries,
 * as far as the widest of the layers' distances.
 *
 * <p>{@link #start} streams any number of shapes into exports. {@link #read} holds them, for a
 * caller that keeps the models.
 */
public final class Pipeline {
  /** The first shapes of the layers, and whether those are all. */
  public record Sample(List<SceneShape> shapes, boolean isWhole) {}

  private final List<SceneLayer> layers;
  private final Generator generator;
  private final Generator tracer;
  private final Consumer<String> warnings;

  private Pipeline(List<SceneLayer> layers, Generator.Builder builder, Consumer<String> warnings) {
    this.layers = List.copyOf(layers);
    this.warnings = warnings;
    layers.stream()
        .map(layer -> layer.settings().distances())
        .reduce(Pipeline::wider)
        .ifPresent(builder::neighbourDistances);
    generator = builder.build();
    tracer = builder.trace(true).build();
    layers.forEach(layer -> checkOf(layer).warnings().forEach(warnings));
  }

  /**
   * Refuses settings that do not fit their program.
   *
   * @param generator has the threads, the limits, the loader and what models keep; it is used up
   * @param warnings takes what is amiss with the settings and the shapes
   */
  public static Pipeline of(
      List<SceneLayer> layers, Generator.Builder generator, Consumer<String> warnings)
      throws SettingsException {
    List<SettingsException> mismatches = mismatchesOf(layers);
    if (!mismatches.isEmpty()) {
      throw mismatches.get(0);
    }
    return new Pipeline(layers, generator, warnings);
  }

  /** Only warns of such settings, so that their author still sees the model and can mend them. */
  public static Pipeline forPreview(
      List<SceneLayer> layers, Generator.Builder generator, Consumer<String> warnings) {
    mismatchesOf(layers).forEach(mismatch -> warnings.accept(mismatch.getMessage()));
    return new Pipeline(layers, generator, warnings);
  }

  /** The values that a style's attributes have on the default lot; none if that fails. */
  public static Map<String, Value> defaultsOf(Program program, String style) {
    InitialShape lot = RuleSettings.DEFAULT.withStyle(style).applyTo(TestLot.RECTANGLE.shape());
    return Generator.builder().build().evaluateAttributes(program, lot).attributes();
  }

  /**
   * Opens the shapes and starts the exports, of which there may be none.
   *
   * @param exportWarnings takes a message for whatever the files will lack
   */
  public SceneRun start(List<Export> exports, Consumer<String> exportWarnings) throws IOException {
    return SceneRun.start(layers, generator, exports, warnings, exportWarnings);
  }

  /** Reads no more than so many shapes. */
  public Sample read(int most) throws IOException {
    try (AdmittedShapes admitted = AdmittedShapes.open(layers, generator.loader(), warnings)) {
      List<SceneShape> shapes = new ArrayList<>();
      while (shapes.size() < most && admitted.hasNext()) {
        shapes.add(admitted.next());
      }
      boolean isWhole = !admitted.hasNext();
      admitted.warnings().forEach(warnings);
      return new Sample(shapes, isWhole);
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
  }

  /**
   * Hands the listener a model for each shape.
   *
   * @throws CancellationException if the listener cancels
   */
  public void derive(List<SceneShape> shapes, GenerationListener listener) {
    generator.generate(
        layers.stream().map(SceneLayer::program).toList(), assignments(shapes), listener);
  }

  /**
   * The model of the shape at a position, among the others, with a trace for the debugger.
   *
   * @throws CancellationException once {@code cancelled} is true
   */
  public Model trace(List<SceneShape> shapes, int position, BooleanSupplier cancelled) {
    List<Model> models = new ArrayList<>();
    tracer.generateOne(
        assignments(shapes),
        position,
        new GenerationListener() {
          @Override
          public void onModel(Model model) {
            models.add(model);
          }

          @Override
          public boolean isCancelled() {
            return cancelled.getAsBoolean();
          }
        });
    return models.get(0);
  }

  private static List<Assignment> assignments(List<SceneShape> shapes) {
    return shapes.stream().map(SceneShape::assignment).toList();
  }

  private static List<SettingsException> mismatchesOf(List<SceneLayer> layers) {
    return layers.stream().flatMap(layer -> checkOf(layer).mismatches().stream()).toList();
  }

  private static SettingsCheck checkOf(SceneLayer layer) {
    return new SettingsCheck(layer.program().info(), layer.settings());
  }

  private static NeighbourDistances wider(NeighbourDistances one, NeighbourDistances other) {
    return new NeighbourDistances(
        Math.max(one.occlusion(), other.occlusion()), Math.max(one.context(), other.context()));
  }
}
