package org.cga.runtime.decode;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cga.runtime.Flaw;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;

/**
 * The content of a file, and what came up while reading it.
 *
 * @param warnings what was ignored or mended without harm
 * @param flaws what makes the content wrong
 * @param links the other files that it names, directly or not
 * @param embedded the files that lie inside it
 */
public record Decoded<T>(
    T content,
    List<String> warnings,
    List<Flaw.Finding> flaws,
    List<Link> links,
    List<Resource> embedded) {
  public Decoded {
    warnings = List.copyOf(warnings);
    flaws = List.copyOf(flaws);
    links = List.copyOf(links);
    embedded = List.copyOf(embedded);
  }

  /** Content that depends on nothing but the bytes of its file. */
  public static <T> Decoded<T> of(T content) {
    return new Decoded<>(content, List.of(), List.of(), List.of(), List.of());
  }

  /** The same with a further warning. */
  public Decoded<T> withWarning(String message) {
    List<String> all = Stream.concat(warnings.stream(), Stream.of(message)).toList();
    return new Decoded<>(content, all, flaws, links, embedded);
  }

  /** The same with a further flaw. */
  public Decoded<T> withFlaw(Flaw flaw, String message) {
    List<Flaw.Finding> all =
        Stream.concat(flaws.stream(), Stream.of(new Flaw.Finding(flaw, message))).toList();
    return new Decoded<>(content, warnings, all, links, embedded);
  }

  /** Something made from the content. */
  public <R> Decoded<R> map(Function<? super T, R> change) {
    return new Decoded<>(change.apply(content), warnings, flaws, links, embedded);
  }

  /** Whether the files that it names are, in a workspace, as they were when it was read. */
  public boolean linksHoldIn(Workspace workspace) {
    return links.stream().allMatch(link -> link.holdsIn(workspace));
  }
}
