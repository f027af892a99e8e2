package org.cga.runtime.xml;

import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.SourceSpan;

/**
 * Where the start tags of a document stand. The parser tells only where they end, and counts
 * columns wrongly after a lone carriage return.
 */
final class XmlPlaces {
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

  /** A comment, CDATA or instruction, or in group 1 a start tag. */
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?s)<!--.*?-->|<!\\[CDATA\\[.*?]]>|<\\?.*?\\?>"
              + "|(<[^/](?:[^>\"']++|\"[^\"]*+\"|'[^']*+')*+>)");

  private final Resource file;
  private final String text;
  private final int[] lineStarts;
  private List<MatchResult> tags;

  XmlPlaces(Resource file, String stored) {
    this.file = file;
    this.text = stored.startsWith("\uFEFF") ? stored.substring(1) : stored;
    this.lineStarts =
        IntStream.concat(
                IntStream.of(0), LINE_END.matcher(text).results().mapToInt(MatchResult::end))
            .toArray();
  }

  /** The start tag that has a number of others before it, in a document that is well-formed. */
  synchronized SourceSpan ofTag(int number) {
    if (tags == null) {
      tags = MARKUP.matcher(text).results().filter(markup -> markup.start(1) >= 0).toList();
    }
    return span(tags.get(number).start(), tags.get(number).end());
  }

  SourceSpan at(int line, int column) {
    int lineStart = lineStarts[Math.max(0, Math.min(line, lineStarts.length) - 1)];
    int offset = Math.min(text.length(), lineStart + Math.max(0, column - 1));
    return span(offset, offset);
  }

  private SourceSpan span(int start, int end) {
    int found = Arrays.binarySearch(lineStarts, start);
    int line = found >= 0 ? found + 1 : -found - 1;
    return new SourceSpan(file, start, end - start, line, start - lineStarts[line - 1] + 1);
  }
}
