package org.cga.lang.internal.lowering;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.lang.internal.model.Import;
import org.cga.lang.internal.model.Member;
import org.cga.lang.internal.source.Key;
import org.cga.lang.internal.source.Nodes;
import org.cga.lang.internal.source.RuleUnit;
import org.cga.runtime.SourceSpan;
import org.cga.runtime.internal.program.Attribute;
import org.eclipse.emf.ecore.EObject;

/** A rule file at one place in the tree of imports, in one style, with attributes of its own. */
final class Instance {
  /** The import that brought an instance in. */
  record Origin(Instance importer, Import statement) {}

  private final RuleUnit unit;
  private final String prefix;
  private final String style;
  private final Optional<Origin> origin;
  private final Map<Import, Instance> imports = new LinkedHashMap<>();
  private final Map<String, Attribute> attributes = new LinkedHashMap<>();

  Instance(RuleUnit unit, String prefix, String style, Optional<Origin> origin) {
    this.unit = unit;
    this.prefix = prefix;
    this.style = style;
    this.origin = origin;
  }

  RuleUnit unit() {
    return unit;
  }

  /** The import prefixes that lead here, each with its dot. */
  String prefix() {
    return prefix;
  }

  Optional<Origin> origin() {
    return origin;
  }

  Map<Import, Instance> imports() {
    return imports;
  }

  /** The attributes and constants, by their names in this file. */
  Map<String, Attribute> attributes() {
    return attributes;
  }

  Optional<Member> effective(Key key) {
    return unit.symbols().effective(key, style);
  }

  Instance follow(List<Import> path) {
    Instance reached = this;
    for (Import statement : path) {
      reached = reached.imports.get(statement);
    }
    return reached;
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

  SourceSpan span(EObject part) {
    return unit.source().locate(Nodes.span(part));
  }
}
