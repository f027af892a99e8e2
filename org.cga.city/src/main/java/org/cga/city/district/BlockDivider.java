package org.cga.city.district;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cga.city.block.LotSettings;
import org.cga.city.network.CrossSection;
import org.cga.city.plane.BoxIndex;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Memo;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.GeometryException;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.value.FloatArray;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;
import org.locationtech.jts.geom.Polygon;

/** Divides blocks that are given as shapes, such as the polygons of a map. Not thread-safe. */
public final class BlockDivider {
  /**
   * How one block is divided.
   *
   * @param streetWidth that of all its edges, unless it has a {@code streetWidth} of its own
   */
  public record Settings(LotSettings lots, double streetWidth, int seed) {}

  /**
   * The properties that lots do not inherit: those that say which shape a block is, and its values
   * for edges and corners. In a map of the lots, an inherited key would be taken for that of each.
   */
  private static final Pattern OWN =
      Pattern.compile("startRule|shapeType|streetWidth|/.*|(?i:name|f?id|(osm|object|global)_?id)");

  /** The cosine of the steepest slope that is still land. */
  private static final double LEAST_LEVEL = 0.5;

  private record Side(Edge edge, double streetWidth) {}

  private record Border(BoxIndex<Side> sides) implements Parcelling.Frontage {
    private static final double NEAR = 0.01;

    @Override
    public boolean hasStreetAt(Vec2 place) {
      return widthAt(place) > 0;
    }

    @Override
    public CrossSection streetAt(Vec2 place) {
      return CrossSection.ofWidth(widthAt(place), "");
    }

    private double widthAt(Vec2 place) {
      return sides.near(Shapes2d.point(place), NEAR).stream()
          .min(Comparator.comparingDouble(side -> side.edge.distanceTo(place)))
          .map(Side::streetWidth)
          .orElse(0.0);
    }
  }

  private final ShapeRegister register;

  /** All blocks lie on the map of this place. */
  public BlockDivider(Optional<Georeference> place) {
    register = new ShapeRegister(place);
  }

  /**
   * The lots of a shape, each face of which is a block. They lie in its plane and have its
   * properties, but for its name, its keys and its values for edges. What cannot be divided is
   * among them as a shape that fails.
   *
   * @param settingsOf takes the number of a block
   */
  public List<InitialShape> lotsOf(InitialShape block, IntFunction<Settings> settingsOf) {
    Mesh mesh = block.geometry();
    if (block.failure().isPresent()) {
      return List.of(block);
    }
    if (mesh.faces().isEmpty() || !mesh.faces().stream().allMatch(face -> isLand(mesh, face))) {
      return List.of(
          block.toBuilder()
              .failure(RunCode.BLOCK.id(), "it is no block, since it is not a piece of ground")
              .build());
    }
    Vec3 anyPoint = mesh.positions().get(0);
    Vec2 zero = new Vec2(Math.rint(anyPoint.x()), Math.rint(-anyPoint.z()));
    List<InitialShape> lots = new ArrayList<>();
    for (Face face : mesh.faces()) {
      List<List<Vec2>> rings =
          Shapes2d.planOf(mesh, face).stream()
              .map(ring -> ring.stream().map(point -> point.minus(zero)).toList())
              .toList();
      for (Polygon land : Shapes2d.mended(rings)) {
        for (Parcelling part : Parcelling.of(land, zero, register)) {
          Settings settings = settingsOf.apply(part.number());
          lotsOf(
                  part,
                  settings,
                  borderOf(block, settings.streetWidth),
                  level -> inPlaneOf(mesh, face, level))
              .forEach(lot -> lots.add(heir(lot, block)));
        }
      }
    }
    return lots;
  }

  private List<InitialShape> lotsOf(
      Parcelling part, Settings settings, Border border, UnaryOperator<Mesh> raise) {
    try {
      Parcelling.Parcels parcels =
          part.divide(
              settings.lots, settings.seed, border, Shapes2d.together(List.of()), new Memo());
      return part.lotsOf(parcels, raise, register);
    } catch (GeometryException failure) {
      return List.of(part.lost(failure, register));
    }
  }

  private static boolean isLand(Mesh mesh, Face face) {
    Vec3 area = mesh.areaVector(face);
    return Math.abs(area.y()) > LEAST_LEVEL * area.length();
  }

  /** One number is the width of all edges, and edges beyond the end of a list have no street. */
  private static Border borderOf(InitialShape block, double usualWidth) {
    Mesh mesh = block.geometry();
    List<Edge> edges =
        mesh.faces().stream()
            .flatMap(it -> Edge.ofRings(Shapes2d.planOf(mesh, it)).stream())
            .toList();
    double[] widths =
        Optional.ofNullable(block.attributes().get("streetWidth"))
            .flatMap(given -> given.convertTo(ValueType.FLOAT_ARRAY))
            .map(given -> ((FloatArray) given).toArray())
            .orElse(new double[] {usualWidth});
    List<Side> sides =
        IntStream.range(
                0, widths.length == 1 ? edges.size() : Math.min(widths.length, edges.size()))
            .mapToObj(edge -> new Side(edges.get(edge), widths[widths.length == 1 ? 0 : edge]))
            .toList();
    return new Border(new BoxIndex<>(sides, side -> side.edge.line()));
  }

  private static Mesh inPlaneOf(Mesh block, Face face, Mesh level) {
    List<Vec3> corners = block.positionsOf(face.outline());
    Vec3 middle = corners.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / corners.size());
    Vec3 normal = block.areaVector(face);
    return level.withPositions(
        level.positions().stream()
            .map(point -> point.with(Axis.Y, middle.minus(point).dot(normal) / normal.y()))
            .toList());
  }

  private static InitialShape heir(InitialShape lot, InitialShape block) {
    Map<String, Value> inherited = new LinkedHashMap<>(block.attributes());
    inherited.keySet().removeIf(OWN.asMatchPredicate());
    block.id().ifPresent(id -> inherited.put("blockId", Value.of(id)));
    return lot.toBuilder().attributes(inherited).build();
  }
}
