package org.cga.lang.ui.internal.product;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;

/** What {@code cga ide} was asked to show. The launcher gives it as system properties. */
public record OpenRequest(Optional<Path> target, Optional<String> scenario) {
  private static final String TARGET = "cga.open";
  private static final String SCENARIO = "cga.scenario";

  static OpenRequest ofLauncher() {
    return of(System.getProperties());
  }

  static OpenRequest of(Properties properties) {
    return new OpenRequest(
        Optional.ofNullable(properties.getProperty(TARGET)).map(path -> Path.of(path).normalize()),
        Optional.ofNullable(properties.getProperty(SCENARIO)));
  }

  /** Whether this option of Java is a part of a request. */
  static boolean isOption(String option) {
    return Stream.of(TARGET, SCENARIO).anyMatch(key -> option.startsWith("-D" + key + "="));
  }

  void writeTo(Properties properties) {
    properties.remove(SCENARIO);
    target.ifPresent(path -> properties.setProperty(TARGET, path.toString()));
    scenario.ifPresent(name -> properties.setProperty(SCENARIO, name));
  }
}
