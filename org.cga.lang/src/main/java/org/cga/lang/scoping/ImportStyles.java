package org.cga.lang.scoping;

import java.util.List;
import org.cga.lang.model.Import;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.runtime.program.CompiledFile;

/** Which styles of an imported file an import offers. */
public final class ImportStyles {
  private ImportStyles() {}

  /** The style that applies unless another is chosen: the first listed, if Default is not. */
  public static String initial(Import statement) {
    return CompiledFile.Import.initialStyle(listed(statement));
  }

  /** The styles that can be chosen instead of the initial one. */
  public static List<String> alternatives(Import statement, RuleUnit imported) {
    return CompiledFile.Import.alternativeStyles(
        listed(statement), imported.symbols().styleNames());
  }

  private static List<String> listed(Import statement) {
    return statement.getStyles().stream().map(Nodes::name).toList();
  }
}
