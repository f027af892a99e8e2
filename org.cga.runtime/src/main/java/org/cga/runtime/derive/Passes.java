package org.cga.runtime.derive;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.cga.runtime.Assignment;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.closure.CompiledProgram;
import org.cga.runtime.geometry.GeometryException;
import org.cga.runtime.internal.context.Neighbourhood;
import org.cga.runtime.internal.context.OccluderSet;
import org.cga.runtime.internal.context.Questions;
import org.cga.runtime.internal.context.Surroundings;

/**
 * Derives the initial shapes of one generation, each as often as its queries need: once if it asks
 * nothing about its own tree. Neighbours see a survey of it, in which it sees none of them; that
 * takes a further derivation only if its queries do find a neighbour. Thread-safe.
 */
final class Passes {
  /** The first pass is present if the model comes of a second one. */
  private record Outcome(Model model, Surroundings surroundings, Optional<Node> firstPass) {
    Optional<Node> root() {
      return model.tree().map(Node.class::cast);
    }
  }

  /** May give an earlier survey of the shape at a position in place of a fresh one. */
  interface Surveys {
    OccluderSet of(int position, Supplier<OccluderSet> fresh);
  }

  private final DerivationSettings settings;
  private final BooleanSupplier cancelled;
  private final Neighbourhood neighbourhood;
  private final Changes changes;
  private final SurveyedModels surveyed = new SurveyedModels();

  /** Spares later shapes a pass that would be given up. It changes no result. */
  private final Set<Program> askAboutOwnTree = ConcurrentHashMap.newKeySet();

  /** The list of all shapes is used only if the rules ask about neighbours. */
  Passes(List<Assignment> shapes, DerivationSettings settings, BooleanSupplier cancelled) {
    this(shapes, settings, cancelled, (position, fresh) -> fresh.get());
  }

  Passes(
      List<Assignment> shapes,
      DerivationSettings settings,
      BooleanSupplier cancelled,
      Surveys surveys) {
    this.settings = settings;
    this.cancelled = cancelled;
    this.changes = new Changes(settings.assets());
    this.neighbourhood =
        new Neighbourhood(
            shapes.stream().map(Assignment::shape).toList(),
            settings.occluders(),
            settings.neighbourDistances(),
            (shape, position) ->
                surveys.of(position, () -> survey(shapes.get(position), position)));
  }

  /** The model of the initial shape at a position. */
  Model derive(Assignment shape, int position) {
    return derive(shape, position, Optional.empty());
  }

  /** The same, which notes what is asked about neighbours. */
  Model derive(Assignment shape, int position, Optional<Questions> questions) {
    Surroundings unprepared =
        Surroundings.unprepared(Optional.of(neighbourhood), position).noting(questions);
    Outcome outcome =
        neighbourhood.during(
            position,
            () ->
                fromSurvey(position, unprepared)
                    .orElseGet(() -> amongNeighbours(shape, position, unprepared)));
    if (settings.earlier().isPresent() && outcome.root().isPresent()) {
      settings.earlier().get().add(shape, settings, outcome.root().get(), outcome.firstPass);
    }
    return outcome.model;
  }

  private Optional<Outcome> fromSurvey(int position, Surroundings real) {
    try {
      return surveyed
          .take(position)
          .filter(it -> it.encounters().missedNothingIn(real))
          .map(it -> new Outcome(it.model(), real, it.firstPass()));
    } catch (GeometryException failure) {
      // The rule that asks will say where.
      return Optional.empty();
    }
  }

  private Outcome amongNeighbours(Assignment shape, int position, Surroundings unprepared) {
    boolean isSurveyWanted = neighbourhood.wantsSurveyOf(position);
    if (!isSurveyWanted && !askAboutOwnTree.contains(shape.program())) {
      try {
        return run(shape, unprepared, earlierTrees(shape).map(EarlierTrees.Trees::last));
      } catch (Surroundings.FirstPassNeeded needed) {
        askAboutOwnTree.add(shape.program());
      }
    }
    Outcome outcome = runPrepared(shape, unprepared);
    if (isSurveyWanted && !unprepared.encounters().foundAny() && !outcome.model.failed()) {
      neighbourhood.offer(position, outcome.surroundings.scene().forNeighbours());
    }
    return outcome;
  }

  boolean answersAlike(Questions earlier, int position) {
    return neighbourhood.during(position, () -> earlier.holdAmong(neighbourhood, position));
  }

  private OccluderSet survey(Assignment shape, int position) {
    Outcome alone = runPrepared(shape, Surroundings.unprepared(Optional.empty(), position));
    if (!alone.model.failed()) {
      surveyed.offer(
          position,
          new SurveyedModels.Surveyed(
              alone.model, alone.firstPass, alone.surroundings.encounters()));
    }
    return alone.surroundings.scene().forNeighbours();
  }

  private Outcome runPrepared(Assignment shape, Surroundings unprepared) {
    Optional<EarlierTrees.Trees> earlier = earlierTrees(shape);
    Outcome first = run(shape, unprepared.firstPass(), earlier.map(EarlierTrees.Trees::first));
    Optional<Surroundings> second = first.surroundings.secondPass();
    if (second.isEmpty()) {
      return first;
    }
    Optional<Node> guide = earlier.map(EarlierTrees.Trees::last).or(first::root);
    return new Outcome(run(shape, second.get(), guide).model, second.get(), first.root());
  }

  private Outcome run(Assignment shape, Surroundings surroundings, Optional<Node> earlierRoot) {
    CompiledProgram program = CompiledProgram.of(shape.program());
    Derivation derivation =
        new Derivation(program, shape.shape(), settings, surroundings, cancelled);
    earlierRoot.ifPresent(root -> derivation.follow(root, changes));
    return new Outcome(derivation.run(), surroundings, Optional.empty());
  }

  private Optional<EarlierTrees.Trees> earlierTrees(Assignment shape) {
    return settings.earlier().flatMap(trees -> trees.find(shape, settings, changes));
  }
}
