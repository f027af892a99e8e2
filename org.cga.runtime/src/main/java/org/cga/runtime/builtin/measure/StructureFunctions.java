package org.cga.runtime.builtin.measure;

import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cga.runtime.builtin.scatter.Scatter;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Surface;
import org.cga.runtime.geometry.planar.CornerAngles;
import org.cga.runtime.geometry.topology.Topology;
import org.cga.runtime.material.MaterialText;
import org.cga.runtime.value.StringArray;
import org.cga.runtime.value.ValueType;

/** Counts of components, names of groups and materials, and tests of form. */
final class StructureFunctions {
  private StructureFunctions() {}

  static void declare(Catalog.Builder catalog) {
    declareCounts(catalog);
    declareTests(catalog);
    catalog
        .function("geometry.groups", "The names of the geometry's groups, in the order of comp(g).")
        .gives(ValueType.STRING_ARRAY, StructureFunctions::groups);
    catalog
        .function(
            "geometry.materials", "The names of the geometry's materials, in the order of comp(m).")
        .gives(
            ValueType.STRING_ARRAY,
            call -> names(call, Surface::material, material -> material.get(MaterialText.NAME)));
  }

  private static StringArray groups(Call call) {
    return call.shape().unitMesh().equals(Scatter.POINT)
        ? StringArray.of("builtin:point")
        : names(call, Surface::group, group -> groupName(call, group));
  }

  /** What comes from the initial shape, and has no group, is named after it. */
  private static String groupName(Call call, String group) {
    return group.isEmpty() && !call.shape().isInstanced()
        ? call.derivation().initialShape().name()
        : group;
  }

  private static void declareCounts(Catalog.Builder catalog) {
    catalog
        .function("geometry.nFaces", "The number of faces.")
        .givesNumber(call -> call.shape().unitMesh().faces().size());
    catalog
        .function("geometry.nEdges", "The number of edges; one that faces share counts once.")
        .givesNumber(call -> Topology.of(call.shape().unitMesh()).edges().size());
    catalog
        .function("geometry.nVertices", "The number of vertices; one that faces share counts once.")
        .givesNumber(call -> call.shape().unitMesh().positions().size());
    catalog
        .function("geometry.nHoles", "The number of holes in all faces.")
        .givesNumber(
            call ->
                call.shape().unitMesh().faces().stream()
                    .mapToInt(face -> face.holes().size())
                    .sum());
  }

  private static void declareTests(Catalog.Builder catalog) {
    Parameter tolerance = Parameter.number("tolerance");
    catalog
        .function(
            "geometry.isClosedSurface",
            "Whether there are faces, and each edge belongs to exactly two.")
        .givesBool(call -> Topology.of(call.shape().unitMesh()).isClosed());
    catalog
        .function(
            "geometry.isConcave", "Whether any face has a hole or a corner that turns inwards.")
        .givesBool(StructureFunctions::isConcave);
    catalog
        .function(
            "geometry.isPlanar",
            "Whether there are faces, and each is flat within a tolerance in degrees.")
        .example("geometry.isPlanar(0.25)")
        .givesBool(
            call ->
                allFaces(call, (mesh, face) -> CornerAngles.isPlanar(mesh, face, call.number(0))),
            tolerance);
    catalog
        .function(
            "geometry.isRectangular",
            "Whether there are faces, and each has four corners that are square within a tolerance in degrees.")
        .example("geometry.isRectangular(5)")
        .givesBool(
            call ->
                allFaces(
                    call, (mesh, face) -> CornerAngles.isRectangular(mesh, face, call.number(0))),
            tolerance);
    catalog
        .function(
            "geometry.isInstanced",
            "Whether the geometry is an inserted asset that nothing has cut or changed.")
        .givesBool(call -> call.shape().isInstanced());
  }

  private static boolean isConcave(Call call) {
    Mesh mesh = call.shape().localMesh();
    return mesh.faces().stream().anyMatch(face -> CornerAngles.isConcave(mesh, face));
  }

  private static boolean allFaces(Call call, BiPredicate<Mesh, Face> test) {
    Mesh mesh = call.shape().localMesh();
    return !mesh.faces().isEmpty() && mesh.faces().stream().allMatch(face -> test.test(mesh, face));
  }

  private static <K> StringArray names(
      Call call, Function<Surface, K> keyOf, Function<K, String> nameOf) {
    Stream<K> keys =
        call.shape().unitMesh().faces().stream().map(Face::surface).map(keyOf).distinct();
    return StringArray.of(keys.map(nameOf).toArray(String[]::new));
  }
}
