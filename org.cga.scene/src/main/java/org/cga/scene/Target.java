package org.cga.scene;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.info.Annotation;
import org.cga.runtime.info.RuleFileInfo;
import org.cga.runtime.value.Value;

/**
 * An attribute with {@code @Target}: its value is a sum that several shapes are to report together.
 *
 * @param scales the attribute that is multiplied until they do
 * @param detail an attribute that is 0 in trials, which makes them quick and changes no report
 */
record Target(String attribute, String report, String scales, Optional<String> detail) {
  static List<Target> declaredIn(RuleFileInfo info) {
    return info.attributes().stream()
        .flatMap(it -> it.annotation("Target").map(marks -> of(it.name(), marks)).stream())
        .distinct()
        .toList();
  }

  /** In an import, the names are those of that import's attributes. */
  private static Target of(String attribute, Annotation annotation) {
    String prefix = attribute.substring(0, attribute.lastIndexOf('.') + 1);
    return new Target(
        attribute,
        annotation.named("report").map(Value::text).orElse(""),
        prefix + annotation.named("scales").map(Value::text).orElse(""),
        annotation.named("detail").map(name -> prefix + name.text()));
  }
}
