package org.cga.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * Runs other people's programs, which write the tests' input and judge our output. Where one is
 * missing the test is skipped, unless {@code CI} is set.
 */
public final class Outside {
  private static final String VALIDATE =
      """
      const fs = require('fs'), path = require('path'), [validator, file] = process.argv.slice(1);
      const read = name => new Uint8Array(fs.readFileSync(name));
      require(validator).validateBytes(read(file), {
        externalResourceFunction: async uri =>
          read(path.resolve(path.dirname(file), decodeURIComponent(uri)))
      }).then(report => console.log(JSON.stringify(report)));
      """;

  private Outside() {}

  /** Runs a command in a folder, asserts that it succeeds, and returns its standard output. */
  public static String run(Path folder, String... command) throws IOException {
    Cga.Result result = attempt(folder, command);
    assertEquals(0, result.status(), () -> List.of(command) + ": " + result.err() + result.out());
    return result.out();
  }

  /** Runs a command in a folder, for a test that looks at its status or its warnings. */
  public static Cga.Result attempt(Path folder, String... command) throws IOException {
    Path out = Files.createTempFile("outside", ".out");
    Path err = Files.createTempFile("outside", ".err");
    try {
      Process process =
          start(
              new ProcessBuilder(command)
                  .directory(folder.toFile())
                  .redirectOutput(out.toFile())
                  .redirectError(err.toFile()));
      try {
        process.getOutputStream().close();
        assertTrue(process.waitFor(2, TimeUnit.MINUTES), command[0] + " does not end");
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException(command[0]);
      } finally {
        process.destroyForcibly();
      }
      return new Cga.Result(
          process.exitValue(),
          new String(Files.readAllBytes(out), UTF_8),
          new String(Files.readAllBytes(err), UTF_8));
    } finally {
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** Asserts that the Khronos validator finds no error in a file, and returns its report. */
  public static JsonObject validateGltf(Path file) throws IOException {
    Path validator = npmPackage("gltf-validator");
    String text =
        run(file.getParent(), "node", "-e", VALIDATE, validator.toString(), file.toString());
    JsonObject report = JsonParser.parseString(text).getAsJsonObject();
    assertEquals(0, report.getAsJsonObject("issues").get("numErrors").getAsInt(), text);
    return report;
  }

  /** The folder of a package that {@code config/readers/npm.txt} lists. */
  public static Path npmPackage(String name) {
    return installed("node_modules/" + name);
  }

  /** A program of the packages that {@code config/readers/conda.txt} lists, such as python. */
  public static String condaProgram(String name) {
    return installed("conda/bin/" + name).toString();
  }

  /** {@code ./test} tells where it has put them. */
  private static Path installed(String path) {
    return Optional.ofNullable(System.getenv("CGA_READERS"))
        .map(folder -> Path.of(folder, path))
        .filter(Files::exists)
        .orElseGet(() -> missing(Path.of(path).getFileName().toString()));
  }

  private static Process start(ProcessBuilder builder) {
    try {
      return builder.start();
    } catch (IOException e) {
      return missing(builder.command().get(0));
    }
  }

  private static <T> T missing(String program) {
    String message = program + " is not installed";
    return System.getenv().getOrDefault("CI", "").isEmpty() ? abort(message) : fail(message);
  }
}
