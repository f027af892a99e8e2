package org.cga.tests.fuzz;

import static org.cga.tests.fuzz.Campaign.anyOf;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.catalog.BlockForm;
import org.cga.runtime.catalog.Builtin;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.catalog.Signature;
import org.cga.runtime.value.ValueType;

/** Writes well-typed operations from the catalog, with arguments that nobody would mean. */
final class RandomRules {
  private static final List<String> PLAIN_NUMBERS = words("1 2 3 0.5 5 10 30 45 -1 -2");
  private static final List<String> ODD_NUMBERS =
      words(
          "0 0 -0.0 90 180 -7.5 1e-4 1e-9 1e-300 -1e-300 1e9 -1e9 1e14 1e38 1e300 -1e300 (0/0) (1/0) (-1/0)");
  private static final List<String> TEXTS =
      List.of(
          "",
          "a",
          "a;b;",
          "#ff8000",
          "#",
          "1,5",
          "*",
          "(",
          "$[",
          "é \\\"<",
          "builtin:cube",
          "builtin:default");

  /** These make geometry for the next operation to work on, so they come more often. */
  private static final List<String> SHAPING =
      words(
          "extrude offset roofHip roofGable comp split setback inline s r taper texture projectUV");

  private final List<Builtin> operations = List.copyOf(Builtins.catalog().operations());
  private final List<Builtin> functions =
      Builtins.catalog().functions().stream().filter(it -> !it.onlyInSelectors()).toList();
  private final List<Builtin> settable =
      functions.stream().filter(it -> it.setter().isPresent()).toList();
  private final Random random;

  RandomRules(Random random) {
    this.random = random;
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  /** A row of operations whose blocks nest to a depth. */
  String body(int depth) {
    return several(1 + random.nextInt(2 + depth), " ", () -> operation(depth));
  }

  private String operation(int depth) {
    if (random.nextInt(8) == 0) {
      return "print(" + call(anyOf(functions, random), 0) + ")";
    }
    Builtin operation =
        random.nextInt(3) == 0
            ? Builtins.catalog().operation(anyOf(SHAPING, random)).orElseThrow()
            : anyOf(operations, random);
    return switch (operation.name()) {
      case "inline" ->
          anyOf(words("inline inline(unify) inline(recompose)"), random)
              + " { "
              + part(depth)
              + " A. "
              + part(depth)
              + " B. }";
      case "set" -> assignment();
      default -> call(operation, depth);
    };
  }

  private String assignment() {
    Builtin attribute = anyOf(settable, random);
    ValueType type = attribute.signatures().get(0).resultType().orElseThrow();
    return "set(" + attribute.name() + ", " + value(type) + ")";
  }

  private String call(Builtin builtin, int depth) {
    if (builtin.kind() == Builtin.Kind.SHAPE_ATTRIBUTE) {
      return builtin.name();
    }
    Signature signature = anyOf(builtin.signatures(), random);
    int count = random.nextBoolean() ? signature.requiredCount() : signature.parameters().size();
    String arguments =
        signature.parameters().stream()
            .limit(count)
            .map(this::argument)
            .collect(Collectors.joining(", ", "(", ")"));
    boolean isBare = count == 0 && signature.block() instanceof BlockForm.Sequences;
    return builtin.name() + (isBare ? "" : arguments) + block(signature.block(), depth);
  }

  private String argument(Parameter parameter) {
    Parameter.Kind kind = parameter.kind();
    if (kind instanceof Parameter.Typed typed) {
      return value(typed.type());
    }
    if (kind instanceof Parameter.Size size) {
      return size(size.mayFloat());
    }
    if (kind instanceof Parameter.Choice choice) {
      return anyOf(choice.selectors().keywords(), random);
    }
    return value(kind instanceof Parameter.FilePath ? ValueType.STRING : ValueType.FLOAT);
  }

  private String block(BlockForm form, int depth) {
    if (form instanceof BlockForm.Sizes sizes) {
      Supplier<String> entry =
          () -> size(true) + " : " + (sizes.perimeter() ? number() + " : " : "") + part(depth);
      String repeat = random.nextBoolean() ? "*" : "";
      return braces(1 + random.nextInt(3), entry)
          + repeat
          + (sizes.perimeter() ? " { remainder : Rest. }" : "");
    }
    if (form instanceof BlockForm.Branches branches) {
      List<String> keywords = branches.selectors().keywords();
      Supplier<String> selector =
          () -> keywords.contains("all") && random.nextBoolean() ? "all" : anyOf(keywords, random);
      return braces(2, () -> selector.get() + anyOf(List.of(" : ", " = "), random) + part(depth));
    }
    if (form instanceof BlockForm.ValueBranches branches) {
      return braces(1, () -> "all : " + value(branches.type()));
    }
    if (form instanceof BlockForm.Sequences sequences) {
      return braces(Math.max(sequences.least(), Math.min(2, sequences.most())), () -> part(depth));
    }
    return "";
  }

  private String part(int depth) {
    return depth > 0 ? body(depth - 1) : "Part.";
  }

  private String size(boolean mayFloat) {
    return anyOf(List.of("", "'", mayFloat ? "~" : ""), random) + number();
  }

  private String number() {
    return anyOf(random.nextInt(4) == 0 ? ODD_NUMBERS : PLAIN_NUMBERS, random);
  }

  private String value(ValueType type) {
    return switch (type) {
      case FLOAT -> number();
      case BOOL -> String.valueOf(random.nextBoolean());
      case STRING -> '"' + anyOf(TEXTS, random) + '"';
      case FLOAT_ARRAY -> array(ValueType.FLOAT, "floatArray()");
      case BOOL_ARRAY -> array(ValueType.BOOL, "boolArray()");
      case STRING_ARRAY -> array(ValueType.STRING, "stringArray()");
    };
  }

  private String array(ValueType element, String empty) {
    int columns = random.nextInt(5);
    Supplier<String> row = () -> several(columns, ", ", () -> value(element));
    return columns == 0 ? empty : "[" + several(1 + random.nextInt(2), "; ", row) + "]";
  }

  private static String braces(int count, Supplier<String> entry) {
    return " { " + several(count, " | ", entry) + " }";
  }

  private static String several(int count, String separator, Supplier<String> item) {
    return Stream.generate(item).limit(count).collect(Collectors.joining(separator));
  }
}
