package org.cga.tests.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** Times of whole runs of {@code ./cga}, each in a new process. */
record CommandTimes(Path scratch) {
  private static final int COLD_RUNS = 7;

  /** The median time of {@code generate} on a small rule file, in seconds. */
  double coldStart() throws IOException, InterruptedException {
    Path rules =
        Files.writeString(
            scratch.resolve("small.cga"),
            "Lot --> extrude(9) comp(f) { top : roofHip(30) | side : Wall. }");
    double[] seconds = new double[COLD_RUNS];
    for (int run = 0; run < COLD_RUNS; run++) {
      seconds[run] = time("", rules.toString());
    }
    Arrays.sort(seconds);
    return seconds[COLD_RUNS / 2];
  }

  /** The time to write so many three-storey buildings to GLB and CSV in a 1 GB heap, in seconds. */
  double city(int footprints) throws IOException, InterruptedException {
    String facade =
        Workloads.FACADE
            .replace("Roof. }", "report(\"Roof\", geometry.area) Roof. }")
            .replace("{ ~2.5 : Bay }*", "{ ~4 : Wall. }*");
    Path rules = Files.writeString(scratch.resolve("city.cga"), facade);
    String shapes = writeFootprints(footprints).toString();
    return time(
        "-Xmx1g",
        rules.toString(),
        "--shapes",
        shapes,
        "--attr",
        "height=9",
        "-o",
        scratch + "/city.glb",
        "-o",
        scratch + "/city.csv");
  }

  private Path writeFootprints(int count) throws IOException {
    Path file = scratch.resolve("footprints.geojson");
    Random random = new Random(1);
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
      out.print("{\"type\":\"FeatureCollection\",\"features\":[");
      for (int index = 0; index < count; index++) {
        double west = 9 + index % 320 * 4e-4;
        double south = 45 + Math.floorDiv(index, 320) * 3e-4;
        double east = west + (1 + random.nextDouble()) * 1.2e-4;
        double north = south + (1 + random.nextDouble()) * 0.8e-4;
        out.print(index == 0 ? "" : ",");
        out.printf(
            Locale.ROOT,
            "{\"type\":\"Feature\",\"properties\":{},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[[%1$.7f,%2$.7f],[%3$.7f,%2$.7f],[%3$.7f,%4$.7f],[%1$.7f,%4$.7f],[%1$.7f,%2$.7f]]]}}%n",
            west,
            south,
            east,
            north);
      }
      out.print("]}");
    }
    return file;
  }

  private double time(String javaOptions, String... arguments)
      throws IOException, InterruptedException {
    Path log = scratch.resolve("log.txt");
    ProcessBuilder command =
        new ProcessBuilder(
            Stream.concat(Stream.of("./cga", "generate"), Stream.of(arguments)).toList());
    command
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .environment()
        .put("CGA_JAVA_OPTS", javaOptions);
    long start = System.nanoTime();
    if (command.start().waitFor() != 0) {
      throw new IOException(Files.readString(log));
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
