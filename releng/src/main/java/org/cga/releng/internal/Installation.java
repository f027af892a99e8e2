package org.cga.releng.internal;

import static java.nio.file.StandardOpenOption.APPEND;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A folder that holds a runnable Eclipse. */
record Installation(Path folder) {
  private static final String CONFIGURATOR = "org.eclipse.equinox.simpleconfigurator";

  /** Lays bundles out by hand. The result runs p2's tools, but has no p2 profile of its own. */
  static Installation layOut(Path folder, List<Bundle> bundles) throws IOException {
    Installation installation = new Installation(Folders.emptied(folder));
    Files.createDirectories(installation.bundleList().getParent());
    Files.writeString(installation.bundleList(), "#version=1\n");
    installation.add(bundles);
    Files.writeString(
        folder.resolve("configuration/config.ini"),
        """
        osgi.bundles=reference:file:%s@1:start
        osgi.bundles.defaultStartLevel=4
        %s.configUrl=file:%<s/bundles.info
        """
            .formatted(installation.plugin(CONFIGURATOR).getFileName(), CONFIGURATOR));
    return installation;
  }

  Installation copyTo(Path target) throws IOException {
    Folders.copy(folder, target);
    return new Installation(target);
  }

  /** Adds bundles without telling p2. */
  void add(List<Bundle> bundles) throws IOException {
    for (Bundle bundle : bundles) {
      bundle.copyInto(folder.resolve("plugins"));
      Files.writeString(bundleList(), bundle.infoLine() + "\n", APPEND);
    }
  }

  /** The command that starts this Eclipse; its own arguments go after it. */
  List<String> command(List<String> javaOptions) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(javaOptions);
    command.addAll(List.of("-jar", plugin("org.eclipse.equinox.launcher").toString()));
    command.addAll(List.of("-nosplash", "-consoleLog"));
    return command;
  }

  /** Runs an application that needs no display. What it prints is shown only if it fails. */
  void run(String application, String... arguments) throws IOException, InterruptedException {
    List<String> command = command(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of("-data", "@none", "-application", application));
    command.addAll(List.of(arguments));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(application + " failed:\n" + output);
    }
  }

  /** Removes what running has left behind, so that the next start is a first start. */
  void forgetRuns() throws IOException {
    Folders.delete(folder.resolve("configuration/org.eclipse.osgi"));
    Folders.delete(folder.resolve("configuration/org.eclipse.core.runtime"));
  }

  private Path bundleList() {
    return folder.resolve("configuration").resolve(CONFIGURATOR).resolve("bundles.info");
  }

  Path plugin(String name) throws IOException {
    return Folders.jarsIn(folder.resolve("plugins")).stream()
        .filter(jar -> jar.getFileName().toString().startsWith(name + "_"))
        .findFirst()
        .orElseThrow(() -> new IOException(name + " is not installed in " + folder));
  }
}
