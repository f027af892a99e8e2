package org.cga.runtime.info;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.info.HandleInfo.Align;
import org.cga.runtime.info.HandleInfo.ExtensionLines;
import org.cga.runtime.info.HandleInfo.Reference;
import org.cga.runtime.info.HandleInfo.Skin;
import org.cga.runtime.info.HandleInfo.Slip;
import org.cga.runtime.info.HandleInfo.Target;
import org.cga.runtime.text.Sentences;
import org.cga.runtime.text.Suggestions;

/** Reads the options of one {@code @Handle}. As in real files, their case does not matter. */
final class HandleReader {
  private static final List<String> KEYS =
      List.of(
          "shape",
          "type",
          "axis",
          "reference",
          "translate",
          "slip",
          "align",
          "skin",
          "extensionLines",
          "repeat",
          "occlusion",
          "minDisplaySize",
          "color",
          "label");
  private static final Pattern OPTION = Pattern.compile("(\\w+)\\s*=\\s*(\\{[^}]*}|[^\\s,]+)");
  private static final Pattern SHAPE = Pattern.compile("([^*^]*[^*^.])([.*]?)(?:\\^(\\d{1,4}))?");
  private static final String NUMBER = "([-+]?(?:\\d{1,9}\\.?\\d*|\\.\\d+))";
  private static final Pattern VECTOR =
      Pattern.compile("\\{" + String.join(",", NUMBER, NUMBER, NUMBER) + "}");
  private static final int ORANGE = 0xe0781e;

  /** A shorter line cannot be dragged with any precision. */
  private static final double SHORTEST_LINE = 8;

  private final Map<String, String> options = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, String> problems = new LinkedHashMap<>();

  /** Older files give all options in one string, in which the shape still lacks its prefix. */
  HandleReader(Annotation annotation, String importPrefix) {
    for (Annotation.Argument argument : annotation.arguments()) {
      if (!argument.key().isEmpty()) {
        add(argument.key(), argument.value().text());
        continue;
      }
      for (MatchResult option : OPTION.matcher(argument.value().text()).results().toList()) {
        String key = option.group(1);
        add(key, (key.equalsIgnoreCase("shape") ? importPrefix : "") + option.group(2));
      }
    }
  }

  private void add(String key, String value) {
    options.put(key, value.replaceAll("\\s", ""));
    if (KEYS.stream().noneMatch(key::equalsIgnoreCase)) {
      problems.put(key, "@Handle has no option '" + key + "'" + Suggestions.didYouMean(key, KEYS));
    }
  }

  Map<String, String> problems() {
    problems.replaceAll((key, message) -> Sentences.of(message));
    return problems;
  }

  /** Empty if it names no shape. */
  Optional<HandleInfo> read() {
    if (!options.containsKey("shape")) {
      problems.put("shape", "@Handle needs a shape, such as shape=Mass");
    }
    Optional<Target> target =
        match("shape", SHAPE, "a name such as Mass, Floor^2 or Floor*^2").map(HandleReader::target);
    HandleInfo.Type type = choice("type", HandleInfo.Type.values()).orElse(HandleInfo.Type.LINEAR);
    boolean staysPut = type == HandleInfo.Type.MOVE || type == HandleInfo.Type.ANGULAR;
    String axis = word("axis", List.of("x", "x-", "y", "y-", "z", "z-")).orElse("y");
    HandleInfo handle =
        new HandleInfo(
            target.orElse(null),
            type,
            Axis.valueOf(axis.substring(0, 1).toUpperCase(Locale.ROOT)),
            axis.endsWith("-"),
            reference()
                .orElse(
                    staysPut
                        ? Reference.ORIGIN
                        : type == HandleInfo.Type.LINEAR ? Reference.EDGES : Reference.CENTER),
            match("translate", VECTOR, "three numbers such as {0, 0.5, 0}")
                .map(it -> new Vec3(number(it, 1), number(it, 2), number(it, 3)))
                .orElse(Vec3.ZERO),
            choice("slip", Slip.values()).orElse(staysPut ? Slip.INSIDE : Slip.SCOPE),
            is("align", "default") ? Optional.empty() : choice("align", Align.values()),
            choice("skin", Skin.values()).orElse(Skin.DOUBLE_ARROW),
            choice("extensionLines", ExtensionLines.values()).orElse(ExtensionLines.SCOPE),
            isOn("repeat", "chain", "none"),
            isOn("occlusion", "true", "false"),
            match("minDisplaySize", Pattern.compile(NUMBER), "a number of pixels")
                .map(it -> number(it, 1))
                .orElse(type == HandleInfo.Type.LINEAR ? SHORTEST_LINE : 0),
            match("color", Pattern.compile("#(\\p{XDigit}{6})"), "a colour such as \"#ff8000\"")
                .map(it -> Integer.parseInt(it.group(1), 16))
                .orElse(ORANGE),
            isOn("label", "on", "off"));
    return target.map(any -> handle);
  }

  private static Target target(MatchResult shape) {
    return new Target(
        shape.group(1),
        shape.group(3) == null
            ? OptionalInt.empty()
            : OptionalInt.of(Integer.parseInt(shape.group(3))),
        !shape.group(2).isEmpty());
  }

  private Optional<Reference> reference() {
    return is("reference", "edge")
        ? Optional.of(Reference.EDGES)
        : choice("reference", Reference.values());
  }

  private static double number(MatchResult found, int group) {
    return Double.parseDouble(found.group(group));
  }

  private boolean is(String key, String value) {
    return value.equalsIgnoreCase(options.get(key));
  }

  private boolean isOn(String key, String on, String off) {
    return word(key, List.of(on, off)).orElse(on).equals(on);
  }

  private <E extends Enum<E>> Optional<E> choice(String key, E[] constants) {
    List<String> words = Stream.of(constants).map(HandleReader::spelling).toList();
    return word(key, words).map(found -> List.of(constants).get(words.indexOf(found)));
  }

  /** Such as {@code topLeft}. */
  private static String spelling(Enum<?> constant) {
    return Pattern.compile("_(.)")
        .matcher(constant.name().toLowerCase(Locale.ROOT))
        .replaceAll(initial -> initial.group(1).toUpperCase(Locale.ROOT));
  }

  private Optional<String> word(String key, List<String> words) {
    return parsed(
        key,
        value -> words.stream().filter(value::equalsIgnoreCase).findFirst(),
        "one of " + String.join(", ", words));
  }

  private Optional<MatchResult> match(String key, Pattern form, String wanted) {
    return parsed(
        key,
        value ->
            Optional.of(form.matcher(value)).filter(Matcher::matches).map(Matcher::toMatchResult),
        wanted);
  }

  private <T> Optional<T> parsed(String key, Function<String, Optional<T>> parser, String wanted) {
    String option = options.get(key);
    Optional<T> result = option == null ? Optional.empty() : parser.apply(option);
    if (option != null && result.isEmpty()) {
      problems.put(key, "A handle's " + key + " is " + wanted + ", not '" + option + "'");
    }
    return result;
  }
}
