package org.cga.runtime.resource;

import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** A file inside another one, such as a texture in a GLB. */
public final class EmbeddedResource implements Resource {
  private final Resource owner;
  private final String name;
  private final String extension;
  private final byte[] content;
  private final String revision;

  public EmbeddedResource(Resource owner, String name, String extension, byte[] content) {
    this.owner = owner;
    this.name = name;
    this.extension = extension;
    this.content = content.clone();
    this.revision = owner.revision();
  }

  public Resource owner() {
    return owner;
  }

  @Override
  public String path() {
    return owner.path() + "/" + name;
  }

  @Override
  public URI uri() {
    return URI.create(owner.uri() + "/" + URLEncoder.encode(name, StandardCharsets.UTF_8));
  }

  @Override
  public Workspace workspace() {
    return owner.workspace();
  }

  @Override
  public byte[] read() {
    return content.clone();
  }

  @Override
  public String revision() {
    return revision;
  }

  @Override
  public String displayName() {
    return owner.displayName() + "/" + name;
  }

  @Override
  public String extension() {
    return extension;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof EmbeddedResource inner
        && owner.equals(inner.owner)
        && name.equals(inner.name);
  }

  @Override
  public int hashCode() {
    return Objects.hash(owner, name);
  }
}
