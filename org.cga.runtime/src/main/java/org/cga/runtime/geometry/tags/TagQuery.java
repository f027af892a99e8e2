package org.cga.runtime.geometry.tags;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cga.runtime.geometry.Tags;

/**
 * A pattern for tags, whose parts are separated by dots. {@code ?} stands for one part and {@code
 * *} for one or more, and a tag may go on after the pattern ends.
 */
public record TagQuery(List<String> parts) {

  public static TagQuery parse(String query) {
    return new TagQuery(partsOf(query));
  }

  /** The tag for a text: without wildcards and empty parts. */
  public static String asTag(String text) {
    return String.join(".", partsOf(text.replace("?", "").replace("*", "")));
  }

  /** The parts of a tag or a query; empty ones do not count. */
  private static List<String> partsOf(String text) {
    return Arrays.stream(text.split("\\.", -1)).filter(part -> !part.isEmpty()).toList();
  }

  public boolean matchesAny(Tags tags) {
    for (String tag : tags.names()) {
      if (matches(tag)) {
        return true;
      }
    }
    return false;
  }

  public boolean matches(String tag) {
    // The places in the tag at which the next part of the pattern may begin.
    BitSet starts = new BitSet();
    starts.set(0);
    for (String part : parts) {
      starts = after(part, tag, starts);
    }
    return !starts.isEmpty();
  }

  private static BitSet after(String part, String tag, BitSet starts) {
    boolean isWildcard = part.equals("?") || part.equals("*");
    BitSet next = new BitSet();
    int start = starts.nextSetBit(0);
    while (start >= 0 && start < tag.length()) {
      int dot = tag.indexOf('.', start);
      int end = dot < 0 ? tag.length() : dot;
      if (isWildcard || (end - start == part.length() && tag.startsWith(part, start))) {
        next.set(end + 1);
      }
      start = part.equals("*") ? end + 1 : starts.nextSetBit(end + 1);
    }
    return next;
  }
}
