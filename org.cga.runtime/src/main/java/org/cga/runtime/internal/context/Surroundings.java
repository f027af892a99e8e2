package org.cga.runtime.internal.context;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.cga.runtime.NeighbourDistances;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.contact.OrientedBox;
import org.cga.runtime.geometry.contact.PreparedMesh;
import org.cga.runtime.shape.Shape;

/**
 * Answers the queries of one pass over an initial shape.
 *
 * <p>A query about its own tree needs a first pass, in which such queries find nothing and the
 * shapes are noted. An unprepared pass notes nothing and so costs nothing; it is given up at the
 * first such query.
 */
public final class Surroundings {
  /** Ends an unprepared pass. */
  public static final class FirstPassNeeded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private FirstPassNeeded() {
      super(null, null, false, false);
    }
  }

  private final Optional<Neighbourhood> neighbourhood;
  private final int position;
  private final boolean notes;

  /** What the first pass noted; present in the second. */
  private final Optional<OccluderSet> firstPass;

  private final List<OccluderShape> noted = new ArrayList<>();

  /** For each query that was given its default: whether a scene would answer it otherwise. */
  private final List<Predicate<OccluderSet>> guesses = new ArrayList<>();

  /** By label. */
  private final Map<String, OccluderIndex> neighbours = new HashMap<>();

  private final Encounters encounters;

  private Probe lastProbe;

  private Surroundings(
      Optional<Neighbourhood> neighbourhood,
      int position,
      boolean notes,
      Optional<OccluderSet> firstPass,
      Encounters encounters) {
    this.neighbourhood = neighbourhood;
    this.position = position;
    this.notes = notes;
    this.firstPass = firstPass;
    this.encounters = encounters;
  }

  /** For the initial shape at a position. Without a neighbourhood, no query finds neighbours. */
  public static Surroundings unprepared(Optional<Neighbourhood> neighbourhood, int position) {
    return new Surroundings(
        neighbourhood, position, false, Optional.empty(), new Encounters(Optional.empty()));
  }

  /** The same, but this pass and those after it note what they ask about neighbours. */
  public Surroundings noting(Optional<Questions> asked) {
    return new Surroundings(neighbourhood, position, notes, firstPass, new Encounters(asked));
  }

  public Surroundings firstPass() {
    return new Surroundings(neighbourhood, position, true, Optional.empty(), encounters);
  }

  /** After a first pass: the second, unless that would get the same answers. */
  public Optional<Surroundings> secondPass() {
    OccluderSet scene = scene();
    return guesses.stream().anyMatch(isWrong -> isWrong.test(scene))
        ? Optional.of(
            new Surroundings(neighbourhood, position, true, Optional.of(scene), encounters))
        : Optional.empty();
  }

  /** Those of this pass, and of the ones before and after it. */
  public Encounters encounters() {
    return encounters;
  }

  /** The shapes that this pass has noted. */
  public OccluderSet scene() {
    return new OccluderSet(noted);
  }

  /** The place of the initial shape; empty if this pass need not follow where shapes come from. */
  public Optional<Lineage> rootLineage() {
    return notes ? Optional.of(Lineage.root()) : Optional.empty();
  }

  /** Lets queries find a shape: if it has no label, only if it is a solid. Tells whether it did. */
  public boolean note(Shape shape, String label, Lineage lineage) {
    return (!label.isEmpty() || PreparedMesh.mayBeSolid(shape.unitMesh()))
        && noted.add(new OccluderShape(PlacedMesh.of(shape), label, lineage, position));
  }

  /** The lineage is that of the asking shape; it is null in an unprepared pass. */
  public boolean finds(
      Relation relation, Target target, String label, Shape shape, Lineage lineage) {
    if (shape.unitMesh().isEmpty()) {
      return false;
    }
    if (target != Target.INTRA
        && askNeighbours(
            around -> around.findsNeighbour(relation, label, shape),
            false,
            around -> around.probeFor(shape).box(),
            NeighbourDistances::occlusion)) {
      return true;
    }
    return askOwnTree(
        target,
        false,
        scene ->
            probeFor(shape).finds(relation, scene.solids(label), it -> it.isVisibleFrom(lineage)));
  }

  private boolean findsNeighbour(Relation relation, String label, Shape shape) {
    OccluderIndex solids = neighbours.get(label);
    if (solids == null) {
      solids = neighbourhood.orElseThrow().solidsAround(position, label);
      neighbours.put(label, solids);
    }
    Probe probe = probeFor(shape);
    Neighbourhood others = neighbourhood.orElseThrow();
    return probe.finds(relation, solids, occluder -> true)
        || (!others.isLonely()
            && others.leaves(position, probe.box())
            && probe.finds(
                relation, others.solidsBeyond(position, label, probe.box()), occluder -> true));
  }

  private Probe probeFor(Shape shape) {
    if (lastProbe == null || !lastProbe.isOf(shape)) {
      lastProbe = new Probe(shape);
    }
    return lastProbe;
  }

  public int count(Target target, String label, Shape shape) {
    return sum(target, shape, scene -> scene.count(label));
  }

  public int rank(Target target, String label, Ranking ranking, Shape shape) {
    double key = ranking.keyOf(PlacedMesh.of(shape).figure());
    return sum(target, shape, scene -> scene.rank(label, ranking, key));
  }

  public double distance(Target target, String label, Shape shape) {
    OrientedBox scope = PlacedMesh.of(shape).scope();
    double own =
        askOwnTree(
            target,
            Double.POSITIVE_INFINITY,
            scene -> scene.distance(label, scope, occluder -> true));
    if (target == Target.INTRA) {
      return own;
    }
    return Math.min(
        own,
        askNeighbours(
            around -> around.neighbourhood.orElseThrow().distance(around.position, label, scope),
            Double.POSITIVE_INFINITY,
            around -> scope.bounds(),
            NeighbourDistances::context));
  }

  private int sum(Target target, Shape shape, ToIntFunction<OccluderSet> measure) {
    int own = askOwnTree(target, 0, measure::applyAsInt);
    if (target == Target.INTRA) {
      return own;
    }
    Supplier<Bounds> asker = () -> PlacedMesh.of(shape).scope().bounds();
    return own
        + askNeighbours(
            around -> around.neighbourhood.orElseThrow().sum(around.position, asker, measure),
            0,
            around -> asker.get(),
            NeighbourDistances::context);
  }

  /** The question may be kept and put to other surroundings, so it must not refer to these. */
  private <T> T askNeighbours(
      Function<Surroundings, T> question,
      T nothingFound,
      Function<Surroundings, Bounds> asker,
      ToDoubleFunction<NeighbourDistances> reach) {
    if (neighbourhood.isEmpty()) {
      encounters.noteUnasked(
          real -> real.askNeighbours(question, nothingFound, asker, reach).equals(nothingFound));
      return nothingFound;
    }
    T answer = question.apply(this);
    if (!answer.equals(nothingFound)) {
      encounters.noteFind();
    }
    if (encounters.questions().isPresent()) {
      double distance = reach.applyAsDouble(neighbourhood.get().distances());
      encounters.questions().get().note(question::apply, answer, () -> asker.apply(this), distance);
    }
    return answer;
  }

  private <T> T askOwnTree(Target target, T nothingFound, Function<OccluderSet, T> question) {
    if (target == Target.INTER) {
      return nothingFound;
    }
    if (firstPass.isPresent()) {
      return question.apply(firstPass.get());
    }
    if (!notes) {
      throw new FirstPassNeeded();
    }
    guesses.add(scene -> !question.apply(scene).equals(nothingFound));
    return nothingFound;
  }
}
