package org.cga.cli.internal.lots;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.cga.cli.internal.CommandFailure;
import org.cga.formats.gis.crs.CoordinateSystem;
import picocli.CommandLine.Option;

/** The flags that say how to read a map file. */
public final class MapFlags {
  @Option(
      names = "--crs",
      paramLabel = "CRS",
      description =
          "The projected coordinate system to build in, such as EPSG:3067, and that of a map file which names none (default: the file's, or its UTM zone).")
  private Optional<String> crs = Optional.empty();

  @Option(
      names = "--source-crs",
      paramLabel = "CRS",
      description =
          "The coordinate system of a map file, in place of the one it names; 'local' for plain metres.")
  private Optional<String> sourceCrs = Optional.empty();

  @Option(names = "--layer", paramLabel = "NAME", description = "The layer of a GeoPackage.")
  private Optional<String> layer = Optional.empty();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of a map file's text, such as windows-1250.")
  private Optional<String> encoding = Optional.empty();

  /** The values of the flags that were given. Each is the decoder's option of the same name. */
  public Map<String, String> given() {
    Map<String, String> options = new LinkedHashMap<>();
    crs.ifPresent(value -> options.put("crs", usable("crs", value)));
    sourceCrs.ifPresent(value -> options.put("source-crs", usable("source-crs", value)));
    layer.ifPresent(value -> options.put("layer", value));
    encoding.ifPresent(value -> options.put("encoding", value));
    return options;
  }

  private static String usable(String flag, String system) {
    Optional<String> problem = CoordinateSystem.of(system).problem();
    if (problem.isPresent()) {
      throw CommandFailure.wrongUsage("--" + flag + " cannot be used: " + problem.get());
    }
    return system;
  }
}
