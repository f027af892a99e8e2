package org.cga.tests.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Packages depend on each other one way, and an internal one is its module's own. */
class PackagesTest {
  /** The one unit whose packages may use each other. */
  private static final Set<String> INTERPRETER_CORE =
      Stream.of(
              "",
              ".catalog",
              ".closure",
              ".debug",
              ".decode",
              ".derive",
              ".encode",
              ".internal.context",
              ".shape")
          .map(name -> "org.cga.runtime" + name)
          .collect(Collectors.toSet());

  private static String packageOf(String type) {
    return type.substring(0, type.lastIndexOf('.'));
  }

  private static String unitOf(String type) {
    return INTERPRETER_CORE.contains(packageOf(type)) ? "the interpreter's core" : packageOf(type);
  }

  @Test
  void noPackageLiesOnACycle() {
    Map<String, Set<String>> uses = new TreeMap<>();
    for (Source source : Source.ALL) {
      Set<String> used = uses.computeIfAbsent(unitOf(source.type()), any -> new TreeSet<>());
      source.namedTypes().forEach(type -> used.add(unitOf(type)));
      used.remove(unitOf(source.type()));
    }

    assertThat(uses.get("org.cga.runtime.link")).contains("the interpreter's core");
    assertThat(uses.keySet().stream().filter(unit -> reachedFrom(unit, uses).contains(unit)))
        .isEmpty();
  }

  private static Set<String> reachedFrom(String start, Map<String, Set<String>> uses) {
    Set<String> reached = new HashSet<>();
    Deque<String> waiting = new ArrayDeque<>(List.of(start));
    while (!waiting.isEmpty()) {
      uses.getOrDefault(waiting.remove(), Set.of()).stream()
          .filter(reached::add)
          .forEach(waiting::add);
    }
    return reached;
  }

  @Test
  void noModuleUsesAnInternalPackageOfAnother() {
    List<String> modules =
        Source.ALL.stream()
            .map(Source::module)
            .distinct()
            .sorted(Comparator.comparing(String::length).reversed())
            .toList();
    List<String> trespasses = new ArrayList<>();
    for (Source source : Source.ALL) {
      source.namedTypes().stream()
          .filter(Source::isInternal)
          .filter(
              type ->
                  modules.stream()
                      .filter(module -> type.startsWith(module + "."))
                      .limit(1)
                      .anyMatch(owner -> !owner.equals(source.module())))
          .forEach(type -> trespasses.add(source.type() + " uses " + type));
    }

    assertThat(Source.ALL).anyMatch(source -> Source.isInternal(source.type()));
    assertThat(trespasses).isEmpty();
  }
}
