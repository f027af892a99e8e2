package org.cga.lang.internal.lowering;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cga.lang.internal.model.Import;
import org.cga.lang.internal.scoping.ImportStyles;
import org.cga.lang.internal.source.RuleUnit;
import org.cga.runtime.Program;

/**
 * The styles of a program. An imported file's are chosen by their prefixed name, or by their plain
 * name wherever they occur if the main file has none of that name.
 */
public final class Styles {
  private Styles() {}

  /** Every name by which a style can be chosen. */
  public static List<String> names(RuleUnit main) {
    Set<String> names = new LinkedHashSet<>(main.symbols().styleNames());
    addImported(main, "", names);
    return List.copyOf(names);
  }

  private static void addImported(RuleUnit unit, String prefix, Set<String> names) {
    for (Import statement : unit.symbols().imports()) {
      RuleUnit imported = unit.imported(statement).orElseThrow();
      String inner = prefix + statement.getName() + ".";
      for (String style : ImportStyles.alternatives(statement, imported)) {
        names.add(inner + style);
        names.add(style);
      }
      addImported(imported, inner, names);
    }
  }

  static String ofMain(RuleUnit main, String chosen) {
    return main.symbols().styleNames().contains(chosen) ? chosen : Program.DEFAULT_STYLE;
  }

  static String ofImport(RuleUnit main, String chosen, Import statement, String prefix) {
    boolean plain = !main.symbols().styleNames().contains(chosen);
    return ImportStyles.alternatives(
            statement, RuleUnit.of(statement).imported(statement).orElseThrow())
        .stream()
        .filter(style -> chosen.equals(prefix + style) || (plain && chosen.equals(style)))
        .findFirst()
        .orElse(ImportStyles.initial(statement));
  }
}
