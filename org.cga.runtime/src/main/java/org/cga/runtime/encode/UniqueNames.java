package org.cga.runtime.encode;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives out names, each once: a name that is taken gets {@code _2}, {@code _3} and so on. */
public final class UniqueNames {
  private static final Pattern NUMBERED = Pattern.compile("(?s)(.*)_([1-9]\\d{0,8})");

  private final UnaryOperator<String> legalise;

  /** The highest number given out for each name, so that memory does not grow with repeats. */
  private final Map<String, Integer> counts = new HashMap<>();

  /**
   * Names in the spelling of a format.
   *
   * @param legalise turns any text into a name that the format allows
   */
  public UniqueNames(UnaryOperator<String> legalise) {
    this.legalise = legalise;
  }

  public String claim(String wanted) {
    String name = legalise.apply(wanted);
    if (!counts.containsKey(name) && !wasGivenAsNumbered(name)) {
      counts.put(name, 1);
      return name;
    }
    int number = counts.getOrDefault(name, 1) + 1;
    while (counts.containsKey(name + "_" + number)) {
      number++;
    }
    counts.put(name, number);
    return name + "_" + number;
  }

  private boolean wasGivenAsNumbered(String name) {
    Matcher numbered = NUMBERED.matcher(name);
    if (!numbered.matches()) {
      return false;
    }
    int number = Integer.parseInt(numbered.group(2));
    return number > 1 && number <= counts.getOrDefault(numbered.group(1), 0);
  }
}
