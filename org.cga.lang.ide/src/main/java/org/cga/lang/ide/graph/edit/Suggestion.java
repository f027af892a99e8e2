package org.cga.lang.ide.graph.edit;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cga.lang.ide.graph.GraphNode;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.catalog.Builtin;
import org.cga.runtime.catalog.SignatureText;

/** A way to go on with what is being typed into a graph; it replaces all of that. */
public record Suggestion(String text, String label, int caret, boolean isComplete) {
  /** Today's operations that begin with the typed letters, each with its first form. */
  public static List<Suggestion> operations(String typed) {
    return Builtins.catalog().operations().stream()
        .filter(operation -> !typed.isEmpty() && operation.name().startsWith(typed))
        .filter(operation -> !operation.isDeprecated())
        .sorted(Comparator.comparing(Builtin::name))
        .map(
            operation ->
                new Suggestion(
                    operation.name() + "()",
                    SignatureText.briefLinesOf(operation).get(0),
                    operation.name().length() + 1,
                    false))
        .toList();
  }

  /** The attributes of a component that hold the typed letters. */
  public static List<Suggestion> attributes(GraphNode component, String typed) {
    return holding(component.attributes(), typed)
        .map(name -> new Suggestion(name + " = ", name, name.length() + 3, false))
        .toList();
  }

  /** The paths that hold the typed letters. */
  public static List<Suggestion> paths(Collection<String> paths, String typed) {
    return holding(paths, typed).map(Suggestion::complete).toList();
  }

  /** The names that hold the typed letters, after the typed name itself, which may be a new one. */
  public static List<Suggestion> names(Collection<String> names, String typed) {
    List<String> others = holding(names, typed).filter(name -> !name.equals(typed)).toList();
    return Stream.concat(
            Stream.of(typed).filter(it -> !it.isEmpty() && !others.isEmpty()), others.stream())
        .map(Suggestion::complete)
        .toList();
  }

  private static Suggestion complete(String text) {
    return new Suggestion(text, text, text.length(), true);
  }

  private static Stream<String> holding(Collection<String> names, String typed) {
    String letters = typed.toLowerCase(Locale.ROOT);
    return names.stream()
        .filter(name -> name.toLowerCase(Locale.ROOT).contains(letters))
        .distinct();
  }
}
