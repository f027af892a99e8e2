package org.cga.runtime.link;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cga.runtime.Program;
import org.cga.runtime.program.CompiledFile;
import org.cga.runtime.program.Definition;
import org.cga.runtime.value.ValueType;

/** The definitions and imports of one file, by name. */
public final class Symbols {
  /** What tells definitions apart. */
  public record Key(boolean isRule, String name, int arity) {
    static Key of(Definition definition) {
      return new Key(
          definition instanceof Definition.Rule, definition.name(), definition.parameters().size());
    }

    public Key named(String otherName) {
      return new Key(isRule, otherName, arity);
    }
  }

  private final CompiledFile file;
  private final Map<Key, Map<String, Definition>> definitions = new LinkedHashMap<>();
  private final Map<String, String> bases = new LinkedHashMap<>();

  public Symbols(CompiledFile file) {
    this.file = file;
    file.styles().forEach(style -> bases.put(style.name(), style.base()));
    for (Definition definition : file.definitions()) {
      definitions
          .computeIfAbsent(Key.of(definition), key -> new LinkedHashMap<>())
          .put(definition.style(), definition);
    }
  }

  /** The files by the paths that their imports give. */
  public static Map<String, Symbols> of(List<CompiledFile> files) {
    Map<String, Symbols> byPath = new HashMap<>();
    files.forEach(file -> byPath.put(file.source().path(), new Symbols(file)));
    return byPath;
  }

  public CompiledFile file() {
    return file;
  }

  /** In the order of their first definitions. */
  public Set<Key> keys() {
    return definitions.keySet();
  }

  /** The default style's name, then the others. */
  public List<String> styleNames() {
    return Stream.concat(Stream.of(Program.DEFAULT_STYLE), bases.keySet().stream()).toList();
  }

  /** The definition that is in force in a style: its own, else that of its base, and so on. */
  public Optional<Definition> inForce(Key key, String style) {
    Map<String, Definition> byStyle = definitions.getOrDefault(key, Map.of());
    String ancestor = style;
    // The count ends a ring of bases.
    for (int step = 0; step < bases.size() && bases.containsKey(ancestor); step++) {
      if (byStyle.containsKey(ancestor)) {
        return Optional.of(byStyle.get(ancestor));
      }
      ancestor = bases.get(ancestor);
    }
    return Optional.ofNullable(byStyle.get(Program.DEFAULT_STYLE));
  }

  /** The definitions of all styles, in source order. */
  public List<Definition> all(Key key) {
    return List.copyOf(definitions.getOrDefault(key, Map.of()).values());
  }

  public Definition first(Key key) {
    return definitions.get(key).values().iterator().next();
  }

  public static boolean isInDefaultStyle(Definition definition) {
    return definition.style().equals(Program.DEFAULT_STYLE);
  }

  public static Optional<Definition.Rule> find(List<Definition.Rule> overrides, Key key) {
    return overrides.stream().filter(rule -> Key.of(rule).equals(key)).findFirst();
  }

  public static <V extends Definition.Variant<?>> V variant(
      Definition definition, List<V> variants, List<ValueType> types) {
    for (V variant : variants) {
      if (variant.parameterTypes().equals(types)) {
        return variant;
      }
    }
    throw new IllegalArgumentException("the program has no " + definition.name() + " for " + types);
  }
}
