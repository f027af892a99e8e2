package org.cga.lang.ui.internal.preferences;

import java.util.Locale;
import java.util.stream.Stream;
import org.cga.lang.problem.Code;
import org.cga.lang.ui.projects.EditorSources;
import org.cga.lang.ui.projects.WarningLevel;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.ComboFieldEditor;

/** The level of each kind of warning. */
public final class WarningsPage extends CgaPage {
  public WarningsPage() {
    super("How editors and the Problems view show each warning. The rules run at any level.");
  }

  @Override
  protected void createFieldEditors() {
    String[][] levels =
        Stream.of(WarningLevel.values())
            .map(level -> new String[] {capitalized(level.id()), level.id()})
            .toArray(String[][]::new);
    for (Code code : Code.values()) {
      if (!code.isError()) {
        String key = WarningLevel.keyOf(code);
        getPreferenceStore().setDefault(key, WarningLevel.usualFor(code).id());
        addField(new ComboFieldEditor(key, labelOf(code) + ":", levels, getFieldEditorParent()));
      }
    }
    addField(
        new BooleanFieldEditor(
            EditorSources.MARKS_COMPILED_FORMS,
            "Look for the last two, which matter to Esri's runtime",
            getFieldEditorParent()));
  }

  private static String labelOf(Code code) {
    return switch (code) {
      case UNDEFINED_RULE -> "Successor without a rule";
      case SKIPPED_OPERATION -> "Operation that cannot take its argument";
      case DEPRECATED -> "Old form";
      case IMPORT_SPELLING -> "Import with backslashes or the wrong case";
      case SHARES_OVER_100 -> "Percentages over 100";
      case UNUSED -> "Unused definition";
      case UNREACHABLE -> "Unreachable definition";
      case CGB_INFERRED -> "Inferred compiled form";
      case CGB_UNKNOWN -> "Unknown compiled form";
      default -> capitalized(code.id().replace('-', ' '));
    };
  }

  private static String capitalized(String words) {
    return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }
}
