package org.cga.runtime.program;

import java.util.stream.Stream;

/** How the components that one branch selects become shapes. */
public enum Combination {
  EACH(":"),
  TOGETHER("="),
  CONNECTED("=:");

  private final String symbol;

  Combination(String symbol) {
    this.symbol = symbol;
  }

  public static Combination of(String symbol) {
    return Stream.of(values()).filter(it -> it.symbol.equals(symbol)).findFirst().orElseThrow();
  }

  public String symbol() {
    return symbol;
  }
}
