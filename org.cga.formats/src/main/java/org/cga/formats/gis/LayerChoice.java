package org.cga.formats.gis;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.Resource;

/**
 * Which layer of a file is asked for.
 *
 * @param name empty if the user names none
 * @param wanted the contents that would do, the best first
 */
public record LayerChoice(String name, List<Layer.Content> wanted) {
  /** A layer before it is opened. */
  public interface Candidate {
    String name();

    /** What it may have, by its declared type. */
    Set<Layer.Content> contents();
  }

  /** The one that is named, or else the only one with the best content that any has. */
  public <T extends Candidate> T among(List<T> layers, Resource file, Consumer<String> warnings)
      throws FormatException {
    List<T> fitting =
        name.isEmpty()
            ? wanted.stream()
                .map(content -> withContent(layers, content))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of())
            : layers.stream().filter(layer -> layer.name().equals(name)).toList();
    if (fitting.isEmpty()) {
      String missing = name.isEmpty() ? "of " + wanted.get(0) : "'" + name + "'";
      throw new FormatException(
          file,
          "it has no layer "
              + missing
              + (layers.isEmpty() ? "" : "; its layers are " + namesOf(layers)));
    }
    if (fitting.size() > 1) {
      throw new FormatException(
          file, "it has the layers " + namesOf(fitting) + "; choose one with --layer");
    }
    if (name.isEmpty() && layers.size() > 1) {
      warnings.accept(
          "of the layers " + namesOf(layers) + " only " + namesOf(fitting) + " is read");
    }
    return fitting.get(0);
  }

  private static <T extends Candidate> List<T> withContent(List<T> layers, Layer.Content content) {
    return layers.stream().filter(layer -> layer.contents().contains(content)).toList();
  }

  private static String namesOf(List<? extends Candidate> layers) {
    return layers.stream().map(it -> "'" + it.name() + "'").collect(Collectors.joining(", "));
  }
}
