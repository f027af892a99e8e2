package org.cga.tests.bench;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import org.cga.runtime.decode.Image;

/** What the cache on disk saves a whole command whose assets are heavy. */
record CacheTimes(CommandTimes commands) {
  private static final int RUNS = 3;
  private static final int GRID = 300;
  private static final int IMAGES = 4;
  private static final int PIXELS = 2048;

  /** The medians in seconds: with no cache, with an empty one and with a full one. */
  record Times(double without, double filling, double full) {}

  Times measure() throws IOException, InterruptedException {
    Path project = Files.createTempDirectory(commands.scratch(), "cache");
    String rules = writeProject(project).toString();
    String model = project.resolve("model.glb").toString();
    double[][] seconds = new double[3][RUNS];
    for (int run = 0; run < RUNS; run++) {
      String cache = project.resolve("cache" + run).toString();
      seconds[0][run] = commands.time(CommandTimes.generate("", rules, "-o", model));
      for (int use = 1; use <= 2; use++) {
        seconds[use][run] =
            commands.time(CommandTimes.generate("", rules, "-o", model, "--cache", cache));
      }
    }
    MoreFiles.deleteRecursively(project, RecursiveDeleteOption.ALLOW_INSECURE);
    return new Times(
        CommandTimes.median(seconds[0]),
        CommandTimes.median(seconds[1]),
        CommandTimes.median(seconds[2]));
  }

  private static Path writeProject(Path project) throws IOException {
    writeRelief(project.resolve("relief.obj"));
    StringBuilder rules =
        new StringBuilder(
            "Lot --> [ i(\"relief.obj\") Relief. ] setupProjection(0, scope.xz, 2, 2) projectUV(0)");
    Random grain = new Random(1);
    for (int number = 0; number < IMAGES; number++) {
      Image wall =
          Image.painted(
              PIXELS,
              PIXELS,
              (column, row) ->
                  0xff000000 | (column / 9 << 16) | (row / 9 << 8) | grain.nextInt(16));
      Files.write(project.resolve("wall" + number + ".png"), wall.toPng());
      rules.append(" texture(\"wall").append(number).append(".png\") Wall.");
    }
    return Files.writeString(project.resolve("main.cga"), rules);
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
