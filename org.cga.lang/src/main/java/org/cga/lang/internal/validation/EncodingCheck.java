package org.cga.lang.internal.validation;

import java.util.Optional;
import org.cga.lang.internal.problem.Code;
import org.cga.lang.internal.problem.Problem;
import org.cga.lang.internal.source.SourceText;
import org.cga.lang.internal.syntax.Lexeme;
import org.cga.lang.internal.syntax.Tokens;
import org.cga.runtime.internal.resource.DecodedText;

/** Warns of a code page that had to be guessed, if anything but comments depends on the guess. */
final class EncodingCheck {
  private EncodingCheck() {}

  /** Marks only the first string or name, since one remedy serves for all. */
  static Optional<Problem> of(SourceText source) {
    if (source.doubt().isEmpty()) {
      return Optional.empty();
    }
    String message = "This text depends on the file's encoding: " + source.doubt().get() + ".";
    return Tokens.of(source.text()).lexemes().stream()
        .filter(token -> !token.kind().isHidden())
        .map(Lexeme::span)
        .filter(span -> source.text(span).chars().anyMatch(DecodedText::dependsOnEncoding))
        .findFirst()
        .map(span -> new Problem(Code.GUESSED_ENCODING, span, message));
  }
}
