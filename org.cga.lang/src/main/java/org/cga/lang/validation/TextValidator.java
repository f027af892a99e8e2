package org.cga.lang.validation;

import java.io.IOException;
import java.util.Optional;
import org.cga.lang.model.RuleFile;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Problem;
import org.cga.lang.problem.Span;
import org.cga.lang.source.SourceText;
import org.cga.lang.syntax.Lexeme;
import org.cga.lang.syntax.Tokens;
import org.cga.runtime.resource.DecodedText;
import org.cga.runtime.resource.Resource;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;

/** Reports syntax errors, and a guessed code page if anything but comments depends on the guess. */
public class TextValidator extends AbstractCgaValidator {
  @Check
  public void checkText(RuleFile file) {
    unit().syntaxProblems().forEach(this::report);
    unit().source().doubt().ifPresent(this::reportGuess);
  }

  /** The text in an editor tells nothing of how its file is stored. */
  @Check(CheckType.EXPENSIVE)
  public void checkSavedEncoding(RuleFile file) {
    SourceText edited = unit().source();
    if (edited.doubt().isEmpty()
        && edited.text().chars().anyMatch(DecodedText::dependsOnEncoding)) {
      savedDoubt(edited.file()).ifPresent(this::reportGuess);
    }
  }

  /** The first string or name that would read differently in another encoding. */
  public static Optional<Span> firstDependingOnEncoding(String text) {
    return Tokens.of(text).lexemes().stream()
        .filter(token -> !token.kind().isHidden())
        .map(Lexeme::span)
        .filter(
            span ->
                text.substring(span.start(), span.end())
                    .chars()
                    .anyMatch(DecodedText::dependsOnEncoding))
        .findFirst();
  }

  /** Marks only one place, since one remedy serves for all. */
  private void reportGuess(String doubt) {
    String message = "This text depends on the file's encoding: " + doubt + ".";
    firstDependingOnEncoding(unit().source().text())
        .ifPresent(span -> report(new Problem(Code.GUESSED_ENCODING, span, message)));
  }

  private static Optional<String> savedDoubt(Resource file) {
    try {
      return DecodedText.of(file.read()).doubt();
    } catch (IOException unsaved) {
      return Optional.empty();
    }
  }
}
