package org.cga.runtime.internal.context;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.cga.runtime.InitialShape;
import org.cga.runtime.NeighbourDistances;
import org.cga.runtime.Occluder;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.contact.OrientedBox;
import org.cga.runtime.geometry.spatial.BoxTree;

/**
 * The initial shapes of one generation, as they see each other. Nothing is indexed or derived until
 * a rule asks. Thread-safe.
 */
public final class Neighbourhood {
  /** What others see of an initial shape that is derived while its queries see no neighbours. */
  public interface Survey {
    OccluderSet of(InitialShape shape, int position);
  }

  /** An initial shape. Threads that want its scene wait for one to derive it. */
  private final class Member {
    private final InitialShape shape;
    private final int position;
    private final Bounds plan;

    Member(InitialShape shape, int position) {
      this.shape = shape;
      this.position = position;
      this.plan = inPlan(shape.geometry().bounds());
    }

    synchronized OccluderSet sceneFor(int asker) {
      Optional<OccluderSet> known = surveys.find(position, asker);
      if (known.isPresent()) {
        return known.get();
      }
      OccluderSet scene = survey.of(shape, position);
      surveys.keep(position, scene, asker, lastAsker());
      return scene;
    }

    /** The last position among the initial shapes within reach, other than this one; else -1. */
    int lastAsker() {
      double context =
          Double.isFinite(distances.context()) && asksForContext ? distances.context() : 0;
      return near(plan, Math.max(distances.occlusion(), context))
          .mapToInt(other -> other.position == position ? -1 : other.position)
          .max()
          .orElse(-1);
    }
  }

  private record Members(List<Member> inOrder, BoxTree<Member> index) {}

  /** The labelled shapes of all members and of the caller, and those of each member. */
  private record Labels(OccluderSet all, List<OccluderSet> byMember) {}

  private final List<InitialShape> shapes;
  private final OccluderSet supplied;
  private final NeighbourDistances distances;
  private final Survey survey;
  private final Surveys surveys = new Surveys();
  private volatile boolean asksForContext;
  private volatile Members members;
  private Labels labels;

  public Neighbourhood(
      List<InitialShape> shapes,
      List<Occluder> occluders,
      NeighbourDistances distances,
      Survey survey) {
    this.shapes = shapes;
    this.supplied = OccluderSet.of(occluders);
    this.distances = distances;
    this.survey = survey;
  }

  /** Does the work on the initial shape at a position. Earlier positions must have begun before. */
  public <T> T during(int position, Supplier<T> work) {
    surveys.begin(position);
    try {
      return work.get();
    } finally {
      surveys.end(position);
    }
  }

  /** Whether rules have asked about neighbours, and a later shape would have to survey this one. */
  public boolean wantsSurveyOf(int position) {
    Members known = members;
    return known != null
        && !surveys.holds(position)
        && known.inOrder.get(position).lastAsker() > position;
  }

  /** Takes what others see of an initial shape whose queries found no neighbour. */
  public void offer(int position, OccluderSet scene) {
    surveys.keep(position, scene, position, members().inOrder.get(position).lastAsker());
  }

  /** The solids with a label that every shape of the initial shape at a position sees. */
  OccluderIndex solidsAround(int position, String label) {
    return OccluderIndex.join(
        around(position, distances.occlusion()).map(scene -> scene.solids(label)).toList());
  }

  /** The further solids that a shape sees because it reaches out of its initial shape. */
  OccluderIndex solidsBeyond(int position, String label, Bounds asker) {
    return OccluderIndex.join(
        beyond(position, asker, distances.occlusion()).map(scene -> scene.solids(label)).toList());
  }

  private Stream<OccluderSet> around(int position, double reach) {
    Stream<Member> others = near(planOf(position), reach).filter(it -> it.position != position);
    return Stream.concat(Stream.of(supplied), others.map(it -> it.sceneFor(position)));
  }

  private Stream<OccluderSet> beyond(int position, Bounds asker, double reach) {
    return near(inPlan(asker), reach)
        .filter(other -> BoxTree.gap(planOf(position), other.plan) > reach)
        .map(it -> it.sceneFor(position));
  }

  NeighbourDistances distances() {
    return distances;
  }

  /** Whether there is no other initial shape. */
  boolean isLonely() {
    return shapes.size() < 2;
  }

  /** Whether a box reaches out of the initial shape at a position, as seen from above. */
  boolean leaves(int position, Bounds box) {
    Bounds lot = planOf(position);
    return box.min().x() < lot.min().x()
        || box.max().x() > lot.max().x()
        || box.min().z() < lot.min().z()
        || box.max().z() > lot.max().z();
  }

  private Stream<Member> near(Bounds plan, double reach) {
    return members().index.near(plan, reach).stream()
        .filter(other -> BoxTree.gap(plan, other.plan) <= reach);
  }

  private Bounds planOf(int position) {
    return members().inOrder.get(position).plan;
  }

  /** A box as seen from above. */
  public static Bounds inPlan(Bounds box) {
    return new Bounds(box.min().with(Axis.Y, 0), box.max().with(Axis.Y, 0));
  }

  /** The sum of a measure over the labelled shapes that a shape sees of other initial shapes. */
  int sum(int position, Supplier<Bounds> asker, ToIntFunction<OccluderSet> measure) {
    if (Double.isFinite(distances.context())) {
      return inContext(position, asker.get()).mapToInt(measure).sum();
    }
    Labels known = labels();
    return measure.applyAsInt(known.all) - measure.applyAsInt(known.byMember.get(position));
  }

  double distance(int position, String label, OrientedBox from) {
    Stream<OccluderSet> scenes =
        Double.isFinite(distances.context())
            ? inContext(position, from.bounds())
            : Stream.of(labels().all);
    return scenes
        .mapToDouble(scene -> scene.distance(label, from, occluder -> occluder.owner() != position))
        .min()
        .orElseThrow();
  }

  private Stream<OccluderSet> inContext(int position, Bounds asker) {
    asksForContext = true;
    return Stream.concat(
        around(position, distances.context()), beyond(position, asker, distances.context()));
  }

  private synchronized Labels labels() {
    if (labels != null) {
      return labels;
    }
    List<OccluderShape> all = new ArrayList<>(supplied.labelled());
    List<OccluderSet> byMember = new ArrayList<>();
    for (Member member : members().inOrder) {
      List<OccluderShape> own = member.sceneFor(-1).labelled();
      all.addAll(own);
      byMember.add(new OccluderSet(own));
    }
    labels = new Labels(new OccluderSet(all), byMember);
    return labels;
  }

  private Members members() {
    Members known = members;
    return known != null ? known : indexMembers();
  }

  private synchronized Members indexMembers() {
    if (members == null) {
      List<Member> all = new ArrayList<>();
      shapes.forEach(shape -> all.add(new Member(shape, all.size())));
      List<Member> placed = all.stream().filter(it -> it.plan.size().isFinite()).toList();
      members = new Members(all, new BoxTree<>(placed, member -> member.plan));
    }
    return members;
  }
}
