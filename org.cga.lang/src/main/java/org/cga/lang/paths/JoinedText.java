package org.cga.lang.paths;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.lang.linking.Links;
import org.cga.lang.model.Binary;
import org.cga.lang.model.BranchingExpr;
import org.cga.lang.model.Expr;
import org.cga.lang.model.FunctionDefinition;
import org.cga.lang.model.NameExpr;
import org.cga.lang.model.StringLiteral;
import org.cga.lang.problem.Span;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.runtime.resource.Resource;
import org.eclipse.emf.ecore.EObject;

/**
 * The string literals with which a text begins, as far as they are joined with {@code +}, also
 * through constants and attributes' defaults. It holds no model.
 *
 * @param isWhole whether nothing follows that is known only while running
 */
public record JoinedText(List<Piece> pieces, boolean isWhole) {
  private static final int MOST_STEPS = 200;
  private static final int MOST_ALTERNATIVES = 64;
  private static final JoinedText UNKNOWN = new JoinedText(List.of(), false);

  /** One literal; the span includes its quotes. */
  public record Piece(Resource file, Span span, String value) {}

  /** Another value for the piece at a position. */
  public record Change(int position, String value) {}

  /** Nothing is known of an expression that has branches. */
  public static JoinedText of(Expr expression) {
    List<JoinedText> all = alternativesOf(expression);
    return all.size() == 1 ? all.get(0) : UNKNOWN;
  }

  /** One for each way through the branches, in their order, up to a limit. */
  public static List<JoinedText> alternativesOf(Expr expression) {
    return new Tracing().texts(expression);
  }

  private static final class Tracing {
    private int steps;

    List<JoinedText> texts(Expr written) {
      Expr expression = Nodes.withoutParentheses(written);
      if (++steps > MOST_STEPS) {
        return List.of(UNKNOWN);
      } else if (expression instanceof StringLiteral text && text.getValue() != null) {
        Piece piece = new Piece(RuleUnit.of(text).file(), Nodes.span(text), text.getValue());
        return List.of(new JoinedText(List.of(piece), true));
      } else if (expression instanceof Binary sum && isSum(sum)) {
        List<JoinedText> heads = texts(sum.getLeft());
        List<JoinedText> tails =
            heads.stream().anyMatch(JoinedText::isWhole) ? texts(sum.getRight()) : List.of();
        return heads.stream()
            .flatMap(head -> head.isWhole ? tails.stream().map(head::followedBy) : Stream.of(head))
            .limit(MOST_ALTERNATIVES)
            .toList();
      } else if (expression instanceof BranchingExpr choice) {
        List<JoinedText> all = new ArrayList<>();
        choice.getBranches().forEach(branch -> all.addAll(texts(branch.getValue())));
        all.addAll(texts(choice.getOtherwise()));
        return all;
      } else if (expression instanceof NameExpr name
          && Links.declaration(name).orElse(null) instanceof FunctionDefinition value) {
        return texts(value.getBody());
      }
      return List.of(UNKNOWN);
    }
  }

  public static boolean isSum(EObject part) {
    return part instanceof Binary sum && "+".equals(sum.getOperator());
  }

  /** The sum that ends with an expression, if that is added to something. */
  public static Optional<Binary> sumEndingWith(Expr tail) {
    return tail.eContainer() instanceof Binary sum && isSum(sum) && tail.equals(sum.getRight())
        ? Optional.of(sum)
        : Optional.empty();
  }

  public String text() {
    return textOf(pieces);
  }

  /** Each way to get another text by changing one piece, the last piece first. */
  public List<Change> changesTo(String wanted) {
    List<Change> changes = new ArrayList<>();
    for (int position = pieces.size() - 1; position >= 0; position--) {
      String before = textOf(pieces.subList(0, position));
      String after = textOf(pieces.subList(position + 1, pieces.size()));
      int end = wanted.length() - after.length();
      if (before.length() <= end && wanted.startsWith(before) && wanted.endsWith(after)) {
        changes.add(new Change(position, wanted.substring(before.length(), end)));
      }
    }
    return changes;
  }

  private JoinedText followedBy(JoinedText tail) {
    return new JoinedText(
        Stream.concat(pieces.stream(), tail.pieces.stream()).toList(), tail.isWhole);
  }

  private static String textOf(List<Piece> pieces) {
    return pieces.stream().map(Piece::value).collect(Collectors.joining());
  }
}
