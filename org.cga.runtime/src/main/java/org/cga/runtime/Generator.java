package org.cga.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cga.runtime.internal.derive.DerivationPool;
import org.cga.runtime.internal.derive.DerivationSettings;
import org.cga.runtime.internal.program.CompiledProgram;

/**
 * Applies programs to initial shapes. It keeps no state between calls and is thread-safe. The same
 * input gives the same models on any number of threads.
 */
public final class Generator {
  private final int threads;
  private final DerivationSettings settings;

  private Generator(Builder builder) {
    threads = builder.threads;
    settings = new DerivationSettings(builder.limits, builder.keepTree);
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
   * Hands the listener a model for each initial shape. Only a few are held at a time. A shape that
   * fails does not stop the others.
   *
   * @throws CancellationException if the listener cancels or this thread is interrupted
   */
  public void generate(
      Program program, Iterable<InitialShape> shapes, GenerationListener listener) {
    if (!(program instanceof CompiledProgram compiled)) {
      throw new IllegalArgumentException("the program does not come from the compiler");
    }
    try (DerivationPool pool = new DerivationPool(threads, settings, listener)) {
      pool.deriveInOrder(compiled, shapes);
    }
  }

  /** Starts with a thread per processor, the default limits and no tree. */
  public static final class Builder {
    private int threads = Runtime.getRuntime().availableProcessors();
    private Limits limits = Limits.DEFAULT;
    private boolean keepTree;

    private Builder() {}

    /** How many initial shapes are derived at once. */
    public Builder threads(int count) {
      if (count < 1) {
        throw new IllegalArgumentException("at least one thread is needed");
      }
      threads = count;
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

    public Generator build() {
      return new Generator(this);
    }
  }
}
