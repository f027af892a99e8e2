package org.cga.formats.cgb.vocabulary;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.catalog.BlockForm;
import org.cga.runtime.catalog.Builtin;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.catalog.Signature;
import org.cga.runtime.value.ValueType;

/**
 * Joins the catalog with {@code published.txt}, the list of what compiled rules are seen to use.
 */
public final class Vocabulary {
  private static final String SELECTOR = "?";
  private static final Vocabulary INSTANCE = new Vocabulary();

  /** A line of the list. Its parameters are types of CGA and classes of selectors. */
  private record Line(List<String> parameters, Optional<String> block, Evidence evidence) {}

  private record Use(boolean isOperation, String signature, int argumentCount) {}

  private final Map<String, List<Line>> lines = new HashMap<>();
  private final Set<String> library = new HashSet<>();
  private final Set<String> settable = new HashSet<>();
  private final Map<String, Set<String>> selectors = new HashMap<>();
  private final Map<Use, Form> forms = new HashMap<>();
  private final Map<String, List<Form>> byMethod = new HashMap<>();

  private Vocabulary() {
    try (InputStream in = Vocabulary.class.getResourceAsStream("published.txt")) {
      new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .forEach(line -> read(List.of(line.split(" ")), Evidence.SEEN));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    Builtins.catalog().operations().forEach(this::add);
    Builtins.catalog().functions().forEach(this::add);
  }

  /** The form of a call. Every call that the catalog allows has one, if only an unknown one. */
  public static Form formOf(boolean isOperation, String signature, int argumentCount) {
    return INSTANCE.forms.get(new Use(isOperation, signature, argumentCount));
  }

  /**
   * The forms that a method of the runtime or of the library stands for. Several differ in the
   * selectors that they take, as those of {@code extrude} do, or are the operation and the function
   * {@code print}.
   */
  public static List<Form> formsOf(String method, String descriptor) {
    return Collections.unmodifiableList(
        INSTANCE.byMethod.getOrDefault(method + descriptor, List.of()));
  }

  /** For a selector that the catalog allows where this class is taken. */
  public static Evidence ofSelector(String selectorClass, String keyword) {
    return INSTANCE.selectors.get(selectorClass).contains(keyword)
        ? Evidence.SEEN
        : Evidence.INFERRED;
  }

  /** For a shape attribute as the first argument of {@code set}. */
  public static Evidence ofSetting(String attribute) {
    return INSTANCE.settable.contains(attribute) ? Evidence.SEEN : Evidence.INFERRED;
  }

  /** A name of a built-in, a selector or a rule as methods and fields spell it. */
  public static String jvmName(String name) {
    return name.replace('.', '$');
  }

  private void read(List<String> words, Evidence evidence) {
    List<String> rest = words.subList(1, words.size());
    switch (words.get(0)) {
      case "inferred" -> read(rest, Evidence.INFERRED);
      case "library" -> library.addAll(rest);
      case "settable" -> settable.addAll(rest);
      case "selectors" -> selectors.put(rest.get(0), Set.copyOf(rest.subList(1, rest.size())));
      default -> {
        List<String> form = List.of(rest.get(0).split("[(,)]"));
        lines
            .computeIfAbsent(words.get(0) + " " + form.get(0), any -> new ArrayList<>())
            .add(new Line(form.subList(1, form.size()), rest.stream().skip(1).findAny(), evidence));
      }
    }
  }

  private void add(Builtin builtin) {
    for (Signature signature : builtin.signatures()) {
      for (int count = signature.requiredCount(); count <= signature.parameters().size(); count++) {
        Form form = form(builtin, signature, count);
        forms.put(new Use(form.isOperation(), form.signature(), count), form);
        if (form.evidence() != Evidence.UNKNOWN) {
          byMethod
              .computeIfAbsent(form.method() + form.descriptor(), any -> new ArrayList<>())
              .add(form);
        }
      }
    }
  }

  private Form form(Builtin builtin, Signature signature, int count) {
    boolean isOperation = builtin.kind() == Builtin.Kind.OPERATION;
    String name = builtin.name();
    List<Parameter> given = signature.parameters().subList(0, count);
    List<String> wanted = given.stream().flatMap(it -> wordsOf(it.kind()).stream()).toList();
    // Only the string form of findFirst is the library's.
    boolean isLibrary =
        !isOperation
            && library.contains(name)
            && !(name.equals("findFirst") && wanted.get(0).endsWith("[]"));
    Optional<Line> line =
        lines.getOrDefault((isOperation ? "operation " : "function ") + name, List.of()).stream()
            .filter(it -> fits(it.parameters(), wanted))
            .findFirst();
    boolean isPlain =
        !wanted.contains(SELECTOR)
            && signature.block() instanceof BlockForm.None
            && !builtin.onlyInSelectors();
    if (line.isEmpty() && isPlain) {
      Evidence evidence = isLibrary ? Evidence.SEEN : Evidence.INFERRED;
      line = Optional.of(new Line(wanted, Optional.empty(), evidence));
    }
    String key = signature.key(name);
    if (line.isEmpty()) {
      List<String> none = Collections.nCopies(count, "");
      return new Form(isOperation, key, "", "", none, Optional.empty(), false, Evidence.UNKNOWN);
    }
    List<String> classes = new ArrayList<>();
    int next = 0;
    for (Parameter parameter : given) {
      boolean isSelector = parameter.kind() instanceof Parameter.Choice;
      classes.add(isSelector ? line.get().parameters().get(next) : "");
      next += wordsOf(parameter.kind()).size();
    }
    boolean isUnseenComp =
        signature.block() instanceof BlockForm.ValueBranches values
            && values.type() != ValueType.FLOAT;
    return new Form(
        isOperation,
        key,
        methodOf(name, signature),
        descriptorOf(name, signature, line.get()),
        classes,
        line.get().block().filter(selectors::containsKey),
        isLibrary,
        isUnseenComp ? Evidence.INFERRED : line.get().evidence());
  }

  private static List<String> wordsOf(Parameter.Kind kind) {
    if (kind instanceof Parameter.Typed typed) {
      return List.of(typed.type().toString());
    } else if (kind instanceof Parameter.Size) {
      return List.of("Scale", "float");
    } else if (kind instanceof Parameter.Choice) {
      return List.of(SELECTOR);
    }
    return List.of(kind instanceof Parameter.PerComponent ? "float" : "string");
  }

  private boolean fits(List<String> listed, List<String> wanted) {
    if (listed.size() != wanted.size()) {
      return false;
    }
    for (int index = 0; index < listed.size(); index++) {
      String word = wanted.get(index);
      if (word.equals(SELECTOR)
          ? !selectors.containsKey(listed.get(index))
          : !word.equals(listed.get(index))) {
        return false;
      }
    }
    return true;
  }

  private static String methodOf(String name, Signature signature) {
    if (signature.block() instanceof BlockForm.ValueBranches values) {
      return "_$comp" + supportSuffix(values.type());
    }
    return name.equals("float") ? "_$float" : jvmName(name);
  }

  /** How a type is spelt at the end of a name such as {@code _$peekStrArray}. */
  public static String supportSuffix(ValueType type) {
    return switch (type) {
      case FLOAT -> "Float";
      case BOOL -> "Bool";
      case STRING -> "Str";
      default -> supportSuffix(type.elementType()) + "Array";
    };
  }

  private static String descriptorOf(String name, Signature signature, Line line) {
    StringBuilder text = new StringBuilder("(");
    line.parameters().forEach(word -> text.append(descriptorOf(word)));
    if (line.block().isPresent()) {
      text.append(signature.block() instanceof BlockForm.Sequences ? "I" : Descriptors.SPLIT_NODE);
    }
    // The operation print is the function, whose result is dropped.
    String result =
        name.equals("print")
            ? descriptorOf(line.parameters().get(0))
            : signature.resultType().map(Descriptors::of).orElse("V");
    return text.append(')').append(result).toString();
  }

  private static String descriptorOf(String word) {
    for (ValueType type : ValueType.values()) {
      if (type.toString().equals(word)) {
        return Descriptors.of(type);
      }
    }
    return Descriptors.ofClass(word);
  }
}
