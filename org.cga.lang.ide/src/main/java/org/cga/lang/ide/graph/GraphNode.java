package org.cga.lang.ide.graph;

import java.util.List;
import java.util.Optional;
import org.cga.lang.problem.Span;
import org.cga.lang.source.SourceText;

/**
 * A box of the graph.
 *
 * @param id the same in each version of the text, until the node is renamed
 * @param prefix the unfolded imports through which it is reached, each with its dot
 * @param note a style, an imported file or the like
 * @param source the text to which its spans refer
 * @param span its definition; for an undefined rule, its first call
 * @param entry how a rule beside it calls it
 * @param attributes those that can be set on a component
 */
public record GraphNode(
    String id,
    Kind kind,
    String prefix,
    String name,
    String note,
    SourceText source,
    Span span,
    Line heading,
    List<Line> lines,
    Optional<Entry> entry,
    List<String> attributes) {

  /** What a node stands for. */
  public enum Kind {
    RULE,
    /** A symbol that is called and has no rule. */
    UNDEFINED,
    /** An import, with its overrides and extension rules. */
    COMPONENT,
    /** All attributes and constants of the file. */
    ATTRIBUTES
  }

  /** The symbol of a call, and the parameters that it must give. */
  public record Entry(String symbol, List<String> parameters) {}

  public String title() {
    return prefix + name;
  }

  /** Where its name is declared, or first used. */
  public int nameOffset() {
    return heading.span().start();
  }

  /** The symbol by which another node calls this one, if it can see it. */
  public Optional<String> symbolFrom(GraphNode caller) {
    return entry
        .filter(any -> prefix.startsWith(caller.prefix))
        .map(it -> prefix.substring(caller.prefix.length()) + it.symbol);
  }

  @Override
  public String toString() {
    return id;
  }
}
