package org.cga.lang.problem;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import org.cga.runtime.text.Suggestions;

/** Pieces that many messages share. */
public final class MessageText {
  private MessageText() {}

  /** "a", "a or b", "a, b or c". */
  public static String anyOf(Collection<String> choices) {
    List<String> list = List.copyOf(new LinkedHashSet<>(choices));
    int last = list.size() - 1;
    return last <= 0
        ? String.join("", list)
        : String.join(", ", list.subList(0, last)) + " or " + list.get(last);
  }

  /** "no arguments", "1 argument", "1 or 3 arguments". */
  public static String arguments(Collection<Integer> counts) {
    List<String> numbers = counts.stream().sorted().distinct().map(String::valueOf).toList();
    return (numbers.equals(List.of("0")) ? "no" : anyOf(numbers))
        + (numbers.get(numbers.size() - 1).equals("1") ? " argument" : " arguments");
  }

  /** Adds the nearest candidate to a problem that marks a name, as a question and as a fix. */
  public static Problem suggest(Problem problem, String name, Collection<String> candidates) {
    return Suggestions.nearest(name, candidates)
        .map(near -> didYouMean(problem, near))
        .orElse(problem);
  }

  public static Problem didYouMean(Problem problem, String meant) {
    String message = problem.message() + " Did you mean '" + meant + "'?";
    return new Problem(problem.code(), problem.span(), message, problem.fixes()).replacedBy(meant);
  }
}
