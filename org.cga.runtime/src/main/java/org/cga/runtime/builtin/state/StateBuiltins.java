package org.cga.runtime.builtin.state;

import static org.cga.runtime.catalog.Parameter.number;
import static org.cga.runtime.catalog.Parameter.string;
import static org.cga.runtime.catalog.Parameter.target;

import java.util.stream.Collectors;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Declaration;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.derive.Call;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/** {@code set}, the random state, {@code print}, {@code report} and what identifies a shape. */
public final class StateBuiltins {
  private StateBuiltins() {}

  public static void declare(Catalog.Builder catalog) {
    declareSet(catalog);
    declareRandom(catalog);
    declareOutput(catalog);
    declareIdentity(catalog);
  }

  private static void declareSet(Catalog.Builder catalog) {
    Declaration set =
        catalog
            .operation(
                "set", "Gives an attribute a new value on this shape and on all that come from it.")
            .example("extrude(9) set(material.opacity, 0.4)");
    for (ValueType type : ValueType.values()) {
      set.does(
          call -> call.target(0).assign(call, call.value(1)),
          target("attribute"),
          Parameter.of("value", type));
    }
  }

  private static void declareRandom(Catalog.Builder catalog) {
    catalog
        .shapeAttribute(
            "seedian", "The state of this shape's random generator. Setting it repeats the draws.")
        .givesNumber(call -> call.activation().seed())
        .writable(
            (call, value) -> call.activation().setSeed((int) (long) ((FloatValue) value).value()));
    catalog
        .function(
            "rand", "A random number, evenly spread between two bounds: 0 and 1 unless given.")
        .example("rand(12, 30)")
        .givesNumber(call -> between(call, 0, call.finite(0)), number("max").orElse(1))
        .givesNumber(
            call -> between(call, call.finite(0), call.finite(1)), number("min"), number("max"));
    catalog
        .function("p", "True with the given probability, from 0 to 1.")
        .example("p(0.25)")
        .givesBool(call -> call.activation().nextRandom() < call.finite(0), number("probability"));
  }

  private static double between(Call call, double min, double max) {
    return min + call.activation().nextRandom() * (max - min);
  }

  private static void declareOutput(Catalog.Builder catalog) {
    Declaration operation =
        catalog
            .operation("print", "Writes a value to the console, on a line of its own.")
            .example("print(\"width: \" + scope.sx)");
    Declaration function =
        catalog
            .function(
                "print",
                "Writes a value to the console and gives it back, so that any expression can be watched.")
            .example("print(scope.sx) / 2");
    Declaration report =
        catalog
            .operation(
                "report",
                "Adds a value to the statistics kept under a key. Dots in the key form groups.")
            .example("report(\"Area.Ground\", geometry.area)");
    for (ValueType type : ValueType.values()) {
      Parameter value = Parameter.of("value", type);
      operation.does(StateBuiltins::print, value);
      function.gives(type, StateBuiltins::print, value);
      if (!type.isArray()) {
        report.does(
            call -> call.derivation().report(call.string(0), call.value(1)), string("key"), value);
      }
    }
  }

  private static Value print(Call call) {
    Value value = call.value(0);
    call.derivation().print(value.text(), call.span());
    return value;
  }

  private static void declareIdentity(Catalog.Builder catalog) {
    catalog
        .function(
            "getTreeKey",
            "This shape's place in the tree: its index among its siblings on each level, each followed by a semicolon.")
        .example("getTreeKey()")
        .givesString(StateBuiltins::treeKey);
    catalog
        .shapeAttribute("uid", "A text that differs for each shape in the tree.")
        .givesString(StateBuiltins::treeKey)
        .deprecated("write getTreeKey()");
    catalog
        .shapeAttribute("initialShape.name", "The name of the initial shape.")
        .givesString(call -> call.derivation().initialShape().name());
    catalog
        .shapeAttribute(
            "initialShape.startRule", "The name of the rule at which this derivation began.")
        .givesString(call -> call.derivation().root().symbol());
    catalog
        .shapeAttribute(
            "initialShape.symbol", "The name of the rule at which this derivation began.")
        .givesString(call -> call.derivation().root().symbol())
        .deprecated("write initialShape.startRule");
  }

  private static String treeKey(Call call) {
    return call.activation().node().treeKey().stream()
        .map(index -> index + ";")
        .collect(Collectors.joining());
  }
}
