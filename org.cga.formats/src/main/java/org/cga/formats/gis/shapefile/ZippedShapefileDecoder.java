package org.cga.formats.gis.shapefile;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.cga.formats.gis.Layer;
import org.cga.formats.gis.LayerChoice;
import org.cga.formats.gis.MapDecoder;
import org.cga.formats.internal.archive.Archive;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.extension.Option;
import org.cga.runtime.extension.Options;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;

/** Reads a Shapefile in a zip archive, in which each is a layer. It is unpacked into memory. */
public final class ZippedShapefileDecoder extends MapDecoder {
  /** macOS adds a hidden namesake of each file. */
  private static final Pattern MAIN_FILE = Pattern.compile("(?is)(.*/)?[^/.][^/]*\\.shp");

  private record Member(String path, String name, Set<Layer.Content> contents)
      implements LayerChoice.Candidate {}

  @Override
  public String name() {
    return "Zipped Shapefile";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("zip", "shz");
  }

  @Override
  public List<Option> options() {
    return optionsWith(ENCODING, ShapefileDecoder.NO_PROPERTIES, LAYER);
  }

  @Override
  protected Layer layerOf(
      Resource file, List<Layer.Content> wanted, Options options, Consumer<String> warnings)
      throws IOException {
    Archive archive = Archive.open(file);
    List<Member> members = membersOf(archive);
    if (members.isEmpty()) {
      throw new FormatException(file, "it holds no Shapefile; unpack a map of another format");
    }
    String main =
        new LayerChoice(options.text(LAYER), wanted).among(members, file, warnings).path();
    String stem = withoutExtension(main) + ".";
    String folder = "/" + file.name() + "/";
    Map<String, byte[]> parts = new HashMap<>();
    for (String path : archive.names()) {
      if (path.regionMatches(true, 0, stem, 0, stem.length())) {
        parts.put(folder + path, archive.read(path));
      }
    }
    Resource unpacked = Workspace.inMemory(parts).find(folder + main).orElseThrow();
    return ShapefileDecoder.open(unpacked, wanted, options, warnings);
  }

  /** A layer has the name of its file, with its folder if the names alone do not differ. */
  private static List<Member> membersOf(Archive archive) throws IOException {
    List<String> paths = archive.names().stream().filter(MAIN_FILE.asMatchPredicate()).toList();
    boolean namesDiffer = paths.stream().map(it -> nameOf(it)).distinct().count() == paths.size();
    List<Member> members = new ArrayList<>();
    for (String path : paths) {
      members.add(
          new Member(
              path,
              namesDiffer ? nameOf(path) : withoutExtension(path),
              ShpReader.contentsOf(archive.read(path))));
    }
    return members;
  }

  private static String nameOf(String path) {
    return withoutExtension(path.substring(path.lastIndexOf('/') + 1));
  }

  private static String withoutExtension(String path) {
    return path.substring(0, path.lastIndexOf('.'));
  }
}
