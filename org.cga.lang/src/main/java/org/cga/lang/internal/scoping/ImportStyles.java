package org.cga.lang.internal.scoping;

import java.util.List;
import org.cga.lang.internal.model.Import;
import org.cga.lang.internal.source.Nodes;
import org.cga.lang.internal.source.RuleUnit;
import org.cga.runtime.Program;

/** Which styles of an imported file an import offers. */
public final class ImportStyles {
  private ImportStyles() {}

  /** The style that applies unless another is chosen: the first listed, if Default is not. */
  public static String initial(Import statement) {
    List<String> listed = listed(statement);
    return listed.isEmpty() || listed.contains(Program.DEFAULT_STYLE)
        ? Program.DEFAULT_STYLE
        : listed.get(0);
  }

  /** The styles that can be chosen instead of the initial one. */
  public static List<String> alternatives(Import statement, RuleUnit imported) {
    List<String> offered =
        statement.getStyles().isEmpty() ? imported.symbols().styleNames() : listed(statement);
    return offered.stream().filter(style -> !style.equals(initial(statement))).distinct().toList();
  }

  private static List<String> listed(Import statement) {
    return statement.getStyles().stream().map(Nodes::name).toList();
  }
}
