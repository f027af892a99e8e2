package org.cga.runtime;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.StreamSupport;
import org.cga.runtime.closure.CompiledProgram;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.derive.AssetLibrary;
import org.cga.runtime.derive.DerivationPool;
import org.cga.runtime.derive.DerivationSettings;
import org.cga.runtime.derive.KeptModels;
import org.cga.runtime.encode.Addition;
import org.cga.runtime.encode.Export;
import org.cga.runtime.encode.Exporter;
import org.cga.runtime.encode.FlawedExportException;
import org.cga.runtime.resource.RunFiles;

/**
 * Applies programs to initial shapes. It is thread-safe, and keeps nothing between calls but its
 * cache of assets. The same input gives the same models on any number of threads.
 */
public final class Generator {
  private static final int MODELS_AHEAD_PER_THREAD = 4;

  private final int threads;
  private final int modelsAhead;
  private final Limits limits;
  private final boolean keepTree;
  private final boolean trace;
  private final boolean profile;
  private final ContentLoader loader;
  private final List<Occluder> occluders;
  private final NeighbourDistances neighbourDistances;
  private final Optional<EarlierModels> earlier;

  private Generator(Builder builder) {
    threads = builder.threads;
    modelsAhead = builder.modelsAhead.orElse(threads * MODELS_AHEAD_PER_THREAD);
    limits = builder.limits;
    keepTree = builder.keepTree || builder.trace;
    trace = builder.trace;
    profile = builder.profile;
    loader = builder.loader;
    occluders = builder.occluders;
    neighbourDistances = builder.neighbourDistances;
    earlier = builder.earlier.filter(models -> keepTree && !trace && !profile);
  }

