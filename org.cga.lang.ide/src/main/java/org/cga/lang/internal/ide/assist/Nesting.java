package org.cga.lang.internal.ide.assist;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.lang.internal.ide.sources.FilePaths;
import org.cga.lang.internal.ide.text.TokenList;
import org.cga.lang.internal.syntax.Lexeme;
import org.cga.lang.internal.syntax.TokenKind;
import org.cga.runtime.internal.builtin.Builtins;
import org.cga.runtime.internal.catalog.BlockForm;
import org.cga.runtime.internal.catalog.Builtin;
import org.cga.runtime.internal.catalog.Catalog;
import org.cga.runtime.internal.catalog.Parameter;
import org.cga.runtime.internal.catalog.Signature;

/**
 * One level of brackets around a caret, and what may be written there. It is read from the tokens
 * before the caret alone, since the model of a half-typed definition is not to be trusted.
 */
final class Nesting {
  /** What is due. */
  enum Due {
    DEFINITION,
    /** A new name, or a sign. */
    NOTHING,
    OPERATION,
    EXPRESSION,
    /** A size or selector at the start of a block's entry. */
    LABEL,
    ANNOTATION,
    ANNOTATION_ARGUMENT,
    OVERRIDDEN,
    STYLE
  }

  /** What the brackets are for. */
  enum Kind {
    TOP,
    OPERATION_ARGUMENTS,
    FUNCTION_ARGUMENTS,
    OPERATION_BLOCK,
    FUNCTION_BLOCK,
    LOCALS,
    OVERRIDES,
    OTHER
  }

  final Nesting outer;
  final Kind kind;

  /** The token that names the call, annotation or import that the brackets belong to. */
  final int owner;

  Due due;
  int argument;

  private final TokenList tokens;
  private final int open;
  private final Deque<Due> afterColon = new ArrayDeque<>();

  private Nesting(TokenList tokens, Nesting outer, Kind kind, int open, int owner, Due due) {
    this.tokens = tokens;
    this.outer = outer;
    this.kind = kind;
    this.open = open;
    this.owner = owner;
    this.due = due;
  }

  /** The innermost level once this token, which may be none, has been read. */
  static Nesting after(TokenList tokens, int last) {
    int first = Math.max(0, tokens.elementStart(last));
    Nesting level =
        new Nesting(tokens, null, Kind.TOP, first, first, last < 0 ? Due.DEFINITION : Due.NOTHING);
    for (int index = first; index <= last; index++) {
      level = level.read(index);
    }
    return level;
  }

  String ownerName() {
    return tokens.at(owner).text();
  }

  /** This level and those around it. */
  Stream<Nesting> outwards() {
    return Stream.iterate(this, Objects::nonNull, level -> level.outer);
  }

  /** The signatures of the owning built-in that go with the selectors that the call has so far. */
  List<Signature> signatures() {
    Catalog catalog = Builtins.catalog();
    Optional<Builtin> builtin =
        switch (kind) {
          case OPERATION_ARGUMENTS, OPERATION_BLOCK -> catalog.operation(ownerName());
          case FUNCTION_ARGUMENTS, FUNCTION_BLOCK -> catalog.function(ownerName());
          default -> Optional.empty();
        };
    List<Signature> fitting = builtin.map(CallForm::currentSignatures).orElse(List.of());
    List<Integer> arguments =
        tokens.at(owner + 1).is("(") ? tokens.arguments(owner + 1) : List.of();
    int written = isBlock() ? arguments.size() : Math.min(argument, arguments.size());
    for (int position = 0; position < written; position++) {
      fitting = narrowed(fitting, position, tokens.at(arguments.get(position)));
    }
    return fitting;
  }

  boolean isBlock() {
    return kind == Kind.OPERATION_BLOCK || kind == Kind.FUNCTION_BLOCK;
  }

  boolean isArguments() {
    return kind == Kind.OPERATION_ARGUMENTS || kind == Kind.FUNCTION_ARGUMENTS;
  }

  private static List<Signature> narrowed(List<Signature> signatures, int position, Lexeme first) {
    List<Signature> bySelector = new ArrayList<>();
    List<Signature> byValue = new ArrayList<>();
    for (Signature signature : signatures) {
      if (position >= signature.parameters().size()) {
        continue;
      }
      if (!(signature.parameters().get(position).kind() instanceof Parameter.Choice choice)) {
        byValue.add(signature);
      } else if (choice.selectors().find(first.text()).isPresent()) {
        bySelector.add(signature);
      }
    }
    return Stream.of(bySelector, byValue)
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(signatures);
  }

