package org.cga.scene.query;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.lang.Compilation;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.GenerationListener;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/**
 * A condition in CGA, such as {@code building_levels > 5 && geometry.area < 400}, that is asked of
 * each shape. It names a shape's attributes with {@code _} for what cannot stand in a name. One is
 * a number if all of its values read as numbers. Where a shape lacks it, it is 0, false or empty.
 */
public final class ShapeQuery {
  private static final String FILE = "/condition.cga";
  private static final String HOLDS = "holds";

  /** A string, which is passed over, or a name that is neither called nor has members. */
  private static final Pattern NAME =
      Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"|(?<![\\w.])[A-Za-z_]\\w*+(?!\\s*[(.])");

  private record Column(String attribute, ValueType type) {}

  private ShapeQuery() {}

  /**
   * The positions of the shapes of which the condition holds.
   *
   * @throws IllegalArgumentException with a message for the user, if it is no condition or fails
   * @throws java.util.concurrent.CancellationException once {@code cancelled} is true
   */
  public static BitSet select(
      String condition,
      List<InitialShape> shapes,
      Function<Resource, Compilation> compiler,
      BooleanSupplier cancelled) {
    Map<String, Column> columns = columnsOf(condition, shapes);
    Program program = compile(condition, columns, shapes, compiler);
    List<Boolean> answers = new ArrayList<>();
    Generator.builder()
        .build()
        .generate(
            program,
            shapes.stream().map(shape -> asked(shape, columns)).toList(),
            new GenerationListener() {
              @Override
              public void onModel(Model model) {
                errorIn(model.diagnostics())
                    .ifPresent(
                        error -> {
                          throw new IllegalArgumentException(
                              "On " + model.initialShape().name() + ": " + error);
                        });
                answers.add(model.reports().containsKey(HOLDS));
              }

              @Override
              public boolean isCancelled() {
                return cancelled.getAsBoolean();
              }
            });
    BitSet found = new BitSet();
    for (int position = 0; position < answers.size(); position++) {
      found.set(position, answers.get(position));
    }
    return found;
  }

  /** How a condition names an attribute. */
  public static String nameOf(String attribute) {
    return attribute.replaceAll("\\W", "_").replaceFirst("^(?=\\d)", "_");
  }

  private static Map<String, Column> columnsOf(String condition, List<InitialShape> shapes) {
    Set<String> named =
        NAME.matcher(condition).results().map(MatchResult::group).collect(Collectors.toSet());
    Map<String, Column> columns = new TreeMap<>();
    attributesOf(shapes)
        .filter(attribute -> named.contains(nameOf(attribute)))
        .forEach(
            attribute ->
                columns.merge(
                    nameOf(attribute),
                    new Column(attribute, typeOf(attribute, shapes)),
                    (first, other) -> attribute.equals(nameOf(attribute)) ? other : first));
    return columns;
  }

  private static Stream<String> attributesOf(List<InitialShape> shapes) {
    return shapes.stream().flatMap(shape -> shape.attributes().keySet().stream()).distinct();
  }

  private static ValueType typeOf(String attribute, List<InitialShape> shapes) {
    List<Value> values = valuesOf(attribute, shapes).toList();
    List<ValueType> types = values.stream().map(Value::type).distinct().toList();
    if (types.size() == 1 && types.get(0) != ValueType.STRING) {
      return types.get(0);
    }
    return !values.isEmpty() && values.stream().allMatch(ShapeQuery::isNumber)
        ? ValueType.FLOAT
        : ValueType.STRING;
  }

  private static Stream<Value> valuesOf(String attribute, List<InitialShape> shapes) {
    return shapes.stream()
        .flatMap(shape -> Stream.ofNullable(shape.attributes().get(attribute)))
        .filter(value -> !value.text().isBlank());
  }

  private static boolean isNumber(Value value) {
    return value.convertTo(ValueType.FLOAT).isPresent();
  }

  private static Program compile(
      String condition,
      Map<String, Column> columns,
      List<InitialShape> shapes,
      Function<Resource, Compilation> compiler) {
    StringBuilder text = new StringBuilder();
    columns.forEach(
        (name, column) -> text.append("attr " + name + " = " + blankOf(column.type) + "\n"));
    text.append("@StartRule\nAskedShape --> case " + condition);
    text.append("\n: report(\"" + HOLDS + "\", 1) NIL else : NIL\n");
    Compilation compilation =
        compiler.apply(
            Workspace.inMemory(Map.of(FILE, text.toString().getBytes(StandardCharsets.UTF_8)))
                .find(FILE)
                .orElseThrow());
    return compilation
        .program()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    errorIn(compilation.diagnostics()).orElseThrow()
                        + nearlyNumbers(columns, shapes)));
  }

  /** One stray word makes text of a column of numbers, which the compiler cannot know. */
  private static String nearlyNumbers(Map<String, Column> columns, List<InitialShape> shapes) {
    StringBuilder advice = new StringBuilder();
    columns.forEach(
        (name, column) -> {
          if (column.type == ValueType.STRING
              && valuesOf(column.attribute, shapes).anyMatch(ShapeQuery::isNumber)) {
            valuesOf(column.attribute, shapes)
                .filter(value -> !isNumber(value))
                .findFirst()
                .ifPresent(
                    word ->
                        advice.append(
                            " %s is text, since a shape has %s; write float(%1$s) for its number."
                                .formatted(name, word.literal())));
          }
        });
    return advice.toString();
  }

  private static String blankOf(ValueType type) {
    return switch (type) {
      case FLOAT -> "0";
      case BOOL -> "false";
      case STRING -> "\"\"";
      case FLOAT_ARRAY -> "floatArray";
      case BOOL_ARRAY -> "boolArray";
      case STRING_ARRAY -> "stringArray";
    };
  }

  private static InitialShape asked(InitialShape shape, Map<String, Column> columns) {
    InitialShape.Builder asked = InitialShape.builder(shape.name(), shape.geometry());
    columns.forEach(
        (name, column) ->
            Optional.ofNullable(shape.attributes().get(column.attribute))
                .flatMap(value -> value.convertTo(column.type))
                .ifPresent(value -> asked.attribute(name, value)));
    return asked.build();
  }

  private static Optional<String> errorIn(List<Diagnostic> diagnostics) {
    return diagnostics.stream().filter(Diagnostic::isError).map(Diagnostic::message).findFirst();
  }
}
