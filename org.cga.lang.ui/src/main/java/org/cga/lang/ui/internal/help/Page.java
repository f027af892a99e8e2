package org.cga.lang.ui.internal.help;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;

/**
 * A page of Markdown as lines of text with their looks. A view is too narrow for a table's columns,
 * so each row becomes its first cell with the others below it.
 */
public final class Page {
  /** What a stretch of text looks like. Only a link and a picture have a target. */
  record Run(int start, int end, Set<Look> looks, String target) {}

  enum Look {
    BOLD,
    ITALIC,
    CODE,
    LINK,
    PICTURE,
    TITLE,
    HEADING
  }

  /** How a line is set. */
  record Line(int depth, boolean hasBullet, boolean startsBlock, boolean isCode) {}

  /** A heading of a level from 1, or with level 0 a table's row that begins with code. */
  record Title(int level, String text, String anchor, int offset) {}

  private final StringBuilder text = new StringBuilder();
  private final List<Run> runs = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();
  private final List<Title> titles = new ArrayList<>();
  private final Map<String, Integer> anchors = new HashMap<>();

  Page(Node document) {
    blocks(document, 0);
  }

  private Page() {}

  /** The part from an anchor to the next, followed by more Markdown. */
  Page part(String anchor, Node after) {
    int start = anchors.get(anchor);
    int end =
        anchors.values().stream()
                .filter(offset -> offset > start)
                .min(Integer::compare)
                .orElse(text.length() + 1)
            - 1;
    Page part = new Page();
    part.text.append(text, start, end);
    part.lines.addAll(lines.subList(lineAt(start), lineAt(end) + 1));
    runs.stream()
        .filter(run -> start <= run.start && run.end <= end)
        .forEach(
            run ->
                part.runs.add(new Run(run.start - start, run.end - start, run.looks, run.target)));
    part.blocks(after, 0);
    return part;
  }

  private int lineAt(int offset) {
    return CharMatcher.is('\n').countIn(text.subSequence(0, offset));
  }

  public String text() {
    return text.toString();
  }

  /** Where a heading, or a table's row that begins with code, stands. */
  OptionalInt offsetOf(String anchor) {
    return anchors.containsKey(anchor) ? OptionalInt.of(anchors.get(anchor)) : OptionalInt.empty();
  }

  List<Run> runs() {
    return runs;
  }

  List<Line> lines() {
    return lines;
  }

  List<Title> titles() {
    return titles;
  }

  private void blocks(Node parent, int depth) {
    childrenOf(parent).forEach(block -> block(block, depth));
  }

  private void block(Node block, int depth) {
    if (block instanceof Heading heading) {
      int start = line(new Line(depth, false, true, false));
      inlines(heading, Set.of(heading.getLevel() == 1 ? Look.TITLE : Look.HEADING), "");
      title(heading.getLevel(), start);
    } else if (block instanceof Paragraph) {
      line(new Line(depth, false, true, false));
      inlines(block, Set.of(), "");
    } else if (block instanceof FencedCodeBlock code) {
      code(code.getLiteral(), depth);
    } else if (block instanceof IndentedCodeBlock code) {
      code(code.getLiteral(), depth);
    } else if (block instanceof ListBlock list) {
      list(list, depth);
    } else if (block instanceof TableBlock) {
      table(block, depth);
    } else {
      blocks(block, depth + 1);
    }
  }

  private void code(String code, int depth) {
    line(new Line(depth, false, false, false));
    for (String one : code.lines().toList()) {
      line(new Line(depth, false, false, true));
      append(one, Set.of(Look.CODE), "");
    }
  }

  private void list(ListBlock list, int depth) {
    int number = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : 0;
    for (Node item : childrenOf(list)) {
      line(new Line(depth, true, depth == 0, false));
      append(list instanceof OrderedList ? number++ + ". " : "• ", Set.of(), "");
      for (Node part : childrenOf(item)) {
        if (part instanceof Paragraph && part.getPrevious() == null) {
          inlines(part, Set.of(), "");
        } else {
          block(part, depth + 1);
        }
      }
    }
  }

  private void table(Node table, int depth) {
    List<Node> rows =
        childrenOf(table).stream().flatMap(part -> childrenOf(part).stream()).toList();
    List<Node> heads = childrenOf(rows.get(0));
    for (Node row : rows.subList(1, rows.size())) {
      List<Node> cells = childrenOf(row);
      int start = line(new Line(depth, false, true, false));
      inlines(cells.get(0), Set.of(Look.BOLD), "");
      if (cells.get(0).getFirstChild() instanceof Code) {
        title(0, start);
      }
      for (int column = 1; column < cells.size(); column++) {
        if (cells.get(column).getFirstChild() != null) {
          line(new Line(depth + 1, false, false, false));
          if (cells.size() > 2) {
            inlines(heads.get(column), Set.of(Look.ITALIC), "");
            append(": ", Set.of(), "");
          }
          inlines(cells.get(column), Set.of(), "");
        }
      }
    }
  }

  private void inlines(Node parent, Set<Look> looks, String target) {
    for (Node node : childrenOf(parent)) {
      if (node instanceof Text words) {
        append(words.getLiteral(), looks, target);
      } else if (node instanceof Code code) {
        append(code.getLiteral(), with(looks, Look.CODE), target);
      } else if (node instanceof HtmlInline markup) {
        append(markup.getLiteral(), looks, target);
      } else if (node instanceof Link link) {
        inlines(link, with(looks, Look.LINK), link.getDestination());
      } else if (node instanceof Image picture) {
        append("\ufffc", Set.of(Look.PICTURE), picture.getDestination());
      } else if (node instanceof Emphasis || node instanceof StrongEmphasis) {
        inlines(node, with(looks, node instanceof Emphasis ? Look.ITALIC : Look.BOLD), target);
      } else {
        append(" ", looks, target);
      }
    }
  }

  /** Names the text from an offset on as GitHub names headings. */
  private void title(int level, int start) {
    String stem =
        text.substring(start)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^\\p{L}\\p{N}_ -]", "")
            .replace(' ', '-');
    String anchor = stem;
    for (int number = 1; anchors.putIfAbsent(anchor, start) != null; number++) {
      anchor = stem + "-" + number;
    }
    titles.add(new Title(level, text.substring(start), anchor, start));
  }

  /** Begins a line, and tells its offset. */
  private int line(Line line) {
    text.append(lines.isEmpty() ? "" : "\n");
    lines.add(line);
    return text.length();
  }

  private void append(String words, Set<Look> looks, String target) {
    if (!looks.isEmpty() && !words.isEmpty()) {
      runs.add(new Run(text.length(), text.length() + words.length(), looks, target));
    }
    text.append(words);
  }

  private static Set<Look> with(Set<Look> looks, Look more) {
    return Stream.concat(looks.stream(), Stream.of(more)).collect(Collectors.toSet());
  }

  private static List<Node> childrenOf(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext).toList();
  }
}
