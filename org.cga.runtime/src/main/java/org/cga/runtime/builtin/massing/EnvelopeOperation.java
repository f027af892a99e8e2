package org.cga.runtime.builtin.massing;

import static org.cga.runtime.catalog.Parameter.number;
import static org.cga.runtime.catalog.Parameter.selector;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.cga.runtime.builtin.component.FaceEdges;
import org.cga.runtime.builtin.component.StreetSide;
import org.cga.runtime.builtin.scope.Refit;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Declaration;
import org.cga.runtime.catalog.Keyword;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.closure.Candidate;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.panel.BaseFace;
import org.cga.runtime.geometry.panel.BodyBuilder;
import org.cga.runtime.geometry.panel.FaceRole;
import org.cga.runtime.geometry.roof.Envelope;
import org.cga.runtime.geometry.roof.Envelope.Profile;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.shape.History;
import org.cga.runtime.value.FloatArray;
import org.cga.runtime.value.ValueType;

/** {@code envelope}. */
final class EnvelopeOperation {
  private enum Direction implements Keyword {
    NORMAL("normal"),
    WORLD_UP("world.up");

    private final String keyword;

    Direction(String keyword) {
      this.keyword = keyword;
    }

    @Override
    public String keyword() {
      return keyword;
    }
  }

  /** The groups of edges that each signature gives a base height and an angle for. */
  private static final List<List<StreetSide>> SIGNATURES =
      List.of(
          List.of(StreetSide.FRONT),
          List.of(StreetSide.FRONT, StreetSide.BACK),
          List.of(StreetSide.FRONT, StreetSide.BACK, StreetSide.SIDE),
          List.of(StreetSide.FRONT, StreetSide.BACK, StreetSide.RIGHT, StreetSide.LEFT));

  private static final Parameter DIRECTION = selector("direction", Direction.class);
  private static final Parameter MAX_HEIGHT = number("maxHeight");

  private EnvelopeOperation() {}

  static void declare(Catalog.Builder catalog) {
    Declaration envelope =
        catalog
            .operation(
                "envelope",
                "Builds on each face a volume whose sides rise to a base height and then lean"
                    + " inwards at an angle, up to a level top. Edges are told apart as by the"
                    + " street selectors, or get their values from two arrays; the others, and"
                    + " those of holes, stay upright.")
            .example("envelope(normal, 24, 12, 60, 9, 45)");
    for (List<StreetSide> groups : SIGNATURES) {
      envelope.does(
          call -> byStreet(call, call.selector(0, Direction.class), 1, groups),
          parameters(groups, DIRECTION, MAX_HEIGHT));
    }
    envelope.does(
        EnvelopeOperation::byEdge,
        DIRECTION,
        MAX_HEIGHT,
        Parameter.of("baseHeights", ValueType.FLOAT_ARRAY),
        Parameter.of("angles", ValueType.FLOAT_ARRAY));
    for (List<StreetSide> groups : SIGNATURES) {
      envelope
          .does(call -> byStreet(call, Direction.NORMAL, 0, groups), parameters(groups, MAX_HEIGHT))
          .deprecated("write envelope(normal, ...)");
    }
  }

  private static Parameter[] parameters(List<StreetSide> groups, Parameter... leading) {
    List<Parameter> parameters = new ArrayList<>(List.of(leading));
    for (StreetSide group : groups) {
      String name = group.name().toLowerCase(Locale.ROOT);
      parameters.add(number(name + "BaseHeight"));
      parameters.add(number(name + "Angle"));
    }
    return parameters.toArray(Parameter[]::new);
  }

  private static void byStreet(
      Call call, Direction direction, int heightIndex, List<StreetSide> groups) {
    List<Profile> profiles = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      int index = heightIndex + 1 + 2 * i;
      profiles.add(new Profile(call.finite(index), call.finite(index + 1)));
    }
    List<Candidate> edges = FaceEdges.of(call, 0);
    build(
        call,
        direction,
        call.finite(heightIndex),
        edge -> {
          for (int group = 0; group < groups.size(); group++) {
            if (edges.get(edge).is(groups.get(group))) {
              return profiles.get(group);
            }
          }
          return Profile.UPRIGHT;
        });
  }

  private static void byEdge(Call call) {
    FloatArray heights = call.numbers(2);
    FloatArray angles = call.numbers(3);
    build(
        call,
        call.selector(0, Direction.class),
        call.finite(1),
        edge -> {
          double angle = edge < angles.size() ? angles.get(edge) : Profile.UPRIGHT.degrees();
          return new Profile(finite(call, heights.get(edge)), finite(call, angle));
        });
  }

  private static double finite(Call call, double element) {
    if (Double.isFinite(element)) {
      return element;
    }
    call.warn(
        RunCode.NOT_FINITE, "an array of 'envelope' holds nan or an infinity; 0 is used instead");
    return 0;
  }

  /** Edges are counted face by face, and in each face ring by ring. */
  private static void build(
      Call call, Direction direction, double maxHeight, IntFunction<Profile> profileOfEdge) {
    if (!Massing.hasFaces(call)) {
      return;
    }
    Mesh mesh = Massing.untagged(call.shape(), "envelope");
    Vec3 worldUp = call.shape().localUp();
    BodyBuilder bodies = new BodyBuilder(EnvelopeOperation::tagsOf);
    int firstEdge = 0;
    for (Face face : mesh.faces()) {
      call.derivation().budget().stopIfCancelled();
      List<Profile> profiles = new ArrayList<>();
      for (int edge = 0; edge < face.outline().size(); edge++) {
        profiles.add(profileOfEdge.apply(firstEdge + edge));
      }
      firstEdge += face.corners().size();
      if (direction == Direction.NORMAL) {
        Envelope.add(bodies, BaseFace.of(mesh, face), profiles, maxHeight);
      } else if (mesh.normal(face).dot(worldUp) >= 0) {
        Envelope.add(bodies, BaseFace.along(mesh, face, worldUp), profiles, maxHeight);
      } else {
        // Turning a face over keeps its first edge and reverses the others.
        Collections.reverse(profiles.subList(1, profiles.size()));
        Envelope.add(bodies, BaseFace.along(mesh, face.reversed(), worldUp), profiles, maxHeight);
      }
    }
    call.setShape(History.detached(Refit.scope(call.shape(), bodies.build(), Rotation.NONE)));
  }

  private static Tags tagsOf(FaceRole part) {
    return Tags.of(
        switch (part) {
          case BOTTOM -> "envelope.bottom";
          case WALL -> "envelope.side.base";
          case HOLE_WALL -> "envelope.side.inner";
          case SLOPE -> "envelope.side.slope";
          case TOP -> "envelope.top";
        });
  }
}
