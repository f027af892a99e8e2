package org.cga.formats.tree;

import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cga.formats.gis.crs.CoordinateSystem;
import org.cga.formats.gis.crs.MapTransform;
import org.cga.formats.internal.read.JsonPart;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Report;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.builtin.material.MaterialAttribute;
import org.cga.runtime.builtin.material.MaterialTable;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.Texture;
import org.cga.runtime.resource.EmbeddedResource;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.Value;

/** Takes the records of a file in their order, and keeps those that later ones may name. */
final class RecordReader {
  private final Resource file;
  private final Consumer<Model> models;
  private final List<Resource> sources = new ArrayList<>();
  private final List<Resource> images = new ArrayList<>();
  private final List<Material> materials = new ArrayList<>();
  private final List<Mesh> meshes = new ArrayList<>();
  private final List<Map<String, Value>> attributes = new ArrayList<>();
  private final Map<List<String>, Georeference> places = new HashMap<>();

  /** Those of the model that comes next. */
  private final List<StoredShape> shapes = new ArrayList<>();

  RecordReader(Resource file, Consumer<Model> models) {
    this.file = file;
    this.models = models;
  }

  void take(JsonPart record) throws FormatException {
    Map<String, JsonPart> members = record.members();
    if (members.size() != 1) {
      throw record.failure("must have one member, which names its kind");
    }
    String kind = members.keySet().iterator().next();
    JsonPart json = members.get(kind);
    switch (kind) {
      case "source" -> sources.add(source(json.get("path").text()));
      case "image" -> images.add(image(json));
      case "material" -> materials.add(material(json));
      case "mesh" -> meshes.add(MeshJson.mesh(json, materials));
      case "attributes" -> attributes.add(ValueJson.values(json));
      case "shape" -> shapes.add(shape(json));
      case "model" -> {
        models.accept(model(json));
        shapes.clear();
      }
      default -> throw json.failure("is no kind of record");
    }
  }

  void finish() throws FormatException {
    if (!shapes.isEmpty()) {
      throw new FormatException(file, "its last shapes belong to no model");
    }
  }

  private Resource source(String path) {
    return new StoredFile(file, path, path.substring(path.lastIndexOf('/') + 1), Optional.empty());
  }

  private Resource image(JsonPart json) throws FormatException {
    byte[] bytes;
    try {
      bytes = Base64.getDecoder().decode(json.get("base64").text());
    } catch (IllegalArgumentException damaged) {
      throw json.get("base64").failure("is damaged");
    }
    Resource content =
        new EmbeddedResource(file, "image" + images.size(), json.get("extension").text(), bytes);
    return new StoredFile(
        file, json.get("path").text(), json.get("name").text(), Optional.of(content));
  }

  private Material material(JsonPart json) throws FormatException {
    Material material = Material.DEFAULT;
    for (Map.Entry<String, JsonPart> member : json.members().entrySet()) {
      MaterialAttribute attribute = MaterialTable.attributes().get(member.getKey());
      JsonPart given = member.getValue();
      if (attribute instanceof MaterialAttribute.LayerImage image) {
        Texture texture =
            new Texture(given.get("path").text(), ifGiven(images, given.get("image")));
        material = material.with(image.layer(), texture);
        continue;
      }
      if (attribute == null) {
        throw given.failure("is no attribute of a material");
      }
      Value value = ValueJson.value(given);
      if (value.type() != attribute.type()) {
        throw given.failure("must be a " + attribute.type());
      }
      material = attribute.write(material, value, path -> Texture.NONE);
    }
    return material;
  }

  private StoredShape shape(JsonPart json) throws FormatException {
    return new StoredShape(
        new StoredShape.Origin(
            json.get("symbol").text(),
            span(json.get("span")),
            json.get("rule").exists() ? Optional.of(span(json.get("rule"))) : Optional.empty(),
            ValueJson.values(json.get("parameters")),
            ValueJson.among(attributes, json.get("attributes")),
            ValueJson.truth(json.get("leaf"))),
        new StoredShape.Body(
            ValueJson.among(meshes, json.get("mesh")),
            ValueJson.among(materials, json.get("material")),
            ValueJson.transform(json.get("transform")),
            ValueJson.frame(json.get("pivot")),
            ValueJson.frame(json.get("scope")),
            ValueJson.vectors(json.get("size"), 1).get(0)),
        ifGiven(shapes, json.get("parent")));
  }