  /** A copy that keeps the trees. */
  private Generator(Generator other) {
    threads = other.threads;
    modelsAhead = other.modelsAhead;
    limits = other.limits;
    keepTree = true;
    trace = other.trace;
    profile = other.profile;
    loader = other.loader;
    occluders = other.occluders;
    neighbourDistances = other.neighbourDistances;
    earlier = other.earlier;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The model of one initial shape. A failure of the rules is in its diagnostics, not thrown. */
  public Model generate(Program program, InitialShape shape) {
    List<Model> models = new ArrayList<>();
    generate(program, List.of(shape), models::add);
    return models.get(0);
  }

  /**
   * A model without leaves, in which the attributes have the values that they would start with on
   * this shape. No rule is applied, so the program needs no start rule.
   */
  public Model evaluateAttributes(Program program, InitialShape shape) {
    return generate(CompiledProgram.of(program).withoutRules(shape.startRule()), shape);
  }

  /**
   * Hands the listener a model for each initial shape. Only a few are held at a time. A shape that
   * fails does not stop the others.
   *
   * <p>If a rule asks about other initial shapes, all of {@code shapes} are read before the first
   * is derived.
   *
   * @throws CancellationException if the listener cancels or this thread is interrupted
   */
  public void generate(
      Program program, Iterable<InitialShape> shapes, GenerationListener listener) {
    Iterable<Assignment> assigned =
        shapes instanceof Collection<InitialShape> all
            ? all.stream().map(shape -> new Assignment(program, shape)).toList()
            : () ->
                StreamSupport.stream(shapes.spliterator(), false)
                    .map(shape -> new Assignment(program, shape))
                    .iterator();
    generate(List.of(program), assigned, listener);
  }

  /**
   * The same for shapes that each have their own program. They see each other in queries, whatever
   * their programs.
   *
   * @param programs all that are assigned. They tell beforehand whether the shapes must be held.
   * @throws IllegalArgumentException at a shape with another program
   */
  public void generate(
      Collection<Program> programs, Iterable<Assignment> shapes, GenerationListener listener) {
    try (DerivationPool pool = new DerivationPool(threads, modelsAhead, settings(), listener)) {
      pool.deriveInOrder(programs, shapes);
    }
  }

  /**
   * Derives the shapes once, for the listener and for all exports. Files are put in place only when
   * all are complete, so a failure or a cancellation leaves older ones as they were. So does a run
   * in which all shapes fail. A file that the run reads is never replaced.
   *
   * @throws FlawedExportException if a model has a {@link Flaw} that an export does not accept
   * @throws CancellationException if the listener cancels or this thread is interrupted
   */
  public void generate(
      Program program,
      Iterable<InitialShape> shapes,
      List<Export> exports,
      GenerationListener listener)
      throws IOException {
    try (RunFiles run = RunFiles.start()) {
      program.info().sources().forEach(run::include);

      try (Exporter exporter = Exporter.start(exports, loader, listener::onExportWarning)) {
        forExports(exports).generate(program, shapes, new ExportingListener(exporter, listener));
        if (!exporter.finish()) {
          listener.onExportWarning("nothing is written, since every initial shape failed");
        }
      }
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
  }

  /**
   * Hands the listener the model of one initial shape, as it is when all of them are derived: its
   * rules see the others as neighbours, and only those that they ask about are derived too.
   *
   * @throws CancellationException if the listener cancels or this thread is interrupted
   */
  public void generateOne(List<Assignment> shapes, int position, GenerationListener listener) {
    try (DerivationPool pool = new DerivationPool(1, 1, settings(), listener)) {
      pool.deriveOne(shapes, position);
    }
  }

  /**
   * Hands {@link GenerationListener#onModel} the models that {@code generate} would make, but
   * derives only those that are not kept, or whose neighbours now answer a query otherwise.
   *
   * @throws CancellationException if the listener cancels; the models so far stay kept
   */
  public void update(List<Assignment> shapes, KeptModels kept, GenerationListener listener) {
    try (DerivationPool pool = new DerivationPool(threads, modelsAhead, settings(), listener)) {
      pool.update(shapes, kept);
    }
  }

  /** This generator, or one that also keeps the shape trees if an export needs them. */
  public Generator forExports(List<Export> exports) {
    boolean needsTree = exports.stream().anyMatch(export -> export.encoder().needsShapeTree());
    return needsTree ? new Generator(this) : this;
  }

  private DerivationSettings settings() {
    return new DerivationSettings(
        limits,
        keepTree,
        trace,
        profile,
        new AssetLibrary(loader),
        occluders,
        neighbourDistances,
        earlier.map(EarlierModels::trees));
  }

  /** What reads the assets. It also reads initial shapes and textures, through the same cache. */
  public ContentLoader loader() {
    return loader;
  }

  private record ExportingListener(Exporter exporter, GenerationListener listener)
      implements GenerationListener {
    @Override
    public void onModel(Model model) {
      prepare(model).run();
    }

    @Override
    public Runnable prepare(Model model) {
      Runnable delivery = listener.prepare(model);
      Addition addition = exporter.prepare(model);
      return () -> {
        delivery.run();
        append(addition);
      };
    }

    private static void append(Addition addition) {
      try {
        addition.append();
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }

    @Override
    public boolean isCancelled() {
      return listener.isCancelled();
    }
  }

  /** Starts with a thread per processor, the default limits, no tree and a standard loader. */
  public static final class Builder {
    private int threads = Runtime.getRuntime().availableProcessors();
    private OptionalInt modelsAhead = OptionalInt.empty();
    private Limits limits = Limits.DEFAULT;
    private boolean keepTree;
    private boolean trace;
    private boolean profile;
    private ContentLoader loader = ContentLoader.standard();

    private List<Occluder> occluders = List.of();
    private NeighbourDistances neighbourDistances = NeighbourDistances.DEFAULT;
    private Optional<EarlierModels> earlier = Optional.empty();

    private Builder() {}

    /** How many initial shapes are derived at once. */
    public Builder threads(int count) {
      if (count < 1) {
        throw new IllegalArgumentException("at least one thread is needed");
      }
      threads = count;
      return this;
    }

    /**
     * How many models are held at a time, with what is prepared of them for the exports: by default
     * four for each thread. With fewer than there are threads, some of those stay idle.
     */
    public Builder modelsAhead(int count) {
      if (count < 1) {
        throw new IllegalArgumentException("at least one model must be held");
      }
      modelsAhead = OptionalInt.of(count);
      return this;
    }

    public Builder limits(Limits newLimits) {
      limits = Objects.requireNonNull(newLimits);
      return this;
    }

    /** Whether models have their whole shape tree, or only its leaves. */
    public Builder keepTree(boolean keep) {
      keepTree = keep;
      return this;
    }

    /**
     * Takes over from an earlier model of the same initial shape all that changed rules, attributes
     * and neighbours leave as it was. The models are the same as without. It needs {@link
     * #keepTree}, and does nothing for a model with a trace or a profile.
     */
    public Builder reusing(EarlierModels models) {
      earlier = Optional.of(models);
      return this;
    }

    /** The decoders and the cache for assets. Generators that share one decode each file once. */
    public Builder loader(ContentLoader newLoader) {
      loader = Objects.requireNonNull(newLoader);
      return this;
    }

    /** What the rules' {@code inter} queries find beside the models of other initial shapes. */
    public Builder occluders(List<Occluder> newOccluders) {
      occluders = List.copyOf(newOccluders);
      return this;
    }

    /** Sets {@link NeighbourDistances#occlusion} alone. */
    public Builder neighbourDistance(double metres) {
      return neighbourDistances(new NeighbourDistances(metres, neighbourDistances.context()));
    }

    public Builder neighbourDistances(NeighbourDistances distances) {
      neighbourDistances = Objects.requireNonNull(distances);
      return this;
    }

    /** Whether models have a {@link Model#trace trace} of every step, and with it their tree. */
    public Builder trace(boolean record) {
      trace = record;
      return this;
    }

    /** Whether models have a {@link Model#profile profile}. */
    public Builder profile(boolean measure) {
      profile = measure;
      return this;
    }

    public Generator build() {
      return new Generator(this);
    }
  }
}
