package org.cga.lang.ide.assist;

import java.util.Locale;
import java.util.Optional;
import org.cga.lang.ide.names.NameIndex;
import org.cga.lang.ide.names.Occurrence;
import org.cga.lang.ide.names.Role;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.catalog.Builtin;

/** The place in the manual that explains what is at a caret. */
public final class ReferencePlace {
  private ReferencePlace() {}

  /**
   * A page with an anchor, such as {@code builtins.md#extrude}: that of the built-in at the caret,
   * else of the one around it. Annotations and all else lead to the pages on them.
   */
  public static String at(RuleUnit unit, int offset) {
    Optional<Occurrence> name = NameIndex.of(unit).at(offset);
    if (name.filter(found -> found.role() == Role.ANNOTATION).isPresent()) {
      return "workbench.md#inspector";
    }
    return name.flatMap(HoverText::builtinOf)
        .or(() -> Nodes.at(unit.model(), offset).flatMap(SelectorHelp::builtinAround))
        .map(builtin -> "builtins.md#" + anchorOf(builtin))
        .orElse("language.md");
  }

  /** The anchor of a built-in's heading, or of its row in a table. */
  public static String anchorOf(Builtin builtin) {
    boolean isSecond =
        builtin.kind() != Builtin.Kind.OPERATION
            && Builtins.catalog().operation(builtin.name()).isPresent();
    return builtin.name().replace(".", "").toLowerCase(Locale.ROOT) + (isSecond ? "-1" : "");
  }
}
