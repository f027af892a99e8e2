package org.cga.lang.syntax;

import java.util.ArrayList;
import java.util.List;

/**
 * Does the parser's looking ahead: finds where elements, labels, shares and dynamic imports begin,
 * and where a word that older files use as a name is a keyword.
 */
final class MarkInserter {
  private static final Lexeme NOTHING = Lexeme.mark(TokenKind.END, 0);

  private final String text;
  private final List<Lexeme> tokens = new ArrayList<>();
  private final Brackets brackets;
  private final TokenKind[] marks;
  private final boolean[] startsElement;
  private final boolean[] startsLabel;
  private boolean definesInline;
  private boolean inImport;

  private MarkInserter(String text, List<Lexeme> scanned) {
    this.text = text;
    for (Lexeme lexeme : scanned) {
      if (!lexeme.kind().isHidden()) {
        tokens.add(lexeme);
      }
    }
    brackets = new Brackets(tokens);
    marks = new TokenKind[tokens.size()];
    startsLabel = new boolean[tokens.size()];
    startsElement = new boolean[tokens.size()];
  }

  /** The scanned tokens with keywords settled and marks inserted. */
  static List<Lexeme> mark(String text, List<Lexeme> scanned) {
    MarkInserter marker = new MarkInserter(text, scanned);
    marker.markDefinitions();
    marker.markOtherElements();
    marker.markInsideDefinitions();
    return marker.merge(scanned);
  }

  private void markDefinitions() {
    for (int i = 0; i < tokens.size(); i++) {
      Lexeme token = tokens.get(i);
      if (token.is("import")) {
        inImport = true;
      } else if (token.isAny("attr", "const")) {
        begin(i, TokenKind.FUNCTION);
      } else if (token.isAny("-->", "=")) {
        int name = brackets.nameBefore(i);
        if (name != Brackets.NONE) {
          markHead(name, i);
        }
      } else if (token.isName("with") && at(i + 1).is("(") && at(i + 3).is(":=")) {
        makeKeyword(i);
        int name = brackets.nameBefore(i);
        if (name != Brackets.NONE && !at(brackets.partner(i + 1) + 1).isAny("-->", "=")) {
          // Unfinished locals: begin a definition all the same, to keep the one before it whole.
          markHead(name, Brackets.NONE);
        }
      }
    }
  }

  private void markHead(int name, int sign) {
    boolean rule = !at(sign).is("=");
    if (!rule && !isFunctionName(name)) {
      return;
    }
    int owner = ownerOfOpenParameters(name);
    if (owner != Brackets.NONE) {
      markHead(owner, sign);
      return;
    }
    int with = brackets.partner(sign - 1) - 1;
    if (with > name && at(with).isName("with")) {
      makeKeyword(with);
    }
    definesInline |= at(name).isName("inline");
    if (brackets.isNested(name) || (inImport && at(name - 1).isAny("(", ","))) {
      marks[name] = at(name - 1).isAny("{", "|") ? null : TokenKind.RULE;
      return;
    }
    int first = name;
    while (rule && isModifier(first - 1)) {
      makeKeyword(--first);
    }
    if (at(first - 1).isAny("attr", "const")) {
      first--;
    }
    begin(first, rule ? TokenKind.RULE : TokenKind.FUNCTION);
  }

  /** If a name ends a list of parameters that is never closed: the name before that list. */
  private int ownerOfOpenParameters(int name) {
    int first = name;
    while (at(first - 1).is(",") && at(first - 2).isName()) {
      first -= 2;
    }
    int owner = first - 2;
    boolean open = at(first - 1).is("(") && brackets.partner(first - 1) == Brackets.NONE;
    return open && at(owner).isName() && beginsLine(owner) && canEndElement(owner - 1)
        ? owner
        : Brackets.NONE;
  }

  /** Tells a definition from a selector, a named argument and a comparison with one '='. */
  private boolean isFunctionName(int name) {
    Lexeme before = at(name - 1);
    if (brackets.isNested(name) || before.isAny("case", "(", ",", "{", "|", "||", "&&")) {
      return false;
    }
    if (at(name - 2).isAny("attr", "const") && before.isOperand() && !beginsLine(name)) {
      // A name with a space in it, or a digit before it.
      return false;
    }
    return before.isAny("attr", "const") || canEndElement(name - 1) || beginsLine(name);
  }

