package org.cga.runtime.encode;

import java.io.IOException;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cga.runtime.Flaw;

/** Nothing was written, since the models have flaws that an {@link Export} does not accept. */
public final class FlawedExportException extends IOException {
  private static final long serialVersionUID = 1;

  private final EnumSet<Flaw> flaws;

  FlawedExportException(Map<Flaw, String> firstMessages) {
    super(
        firstMessages.entrySet().stream()
            .map(first -> first.getKey().cause() + " (" + first.getValue() + ")")
            .collect(Collectors.joining(", and ", "nothing is written, since ", "")));
    flaws = EnumSet.copyOf(firstMessages.keySet());
  }

  public Set<Flaw> flaws() {
    return EnumSet.copyOf(flaws);
  }
}
