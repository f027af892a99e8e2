package org.cga.runtime.internal.context;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Occluder;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.internal.geometry.contact.OrientedBox;
import org.cga.runtime.internal.geometry.spatial.BoxTree;

/**
 * The initial shapes of one generation, as they see each other. Nothing is indexed or derived until
 * a rule asks. Thread-safe.
 */
public final class Neighbourhood {
  /** Derives an initial shape while its queries see no neighbours. */
  public interface Survey {
    Scene of(InitialShape shape, int position);
  }

  /** An initial shape, whose scene is derived again if memory has run short. */
  private final class Member {
    private final InitialShape shape;
    private final int position;
    private final Bounds plan;
    private SoftReference<Scene> scene = new SoftReference<>(null);

    Member(InitialShape shape, int position) {
      this.shape = shape;
      this.position = position;
      Bounds bounds = shape.geometry().bounds();
      this.plan = new Bounds(bounds.min().with(Axis.Y, 0), bounds.max().with(Axis.Y, 0));
    }

    synchronized Scene scene() {
      Scene known = scene.get();
      if (known == null) {
        known = survey.of(shape, position).forNeighbours();
        scene = new SoftReference<>(known);
      }
      return known;
    }
  }

  private record Members(List<Member> inOrder, BoxTree<Member> index) {}

  /** The labelled shapes of all members and of the caller, and those of each member. */
  private record Labels(Scene all, List<Scene> byMember) {}

  private final List<InitialShape> shapes;
  private final Scene supplied;
  private final double reach;
  private final Survey survey;
  private Members members;
  private Labels labels;

  /** Occlusion queries see the shapes whose bounds, in plan, are at most {@code reach} away. */
  public Neighbourhood(
      List<InitialShape> shapes, List<Occluder> occluders, double reach, Survey survey) {
    this.shapes = shapes;
    this.supplied = Scene.of(occluders);
    this.reach = reach;
    this.survey = survey;
  }

  /** The solids with a label around the initial shape at a position. */
  Solids solidsAround(int position, String label) {
    Bounds plan = members().inOrder.get(position).plan;
    List<Scene> scenes = new ArrayList<>(List.of(supplied));
    for (Member other : members().index.near(plan, reach)) {
      if (other.position != position && BoxTree.gap(plan, other.plan) <= reach) {
        scenes.add(other.scene());
      }
    }
    return Solids.join(scenes.stream().map(scene -> scene.solids(label)).toList());
  }

  /** A measure of all labelled shapes, less that of those of one initial shape. */
  int countWithout(int position, ToIntFunction<Scene> measure) {
    Labels known = labels();
    return measure.applyAsInt(known.all) - measure.applyAsInt(known.byMember.get(position));
  }

  double distance(int position, String label, OrientedBox from) {
    return labels().all.distance(label, from, witness -> witness.owner() != position);
  }

  private synchronized Labels labels() {
    if (labels != null) {
      return labels;
    }
    List<Witness> all = new ArrayList<>(supplied.labelled());
    List<Scene> byMember = new ArrayList<>();
    for (Member member : members().inOrder) {
      List<Witness> own = member.scene().labelled();
      all.addAll(own);
      byMember.add(new Scene(own));
    }
    labels = new Labels(new Scene(all), byMember);
    return labels;
  }

  private synchronized Members members() {
    if (members == null) {
      List<Member> all = new ArrayList<>();
      shapes.forEach(shape -> all.add(new Member(shape, all.size())));
      List<Member> placed = all.stream().filter(it -> it.plan.size().isFinite()).toList();
      members = new Members(all, new BoxTree<>(placed, member -> member.plan));
    }
    return members;
  }
}
