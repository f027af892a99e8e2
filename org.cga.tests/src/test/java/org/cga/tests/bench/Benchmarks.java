package org.cga.tests.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/**
 * Runs the benchmarks and prints their figures. The arguments are those of JMH; if they name
 * benchmarks, only those run. Beside JMH's classes, the cases here have names.
 */
public final class Benchmarks {
  /** What is measured in new processes, or is no time. */
  private interface Case {
    void run() throws IOException, InterruptedException;
  }

  /** In metres. With it, about half the corners of a ring are concave. */
  private static final double RIPPLE = 0.4;

  private final CommandLineOptions given;
  private final CommandTimes commands;

  private Benchmarks(CommandLineOptions given) throws IOException {
    this.given = given;
    this.commands = new CommandTimes(Files.createDirectories(Path.of("target/bench/scratch")));
  }

  public static void main(String[] arguments)
      throws CommandLineOptionException, RunnerException, IOException, InterruptedException {
    new Benchmarks(new CommandLineOptions(arguments)).run();
  }

  private Map<String, Case> cases() {
    Map<String, Case> cases = new LinkedHashMap<>();
    cases.put("Memory", this::memory);
    cases.put("FirstEdits", this::firstEdits);
    cases.put(
        "ColdStart", () -> print("cga generate on a small rule, cold", commands.coldStart(), "s"));
    cases.put("Threads", this::threads);
    cases.put("City", this::city);
    cases.put("Touches", this::touches);
    cases.put("Neighbours", this::neighbours);
    cases.put("Export", this::export);
    cases.put("LargeFaces", this::largeFaces);
    cases.put("Corners", Benchmarks::corners);
    cases.put("Instances", this::instances);
    cases.put("Cache", this::cache);
    return cases;
  }

  private void run() throws RunnerException, IOException, InterruptedException {
    Map<String, Case> cases = cases();
    List<String> names = given.getIncludes();
    if (names.isEmpty() || !cases.keySet().containsAll(names)) {
      printWarmTimes(warmTimes());
    }
    for (Map.Entry<String, Case> each : cases.entrySet()) {
      if (names.isEmpty() || names.contains(each.getKey())) {
        each.getValue().run();
      }
    }
  }

