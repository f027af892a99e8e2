package org.cga.lang.ui.internal.product;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.Platform;

/** Starts this workbench again, in a process that goes on by itself. */
public final class Relaunch {
  private static final String WORKSPACE_FLAG = "-data";

  private Relaunch() {}

  /** Eclipse has stopped by then, and has written all that the next one reads. */
  static void atExit(String exitData) {
    List<String> options =
        new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
    if (Platform.OS.isMac()) {
      options.add("-XstartOnFirstThread");
    }
    ProcessBuilder next =
        new ProcessBuilder(command(options, System.getProperty("eclipse.commands", ""), exitData))
            .inheritIO();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> start(next)));
  }

  /**
   * The command of this process, without what it was asked to open.
   *
   * @param arguments Eclipse's, one on each line
   * @param exitData more of those, which may name another workspace
   */
  public static List<String> command(List<String> javaOptions, String arguments, String exitData) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    javaOptions.stream().filter(option -> !OpenRequest.isOption(option)).forEach(command::add);
    command.addAll(List.of("-jar", System.getProperty("java.class.path")));
    List<String> kept = new ArrayList<>(arguments.lines().toList());
    int workspace = kept.indexOf(WORKSPACE_FLAG);
    if (workspace >= 0 && exitData.lines().anyMatch(WORKSPACE_FLAG::equals)) {
      kept.subList(workspace, workspace + 2).clear();
    }
    command.addAll(kept);
    exitData.lines().filter(line -> !line.isEmpty()).forEach(command::add);
    return command;
  }

  private static void start(ProcessBuilder next) {
    try {
      next.start();
    } catch (IOException problem) {
      System.err.println("The workbench cannot be restarted: " + problem.getMessage());
    }
  }
}
