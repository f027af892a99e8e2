package org.cga.runtime.program;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.Value;

/** How an edit elsewhere in its file has moved a part of a program that it left as it was. */
public final class Shift {
  /** Going by the records' components, the comparison cannot miss one that is added later. */
  private static final ClassValue<Method[]> ACCESSORS =
      new ClassValue<>() {
        @Override
        protected Method[] computeValue(Class<?> type) {
          return Stream.of(type.getRecordComponents())
              .map(RecordComponent::getAccessor)
              .toArray(Method[]::new);
        }
      };

  private final IdentityHashMap<SourceSpan, SourceSpan> moves = new IdentityHashMap<>();

  private Shift() {}

  /** Empty unless the parts differ in nothing but the places of their text. */
  public static Optional<Shift> between(Part earlier, Part later) {
    Shift found = new Shift();
    return found.match(earlier, later) ? Optional.of(found) : Optional.empty();
  }

  /** Where a span of the earlier part now lies; empty for a span from elsewhere. */
  public Optional<SourceSpan> moved(SourceSpan earlier) {
    return Optional.ofNullable(moves.get(earlier));
  }

  private boolean match(Object earlier, Object later) {
    if (earlier instanceof SourceSpan from && later instanceof SourceSpan to) {
      moves.put(from, to);
      return from.file().equals(to.file());
    }
    if (earlier instanceof Value || earlier instanceof String || earlier instanceof Enum) {
      return earlier.equals(later);
    }
    if (earlier instanceof Record && earlier.getClass() == later.getClass()) {
      return matchComponents(earlier, later);
    }
    if (earlier instanceof List<?> from && later instanceof List<?> to) {
      return matchElements(from, to);
    }
    if (earlier instanceof Optional<?> from && later instanceof Optional<?> to) {
      return from.isPresent() ? to.isPresent() && match(from.get(), to.get()) : to.isEmpty();
    }
    return earlier.equals(later);
  }

  private boolean matchElements(List<?> earlier, List<?> later) {
    boolean same = earlier.size() == later.size();
    for (int index = 0; same && index < earlier.size(); index++) {
      same = match(earlier.get(index), later.get(index));
    }
    return same;
  }

  private boolean matchComponents(Object earlier, Object later) {
    try {
      for (Method accessor : ACCESSORS.get(earlier.getClass())) {
        if (!match(accessor.invoke(earlier), accessor.invoke(later))) {
          return false;
        }
      }
      return true;
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError("the parts of a program are public records", impossible);
    }
  }
}
