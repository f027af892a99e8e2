package org.cga.preview.internal.grips;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.lang.ide.grips.Grip;
import org.cga.lang.ide.grips.GripNumber;

/** Which of its numbers the author has picked for each grip. A pick lasts while its lines stay. */
final class NumberPicks {
  private final Map<String, String> picked = new HashMap<>();

  Optional<GripNumber> of(Grip grip, List<GripNumber> numbers) {
    String pick = picked.get(keyOf(grip));
    return Stream.concat(numbers.stream().filter(it -> keyOf(it).equals(pick)), numbers.stream())
        .findFirst();
  }

  void pick(Grip grip, GripNumber number) {
    picked.put(keyOf(grip), keyOf(number));
  }

  void next(Grip grip, List<GripNumber> numbers) {
    of(grip, numbers)
        .ifPresent(now -> pick(grip, numbers.get((numbers.indexOf(now) + 1) % numbers.size())));
  }

  private static String keyOf(Grip grip) {
    return grip.title() + " at " + grip.operation();
  }

  private static String keyOf(GripNumber number) {
    return number.source().place().toString();
  }
}
