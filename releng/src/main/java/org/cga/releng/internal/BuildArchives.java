package org.cga.releng.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Packs the command line, the workbench, the update site, the job for Spark and the wheel. */
public final class BuildArchives {
  private static final List<String> LAUNCHER_FILES =
      List.of("launch.sh", "command-line.options", "workbench.options", "gtk.css", "warm-up.cga");

  /**
   * Leaves out what runs have left: logs, caches, and p2's notes of the folders that it has read.
   */
  private static final Pattern WORKBENCH_FILES =
      Pattern.compile(
          "artifacts\\.xml|(plugins|features)/.*|p2/.*\\.profile(\\.gz)?|p2/.*/cache/artifacts\\.xml"
              + "|configuration/(config\\.ini|.*/bundles\\.info|.*/platform\\.xml)");

  private final Path root;
  private final Path folder;

  private BuildArchives(Path root) throws IOException {
    this.root = root;
    this.folder = Folders.emptied(root.resolve("target/dist"));
  }

  /** Takes the root of the checkout. */
  public static void main(String[] arguments) throws IOException {
    new BuildArchives(Path.of(arguments[0])).writeAll();
  }

  private void writeAll() throws IOException {
    Path workbench = root.resolve("updatesite/target/workbench");
    Installation installation = new Installation(workbench);
    String version = Bundle.read(installation.plugin("org.cga.runtime")).version();
    // The window system follows from the rest, so "gtk.linux.x86_64" gives "linux-x86_64".
    String platform =
        BasePlatform.configuration(Bundle.allIn(workbench.resolve("plugins")))
            .replaceFirst("^\\w+\\.", "")
            .replace('.', '-');

    String name = "cga-cli-" + version;
    try (Archive archive = create(name, name)) {
      addCommandLine(archive);
      addLicences(archive);
    }
    name = "cga-workbench-" + version + "-" + platform;
    try (Archive archive = create(name, name)) {
      addCommandLine(archive);
      archive.add(workbench, "workbench", WORKBENCH_FILES.asMatchPredicate());
      addLicences(archive);
    }
    try (Archive archive = create("cga-site-" + version, "")) {
      archive.add(root.resolve("updatesite/target/site"), "");
      addLicences(archive);
    }
    name = "cga-spark-" + version;
    try (Archive archive = create(name, name)) {
      archive.addExecutable(root.resolve("cga-spark"), "cga-spark");
      archive.add(
          root.resolve("org.cga.spark/target/org.cga.spark-" + version + ".jar"), "cga-spark.jar");
      archive.add(root.resolve("target/cli/lib"), "lib");
      archive.add(root.resolve("docs"), "docs");
      addLicences(archive);
    }
    System.out.println(Wheel.write(root, version, folder));
  }

  private Archive create(String name, String top) throws IOException {
    Path file = folder.resolve(name + ".zip");
    System.out.println(file);
    return new Archive(file, top);
  }

  private void addCommandLine(Archive archive) throws IOException {
    archive.addExecutable(root.resolve("cga"), "cga");
    archive.add(root.resolve("releng/cga.cmd"), "cga.cmd");
    for (String file : LAUNCHER_FILES) {
      archive.add(root.resolve("releng").resolve(file), "launcher/" + file);
    }
    archive.add(root.resolve("target/cli"), "cli", path -> path.endsWith(".jar"));
    archive.add(
        root.resolve("examples"),
        "examples",
        path -> !path.contains(".settings/") && !path.contains("__pycache__/"));
    archive.add(root.resolve("docs"), "docs");
    archive.add(root.resolve("README.md"), "README.md");
  }

  private void addLicences(Archive archive) throws IOException {
    archive.add(root.resolve("LICENSE"), "LICENSE");
    archive.addText(Notices.of(archive.jars(), root), Notices.FILE);
  }
}
