package org.cga.formats.cgb.write;

import java.util.List;
import org.cga.formats.cgb.vocabulary.Descriptors;
import org.cga.runtime.link.Symbols;
import org.cga.runtime.program.Definition;
import org.cga.runtime.program.Term;
import org.cga.runtime.value.ValueType;

/**
 * What one method is made from.
 *
 * @param home the instance in which the definition stands
 * @param name with all prefixes; that of the replaced rule if the definition replaces one
 */
record Routine(Definition definition, Instance home, String name, List<ValueType> types) {
  /** An attribute, a constant or a function. */
  static Routine of(Definition definition, Instance home, List<ValueType> types) {
    return new Routine(definition, home, home.prefix() + definition.name(), types);
  }

  boolean isRule() {
    return definition instanceof Definition.Rule;
  }

  Definition.Variant<?> variant() {
    return Symbols.variant(definition, definition.variants(), types);
  }

  /** Under which a shape keeps an attribute or a constant. */
  String key() {
    return definition.style() + "$" + name;
  }

  String descriptor() {
    String result = isRule() ? "V" : Descriptors.of(((Term) variant().body()).type());
    return "(" + Descriptors.of(types) + ")" + result;
  }
}
