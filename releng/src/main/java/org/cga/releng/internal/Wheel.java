package org.cga.releng.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;

/** The Python package with the jars of {@code org.cga.scene}, as a wheel for any platform. */
final class Wheel {
  private static final String PACKAGE = "cga_workbench";
  private static final String TAG = "py3-none-any";

  private Wheel() {}

  /** Writes it into a folder, once the command line is built, and gives its file. */
  static Path write(Path root, String version, Path folder) throws IOException {
    Path content = Folders.emptied(root.resolve("target/wheel"));
    Folders.copy(root.resolve("python").resolve(PACKAGE), content.resolve(PACKAGE));
    List<Path> jars =
        copyJars(root.resolve("org.cga.scene/target"), version, content.resolve(PACKAGE));

    String info = PACKAGE + "-" + version + ".dist-info";
    Path licences = Files.createDirectories(content.resolve(info).resolve("licenses"));
    Files.copy(root.resolve("LICENSE"), licences.resolve("LICENSE"));
    Files.writeString(licences.resolve(Notices.FILE), Notices.of(jars, root));
    Files.writeString(
        licences.resolveSibling("METADATA"),
        Files.readString(root.resolve("python/METADATA")).replace("$VERSION", version));
    Files.writeString(
        licences.resolveSibling("WHEEL"),
        "Wheel-Version: 1.0\nGenerator: CGA Workbench\nRoot-Is-Purelib: true\nTag: " + TAG + "\n");
    Files.writeString(licences.resolveSibling("RECORD"), recordOf(content) + info + "/RECORD,,\n");

    Path file = folder.resolve(PACKAGE + "-" + version + "-" + TAG + ".whl");
    try (Archive archive = new Archive(file, "")) {
      archive.add(content, "", Wheel::isShipped);
    }
    return file;
  }

  private static boolean isShipped(String path) {
    return !path.contains("__pycache__/");
  }

  private static List<Path> copyJars(Path built, String version, Path target) throws IOException {
    Path folder = Files.createDirectories(target.resolve("jars"));
    List<Path> copies = new ArrayList<>();
    for (Path jar :
        BuildCommandLine.withClassPath(
            built.resolve("org.cga.scene-" + version + ".jar"), built.resolve("class-path.txt"))) {
      Path copy = folder.resolve(jar.getFileName());
      BuildCommandLine.copyUnsigned(jar, copy);
      copies.add(copy);
    }
    return copies;
  }

  /** A line for each file, with its hash and its size. */
  private static String recordOf(Path content) throws IOException {
    StringBuilder lines = new StringBuilder();
    try (Stream<Path> files = Files.walk(content)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        String path = content.relativize(file).toString().replace('\\', '/');
        if (isShipped(path)) {
          lines.append(path + ",sha256=" + hashOf(file) + "," + Files.size(file) + "\n");
        }
      }
    }
    return lines.toString();
  }

  private static String hashOf(Path file) throws IOException {
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
      return Base64.getUrlEncoder().withoutPadding().encodeToString(hash);
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
