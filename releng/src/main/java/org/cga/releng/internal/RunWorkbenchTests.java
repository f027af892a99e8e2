package org.cga.releng.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs the workbench tests in a copy of the installation that p2 made. */
public final class RunWorkbenchTests {
  private static final int HANG_LIMIT_MINUTES = 20;

  private RunWorkbenchTests() {}

  /**
   * Takes the root of the checkout, the test bundle's jar, and a pattern that selects test classes.
   * The jar's folder holds the bundles of the test libraries in {@code plugins}.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path root = Path.of(arguments[0]);
    Path testBundle = Path.of(arguments[1]);
    Path target = testBundle.getParent();
    Installation workbench =
        new Installation(root.resolve("updatesite/target/workbench"))
            .copyTo(target.resolve("workbench"));
    workbench.add(Bundle.allIn(target.resolve("plugins")));
    workbench.add(List.of(Bundle.read(testBundle)));

    List<String> command = new ArrayList<>();
    if (System.getProperty("os.name").equals("Linux")) {
      command.addAll(List.of("xvfb-run", "-a", "-s", "-screen 0 1600x1000x24"));
    }
    command.addAll(workbench.command(javaOptions(root, arguments[2])));
    command.addAll(List.of("-data", Folders.emptied(target.resolve("workspace")).toString()));
    command.addAll(List.of("-product", "org.cga.lang.ui.product"));
    command.addAll(List.of("-application", "org.cga.workbench.tests.application"));
    ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
    builder.environment().put("GDK_BACKEND", "x11");
    builder.environment().put("NO_AT_BRIDGE", "1");
    awaitSuccess(builder.start());
  }

  private static List<String> javaOptions(Path root, String pattern) {
    List<String> options = new ArrayList<>();
    options.addAll(List.of("-ea", "-XX:TieredStopAtLevel=1", "-Djava.awt.headless=true"));
    // Without the optimizing compiler Java reserves only 48 MB for code, which these tests fill.
    options.add("-XX:ReservedCodeCacheSize=240m");
    options.add("-Dlog4j.configuration=platform:/plugin/org.eclipse.xtext/log4j.properties");
    options.add("-Dorg.eclipse.swt.internal.gtk.cssFile=" + root.resolve("releng/gtk.css"));
    options.add("-Dcga.tests.root=" + root);
    options.add("-Dcga.tests.pattern=" + pattern);
    if (System.getProperty("os.name").startsWith("Mac")) {
      options.add("-XstartOnFirstThread");
    }
    return options;
  }

  private static void awaitSuccess(Process process) throws IOException, InterruptedException {
    if (!process.waitFor(HANG_LIMIT_MINUTES, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      throw new IOException("The workbench tests hung");
    }
    if (process.exitValue() != 0) {
      throw new IOException("The workbench tests failed");
    }
  }
}