  /** Medians, since a shared machine makes some iterations far slower. */
  private Map<String, Double> warmTimes() throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .parent(given)
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.MILLISECONDS)
        .forks(1)
        .shouldFailOnError(true);
    options
        .warmupIterations(given.getWarmupIterations().orElse(12))
        .warmupTime(TimeValue.seconds(2));
    options
        .measurementIterations(given.getMeasurementIterations().orElse(7))
        .measurementTime(TimeValue.seconds(2));
    // Those of the launcher. Only Java for Linux knows large pages.
    options.jvmArgs(
        "-XX:+UseParallelGC",
        "-XX:MaxNewSize=192m",
        "-XX:+IgnoreUnrecognizedVMOptions",
        "-XX:+UseTransparentHugePages",
        "-Djava.awt.headless=true");
    Map<String, Double> times = new TreeMap<>();
    for (RunResult result : new Runner(options.build()).run()) {
      String name =
          result.getParams().getBenchmark().replace(Benchmarks.class.getPackageName() + ".", "");
      times.put(name, result.getPrimaryResult().getStatistics().getPercentile(50));
    }
    return times;
  }

  private static void printWarmTimes(Map<String, Double> times) {
    System.out.println();
    times.forEach((name, time) -> print(name, time, "ms"));
    ratio(times, "FacadeBenchmark.oneThread", "FacadeBenchmark.handWritten")
        .ifPresent(ratio -> print("facade, against hand-written Java", ratio, "times as long"));
    ratio(times, "FacadeBenchmark.oneThread", "FacadeBenchmark.twoThreads")
        .ifPresent(ratio -> print("facade, two threads against one", ratio, "times as fast"));
    ratio(times, "SceneBenchmark.open", "SceneBenchmark.newValue")
        .ifPresent(
            ratio -> print("a new value, against opening the scene", ratio, "times as fast"));
  }

  /** Empty unless both were run. */
  private static Optional<Double> ratio(Map<String, Double> times, String one, String other) {
    return times.containsKey(one) && times.containsKey(other)
        ? Optional.of(times.get(one) / times.get(other))
        : Optional.empty();
  }

  private void memory() throws IOException {
    print("a scene of 10,000 houses", TreeMemory.megabytesOfTown(10_000), "MB");
    print("kept tree", TreeMemory.bytesPerShape(), "bytes a shape");
  }

  private void firstEdits() throws IOException, InterruptedException {
    for (boolean rehearses : new boolean[] {true, false}) {
      double[] slowest =
          commands.firstEdits(
              String.valueOf(rehearses),
              parameter("rules", BuildingBenchmark.RULES),
              parameter("lot", ""),
              parameter("window", BuildingBenchmark.WINDOW),
              parameter("height", BuildingBenchmark.HEIGHT));
      String state = rehearses ? ", warmed up" : ", not warmed up";
      print("first edits of a window" + state, slowest[0], "ms");
      print("first edits of the height" + state, slowest[1], "ms");
    }
  }

  private void threads() throws IOException, InterruptedException {
    double one = commands.facade(1);
    double two = commands.facade(2);
    double handWritten = commands.handWrittenFacade();
    print("cga generate on the facade, one thread", one, "s");
    print("cga generate on the facade, two threads", two, "s");
    print("two threads against one", one / two, "times as fast");
    print("the hand-written facade as a process", handWritten, "s");
    print("one thread against that", one / handWritten, "times as long");
  }

  private void city() throws IOException, InterruptedException {
    double small = commands.city(10_000);
    double large = commands.city(100_000);
    print("10,000 footprints to GLB and CSV", small, "s");
    print("100,000 footprints to GLB and CSV", large, "s");
    print("100,000 footprints against 10,000", large / small, "times as long");
  }

  private void touches() throws IOException, InterruptedException {
    double all = commands.terraces("touches()");
    print("touches() on 100,000 footprints, 512 MB", all, "s");
    print("against touches(intra)", all / commands.terraces("touches(intra)"), "times as long");
  }

  private void neighbours() throws IOException, InterruptedException {
    double time =
        commands.amongNeighbours(parameter("neighbours", ""), parameter("footprints", ""));
    print("rules that ask about their neighbours", time, "s");
  }

  private void export() throws IOException, InterruptedException {
    String rules = parameter("rules", BuildingBenchmark.RULES);
    print("100 lots", new ExportTimes(commands).buildings(rules, parameter("lot", "")));
  }

  private void largeFaces() throws IOException, InterruptedException {
    ExportTimes exports = new ExportTimes(commands);
    print("a box with 4,000 holes", exports.box(LargeOutlines.withHoles(4_000)));
    print("a box with 50,000 corners", exports.box(LargeOutlines.ring(50_000, RIPPLE)));
  }

  private static void corners() {
    for (double ripple : new double[] {RIPPLE, 0}) {
      String outline = ripple > 0 ? ", wavy" : ", round";
      printGrowth("hip roof" + outline, CornerTimes.of("roofHip(30)", ripple));
      printGrowth(
          "setback" + outline, CornerTimes.of("setback(2) { all : A. | remainder : B. }", ripple));
    }
  }

  private static void printGrowth(String name, double[] times) {
    print(name + ", 1,000 corners", times[0], "ms");
    print(name + ", 10,000 corners", times[1], "ms");
    print("  against 1,000", times[1] / times[0], "times as long");
  }

  private void cache() throws IOException, InterruptedException {
    List<CacheTimes.Seconds> times = new CacheTimes(commands).measure();
    printSaving("reading a model", times.stream().map(CacheTimes.Seconds::model).toList());
    printSaving("reading four images", times.stream().map(CacheTimes.Seconds::images).toList());
  }

  private static void printSaving(String name, List<Double> seconds) {
    print(name + ", without a cache", seconds.get(0), "s");
    print("  filling the cache", seconds.get(1) / seconds.get(0), "times as long");
    print("  from a full cache", seconds.get(2) / seconds.get(0), "times as long");
  }

  private void instances() throws IOException, InterruptedException {
    ExportTimes exports = new ExportTimes(commands);
    print("200 trees as GLB", exports.trees(""), "KB");
    print("the same with setNormals(soft)", exports.trees("setNormals(soft)"), "KB");
  }

  private static void print(String name, ExportTimes.Times times) {
    print(name + ", without export", times.without(), "s");
    print(name + ", to GLB", times.with(), "s");
    print("  against without", times.with() / times.without(), "times as long");
  }

  private String parameter(String name, String otherwise) {
    return given.getParameter(name).orElse(List.of(otherwise)).iterator().next();
  }

  private static void print(String name, double figure, String unit) {
    System.out.printf(Locale.ROOT, "%-42s %9.2f %s%n", name, figure, unit);
  }
}