  private SourceSpan span(JsonPart json) throws FormatException {
    List<JsonPart> numbers = ValueJson.sized(json, 5);
    return new SourceSpan(
        ValueJson.among(sources, numbers.get(0)),
        numbers.get(3).count(),
        numbers.get(4).count(),
        numbers.get(1).count(),
        numbers.get(2).count());
  }

  private Model model(JsonPart json) throws FormatException {
    List<ShapeNode> leaves = new ArrayList<>();
    for (JsonPart number : json.get("leaves").array()) {
      leaves.add(ValueJson.among(shapes, number));
    }
    Map<String, Report> reports = new LinkedHashMap<>();
    for (Map.Entry<String, JsonPart> member : json.get("reports").members().entrySet()) {
      reports.put(member.getKey(), report(member.getValue()));
    }
    List<Model.Printed> printed = new ArrayList<>();
    for (JsonPart line : json.get("printed").array()) {
      printed.add(
          new Model.Printed(
              line.get("text").text(), span(line.get("span")), shapeAt(line.get("shape"))));
    }
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (JsonPart problem : json.get("diagnostics").array()) {
      diagnostics.add(diagnostic(problem));
    }
    return new Model(
        initialShape(json.get("initialShape")),
        ValueJson.vectors(json.get("origin"), 1).get(0),
        List.copyOf(leaves),
        shapeAt(json.get("root")),
        ValueJson.among(attributes, json.get("attributes")),
        Collections.unmodifiableMap(reports),
        List.copyOf(printed),
        List.copyOf(diagnostics),
        Optional.empty(),
        Optional.empty());
  }

  private InitialShape initialShape(JsonPart json) throws FormatException {
    double seed = ValueJson.number(json.get("seed"));
    if (seed != (int) seed) {
      throw json.get("seed").failure("must be a whole number");
    }
    InitialShape.Builder shape =
        InitialShape.builder(json.get("name").text(), ValueJson.among(meshes, json.get("mesh")))
            .style(json.get("style").text())
            .seed((int) seed)
            .attributes(ValueJson.among(attributes, json.get("attributes")));
    if (json.get("id").exists()) {
      shape.id(json.get("id").text());
    }
    if (json.get("startRule").exists()) {
      shape.startRule(json.get("startRule").text());
    }
    if (json.get("crs").exists()) {
      List<JsonPart> names = ValueJson.sized(json.get("crs"), 2);
      shape.georeference(
          places.computeIfAbsent(
              List.of(names.get(0).text(), names.get(1).text()),
              both ->
                  new MapTransform(
                      CoordinateSystem.of(both.get(0)), CoordinateSystem.of(both.get(1)))));
    }
    return shape.build();
  }

  private static Report report(JsonPart json) throws FormatException {
    Map<String, Long> texts = new HashMap<>();
    for (Map.Entry<String, JsonPart> text : json.get("values").members().entrySet()) {
      texts.put(text.getKey(), (long) text.getValue().count());
    }
    if (!json.get("n").exists()) {
      return new Report(Optional.empty(), texts);
    }
    Report.Statistics numbers =
        new Report.Statistics(
            json.get("n").count(),
            ValueJson.number(json.get("sum")),
            ValueJson.number(json.get("min")),
            ValueJson.number(json.get("max")));
    return new Report(Optional.of(numbers), texts);
  }

  private Diagnostic diagnostic(JsonPart json) throws FormatException {
    return new Diagnostic(
        span(json.get("span")),
        ValueJson.named(Diagnostic.Severity.values(), json.get("severity")),
        json.get("code").text(),
        json.get("text").text(),
        ValueJson.texts(json.get("rules")),
        shapeAt(json.get("shape")));
  }

  private Optional<ShapeNode> shapeAt(JsonPart number) throws FormatException {
    return ifGiven(shapes, number).map(ShapeNode.class::cast);
  }

  private static <T> Optional<T> ifGiven(List<T> known, JsonPart number) throws FormatException {
    return number.exists() ? Optional.of(ValueJson.among(known, number)) : Optional.empty();
  }
}
