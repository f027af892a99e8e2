package org.cga.runtime.builtin.component;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.LooseEdge;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.tags.TagQuery;
import org.cga.runtime.value.BoolArray;
import org.cga.runtime.value.FloatArray;
import org.cga.runtime.value.StringArray;
import org.cga.runtime.value.Value;

/** {@code edgeAttr.*}, {@code streetWidth} and {@code setTagsFromEdgeAttrs}. */
final class EdgeAttributes {
  private static final String PREFIX = "/edgeattr/";

  private EdgeAttributes() {}

  static void declare(Catalog.Builder catalog) {
    Parameter name = Parameter.string("attributeName");
    String source =
        " that an edge attribute has on the edge of the initial shape that this shape looks at; ";
    catalog
        .function("edgeAttr.getFloat", "The number" + source + "0 if there is none.")
        .example("edgeAttr.getFloat(\"streetwidths\")")
        .givesNumber(call -> sample(call, FloatArray.class, FloatArray::get, 0.0), name);
    catalog
        .function("edgeAttr.getString", "The string" + source + "empty if there is none.")
        .example("edgeAttr.getString(\"orientations\")")
        .givesString(call -> sample(call, StringArray.class, StringArray::get, ""), name);
    catalog
        .function("edgeAttr.getBool", "The bool" + source + "false if there is none.")
        .example("edgeAttr.getBool(\"onWater\")")
        .givesBool(call -> sample(call, BoolArray.class, BoolArray::get, false), name);
    catalog
        .function(
            "streetWidth",
            "The width of the street at an edge of the initial shape; 0 if there is none.")
        .example("streetWidth(0)")
        .givesNumber(
            call ->
                LotOutline.streetWidths(call.derivation())
                    .map(widths -> widths.get(call.integer(0)))
                    .orElse(0.0),
            Parameter.number("edgeIndex"));
    catalog
        .operation(
            "setTagsFromEdgeAttrs",
            "Tags each edge with edgeattr.NAME.VALUE for every string edge attribute of the initial shape.")
        .example("setTagsFromEdgeAttrs()")
        .does(EdgeAttributes::setTags);
  }

  private static <A, T> T sample(
      Call call, Class<A> type, BiFunction<A, Integer, T> element, T fallback) {
    Value attribute = call.derivation().initialShape().attributes().get(PREFIX + call.string(0));
    if (!type.isInstance(attribute)) {
      return fallback;
    }
    Mesh mesh = call.shape().objectMesh();
    OptionalInt edge =
        LotOutline.of(call.derivation()).edgeFacedBy(mesh.positions(), averageNormal(mesh));
    return edge.isPresent() ? element.apply(type.cast(attribute), edge.getAsInt()) : fallback;
  }

  /** Zero where the normals cancel out, as on a solid. */
  private static Vec3 averageNormal(Mesh mesh) {
    List<Vec3> normals = new ArrayList<>();
    mesh.faces().forEach(face -> normals.add(mesh.areaVector(face)));
    mesh.looseEdges().forEach(edge -> normals.add(edge.start().normal()));
    mesh.loosePoints().forEach(point -> normals.add(point.normal()));
    Vec3 sum = normals.stream().reduce(Vec3.ZERO, Vec3::plus);
    double total = normals.stream().mapToDouble(Vec3::length).sum();
    return sum.length() > total * Tolerances.PARALLEL ? sum.normalized() : Vec3.ZERO;
  }

  private static void setTags(Call call) {
    Map<String, StringArray> attributes = new LinkedHashMap<>();
    for (Map.Entry<String, Value> attribute :
        call.derivation().initialShape().attributes().entrySet()) {
      if (attribute.getKey().startsWith(PREFIX)
          && attribute.getValue() instanceof StringArray values) {
        attributes.put(attribute.getKey().substring(PREFIX.length()), values);
      }
    }
    if (attributes.isEmpty()) {
      return;
    }
    Iterator<Component> edges =
        new ComponentSplit(call, true).components(ComponentKind.FE).iterator();
    UnaryOperator<Corner> tagNextEdge =
        start ->
            start.withEdgeTags(start.edgeTags().plus(tagsAt(edges.next().lotEdge(), attributes)));
    Mesh mesh = call.shape().unitMesh();
    MeshBuilder tagged = new MeshBuilder();
    IntStream.range(0, mesh.positions().size()).forEach(tagged.copierFrom(mesh)::vertex);
    for (Face face : mesh.faces()) {
      List<List<Corner>> rings =
          face.rings().stream().map(ring -> ring.stream().map(tagNextEdge).toList()).toList();
      tagged.addFace(Face.ofRings(rings, face.surface()));
    }
    mesh.looseEdges()
        .forEach(
            edge ->
                tagged.addLooseEdge(new LooseEdge(tagNextEdge.apply(edge.start()), edge.end())));
    mesh.loosePoints().forEach(tagged::addLoosePoint);
    call.setShape(call.shape().withUnitMesh(tagged.build()));
  }

  private static Tags tagsAt(OptionalInt lotEdge, Map<String, StringArray> attributes) {
    List<String> names = new ArrayList<>();
    attributes.forEach(
        (name, values) -> {
          String value = values.get(lotEdge.orElse(-1));
          if (!value.isEmpty()) {
            names.add(TagQuery.asTag("edgeattr." + name + "." + value));
          }
        });
    return new Tags(names);
  }
}
