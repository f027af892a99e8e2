package org.cga.workbench.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The {@code cga} command of this build, as a program of its own. */
public final class CommandLine {
  private CommandLine() {}

  public static String classPath() throws IOException {
    Path built = Path.of(System.getProperty("cga.tests.root"), "org.cga.cli", "target");
    return built.resolve("classes")
        + File.pathSeparator
        + Files.readString(built.resolve("class-path.txt")).strip();
  }

  /** Runs a line that starts with {@code cga}, which must succeed, and gives all that it prints. */
  public static String run(Path folder, String line) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath(),
                "org.cga.cli.Main"));
    Stream.of(line.split(" ")).skip(1).forEach(command::add);
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(line + "\n" + printed).isZero();
    return printed;
  }
}
