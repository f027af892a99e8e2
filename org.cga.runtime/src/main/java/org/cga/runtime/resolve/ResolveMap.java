package org.cga.runtime.resolve;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cga.runtime.extension.Extensions;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;
import org.cga.runtime.resource.WorkspacePaths;

/**
 * A workspace whose paths lead to URIs. Rules reach only what is mapped, and can name no URI of
 * their own. A file's format is told by the extension of its URI. Immutable.
 */
public final class ResolveMap implements Workspace {
  private final SortedMap<String, Target> targets = new TreeMap<>();
  private final Map<String, String> spellings =
      new TreeMap<>(Comparator.comparing(WorkspacePaths::composed, String.CASE_INSENSITIVE_ORDER));
  private final Optional<Workspace> fallback;

  private record Target(URI uri, Adaptor adaptor) {}

  private ResolveMap(Map<String, Target> targets, Optional<Workspace> fallback) {
    this.targets.putAll(targets);
    this.targets.keySet().forEach(path -> spellings.putIfAbsent(path, path));
    this.fallback = fallback;
  }

  /**
   * A map whose URIs are read by the best adaptor for each scheme.
   *
   * @param uris by absolute workspace path, such as {@code /Town/assets/door.obj}
   * @throws IllegalArgumentException if a path is not absolute, or no adaptor takes a URI
   */
  public static ResolveMap of(Map<String, URI> uris, Extensions extensions) {
    List<Adaptor> adaptors = extensions.all(Adaptor.class);
    Map<String, Target> targets = new HashMap<>();
    uris.forEach(
        (path, uri) -> targets.put(checked(path), new Target(uri, adaptorFor(uri, adaptors))));
    return new ResolveMap(targets, Optional.empty());
  }

  /**
   * A map of all that a container holds, such as a folder or an archive.
   *
   * @param folder the absolute workspace path under which it appears, such as {@code /Town/assets}
   * @throws IllegalArgumentException if no adaptor lists the URI, or a path leaves the folder
   */
  public static ResolveMap listing(String folder, URI container, Extensions extensions)
      throws IOException {
    ListingAdaptor adaptor =
        best(container, extensions.all(ListingAdaptor.class))
            .orElseThrow(() -> new IllegalArgumentException("no adaptor lists " + container));
    String prefix = folder.endsWith("/") ? folder : folder + "/";
    Map<String, URI> uris = new HashMap<>();
    adaptor.list(container).forEach((path, uri) -> uris.put(prefix + path, uri));
    return of(uris, extensions);
  }

  private static String checked(String path) {
    if (!WorkspacePaths.resolve("", path).equals(Optional.of(path))) {
      throw new IllegalArgumentException(
          "'" + path + "' is no absolute path, such as /Town/door.obj");
    }
    return path;
  }

  private static Adaptor adaptorFor(URI uri, List<Adaptor> adaptors) {
    return best(uri, adaptors)
        .orElseThrow(() -> new IllegalArgumentException("no adaptor reads " + uri));
  }

  private static <A extends Adaptor> Optional<A> best(URI uri, List<A> adaptors) {
    String scheme = String.valueOf(uri.getScheme()).toLowerCase(Locale.ROOT);
    return adaptors.stream().filter(adaptor -> adaptor.schemes().contains(scheme)).findFirst();
  }

  /** This map in front of a workspace, which has all the files that are not mapped. */
  public ResolveMap over(Workspace workspace) {
    return new ResolveMap(targets, Optional.of(workspace));
  }

  /** The mapped paths, sorted. */
  public List<String> paths() {
    return List.copyOf(targets.keySet());
  }

  @Override
  public Optional<Resource> find(String path) {
    String spelling = targets.containsKey(path) ? path : spellings.get(path);
    if (spelling == null) {
      return fallback.flatMap(workspace -> workspace.find(path));
    }
    return Optional.of(new Mapped(this, spelling, targets.get(spelling)));
  }

  @Override
  public List<String> filesBelow(String folder) {
    String prefix = folder.endsWith("/") ? folder : folder + "/";
    Stream<String> mapped =
        targets.keySet().stream()
            .filter(path -> path.regionMatches(true, 0, prefix, 0, prefix.length()));
    Stream<String> others = fallback.stream().flatMap(it -> it.filesBelow(folder).stream());
    return Stream.concat(mapped, others).distinct().sorted().toList();
  }

  private record Mapped(ResolveMap workspace, String path, Target target) implements Resource {
    private static final Pattern EXTENSION = Pattern.compile("\\.(\\w+)$");

    @Override
    public URI uri() {
      return target.uri;
    }

    @Override
    public byte[] read() throws IOException {
      return target.adaptor.read(target.uri);
    }

    @Override
    public InputStream open() throws IOException {
      return target.adaptor instanceof StreamingAdaptor streaming
          ? streaming.open(target.uri)
          : Resource.super.open();
    }

    @Override
    public String revision() {
      return target.adaptor.revision(target.uri);
    }

    @Override
    public String displayName() {
      return target.adaptor.displayName(target.uri);
    }

    @Override
    public String extension() {
      Matcher ending = EXTENSION.matcher(target.uri.getSchemeSpecificPart());
      return ending.find() ? ending.group(1).toLowerCase(Locale.ROOT) : Resource.super.extension();
    }
  }
}
