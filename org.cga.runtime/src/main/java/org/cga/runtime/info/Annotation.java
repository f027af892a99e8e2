package org.cga.runtime.info;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.cga.runtime.value.Value;

/**
 * An annotation such as {@code @Range(min=1, max=9)}. The name has no {@code @}.
 *
 * @param oldRange if it is today's spelling of an old {@code @Range}, the arguments of that
 */
public record Annotation(String name, List<Argument> arguments, List<Argument> oldRange)
    implements Serializable {
  /** The key is empty for a positional argument. A bare name is given as a string. */
  public record Argument(String key, Value value) implements Serializable {}

  public Annotation {
    arguments = List.copyOf(arguments);
    oldRange = List.copyOf(oldRange);
  }

  public Annotation(String name, List<Argument> arguments) {
    this(name, arguments, List.of());
  }

  /** The value given for a key. */
  public Optional<Value> named(String key) {
    return arguments.stream().filter(it -> it.key().equals(key)).map(Argument::value).findFirst();
  }

  /** The values given without a key. */
  public List<Value> positional() {
    return arguments.stream().filter(it -> it.key().isEmpty()).map(Argument::value).toList();
  }
}
