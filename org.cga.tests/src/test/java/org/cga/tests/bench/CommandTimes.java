package org.cga.tests.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** Times of whole runs, each in a new process. */
record CommandTimes(Path scratch) {
  private static final int RUNS = 5;

  /** The median time of {@code generate} on a small rule file, in seconds. */
  double coldStart() throws IOException, InterruptedException {
    Path rules =
        Files.writeString(
            scratch.resolve("small.cga"),
            "Lot --> extrude(9) comp(f) { top : roofHip(30) | side : Wall. }");
    return medianTime(generate("", rules.toString()));
  }

  /** The median time of {@code generate} for the facade on all its lots, in seconds. */
  double facade(int threads) throws IOException, InterruptedException {
    Path rules = Files.writeString(scratch.resolve("facade.cga"), Workloads.FACADE);
    Path lots = scratch.resolve("lots.obj");
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(lots))) {
      for (int lot = 0; lot < Workloads.FACADE_LOTS; lot++) {
        out.printf(
            Locale.ROOT,
            "o lot%d%nv %2$d 0 0%nv %3$d 0 0%nv %3$d 0 -20%nv %2$d 0 -20%nf -4 -3 -2 -1%n",
            lot,
            40 * lot,
            40 * lot + 30);
      }
    }
    return medianTime(
        generate("", rules.toString(), "--shapes", lots.toString(), "--threads", "" + threads));
  }

  /** The same for {@link HandWrittenFacade}, with Java's default options. */
  double handWrittenFacade() throws IOException, InterruptedException {
    return medianTime(
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            HandWrittenFacade.class.getName()));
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
        generate(
            "-Xmx1g",
            rules.toString(),
            "--shapes",
            shapes,
            "--attr",
            "height=9",
            "-o",
            scratch + "/city.glb",
            "-o",
            scratch + "/city.csv"));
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

  private static ProcessBuilder generate(String javaOptions, String... arguments) {
    ProcessBuilder command =
        new ProcessBuilder(
            Stream.concat(Stream.of("./cga", "generate"), Stream.of(arguments)).toList());
    command.environment().put("CGA_JAVA_OPTS", javaOptions);
    return command;
  }

  private double medianTime(ProcessBuilder command) throws IOException, InterruptedException {
    double[] seconds = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      seconds[run] = time(command);
    }
    Arrays.sort(seconds);
    return seconds[RUNS / 2];
  }

  private double time(ProcessBuilder command) throws IOException, InterruptedException {
    Path log = scratch.resolve("log.txt");
    command.redirectErrorStream(true).redirectOutput(log.toFile());
    long start = System.nanoTime();
    if (command.start().waitFor() != 0) {
      throw new IOException(Files.readString(log));
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
