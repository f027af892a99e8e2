package org.cga.lang.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cga.lang.ide.text.Indentation;
import org.cga.lang.ide.text.Lines;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.syntax.Lexeme;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;

/** Indents new lines, and closes brackets and quotes as they are opened. */
final class SmartTyping implements IAutoEditStrategy {
  private static final String OPENERS = "([{\"";
  private static final String CLOSERS = ")]}\"";

  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    if (command.text == null) {
      return;
    }
    if (List.of(document.getLegalLineDelimiters()).contains(command.text)) {
      breakLine(document.get(), command);
    } else if (command.length == 0
        && command.text.length() == 1
        && (OPENERS + CLOSERS).contains(command.text)) {
      typeSign(new TokenList(document.get()), command);
    }
  }

  private static void breakLine(String text, DocumentCommand command) {
    String lineBreak = command.text;
    int end = command.offset + command.length;
    String rest = text.substring(end, Lines.end(text, end));
    command.length += rest.length() - rest.stripLeading().length();
    command.text += Indentation.afterBreak(text, command.offset, Indentation.stepOf(text));
    if (rest.stripLeading().startsWith("}")
        && text.substring(0, command.offset).stripTrailing().endsWith("{")) {
      keepCaretAt(command, command.text.length());
      command.text += lineBreak + Lines.indentation(text, command.offset);
    }
  }

  private static void typeSign(TokenList tokens, DocumentCommand command) {
    String text = tokens.text();
    int offset = command.offset;
    String typed = command.text;
    if (tokens.isInComment(offset)) {
      return;
    }
    Optional<Lexeme> string = tokens.stringAround(offset);
    if (string.isPresent()) {
      boolean closes =
          typed.equals("\"") && text.startsWith(typed, offset) && string.get().end() == offset + 1;
      command.length = closes ? 1 : 0;
    } else if (OPENERS.contains(typed)) {
      boolean nothingFollows =
          offset == text.length()
              || Character.isWhitespace(text.charAt(offset))
              || ")]},".indexOf(text.charAt(offset)) >= 0;
      String closer = String.valueOf(CLOSERS.charAt(OPENERS.indexOf(typed)));
      if (nothingFollows && !hasLonely(tokens, offset, closer)) {
        keepCaretAt(command, 1);
        command.text += closer;
      }
    } else if (text.startsWith(typed, offset)
        && !hasLonely(tokens, offset, String.valueOf(OPENERS.charAt(CLOSERS.indexOf(typed))))) {
      command.length = 1;
    } else {
      Indentation.ofClosingBracket(text.substring(0, offset) + typed, offset)
          .ifPresent(
              edit -> {
                command.offset = edit.span().start();
                command.length = edit.span().length();
                command.text = edit.replacement() + typed;
              });
    }
  }

  /** Whether the definition around an offset has such a bracket without a partner. */
  private static boolean hasLonely(TokenList tokens, int offset, String bracket) {
    int index = tokens.startingBefore(offset);
    return IntStream.rangeClosed(tokens.elementStart(index), tokens.elementEnd(index))
        .anyMatch(other -> tokens.at(other).is(bracket) && tokens.partner(other) == TokenList.NONE);
  }

  private static void keepCaretAt(DocumentCommand command, int position) {
    command.shiftsCaret = false;
    command.caretOffset = command.offset + position;
  }
}
