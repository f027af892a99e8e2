package org.cga.render.scene;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.debug.Step;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;

/** Models made ready for drawing. Immutable, and made without OpenGL. */
public final class Scene {
  public static final Scene EMPTY = builder(ContentLoader.standard()).build();

  private final Drawables drawables;
  private final ShapeIndex index;
  private final ShaderMaterials looks;
  private final Prototypes prototypes;
  private final Map<Sections.Key, Section> sections;
  private final Section scenery;
  private final Optional<Bounds> bounds;
  private final Strokes firstEdges;
  private final double groundLevel;
  private final List<String> warnings;
  private final Optional<Overlay> overlay;
  private Strokes normals;

  private Scene(Builder builder) {
    sections = builder.buildSections();
    List<Bundle> bundles = new ArrayList<>();
    for (Section section : sections.values()) {
      bundles.add(section.bundle());
      builder.index.addAll(section.index());
    }
    bundles.add(builder.released.bundle());
    scenery = builder.buildScenery();
    bounds =
        bundles.stream()
            .flatMap(bundle -> bundle.bounds().stream())
            .reduce(Bounds::union)
            .or(scenery.bundle()::bounds);
    bundles.add(scenery.bundle());
    drawables = Bundle.join(bundles);
    prototypes = builder.prototypes;
    index = builder.index;
    looks = builder.looks;
    firstEdges = builder.firstEdges.build();
    double lowest =
        Math.min(
            builder.groundLevel,
            scenery.bundle().bounds().map(box -> box.min().y()).orElse(Double.POSITIVE_INFINITY));
    groundLevel = Double.isFinite(lowest) ? lowest : 0;
    warnings = looks.warnings();
    overlay = Optional.empty();
  }

  private Scene(Scene plain, Overlay colours) {
    drawables = colours.over(plain.drawables);
    index = plain.index;
    looks = plain.looks;
    prototypes = plain.prototypes;
    sections = plain.sections;
    scenery = plain.scenery;
    bounds = plain.bounds;
    firstEdges = plain.firstEdges;
    groundLevel = plain.groundLevel;
    warnings = plain.warnings;
    overlay = Optional.of(colours);
  }

  /** This scene, which has no overlay, in the colours of an analysis. It is picked as before. */
  public Scene with(Overlay colours) {
    return new Scene(this, colours);
  }

  public Optional<Overlay> overlay() {
    return overlay;
  }

  /**
   * The loader reads the textures. With the same loader, a later scene need not read them again.
   */
  public static Builder builder(ContentLoader loader) {
    return new Builder(loader);
  }

  /** The box round the models, or else the scenery, in world coordinates; empty without either. */
  public Optional<Bounds> bounds() {
    return bounds;
  }

  /** A message for each texture that could not be read. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * Picks out shapes of this scene's models, inner ones too; others are ignored. The work grows
   * with the geometry below them, so keep the result while the selection stays.
   */
  public Highlight highlight(Collection<? extends ShapeNode> shapes) {
    return new Highlight(Selection.of(shapes, index, looks), Highlight.Rest.GHOSTED);
  }

  /**
   * Shows a step of one of this scene's models: the current shape as a highlighted one, in blue
   * what the step makes of it, and in grey the shapes that the calling rules have yet to derive.
   */
  public Highlight highlight(Step step) {
    return new Highlight(Selection.of(step, index, looks), Highlight.Rest.SHOWN);
  }

  /** The colour of a symbol under the display feature {@code RULE_COLORS}, as {@code 0xRRGGBB}. */
  public static int ruleColor(String symbol) {
    return Colors.ofRule(symbol) & 0xffffff;
  }

  public Drawables drawables() {
    return drawables;
  }

  public ShapeIndex index() {
    return index;
  }

  public double groundLevel() {
    return groundLevel;
  }

  public Strokes firstEdges() {
    return firstEdges;
  }

  public synchronized Strokes normals() {
    if (normals == null) {
      normals = Markers.normals(index.shapes());
    }
    return normals;
  }

