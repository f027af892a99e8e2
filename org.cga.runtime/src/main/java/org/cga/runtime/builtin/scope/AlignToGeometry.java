package org.cga.runtime.builtin.scope;

import static org.cga.runtime.catalog.Parameter.number;
import static org.cga.runtime.catalog.Parameter.selector;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Implementation;
import org.cga.runtime.catalog.Keyword;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.catalog.Selectors;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;

/** {@code alignScopeToGeometry}. Among equally good faces or edges the first is taken. */
final class AlignToGeometry {
  private enum Up {
    Y_UP,
    Z_UP
  }

  private enum Choice implements Keyword {
    WORLD_LOWEST,
    LARGEST,
    ANY,
    LONGEST,
    AUTO;

    @Override
    public String keyword() {
      return Keyword.dotted(this);
    }
  }

  /** An edge with the normal of its face. A loose point is an edge without length. */
  private record Side(Vec3 start, Vec3 end, Vec3 normal) {}

  /** A face, or all the loose parts of a mesh without faces. */
  private record Ring(List<Side> sides, double area) {}

  private final Call call;
  private final Mesh mesh;
  private final Vec3 worldUp;

  private AlignToGeometry(Call call) {
    this.call = call;
    this.mesh = call.shape().localMesh();
    this.worldUp = call.shape().localUp();
  }

  static void declare(Catalog.Builder catalog) {
    Parameter up = selector("upAxis", Up.class);
    Parameter faceIndex = number("faceIndex");
    Parameter edgeIndex = number("edgeIndex");
    Parameter face =
        selector("faceSelector", Selectors.of(Choice.WORLD_LOWEST, Choice.LARGEST, Choice.ANY));
    Parameter edge = selector("edgeSelector", Selectors.of(Choice.WORLD_LOWEST, Choice.LONGEST));
    catalog
        .operation(
            "alignScopeToGeometry",
            "Lays the x axis of the scope and the pivot along an edge, and the y or z axis along the normal of its face. The pivot moves to the start of the edge; the geometry stays put.")
        .example("alignScopeToGeometry(zUp, any, longest)")
        .does(aligning(it -> it.edgeAt(it.faceAt(1), 2)), up, faceIndex, edgeIndex)
        .does(aligning(it -> it.edgeAt(it.chosenFace(), 2)), up, face, edgeIndex)
        .does(aligning(it -> it.chosenEdge(it.faceAt(1))), up, faceIndex, edge)
        .does(aligning(it -> it.chosenEdge(it.chosenFace())), up, face, edge)
        .does(aligning(it -> it.edgeAt(it.ring(0).sides, 1)), up, edgeIndex)
        .deprecated("write alignScopeToGeometry(upAxis, 0, edgeIndex)")
        .does(
            aligning(AlignToGeometry::automaticEdge),
            up,
            selector("edgeSelector", Selectors.of(Choice.AUTO)))
        .deprecated("write alignScopeToGeometry(upAxis, any, world.lowest)");
  }

  private static Implementation.Effect aligning(Function<AlignToGeometry, Side> choose) {
    return call -> {
      if (!call.shape().unitMesh().isEmpty()) {
        AlignToGeometry alignment = new AlignToGeometry(call);
        alignment.alignTo(choose.apply(alignment));
      }
    };
  }

  private void alignTo(Side side) {
    boolean isYUp = call.selector(0, Up.class) == Up.Y_UP;
    Vec3 direction = side.end.minus(side.start);
    Vec3 x = direction.length() > Tolerances.SAME_POINT ? direction : Vec3.UNIT_X;
    Vec3 presentUp = isYUp ? Vec3.UNIT_Y : Vec3.UNIT_Z;
    Vec3 normal =
        side.normal.length() > 0 ? side.normal : presentUp.perpendicularPart(x.normalized());
    Rotation axes = isYUp ? Rotation.withY(normal, x) : Rotation.withZ(normal, x);
    call.setShape(Refit.pivot(call.shape(), mesh, new Frame(side.start, axes)));
  }

  private List<Side> faceAt(int argument) {
    return ring(Math.floorMod(call.integer(argument), ringCount())).sides;
  }

  private List<Side> chosenFace() {
    return switch (call.selector(1, Choice.class)) {
      case LARGEST -> best(rings(), Ring::area).sides;
      case WORLD_LOWEST -> best(rings(), ring -> -meanHeight(ring.sides)).sides;
      default -> allSides();
    };
  }

  private Side edgeAt(List<Side> sides, int argument) {
    return sides.get(Math.floorMod(call.integer(argument), sides.size()));
  }

  private Side chosenEdge(List<Side> sides) {
    return call.selector(2, Choice.class) == Choice.LONGEST ? longest(sides) : lowest(sides);
  }

  /** The lowest edge, or of level geometry the longest. */
  private Side automaticEdge() {
    List<Side> sides = allSides();
    Side lowest = lowest(sides);
    boolean isLevel =
        sides.stream().allMatch(side -> height(side) - height(lowest) < Tolerances.SAME_POINT);
    return isLevel ? longest(sides) : lowest;
  }

  private Side lowest(List<Side> sides) {
    List<Side> withLength =
        sides.stream()
            .filter(side -> side.start.distanceTo(side.end) > Tolerances.SAME_POINT)
            .toList();
    return best(withLength.isEmpty() ? sides : withLength, side -> -height(side));
  }

  private static Side longest(List<Side> sides) {
    return best(sides, side -> side.start.distanceTo(side.end));
  }

  private double height(Side side) {
    return side.start.towards(side.end, 0.5).dot(worldUp);
  }

  private double meanHeight(List<Side> sides) {
    return sides.stream().mapToDouble(this::height).average().orElseThrow();
  }

  private static <T> T best(List<T> candidates, ToDoubleFunction<T> score) {
    T best = candidates.get(0);
    double bestScore = score.applyAsDouble(best);
    for (T candidate : candidates) {
      double candidateScore = score.applyAsDouble(candidate);
      if (candidateScore > bestScore + Tolerances.SAME_POINT) {
        best = candidate;
        bestScore = candidateScore;
      }
    }
    return best;
  }

  private List<Side> allSides() {
    return rings().stream().flatMap(ring -> ring.sides.stream()).toList();
  }

  private List<Ring> rings() {
    return IntStream.range(0, ringCount()).mapToObj(this::ring).toList();
  }

  private int ringCount() {
    return Math.max(1, mesh.faces().size());
  }

  private Ring ring(int index) {
    List<Side> sides = new ArrayList<>();
    if (mesh.faces().isEmpty()) {
      mesh.looseEdges()
          .forEach(edge -> sides.add(side(edge.start(), edge.end(), edge.start().normal())));
      mesh.loosePoints().forEach(point -> sides.add(side(point, point, point.normal())));
      return new Ring(sides, 0);
    }
    Face face = mesh.faces().get(index);
    Vec3 normal = mesh.normal(face);
    List<Corner> outline = face.outline();
    for (int corner = 0; corner < outline.size(); corner++) {
      sides.add(side(outline.get(corner), outline.get((corner + 1) % outline.size()), normal));
    }
    return new Ring(sides, mesh.area(face));
  }

  private Side side(Corner start, Corner end, Vec3 normal) {
    return new Side(mesh.position(start), mesh.position(end), normal);
  }
}
