package org.cga.tests.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;

/** What writing a GLB adds to whole runs of {@code generate}. */
record ExportTimes(CommandTimes commands) {
  private static final int RUNS = 3;
  private static final int LOTS = 100;

  /** The median times without and with an export, in seconds. They are taken in turns. */
  record Times(double without, double with) {}

  /** A rule file on a hundred copies of the first shape in a file. */
  Times buildings(String rules, String lot) throws IOException, InterruptedException {
    Mesh mesh = Workloads.shapes(lot).get(0).geometry();
    return times(Path.of(rules), mesh, LOTS);
  }

  Times box(Mesh footprint) throws IOException, InterruptedException {
    return times(Files.writeString(file("box.cga"), "Lot --> extrude(9)"), footprint, 1);
  }

  /** The kilobytes of a GLB of 200 spheres of random sizes, after some operations on each. */
  double trees(String operations) throws IOException, InterruptedException {
    String rules =
        """
        Lot --> scatter(surface, 200, uniform) { Tree(rand(0.7, 1.3)) }
        Tree(size) --> s(3 * size, 4 * size, 3 * size) primitiveSphere(8, 6) %s Crown.
        """;
    Path ruleFile = Files.writeString(file("trees.cga"), rules.formatted(operations));
    commands.time(CommandTimes.generate("", ruleFile.toString(), "-o", glb()));
    return Files.size(Path.of(glb())) / 1e3;
  }

  private Times times(Path rules, Mesh lot, int copies) throws IOException, InterruptedException {
    String shapes = writeMap(lot, copies).toString();
    double[] without = new double[RUNS];
    double[] with = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      without[run] = commands.time(CommandTimes.generate("", rules.toString(), "--shapes", shapes));
      with[run] =
          commands.time(
              CommandTimes.generate("", rules.toString(), "--shapes", shapes, "-o", glb()));
    }
    return new Times(CommandTimes.median(without), CommandTimes.median(with));
  }

  /** The first face of the lot, in rows of ten with a lot's width between them. */
  private Path writeMap(Mesh lot, int copies) throws IOException {
    double step = 2 * lot.bounds().size().length();
    StringJoiner features =
        new StringJoiner(
            ",\n", "{\"type\":\"FeatureCollection\",\"crs\":null,\"features\":[", "]}");
    for (int copy = 0; copy < copies; copy++) {
      Vec3 shift = new Vec3(copy % 10 * step, 0, Math.floorDiv(copy, 10) * step);
      String rings =
          lot.faces().get(0).rings().stream()
              .map(ring -> ringOf(lot, ring, shift))
              .collect(Collectors.joining(","));
      features.add(
          "{\"type\":\"Feature\",\"properties\":{},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[%s]}}"
              .formatted(rings));
    }
    return Files.writeString(file("export.geojson"), features.toString());
  }

  private static String ringOf(Mesh lot, List<Corner> ring, Vec3 shift) {
    return Stream.concat(ring.stream(), Stream.of(ring.get(0)))
        .map(corner -> lot.position(corner).plus(shift))
        .map(point -> String.format(Locale.ROOT, "[%.4f,%.4f]", point.x(), -point.z()))
        .collect(Collectors.joining(",", "[", "]"));
  }

  private String glb() {
    return file("export.glb").toString();
  }

  private Path file(String name) {
    return commands.scratch().resolve(name);
  }
}
