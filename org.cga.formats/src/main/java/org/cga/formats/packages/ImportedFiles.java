package org.cga.formats.packages;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;
import org.cga.runtime.resource.WorkspacePaths;

/**
 * What an imported package holds, in front of the workspace that it lies in. It is filled before it
 * is shared.
 */
final class ImportedFiles implements Workspace {
  /** The bytes of a file, which are read only if it is needed. */
  interface Content {
    byte[] read() throws IOException;
  }

  private final Resource container;
  private final String revision;
  private final SortedMap<String, Member> members =
      new TreeMap<>(Comparator.comparing(WorkspacePaths::composed));
  private final Map<String, String> spellings =
      new TreeMap<>(Comparator.comparing(WorkspacePaths::composed, String.CASE_INSENSITIVE_ORDER));

  ImportedFiles(Resource container) {
    this.container = container;
    this.revision = container.revision();
  }

  void add(String path, Content content) {
    put(path, path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT), content);
  }

  /** The text that stands for compiled rules, whatever the path ends in. */
  void addRules(String path, String text) {
    put(path, "cga", () -> text.getBytes(StandardCharsets.UTF_8));
  }

  private void put(String path, String extension, Content content) {
    members.put(path, new Member(path, extension, content));
    spellings.putIfAbsent(path, path);
  }

  @Override
  public Optional<Resource> find(String path) {
    Resource member =
        members.get(members.containsKey(path) ? path : spellings.getOrDefault(path, path));
    return Optional.ofNullable(member).or(() -> container.workspace().find(path));
  }

  @Override
  public Optional<String> refusal(String path) {
    return container.workspace().refusal(path);
  }

  /** A search in a folder of the package finds what it would find if the package ran alone. */
  @Override
  public List<String> filesBelow(String folder) {
    String prefix = folder.endsWith("/") ? folder : folder + "/";
    List<String> own =
        members.keySet().stream()
            .filter(path -> path.regionMatches(true, 0, prefix, 0, prefix.length()))
            .filter(path -> !members.get(path).extension.equals("cga"))
            .toList();
    return own.isEmpty() ? container.workspace().filesBelow(folder) : own;
  }

  private final class Member implements Resource {
    private final String place;
    private final String extension;
    private final Content content;

    Member(String place, String extension, Content content) {
      this.place = place;
      this.extension = extension;
      this.content = content;
    }

    /**
     * A program tells its rule files apart by path, and the importer may have one at this place.
     */
    @Override
    public String path() {
      return extension.equals("cga") ? place + "#" + container.path().replace('/', '|') : place;
    }

    @Override
    public String name() {
      return place.substring(place.lastIndexOf('/') + 1);
    }

    @Override
    public String extension() {
      return extension;
    }

    @Override
    public URI uri() {
      return URI.create(
          "imported:" + URLEncoder.encode(container.uri() + "!" + place, StandardCharsets.UTF_8));
    }

    @Override
    public Workspace workspace() {
      return ImportedFiles.this;
    }

    @Override
    public Optional<Resource> container() {
      return Optional.of(container);
    }

    @Override
    public byte[] read() throws IOException {
      return content.read();
    }

    @Override
    public String revision() {
      return revision;
    }

    @Override
    public String displayName() {
      return container.displayName() + "!" + place;
    }
  }
}
