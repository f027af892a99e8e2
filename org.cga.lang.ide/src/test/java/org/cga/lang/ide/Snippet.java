package org.cga.lang.ide;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.cga.lang.ide.search.SourceLocation;
import org.cga.lang.ide.sources.Sources;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.problem.Span;
import org.cga.lang.source.RuleUnit;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;

/**
 * A project in memory around {@code rules/main.cga}. In its text, ¦ marks the caret or, twice, the
 * ends of the selection; in results, « and » enclose what was found.
 */
final class Snippet {
  static final Sources SOURCES = new Sources();
  private static final String CARET = "¦";

  final String text;
  final Span selection;
  private final Map<String, byte[]> files = new HashMap<>();

  Snippet(String marked) {
    text = marked.replace(CARET, "");
    int first = Math.max(0, marked.indexOf(CARET));
    selection = new Span(first, Math.max(first, marked.lastIndexOf(CARET) - 1));
    with("rules/main.cga", text);
  }

  Snippet with(String path, String content) {
    files.put("/Town/" + path, content.getBytes(StandardCharsets.UTF_8));
    return this;
  }

  int caret() {
    return selection.start();
  }

  Resource file() {
    return Workspace.inMemory(files).find("/Town/rules/main.cga").orElseThrow();
  }

  <T> T ask(BiFunction<RuleUnit, Integer, T> service) {
    return SOURCES.read(file(), unit -> service.apply(unit, caret()));
  }

  String marking(List<Span> spans) {
    return Edit.apply(
        text, spans.stream().map(span -> new Edit(span, "«" + at(span) + "»")).toList());
  }

  String at(Span span) {
    return text.substring(span.start(), span.end());
  }

  /** Such as {@code main.cga: Lot --> «Mass»}. */
  static String show(SourceLocation location) {
    int start = location.place().column() - 1;
    Span span = new Span(start, start + location.place().length());
    return location.place().file().name()
        + ": "
        + new Snippet(location.lineText()).marking(List.of(span));
  }
}
