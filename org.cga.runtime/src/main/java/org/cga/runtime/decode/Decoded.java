package org.cga.runtime.decode;

import java.util.List;
import java.util.function.Function;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;

/**
 * The content of a file, and what came up while reading it.
 *
 * @param links the other files that it names, directly or not
 * @param embedded the files that lie inside it
 */
public record Decoded<T>(
    T content, List<String> warnings, List<Link> links, List<Resource> embedded) {
  public Decoded {
    warnings = List.copyOf(warnings);
    links = List.copyOf(links);
    embedded = List.copyOf(embedded);
  }

  /** Content that depends on nothing but the bytes of its file. */
  public static <T> Decoded<T> of(T content) {
    return new Decoded<>(content, List.of(), List.of(), List.of());
  }

  /** Something made from the content. */
  public <R> Decoded<R> map(Function<? super T, R> change) {
    return new Decoded<>(change.apply(content), warnings, links, embedded);
  }

  /** Whether the files that it names are, in a workspace, as they were when it was read. */
  public boolean linksHoldIn(Workspace workspace) {
    return links.stream().allMatch(link -> link.holdsIn(workspace));
  }
}
