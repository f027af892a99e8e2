package org.cga.runtime.link;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.runtime.closure.Attribute;
import org.cga.runtime.program.CompiledFile;
import org.cga.runtime.program.Definition;
import org.cga.runtime.program.Name;

/** A rule file at one place in the tree of imports, in one style, with attributes of its own. */
final class Instance {
  /** The import that brought an instance in. */
  record Origin(Instance importer, CompiledFile.Import statement) {}

  private final Symbols symbols;
  private final String prefix;
  private final String style;
  private final Optional<Origin> origin;
  private final Map<String, Instance> imports = new LinkedHashMap<>();
  private final Map<String, Attribute> attributes = new LinkedHashMap<>();

  Instance(Symbols symbols, String prefix, String style, Optional<Origin> origin) {
    this.symbols = symbols;
    this.prefix = prefix;
    this.style = style;
    this.origin = origin;
  }

  Symbols symbols() {
    return symbols;
  }

  /** The import prefixes that lead here, each with its dot. */
  String prefix() {
    return prefix;
  }

  Optional<Origin> origin() {
    return origin;
  }

  /** By prefix. */
  Map<String, Instance> imports() {
    return imports;
  }

  /** The attributes and constants, by their names in this file. */
  Map<String, Attribute> attributes() {
    return attributes;
  }

  Optional<Definition> inForce(Symbols.Key key) {
    return symbols.inForce(key, style);
  }

  /** The definition of one of {@link #attributes}. */
  Definition.Attribute definitionOf(String attribute) {
    return (Definition.Attribute) inForce(new Symbols.Key(false, attribute, 0)).orElseThrow();
  }

  /** The attribute of this name, if an importer may give it a value. Styles have the last word. */
  Optional<Attribute> overridable(String name) {
    return Optional.ofNullable(attributes.get(name))
        .filter(
            attribute -> !attribute.isConstant() && Symbols.isInDefaultStyle(definitionOf(name)));
  }

  Instance follow(List<String> prefixes) {
    Instance reached = this;
    for (String next : prefixes) {
      reached = reached.imports.get(next);
    }
    return reached;
  }

  /** A dotted name, with as many of its prefixes followed as there are imports for. */
  Name innermost(String name) {
    for (int dot = name.indexOf('.');
        dot > 0 && dot < name.length() - 1;
        dot = name.indexOf('.', dot + 1)) {
      String first = name.substring(0, dot);
      if (imports.containsKey(first)) {
        Name rest = imports.get(first).innermost(name.substring(dot + 1));
        return new Name(
            Stream.concat(Stream.of(first), rest.imports().stream()).toList(), rest.local());
      }
    }
    return new Name(List.of(), name);
  }

  /** This instance and all below it, each before its imports. */
  List<Instance> subtree() {
    List<Instance> all = new ArrayList<>(List.of(this));
    imports.values().forEach(inner -> all.addAll(inner.subtree()));
    return all;
  }

  List<Attribute> attributesOfSubtree() {
    return subtree().stream().flatMap(instance -> instance.attributes.values().stream()).toList();
  }
}
