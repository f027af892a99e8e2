package org.cga.scene.debug;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cga.runtime.debug.Breakpoint;
import org.cga.runtime.resource.Resource;

/**
 * A breakpoint with the tests that a hit must pass.
 *
 * @param condition a bool expression of CGA; empty for always
 * @param hitCount which of the hits that meet the condition stop: {@code 5}, {@code >= 5}, {@code >
 *     5} or {@code % 5}; empty for all
 */
public record StopPoint(Breakpoint place, String condition, String hitCount) {
  private static final Pattern HIT_COUNT = Pattern.compile("(==?|>=?|%)?\\s*([1-9]\\d{0,8})");

  /**
   * Checks the hit count.
   *
   * @throws IllegalArgumentException with a message for the user, if it is not valid
   */
  public StopPoint {
    condition = condition.strip();
    hitCount = hitCount.strip();
    Optional<String> problem = problemWithHitCount(hitCount);
    if (problem.isPresent()) {
      throw new IllegalArgumentException(problem.get());
    }
  }

  /** The same in a file of the same text. */
  public StopPoint in(Resource file) {
    return new StopPoint(new Breakpoint(file, place.line(), place.column()), condition, hitCount);
  }

  /** Why a text is no hit count, if it is none. */
  public static Optional<String> problemWithHitCount(String text) {
    return text.isBlank() || HIT_COUNT.matcher(text.strip()).matches()
        ? Optional.empty()
        : Optional.of("A hit count reads 5, >= 5, > 5 or % 5, not '" + text + "'.");
  }

  /** Whether the hit of this number, counted from 1, stops. */
  boolean counts(int hit) {
    Matcher parts = HIT_COUNT.matcher(hitCount);
    if (!parts.matches()) {
      return true;
    }
    int number = Integer.parseInt(parts.group(2));
    return switch (Objects.requireNonNullElse(parts.group(1), "=")) {
      case ">=" -> hit >= number;
      case ">" -> hit > number;
      case "%" -> hit % number == 0;
      default -> hit == number;
    };
  }
}
