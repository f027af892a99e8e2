package org.cga.tests.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
    return medianTime(java(List.of(), HandWrittenFacade.class));
  }

  /** The medians of what {@link FirstEdits} prints, under the Java options of the workbench. */
  double[] firstEdits(String... arguments) throws IOException, InterruptedException {
    double[][] figures = new double[2][RUNS];
    for (int run = 0; run < RUNS; run++) {
      double[] printed =
          figuresOf(List.of("@releng/workbench.options"), FirstEdits.class, arguments);
      figures[0][run] = printed[0];
      figures[1][run] = printed[1];
    }
    return new double[] {median(figures[0]), median(figures[1])};
  }

  /** The numbers on the last line that a new process prints. */
  double[] figuresOf(List<String> options, Class<?> main, String... arguments)
      throws IOException, InterruptedException {
    time(java(options, main, arguments));
    List<String> lines = Files.readAllLines(log());
    return Stream.of(lines.get(lines.size() - 1).split(" ", -1))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  /** The time for a query of each wall of 100,000 terraced houses in a 512 MB heap, in seconds. */
  double terraces(String query) throws IOException, InterruptedException {
    String rules =
        "Lot --> extrude(9) comp(f) { side : Side | top : Roof. }\n"
            + ("Side --> case " + query + " : Blank. else : Windows.");
    Path file = Files.writeString(scratch.resolve("terraces.cga"), rules);
    return time(
        generate("-Xmx512m", file.toString(), "--shapes", writeTerraces(100_000).toString()));
  }

  /**
   * The time for a rule file on footprints, in seconds. For empty names they are facades that ask
   * about each pane, and 2,000 terraced houses.
   */
  double amongNeighbours(String rules, String footprints) throws IOException, InterruptedException {
    String asking =
        Workloads.FACADE.replace("Pane.", "Pane")
            + "Pane --> case overlaps(inter) : NIL else : Glass.";
    Path file =
        rules.isEmpty() ? Files.writeString(scratch.resolve("asking.cga"), asking) : Path.of(rules);
    Path shapes = footprints.isEmpty() ? writeTerraces(2000) : Path.of(footprints);
    return time(generate("", file.toString(), "--shapes", shapes.toString()));
  }

  /** Rows of 300 houses that stand wall to wall. */
  private Path writeTerraces(int count) throws IOException {
    Path file = scratch.resolve("terraces.geojson");
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
      out.print("{\"type\":\"FeatureCollection\",");
      out.print(
          "\"crs\":{\"type\":\"name\",\"properties\":{\"name\":\"EPSG:3067\"}},\"features\":[");
      for (int index = 0; index < count; index++) {
        int west = 385_000 + index % 300 * 12;
        int south = 6_670_000 + index / 300 * 25;
        out.print(index == 0 ? "" : ",");
        out.printf(
            Locale.ROOT,
            "{\"type\":\"Feature\",\"properties\":{\"name\":\"house %5$d\"},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[[%1$d,%2$d],[%3$d,%2$d],[%3$d,%4$d],[%1$d,%4$d],[%1$d,%2$d]]]}}%n",
            west,
            south,
            west + 12,
            south + 10,
            index);
      }
      out.print("]}");
    }
    return file;
  }

  private static ProcessBuilder java(List<String> options, Class<?> main, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command);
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

  static ProcessBuilder generate(String javaOptions, String... arguments) {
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
    return median(seconds);
  }

  static double median(double[] figures) {
    Arrays.sort(figures);
    return figures[figures.length / 2];
  }

  private Path log() {
    return scratch.resolve("log.txt");
  }

  double time(ProcessBuilder command) throws IOException, InterruptedException {
    Path log = log();
    command.redirectErrorStream(true).redirectOutput(log.toFile());
    long start = System.nanoTime();
    if (command.start().waitFor() != 0) {
      throw new IOException(Files.readString(log));
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
