package org.cga.formats.cgb.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.cga.formats.cgb.vocabulary.Evidence;
import org.cga.runtime.resource.SourceSpan;

/** Collects the constructs that are not seen. Those of the library count at the user's call. */
final class Findings {
  private static final Comparator<Construct> BY_PLACE =
      Comparator.comparing((Construct it) -> it.span().file().path())
          .thenComparingInt(it -> it.span().line())
          .thenComparingInt(it -> it.span().column())
          .thenComparing(Construct::name);

  private record LibraryCall(String method, Construct place) {}

  private final Set<Construct> inferred = new TreeSet<>(BY_PLACE);
  private final Set<Construct> unknown = new TreeSet<>(BY_PLACE);
  private final Map<String, Set<Evidence>> inLibrary = new HashMap<>();
  private final List<LibraryCall> libraryCalls = new ArrayList<>();

  void note(Evidence evidence, String name, SourceSpan span) {
    if (evidence != Evidence.SEEN) {
      (evidence == Evidence.INFERRED ? inferred : unknown).add(new Construct(name, span));
    }
  }

  /** Methods go by name and descriptor. */
  void noteInLibrary(Evidence evidence, String method) {
    inLibrary.computeIfAbsent(method, any -> new HashSet<>()).add(evidence);
  }

  void noteLibraryCall(String method, String name, SourceSpan span) {
    libraryCalls.add(new LibraryCall(method, new Construct(name, span)));
  }

  /** Call once all methods are written. */
  void settleLibraryCalls(Function<String, Set<String>> reachedFrom) {
    Map<String, Set<String>> known = new HashMap<>();
    for (LibraryCall call : libraryCalls) {
      for (String method : known.computeIfAbsent(call.method(), reachedFrom)) {
        inLibrary
            .getOrDefault(method, Set.of())
            .forEach(evidence -> note(evidence, call.place().name(), call.place().span()));
      }
    }
  }

  boolean isWritable() {
    return unknown.isEmpty();
  }

  CompiledRules result(Optional<byte[]> bytes) {
    return new CompiledRules(bytes, List.copyOf(inferred), List.copyOf(unknown));
  }
}
