package org.cga.runtime.link;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cga.runtime.Program;
import org.cga.runtime.program.CompiledFile;

/**
 * The styles of a program. An imported file's are chosen by their prefixed name, or by their plain
 * name wherever they occur if the main file has none of that name.
 */
record Styles(Symbols main, Map<String, Symbols> files) {
  /** Every name by which a style can be chosen. */
  List<String> names() {
    Set<String> names = new LinkedHashSet<>(main.styleNames());
    addImported(main, "", names);
    return List.copyOf(names);
  }

  private void addImported(Symbols importer, String prefix, Set<String> names) {
    for (CompiledFile.Import statement : importer.file().imports()) {
      String inner = prefix + statement.prefix() + ".";
      for (String style : alternatives(statement)) {
        names.add(inner + style);
        names.add(style);
      }
      addImported(files.get(statement.path()), inner, names);
    }
  }

  String ofMain(String chosen) {
    return main.styleNames().contains(chosen) ? chosen : Program.DEFAULT_STYLE;
  }

  String ofImport(String chosen, CompiledFile.Import statement, String prefix) {
    boolean plain = !main.styleNames().contains(chosen);
    return alternatives(statement).stream()
        .filter(style -> chosen.equals(prefix + style) || (plain && chosen.equals(style)))
        .findFirst()
        .orElse(CompiledFile.Import.initialStyle(statement.styles()));
  }

  private List<String> alternatives(CompiledFile.Import statement) {
    return CompiledFile.Import.alternativeStyles(
        statement.styles(), files.get(statement.path()).styleNames());
  }
}
