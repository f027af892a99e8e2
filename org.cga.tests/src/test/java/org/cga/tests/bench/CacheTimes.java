package org.cga.tests.bench;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.cga.runtime.decode.Image;

/** What the cache on disk saves a new process that reads heavy assets. */
record CacheTimes(CommandTimes commands) {
  private static final int RUNS = 3;
  private static final int GRID = 300;
  private static final int IMAGES = 4;
  private static final int PIXELS = 2048;

  /** The medians of what {@link FirstReads} prints. */
  record Seconds(double model, double images) {}

  /** With no cache, with an empty one and with a full one. */
  List<Seconds> measure() throws IOException, InterruptedException {
    Path project = Files.createTempDirectory(commands.scratch(), "cache");
    List<String> files = writeAssets(project);
    List<Seconds> all = new ArrayList<>();
    for (int use = 0; use < 3; use++) {
      double[][] figures = new double[2][RUNS];
      for (int run = 0; run < RUNS; run++) {
        String cache = use == 0 ? "" : project.resolve("cache" + run).toString();
        String[] arguments = Stream.concat(Stream.of(cache), files.stream()).toArray(String[]::new);
        double[] printed =
            commands.figuresOf(List.of("-XX:+UseParallelGC"), FirstReads.class, arguments);
        figures[0][run] = printed[0];
        figures[1][run] = printed[1];
      }
      all.add(new Seconds(CommandTimes.median(figures[0]), CommandTimes.median(figures[1])));
    }
    MoreFiles.deleteRecursively(project, RecursiveDeleteOption.ALLOW_INSECURE);
    return all;
  }

  private static List<String> writeAssets(Path project) throws IOException {
    List<String> files = new ArrayList<>(List.of(project.resolve("relief.obj").toString()));
    writeRelief(Path.of(files.get(0)));
    Random grain = new Random(1);
    for (int number = 0; number < IMAGES; number++) {
      Image wall =
          Image.painted(
              PIXELS,
              PIXELS,
              (column, row) ->
                  0xff000000 | (column / 9 << 16) | (row / 9 << 8) | grain.nextInt(16));
      files.add(Files.write(project.resolve("wall" + number + ".png"), wall.toPng()).toString());
    }
    return files;
  }

  private static void writeRelief(Path file) throws IOException {
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
      for (int row = 0; row <= GRID; row++) {
        for (int column = 0; column <= GRID; column++) {
          out.printf(
              Locale.ROOT,
              "v %d %.6f %d%n",
              column,
              Math.sin(row * 0.1) * Math.cos(column * 0.1),
              -row);
          out.printf(Locale.ROOT, "vt %.6f %.6f%n", column / (double) GRID, row / (double) GRID);
        }
      }
      for (int cell = 0; cell < GRID * GRID; cell++) {
        int first = cell + cell / GRID + 1;
        out.printf(
            Locale.ROOT,
            "f %1$d/%1$d %2$d/%2$d %3$d/%3$d %4$d/%4$d%n",
            first,
            first + 1,
            first + GRID + 2,
            first + GRID + 1);
      }
    }
  }
}
