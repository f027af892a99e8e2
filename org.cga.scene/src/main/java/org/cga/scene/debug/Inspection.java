package org.cga.scene.debug;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.builtin.material.MaterialTable;
import org.cga.runtime.debug.AttributeOrigin;
import org.cga.runtime.debug.Step;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.Value;

/**
 * A row of a debugger's list of variables. Where a row stands for something that rules can read,
 * its name is the one that they would write.
 *
 * @param type the type in CGA; empty for a heading
 * @param origin for an attribute, what gave it its value; else empty
 */
public record Inspection(
    String name, String value, String type, String origin, List<Inspection> children) {
  private static final int ELEMENTS_SHOWN = 1000;
  private static final int CHARACTERS_SHOWN = 200;

  /** Rounding noise below this, in metres or degrees, is not shown. */
  private static final double NOISE = 1e-9;

  /** What sums up a material. */
  private static final Set<String> LOOKS = Set.of("material.color.rgb", "material.colormap");

  private Inspection(String name, String value, String type, List<Inspection> children) {
    this(name, value, type, "", children);
  }

  /** The headings for the current shape of a step, with their rows. */
  public static List<Inspection> of(Step step, Origins origins) {
    ShapeNode shape = step.before();
    return List.of(
        heading("Parameters", variables(step)),
        heading("Attributes", attributes(step, origins)),
        heading("Scope", scope(shape)),
        heading("Pivot", pivot(shape)),
        heading("Material", material(shape)),
        heading("Geometry", geometry(shape)));
  }

  /**
   * The same for a list that starts folded: the parameters, then a row that sums up each vector and
   * each heading.
   */
  public static List<Inspection> folded(Step step, Origins origins) {
    ShapeNode shape = step.before();
    List<Inspection> rows = new ArrayList<>(variables(step));
    rows.addAll(vectors(scope(shape)));
    rows.addAll(vectors(pivot(shape)));
    int faces = shape.mesh().faces().size();
    List<Inspection> geometry = geometry(shape);
    String area = geometry.get(geometry.size() - 1).rounded();
    rows.add(
        new Inspection("geometry", counted(faces, "face") + ", " + area + " m²", "", geometry));
    List<Inspection> material = material(shape);
    String looks =
        material.stream()
            .filter(row -> LOOKS.contains(row.name))
            .map(Inspection::value)
            .collect(Collectors.joining(", "));
    rows.add(new Inspection("material", looks, "", material));
    List<Inspection> attributes = attributes(step, origins);
    rows.add(new Inspection("attributes", counted(attributes.size(), "value"), "", attributes));
    return rows;
  }

  /** After a call, its value comes first. */
  private static List<Inspection> variables(Step step) {
    Stream<Inspection> returned =
        step.kind() == Step.Kind.RETURN
            ? step.evaluations().stream().map(call -> of(call.text(), call.value().orElseThrow()))
            : Stream.empty();
    return Stream.concat(returned, rows(step.variables()).stream()).toList();
  }

  private static List<Inspection> attributes(Step step, Origins origins) {
    Map<String, AttributeOrigin> known = step.attributeOrigins();
    return rows(step.before().attributes()).stream()
        .map(
            row ->
                new Inspection(
                    row.name,
                    row.value,
                    row.type,
                    origins.describe(known.get(row.name)),
                    row.children))
        .toList();
  }

  private static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** A row for each three, named without the axis and rounded to thousandths. */
  private static List<Inspection> vectors(List<Inspection> components) {
    List<Inspection> rows = new ArrayList<>();
    for (int first = 0; first < components.size(); first += 3) {
      List<Inspection> three = components.subList(first, first + 3);
      String name = three.get(0).name();
      String values = three.stream().map(Inspection::rounded).collect(Collectors.joining(", "));
      rows.add(new Inspection(name.substring(0, name.length() - 1), values, "", three));
    }
    return rows;
  }

  private String rounded() {
    return value.matches("-?[\\d.]+([eE][-+]?\\d+)?")
        ? new BigDecimal(value)
            .setScale(3, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString()
        : value;
  }

  /** A value; an array has its elements below it. */
  public static Inspection of(String name, Value value) {
    List<Inspection> elements = new ArrayList<>();
    if (value instanceof ArrayValue array) {
      for (int index = 0; index < Math.min(array.size(), ELEMENTS_SHOWN); index++) {
        String place =
            array.rows() == 1
                ? "" + index
                : index / array.columns() + ", " + index % array.columns();
        elements.add(of("[" + place + "]", array.element(index)));
      }
    }
    return new Inspection(name, literal(value), value.type().toString(), elements);
  }

  /** A value on one short line. */
  public static String literal(Value value) {
    String text = value.literal();
    return text.length() <= CHARACTERS_SHOWN ? text : text.substring(0, CHARACTERS_SHOWN) + "...";
  }

  private static Inspection heading(String name, List<Inspection> rows) {
    return new Inspection(name, "", "", rows);
  }

  private static List<Inspection> rows(Map<String, Value> values) {
    return values.entrySet().stream().map(entry -> of(entry.getKey(), entry.getValue())).toList();
  }

  private static List<Inspection> scope(ShapeNode shape) {
    Frame inPivot = shape.scope().within(shape.pivot().inverse());
    List<Inspection> rows = new ArrayList<>();
    addVector(rows, "scope.s", shape.scopeSize());
    addVector(rows, "scope.t", inPivot.origin());
    addVector(rows, "scope.r", inPivot.rotation().eulerAngles());
    return rows;
  }

  /** The pivot of the root is the object system. */
  private static List<Inspection> pivot(ShapeNode shape) {
    ShapeNode root = shape;
    while (root.parent().isPresent()) {
      root = root.parent().get();
    }
    Frame inObject = shape.pivot().within(root.pivot().inverse());
    List<Inspection> rows = new ArrayList<>();
    addVector(rows, "pivot.p", inObject.origin());
    addVector(rows, "pivot.o", inObject.rotation().eulerAngles());
    return rows;
  }

  private static void addVector(List<Inspection> rows, String stem, Vec3 vector) {
    for (Axis axis : Axis.values()) {
      rows.add(measure(stem + axis.name().toLowerCase(Locale.ROOT), vector.get(axis)));
    }
  }

  private static Inspection measure(String name, double number) {
    return of(name, Value.of(Math.rint(number / NOISE) * NOISE));
  }

  /** The colour, and whatever else the rules or the asset have set. */
  private static List<Inspection> material(ShapeNode shape) {
    List<Face> faces = shape.mesh().faces();
    Material material = faces.isEmpty() ? shape.material() : shape.materialOf(faces.get(0));
    return MaterialTable.attributes().values().stream()
        .filter(attribute -> attribute.isSet(material) || attribute.key().equals("color.rgb"))
        .map(attribute -> of("material." + attribute.key(), attribute.read(material)))
        .toList();
  }

  private static List<Inspection> geometry(ShapeNode shape) {
    Mesh mesh = shape.mesh().scaled(shape.scopeSize());
    return List.of(
        measure("geometry.nFaces", mesh.faces().size()),
        measure("geometry.nVertices", mesh.positions().size()),
        measure(
            "geometry.nHoles", mesh.faces().stream().mapToInt(face -> face.holes().size()).sum()),
        measure("geometry.area", mesh.area()));
  }
}
