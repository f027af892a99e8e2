package org.cga.lang.ide.grips;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.ide.text.WrittenNumber;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.text.NumberText;

/**
 * A number in a rule file that a value comes from.
 *
 * @param place that of its digits
 * @param sign -1 if it is negated on the spot, and else 1
 * @param value with that sign
 */
public record SourceNumber(SourceSpan place, int sign, double value, Setting setting) {
  /**
   * What stands round a number where it is described.
   *
   * @param attribute the one that it is the whole value of
   */
  public record Setting(String before, String after, Optional<String> attribute) {
    Setting(String before, String after) {
      this(before, after, Optional.empty());
    }
  }

  /** As {@code height = 3}, {@code 2 in width / 2} or {@code ~3}, for any value. */
  public String describe(double shown) {
    return setting.before + NumberText.format(shown) + setting.after;
  }

  /** What gives it any value in the text of its file; empty if that has changed there. */
  public Optional<DoubleFunction<Edit>> editsOf(String text) {
    return WrittenNumber.at(new TokenList(text), place.offset())
        .filter(it -> it.digits().start() == place.offset() && it.magnitude() == sign * value)
        .map(
            it -> newValue -> newValue == value ? it.stepped(0, 0) : it.changedTo(sign * newValue));
  }

  Trials.Change changedTo(double newValue) {
    return new Trials.Change(place, sign * newValue);
  }
}