  /** The word 'start' may just as well be the last successor of the rule before. */
  private boolean isModifier(int index) {
    if (!at(index).isName("start") && !at(index).isName("extension")) {
      return false;
    }
    if (!beginsLine(index + 1)) {
      return beginsLine(index) || canEndElement(index - 1);
    }
    int start = at(index).start();
    return canEndElement(index - 1) && (start == 0 || isLineBreak(start - 1));
  }

  private void markOtherElements() {
    boolean amongImports = false;
    for (int i = 0; i < tokens.size(); i++) {
      Lexeme token = tokens.get(i);
      if (startsElement[i]) {
        amongImports = false;
      } else if (token.is("import")) {
        amongImports = true;
        if (at(i + 1).is("@")) {
          // Before 2020.0, annotations could stand between the keyword and the prefix.
          tokens.set(i, token.as(TokenKind.WS));
        } else {
          startsElement[i] = true;
        }
      } else if (token.is("@")) {
        startsElement[i] = true;
      } else if (token.isName() && !brackets.isNested(i)) {
        markWord(i, amongImports);
      }
    }
  }

  private void markWord(int index, boolean amongImports) {
    Lexeme word = at(index);
    Lexeme next = at(index + 1);
    boolean free = canEndElement(index - 1);
    if (free && amongImports && continuesImport(index)) {
      begin(index, TokenKind.NEXT_IMPORT);
    } else if (word.isName("version")
        && free
        && (next.kind() == TokenKind.STRING
            || (next.kind() == TokenKind.NUMBER && beginsLine(index)))) {
      makeKeyword(index);
      startsElement[index] = true;
    } else if (word.isName("style")
        && next.isName()
        && !startsElement[index + 1]
        && (free || beginsLine(index))) {
      makeKeyword(index);
      startsElement[index] = true;
      if (at(index + 2).isName("extends")) {
        makeKeyword(index + 2);
      }
    }
  }

  /** Before 2020.0, one keyword could introduce several imports. */
  private boolean continuesImport(int name) {
    int colon = at(name + 1).is("(") ? brackets.partner(name + 1) + 1 : name + 1;
    return at(colon).is(":") && at(colon + 1).kind() == TokenKind.STRING;
  }

  private void markInsideDefinitions() {
    for (int i = 0; i < tokens.size(); i++) {
      Lexeme token = tokens.get(i);
      if (token.is("%") && at(i + 1).is(":")) {
        markShare(i);
      } else if (token.isName("inline") && !definesInline && isInlined(i + 1)) {
        makeKeyword(i);
      } else if (token.is(".") && at(i - 1).is(")") && at(brackets.partner(i - 1) - 1).isName()) {
        if (at(i + 1).isName() && at(i + 1).start() == token.end()) {
          marks[brackets.partner(i - 1) - 1] = TokenKind.DYNAMIC;
        }
      }
    }
    for (int i = 0; i < tokens.size(); i++) {
      if (at(i).isAny("{", "|")) {
        markLabels(i + 1);
      }
    }
  }

  private boolean isInlined(int index) {
    boolean strategy = at(index).is("(") && at(index + 1).isName() && at(index + 2).is(")");
    int target = strategy ? index + 3 : index;
    return at(target).is("{")
        || (at(target).isName() && !startsElement[target] && !at(target + 1).is(":="));
  }

  private void markShare(int percent) {
    tokens.set(percent, at(percent).as(TokenKind.PERCENT));
    int first = percent - 1;
    if (at(first).is(")")) {
      first = brackets.partner(first);
      if (at(first - 1).isName() && at(first - 1).end() == at(first).start()) {
        first--;
      }
    }
    if (first >= 0 && marks[first] == null && !startsElement[first]) {
      marks[first] = TokenKind.SHARE;
    }
  }

  private void markLabels(int entry) {
    int start = entry;
    for (int sign = labelSign(start); sign != Brackets.NONE; sign = labelSign(start)) {
      startsLabel[start] = true;
      start = sign + 1;
    }
    boolean onlyValue = at(entry).kind() == TokenKind.NUMBER || at(entry).isAny("~", "'", "(");
    if (onlyValue && marks[entry] == null) {
      // A size whose colon is missing.
      startsLabel[entry] = true;
    }
  }

