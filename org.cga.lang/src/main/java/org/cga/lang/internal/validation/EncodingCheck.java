package org.cga.lang.internal.validation;

import java.util.Optional;
import org.cga.lang.internal.problem.Code;
import org.cga.lang.internal.problem.Problem;
import org.cga.lang.internal.source.SourceText;
import org.cga.lang.internal.syntax.Lexeme;
import org.cga.lang.internal.syntax.Tokens;
import org.cga.runtime.internal.resource.DecodedText;

/** Warns of a code page that had to be guessed, if anything but comments depends on the guess. */
public final class EncodingCheck {
  private EncodingCheck() {}

  static Optional<Problem> of(SourceText source) {
    return source.doubt().flatMap(doubt -> of(source, doubt));
  }

  /** Marks only the first string or name, since one remedy serves for all. */
  public static Optional<Problem> of(SourceText source, String doubt) {
    String message = "This text depends on the file's encoding: " + doubt + ".";
    return Tokens.of(source.text()).lexemes().stream()
        .filter(token -> !token.kind().isHidden())
        .map(Lexeme::span)
        .filter(span -> source.text(span).chars().anyMatch(DecodedText::dependsOnEncoding))
        .findFirst()
        .map(span -> new Problem(Code.GUESSED_ENCODING, span, message));
  }
}