  /**
   * Collects models for one scene. Not thread-safe. If its thread is interrupted, it throws a
   * {@link java.util.concurrent.CancellationException}.
   */
  public static final class Builder {
    private final ShaderMaterials looks;
    private final Prototypes prototypes;

    /** Takes at once the models that are not kept. */
    private final DrawablesBuilder released;

    private final List<Section.Shown> kept = new ArrayList<>();
    private final List<Section.Shown> scenery = new ArrayList<>();
    private Map<Sections.Key, Section> earlier = Map.of();
    private Optional<Section> earlierScenery = Optional.empty();
    private final ShapeIndex index = new ShapeIndex();
    private final Strokes.Builder firstEdges = new Strokes.Builder();
    private double groundLevel = Double.POSITIVE_INFINITY;
    private boolean keepsShapes = true;

    private Builder(ContentLoader loader) {
      looks = new ShaderMaterials(loader);
      prototypes = new Prototypes(looks);
      released = new DrawablesBuilder(looks, prototypes);
    }

    /**
     * Takes over the buffers of an earlier scene for shapes that have not changed, so that they are
     * neither made nor sent to the graphics card again. Add the models in the same order as there.
     */
    public Builder reusing(Scene scene) {
      if (looks.takeOver(scene.looks)) {
        earlier = scene.sections;
        earlierScenery = Optional.of(scene.scenery);
        prototypes.takeOver(
            scene.prototypes,
            earlier.values().stream()
                .flatMap(section -> section.bundle().instances().keySet().stream())
                .map(Bundle.Placed::prototype)
                .collect(Collectors.toSet()));
      }
      return this;
    }

    /**
     * Lets go of the models that are added from now on, which saves most of a city's memory. Their
     * shapes cannot be picked or highlighted, and show no normals.
     */
    public Builder withoutShapes() {
      keepsShapes = false;
      return this;
    }

    public Builder add(Model model) {
      return add(model, model.leaves(), Vec3.ZERO);
    }

    /**
     * Adds some shapes of a model, such as those at one depth of its tree.
     *
     * @param shapes must not change afterwards
     * @param offset moves them, so that several models of one lot can stand side by side
     */
    public Builder add(Model model, List<? extends ShapeNode> shapes, Vec3 offset) {
      Vec3 origin = model.origin().plus(offset);
      if (keepsShapes) {
        kept.add(new Section.Shown(model, shapes, origin));
        index.addTree(model, origin);
      } else {
        shapes.forEach(node -> released.add(new PlacedShape(node, model, origin)));
      }
      Mesh lot = model.initialShape().geometry();
      if (!lot.isEmpty() && lot.positions().stream().allMatch(Vec3::isFinite)) {
        Markers.addFirstEdges(lot, Transform.translation(offset), firstEdges);
        groundLevel = Math.min(groundLevel, lot.bounds().min().y() + offset.y());
      }
      return this;
    }

    /**
     * Adds a terrain or a backdrop. It shows no edges, cannot be picked, and a camera does not
     * frame it.
     */
    public Builder addScenery(Model model) {
      scenery.add(new Section.Shown(model, model.leaves(), model.origin()));
      return this;
    }

    private Section buildScenery() {
      return earlierScenery
          .flatMap(section -> section.showing(scenery))
          .orElseGet(
              () -> Section.prepare(scenery, new DrawablesBuilder(looks)).get().withoutEdges());
    }

    private Map<Sections.Key, Section> buildSections() {
      Map<Sections.Key, Section> sections = new LinkedHashMap<>();
      Map<Sections.Key, Supplier<Section>> toMake = new LinkedHashMap<>();
      Sections.of(kept)
          .forEach(
              (key, content) -> {
                // Null holds the place of one that is yet to be made.
                sections.put(
                    key,
                    Optional.ofNullable(earlier.get(key))
                        .flatMap(it -> it.showing(content))
                        .orElse(null));
                if (sections.get(key) == null) {
                  toMake.put(
                      key, Section.prepare(content, new DrawablesBuilder(looks, prototypes)));
                }
              });
      sections.putAll(SectionThreads.make(toMake));
      return sections;
    }

    /** The scene. The builder must not be used afterwards. */
    public Scene build() {
      return new Scene(this);
    }
  }
}
