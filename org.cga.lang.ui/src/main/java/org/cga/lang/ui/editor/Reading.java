package org.cga.lang.ui.editor;

import java.util.List;
import java.util.Optional;
import org.cga.lang.ide.assist.ParameterHints;
import org.cga.lang.ide.check.FileProblems;
import org.cga.lang.ide.names.NameIndex;
import org.cga.lang.ide.names.OutlineEntry;
import org.cga.lang.ide.text.ColourLiteral;
import org.cga.lang.ide.text.Folds;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.ui.projects.EditorSources;

/** What one text of a rule file means, as plain values that the UI thread may use. */
public record Reading(
    EditorSources.Version version,
    NameIndex names,
    List<OutlineEntry> outline,
    List<Folds.Fold> folds,
    List<ParameterHints.Hint> hints,
    List<ColourLiteral> colours,
    FileProblems problems) {

  /** Empty for a file that is too complex to read. */
  static Optional<Reading> of(EditorSources.Version version, FileProblems problems) {
    return version.ask(
        unit -> {
          TokenList tokens = TokenList.of(unit);
          return Optional.of(
              new Reading(
                  version,
                  NameIndex.of(unit),
                  OutlineEntry.of(unit),
                  Folds.of(tokens),
                  ParameterHints.in(unit),
                  ColourLiteral.in(tokens),
                  problems));
        });
  }
}
