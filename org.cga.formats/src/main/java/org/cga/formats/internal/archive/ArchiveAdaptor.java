package org.cga.formats.internal.archive;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cga.formats.internal.read.Uris;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resolve.ListingAdaptor;
import org.cga.runtime.resource.Resource;

/**
 * Reads entries of archives, named as in {@code rpk:file:///town/house.rpk!/assets/door.obj}. The
 * archive that was read last stays open as long as memory allows.
 */
public final class ArchiveAdaptor implements ListingAdaptor {
  private static final String SEPARATOR = "!/";

  private SoftReference<Opened> last = new SoftReference<>(null);

  private record Opened(URI location, String revision, Archive archive) {}

  /** The URI of an entry of a rule package. */
  public static URI uriOf(Path archive, String entry) {
    return uriOf("rpk", locationOf(archive), entry);
  }

  private static URI uriOf(String scheme, URI archive, String entry) {
    try {
      String escapedEntry = new URI(null, null, "/" + entry, null).getRawPath().substring(1);
      return new URI(scheme + ":" + archive + SEPARATOR + escapedEntry);
    } catch (URISyntaxException unusable) {
      throw new IllegalArgumentException("'" + entry + "' is no path", unusable);
    }
  }

  private static URI locationOf(Path archive) {
    return URI.create(archive.toAbsolutePath().normalize().toUri().toString().replace("!", "%21"));
  }

  @Override
  public String name() {
    return "Rule packages and zip files";
  }

  @Override
  public List<String> schemes() {
    return List.of("rpk", "zip");
  }

  public Archive open(Path archive) throws IOException {
    return open(locationOf(archive));
  }

  private synchronized Archive open(URI location) throws IOException {
    Resource file = FileAdaptor.fileAt(location);
    String revision = file.revision();
    Opened opened = last.get();
    if (opened == null || !opened.location.equals(location) || !opened.revision.equals(revision)) {
      opened = new Opened(location, revision, Archive.open(file));
      last = new SoftReference<>(opened);
    }
    return opened.archive;
  }

  @Override
  public byte[] read(URI uri) throws IOException {
    return open(archiveIn(uri)).read(entryIn(uri));
  }

  @Override
  public Map<String, URI> list(URI container) throws IOException {
    URI location = archiveIn(container);
    Archive archive = open(location);
    String folder = entryIn(container);
    String prefix = folder.isEmpty() || folder.endsWith("/") ? folder : folder + "/";
    Map<String, URI> files = new TreeMap<>();
    for (String name : archive.names()) {
      if (name.startsWith(prefix)) {
        files.put(name.substring(prefix.length()), uriOf(container.getScheme(), location, name));
      }
    }
    if (files.isEmpty() && !folder.isEmpty()) {
      throw new FormatException(
          archive.displayName() + ": there is no file below '" + folder + "'");
    }
    return files;
  }

  @Override
  public String revision(URI uri) {
    return FileAdaptor.fileAt(archiveIn(uri)).revision();
  }

  @Override
  public String displayName(URI uri) {
    return FileAdaptor.fileAt(archiveIn(uri)).displayName() + SEPARATOR + entryIn(uri);
  }

  private static URI archiveIn(URI uri) {
    return URI.create(uri.getRawSchemeSpecificPart().substring(0, separatorIn(uri)));
  }

  private static String entryIn(URI uri) {
    return Uris.toPath(
        uri.getRawSchemeSpecificPart().substring(separatorIn(uri) + SEPARATOR.length()));
  }

  private static int separatorIn(URI uri) {
    int index = uri.getRawSchemeSpecificPart().indexOf(SEPARATOR);
    if (index < 0 || !uri.getRawSchemeSpecificPart().startsWith("file:")) {
      throw new IllegalArgumentException(
          uri + " should read " + uri.getScheme() + ":file:ARCHIVE!/ENTRY");
    }
    return index;
  }
}
