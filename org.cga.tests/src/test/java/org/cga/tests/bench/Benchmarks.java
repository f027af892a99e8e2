package org.cga.tests.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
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
 * benchmarks, only those run.
 */
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] arguments)
      throws CommandLineOptionException, RunnerException, IOException, InterruptedException {
    CommandLineOptions given = new CommandLineOptions(arguments);
    Map<String, Double> milliseconds = warmTimes(given);
    System.out.println();
    milliseconds.forEach((name, time) -> print(name, time, "ms"));
    if (given.getIncludes().isEmpty()) {
      double oneThread = milliseconds.get("FacadeBenchmark.oneThread");
      print(
          "facade, against hand-written Java",
          oneThread / milliseconds.get("FacadeBenchmark.handWritten"),
          "times as long");
      print(
          "facade, two threads against one",
          oneThread / milliseconds.get("FacadeBenchmark.twoThreads"),
          "times as fast");
      print(
          "a new value, against opening the scene",
          milliseconds.get("SceneBenchmark.open") / milliseconds.get("SceneBenchmark.newValue"),
          "times as fast");
      print("a scene of 10,000 houses", TreeMemory.megabytesOfTown(10_000), "MB");
      print("kept tree", TreeMemory.bytesPerShape(), "bytes a shape");
      printCommandTimes(new CommandTimes(Files.createDirectories(Path.of("target/bench/scratch"))));
    }
  }

  /** Medians, since a shared machine makes some iterations far slower. */
  private static Map<String, Double> warmTimes(CommandLineOptions given) throws RunnerException {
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
    options.jvmArgs("-XX:+UseParallelGC", "-XX:MaxNewSize=192m", "-Djava.awt.headless=true");
    Map<String, Double> times = new TreeMap<>();
    for (RunResult result : new Runner(options.build()).run()) {
      String name =
          result.getParams().getBenchmark().replace(Benchmarks.class.getPackageName() + ".", "");
      times.put(name, result.getPrimaryResult().getStatistics().getPercentile(50));
    }
    return times;
  }

  private static void printCommandTimes(CommandTimes commands)
      throws IOException, InterruptedException {
    print("cga generate on a small rule, cold", commands.coldStart(), "s");
    double facade = commands.facade(1);
    double handWritten = commands.handWrittenFacade();
    print("cga generate on the facade, one thread", facade, "s");
    print("cga generate on the facade, two threads", commands.facade(2), "s");
    print("the hand-written facade as a process", handWritten, "s");
    print("one thread against that", facade / handWritten, "times as long");
    double small = commands.city(10_000);
    double large = commands.city(100_000);
    print("10,000 footprints to GLB and CSV", small, "s");
    print("100,000 footprints to GLB and CSV", large, "s");
    print("100,000 footprints against 10,000", large / small, "times as long");
  }

  private static void print(String name, double figure, String unit) {
    System.out.printf(Locale.ROOT, "%-42s %9.2f %s%n", name, figure, unit);
  }
}
