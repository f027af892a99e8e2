package org.cga.runtime.decode;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cga.runtime.Flaw;
import org.cga.runtime.material.Texture;
import org.cga.runtime.resource.EmbeddedResource;
import org.cga.runtime.resource.Resource;

/**
 * Through this a decoder reaches the other files that a file names. It keeps note of them, so that
 * a cache sees when they change and a rule package takes them along.
 */
public final class DecodeContext {
  private final List<Link> links = new ArrayList<>();
  private final List<Resource> embedded = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  private final Set<Flaw.Finding> flaws = new LinkedHashSet<>();

  DecodeContext() {}

  /** The file that {@code owner} names by a path; if there is none, that is a flaw. */
  public Optional<Resource> find(Resource owner, String path) {
    return follow(owner, path, true);
  }

  /** The same for a file that may be absent. */
  public Optional<Resource> findIfThere(Resource owner, String path) {
    return follow(owner, path, false);
  }

  private Optional<Resource> follow(Resource owner, String path, boolean isNeeded) {
    for (Link known : links) {
      if (known.owner().equals(owner)
          && known.path().equals(path)
          && (known.isNeeded() || !isNeeded)) {
        return known.target();
      }
    }
    Link link = Link.follow(owner, path, isNeeded);
    links.add(link);
    if (isNeeded && link.target().isEmpty()) {
      lack(link.failure());
    }
    return link.target();
  }

  /** The texture that {@code owner} names by a path. It has no image if that is not found. */
  public Texture texture(Resource owner, String path) {
    return BuiltinTextures.named(path)
        .or(() -> find(owner, path))
        .map(Texture::of)
        .orElseGet(() -> new Texture(path, Optional.empty()));
  }

  /**
   * Makes a file of something that lies inside another. Its path is the owner's, a slash and the
   * name.
   *
   * @param extension the file extension that such content would have
   */
  public Resource embed(Resource owner, String name, String extension, byte[] content) {
    Resource inner = new EmbeddedResource(owner, name, extension, content);
    embedded.add(inner);
    return inner;
  }

  /**
   * Tells of content that belongs in the model and is lost. That is a {@link Flaw#MISSING flaw}.
   */
  public void lack(String message) {
    flaws.add(new Flaw.Finding(Flaw.MISSING, message));
  }

  /** Tells of something that was ignored or mended without harm. The message names its place. */
  public void warn(String message) {
    warnings.add(message);
  }

  <T> Decoded<T> finish(T content) {
    return new Decoded<>(content, List.copyOf(warnings), List.copyOf(flaws), links, embedded);
  }
}