  /** The ':' or '=' after the one expression that begins here, or NONE if operations begin. */
  private int labelSign(int start) {
    boolean afterOperand = false;
    int branchColons = 0;
    for (int index = start; index < tokens.size() && !startsElement[index]; index++) {
      Lexeme token = at(index);
      afterOperand &= marks[index] != TokenKind.SHARE;
      if (token.isAny("case", "else") || token.kind() == TokenKind.PERCENT) {
        branchColons++;
        afterOperand = false;
      } else if (token.is(":") && branchColons > 0) {
        branchColons--;
        afterOperand = false;
      } else if (token.isAny(":", "=", "=:")) {
        return index > start && branchColons == 0 ? index : Brackets.NONE;
      } else if (token.opens()) {
        if (brackets.partner(index) == Brackets.NONE || (index == start && !opensValue(index))) {
          return Brackets.NONE;
        }
        index = brackets.partner(index);
        afterOperand = true;
      } else if (token.closes()
          || token.isAny("|", ",", ";", "-->")
          || (afterOperand && (token.isOperand() || token.isAny("~", "'", "!")))) {
        return Brackets.NONE;
      } else {
        afterOperand = token.isOperand();
      }
    }
    return Brackets.NONE;
  }

  /** At the start of a part, a square bracket begins operations unless an index follows it. */
  private boolean opensValue(int bracket) {
    return at(bracket).is("(")
        || (at(bracket).is("[") && at(brackets.partner(bracket) + 1).is("["));
  }

  private List<Lexeme> merge(List<Lexeme> scanned) {
    List<Lexeme> result = new ArrayList<>(scanned.size() * 5 / 4);
    int[] handleTextEnds = handleTextEnds();
    int index = 0;
    int covered = 0;
    for (Lexeme lexeme : scanned) {
      boolean hidden = lexeme.kind().isHidden();
      if (lexeme.start() >= covered) {
        if (hidden) {
          result.add(lexeme);
        } else if (handleTextEnds[index] > 0) {
          covered = handleTextEnds[index];
          String raw = text.substring(lexeme.start(), covered);
          result.add(new Lexeme(TokenKind.HANDLE_TEXT, lexeme.start(), covered, raw));
        } else {
          addMarked(index, result);
        }
      }
      index += hidden ? 0 : 1;
    }
    result.add(Lexeme.mark(TokenKind.END, text.length()));
    return result;
  }

  private void addMarked(int index, List<Lexeme> result) {
    Lexeme token = tokens.get(index);
    if (startsElement[index]) {
      result.add(Lexeme.mark(TokenKind.END, token.start()));
    }
    if (startsLabel[index]) {
      result.add(Lexeme.mark(TokenKind.BEFORE_LABEL, token.start()));
    }
    if (marks[index] != null) {
      result.add(Lexeme.mark(marks[index], token.start()));
    }
    result.add(token);
  }

  /** For the first token of each handle value that has several, such as Mass^2: where it ends. */
  private int[] handleTextEnds() {
    int[] ends = new int[tokens.size()];
    for (int i = 0; i < tokens.size(); i++) {
      if (!at(i).is("@") || !at(i + 1).text().equalsIgnoreCase("Handle")) {
        continue;
      }
      int close = brackets.partner(i + 2);
      int argument = i + 3;
      while (argument < close) {
        int end = argument;
        while (end < close && !at(end).is(",")) {
          end = Math.max(end, brackets.partner(end)) + 1;
        }
        int value = at(argument + 1).is("=") ? argument + 2 : argument;
        if (end - value > 1) {
          ends[value] = at(end - 1).end();
        }
        argument = end + 1;
      }
    }
    return ends;
  }

  private void begin(int index, TokenKind mark) {
    inImport = false;
    startsElement[index] = true;
    marks[index] = mark;
  }

  private void makeKeyword(int index) {
    tokens.set(index, tokens.get(index).as(TokenKind.KEYWORD));
  }

  private boolean canEndElement(int index) {
    Lexeme token = at(index);
    return index < 0
        || token.isOperand()
        || token.closes()
        || token.is(";")
        || (token.is("*") && at(index - 1).is("}"));
  }

  private boolean beginsLine(int index) {
    for (int offset = at(index - 1).end(); offset < at(index).start(); offset++) {
      if (isLineBreak(offset)) {
        return true;
      }
    }
    return index == 0;
  }

  private boolean isLineBreak(int offset) {
    return text.charAt(offset) == '\n' || text.charAt(offset) == '\r';
  }

  private Lexeme at(int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index) : NOTHING;
  }
}