  private Nesting read(int index) {
    Lexeme token = tokens.at(index);
    if (tokens.hasMark(index, TokenKind.BEFORE_LABEL)) {
      due = Due.LABEL;
    }
    if (tokens.hasMark(index, TokenKind.SHARE) || token.is("case")) {
      afterColon.push(due);
      due = Due.EXPRESSION;
    }
    if (token.opens()) {
      return opened(index);
    } else if (token.closes()) {
      return closed(index);
    } else if (token.is("else")) {
      afterColon.push(due);
      due = Due.NOTHING;
    } else if (token.is(":") && !afterColon.isEmpty()) {
      due = afterColon.pop();
    } else if (token.isAny(":", "=", "=:") && due == Due.LABEL) {
      due = kind == Kind.FUNCTION_BLOCK ? Due.EXPRESSION : Due.OPERATION;
    } else if (token.is("-->")) {
      due = Due.OPERATION;
    } else if (token.is(":=") || (token.is("=") && (due == Due.NOTHING || due == Due.OVERRIDDEN))) {
      due = Due.EXPRESSION;
    } else if (token.is("|") && isBlock()) {
      startEntry();
    } else if (token.is(",")) {
      argument++;
      due = kind == Kind.OVERRIDES ? Due.OVERRIDDEN : kind == Kind.LOCALS ? Due.NOTHING : due;
    } else if (token.is("@")) {
      due = Due.ANNOTATION;
    } else if (token.is("extends")) {
      due = Due.STYLE;
    } else if (kind == Kind.TOP
        && (due == Due.ANNOTATION || due == Due.STYLE || endsStatement(index))) {
      due = Due.DEFINITION;
    }
    return this;
  }

  private boolean endsStatement(int index) {
    return FilePaths.isImportPath(tokens, index) || tokens.at(index - 1).isAny("version", "style");
  }

  private void startEntry() {
    afterColon.clear();
    boolean unlabelled =
        signatures().stream()
            .allMatch(signature -> signature.block() instanceof BlockForm.Sequences);
    due = unlabelled ? Due.OPERATION : Due.LABEL;
  }

  private Nesting opened(int index) {
    Lexeme token = tokens.at(index);
    Lexeme before = tokens.at(index - 1);
    if (token.is("{")) {
      boolean nested = before.isAny("{", "|") && isBlock();
      Kind block =
          nested ? kind : due == Due.EXPRESSION ? Kind.FUNCTION_BLOCK : Kind.OPERATION_BLOCK;
      Nesting inner =
          new Nesting(tokens, this, block, index, nested ? owner : ownerOfBlock(index), Due.LABEL);
      inner.startEntry();
      return inner;
    } else if (token.is("[")) {
      return inner(Kind.OTHER, index, due == Due.OPERATION ? Due.OPERATION : Due.EXPRESSION);
    } else if (before.is("with")) {
      return inner(Kind.LOCALS, index, Due.NOTHING);
    } else if (FilePaths.isImportPath(tokens, index - 1)) {
      return new Nesting(
          tokens,
          this,
          Kind.OVERRIDES,
          index,
          tokens.at(owner).is("import") ? owner + 1 : owner,
          Due.OVERRIDDEN);
    } else if (tokens.hasMark(index - 1, TokenKind.DYNAMIC)) {
      return inner(Kind.OVERRIDES, index, Due.OVERRIDDEN);
    } else if (tokens.at(index - 2).is("@")) {
      return inner(Kind.OTHER, index, Due.ANNOTATION_ARGUMENT);
    } else if (due == Due.NOTHING || due == Due.OVERRIDDEN) {
      return inner(Kind.OTHER, index, tokens.at(index - 2).is("import") ? Due.STYLE : Due.NOTHING);
    } else if (before.isName() || before.is("inline")) {
      return inner(
          due == Due.OPERATION ? Kind.OPERATION_ARGUMENTS : Kind.FUNCTION_ARGUMENTS,
          index,
          Due.EXPRESSION);
    }
    return inner(Kind.OTHER, index, due == Due.LABEL ? Due.LABEL : Due.EXPRESSION);
  }

  private Nesting inner(Kind innerKind, int index, Due innerDue) {
    return new Nesting(tokens, this, innerKind, index, index - 1, innerDue);
  }

  private int ownerOfBlock(int brace) {
    int index = brace - 1;
    while (tokens.at(index).isAny(")", "}", "*")) {
      index = (tokens.at(index).is("*") ? index : tokens.partner(index)) - 1;
    }
    return index;
  }

  private Nesting closed(int index) {
    return outwards()
        .filter(level -> level.outer != null && level.open == tokens.partner(index))
        .findFirst()
        .map(level -> level.outer)
        .orElse(this);
  }
}
