package org.cga.lang.ide.names;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cga.lang.ide.text.Lines;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.model.AnnotationUse;
import org.cga.lang.model.Declaration;
import org.cga.lang.model.Element;
import org.cga.lang.model.Expr;
import org.cga.lang.model.FunctionDefinition;
import org.cga.lang.model.Member;
import org.cga.lang.model.RuleDefinition;
import org.cga.lang.model.Variable;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.syntax.Lexeme;
import org.cga.lang.validation.Analysis;
import org.cga.runtime.value.ValueType;
import org.eclipse.xtext.EcoreUtil2;

/** How the user's declarations are presented. */
public final class Declarations {
  private static final Pattern DECORATION = Pattern.compile("^[\\s/*#=-]+|[\\s/*#=-]+$");
  private static final int LONGEST_VALUE = 60;

  private Declarations() {}

  public static List<String> parametersOf(Member member) {
    return member.getParameters().stream().map(Variable::getName).filter(Objects::nonNull).toList();
  }

  /** The name with its parameters, such as {@code Floor(index, height)}. */
  public static String label(String name, Member member) {
    List<String> parameters = parametersOf(member);
    return parameters.isEmpty() ? name : name + "(" + String.join(", ", parameters) + ")";
  }

  /** The types that a function or variable is known to have, as in {@code float|string}. */
  public static String typeOf(Declaration declaration) {
    return Analysis.of(RuleUnit.of(declaration)).typesOf(declaration).stream()
        .map(ValueType::toString)
        .collect(Collectors.joining("|"));
  }

  /** One line with the keyword, the types and, if it is short, the value. */
  public static String heading(Declaration declaration) {
    RuleUnit unit = RuleUnit.of(declaration);
    if (declaration instanceof Variable) {
      return typed(declaration);
    }
    if (!(declaration instanceof Member member)) {
      return Lines.around(unit.source().text(), Nodes.span(declaration).start()).strip();
    }
    StringJoiner parameters = new StringJoiner(", ", "(", ")").setEmptyValue("");
    member.getParameters().forEach(parameter -> parameters.add(typed(parameter)));
    if (member instanceof RuleDefinition rule) {
      return (rule.isStart() ? "start " : "")
          + (rule.isExtension() ? "extension " : "")
          + rule.getName()
          + parameters
          + " -->";
    }
    String type = typeOf(member);
    Expr body = ((FunctionDefinition) member).getBody();
    String value = body == null ? "" : unit.source().text(Nodes.span(body));
    boolean showsValue = value.lines().count() == 1 && value.length() <= LONGEST_VALUE;
    return (member.getKeyword() == null ? "" : member.getKeyword() + " ")
        + member.getName()
        + parameters
        + (type.isEmpty() ? "" : ": " + type)
        + (showsValue ? " = " + value : "");
  }

  /** Each annotation as it is written. */
  public static List<String> annotationsOf(Declaration declaration) {
    RuleUnit unit = RuleUnit.of(declaration);
    return unit.symbols().annotationsOf(declaration).stream()
        .map(use -> unit.source().text(Nodes.span(use)))
        .toList();
  }

  /** The comments right above a declaration or its annotations; else the one at its line's end. */
  public static String commentOf(Declaration declaration) {
    if (!(declaration instanceof Element)) {
      return "";
    }
    RuleUnit unit = RuleUnit.of(declaration);
    TokenList tokens = TokenList.of(unit);
    int start = Nodes.span(declaration).start();
    List<Lexeme> comments = commentsAbove(tokens, start);
    List<AnnotationUse> annotations = unit.symbols().annotationsOf(declaration);
    if (comments.isEmpty() && !annotations.isEmpty()) {
      comments = commentsAbove(tokens, Nodes.span(annotations.get(0)).start());
    }
    if (comments.isEmpty()) {
      comments =
          tokens
              .commentBefore(Lines.end(tokens.text(), start))
              .filter(last -> last.start() > start)
              .stream()
              .toList();
    }
    return comments.stream()
        .flatMap(comment -> unit.source().text(comment.span()).lines())
        .map(line -> DECORATION.matcher(line).replaceAll(""))
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  /** The comments that have lines of their own above an offset, with no blank line between. */
  public static List<Lexeme> commentsAbove(TokenList tokens, int offset) {
    String text = tokens.text();
    Deque<Lexeme> comments = new ArrayDeque<>();
    int below = offset;
    Lexeme comment = tokens.commentBefore(below).orElse(null);
    while (comment != null
        && Lines.isFirst(text, comment.start())
        && Lines.next(text, comment.end()) >= Lines.start(text, below)
        && text.substring(comment.end(), below).isBlank()) {
      comments.addFirst(comment);
      below = comment.start();
      comment = tokens.commentBefore(below).orElse(null);
    }
    return List.copyOf(comments);
  }

  /** The declarations of a symbol that a file or its imports hold, the default style's first. */
  public static List<Declaration> of(RuleUnit from, Symbol symbol) {
    List<Declaration> declarations = new ArrayList<>();
    for (RuleUnit unit : from.closure()) {
      boolean redefines =
          unit.symbols().keys().stream().anyMatch(key -> key.name().endsWith("." + symbol.name()));
      if (unit.file().equals(symbol.file()) || redefines) {
        Set<Integer> ends =
            NameIndex.of(unit).mentionsOf(symbol).stream()
                .filter(Occurrence::declares)
                .map(occurrence -> occurrence.span().end())
                .collect(Collectors.toSet());
        EcoreUtil2.getAllContentsOfType(unit.model(), Declaration.class).stream()
            .filter(found -> found.getName() != null && found.getName().endsWith(symbol.name()))
            .filter(found -> ends.contains(Nodes.nameSpan(found).end()))
            .forEach(declarations::add);
      }
    }
    return declarations;
  }

  private static String typed(Declaration variable) {
    String type = typeOf(variable);
    return variable.getName() + (type.isEmpty() ? "" : ": " + type);
  }
}
