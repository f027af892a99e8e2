package org.cga.runtime.internal.derive;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.internal.context.Neighbourhood;
import org.cga.runtime.internal.context.Scene;
import org.cga.runtime.internal.context.Surroundings;
import org.cga.runtime.internal.program.CompiledProgram;

/**
 * Derives the initial shapes of one generation, each as often as its queries need: once if it asks
 * nothing about its own tree, and once more if a neighbour asks about it. Thread-safe.
 */
final class Passes {
  private record Outcome(Model model, Surroundings surroundings) {}

  private final CompiledProgram program;
  private final DerivationSettings settings;
  private final BooleanSupplier cancelled;
  private final Neighbourhood neighbourhood;

  /** Spares later shapes a pass that would be given up. It changes no result. */
  private volatile boolean rulesAskAboutOwnTree;

  /** The list of all shapes is used only if the rules ask about neighbours. */
  Passes(
      CompiledProgram program,
      List<InitialShape> shapes,
      DerivationSettings settings,
      BooleanSupplier cancelled) {
    this.program = program;
    this.settings = settings;
    this.cancelled = cancelled;
    this.neighbourhood =
        new Neighbourhood(
            shapes, settings.occluders(), settings.neighbourDistances(), this::survey);
  }

  /** The model of the initial shape at a position. */
  Model derive(InitialShape shape, int position) {
    Surroundings unprepared = Surroundings.unprepared(Optional.of(neighbourhood), position);
    if (!rulesAskAboutOwnTree) {
      try {
        return run(shape, unprepared).model;
      } catch (Surroundings.FirstPassNeeded needed) {
        rulesAskAboutOwnTree = true;
      }
    }
    return runPrepared(shape, unprepared).model;
  }

  private Scene survey(InitialShape shape, int position) {
    return runPrepared(shape, Surroundings.unprepared(Optional.empty(), position))
        .surroundings
        .scene();
  }

  private Outcome runPrepared(InitialShape shape, Surroundings unprepared) {
    Outcome first = run(shape, unprepared.firstPass());
    return first.surroundings.secondPass().map(second -> run(shape, second)).orElse(first);
  }

  private Outcome run(InitialShape shape, Surroundings surroundings) {
    return new Outcome(
        new Derivation(program, shape, settings, surroundings, cancelled).run(), surroundings);
  }
}
