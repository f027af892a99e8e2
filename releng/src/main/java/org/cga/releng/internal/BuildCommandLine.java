package org.cga.releng.internal;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Lays the command line out as {@code cga.jar} beside a {@code lib} folder. Signed jars lose their
 * signatures on the way: checking them is slow, and class data sharing skips their classes.
 */
public final class BuildCommandLine {
  private static final Pattern SIGNATURE = Pattern.compile("META-INF/[^/]+\\.(SF|RSA|DSA|EC)");

  private BuildCommandLine() {}

  /** Takes the command line's jar, a file that holds its class path, and the folder to fill. */
  public static void main(String[] arguments) throws IOException {
    List<Path> jars = withClassPath(Path.of(arguments[0]), Path.of(arguments[1]));
    Path folder = Folders.emptied(Path.of(arguments[2]));
    Files.createDirectories(folder.resolve("lib"));
    List<String> names = new ArrayList<>();
    for (Path jar : jars) {
      String name = "lib/" + jar.getFileName();
      copyUnsigned(jar, folder.resolve(name));
      names.add(name);
    }
    writeMainJar(folder.resolve("cga.jar"), names);
  }

  /** A jar, and then those of the class path in a file. */
  static List<Path> withClassPath(Path jar, Path classPathFile) throws IOException {
    List<Path> jars = new ArrayList<>(List.of(jar));
    String classPath = Files.readString(classPathFile).strip();
    Pattern.compile(File.pathSeparator).splitAsStream(classPath).map(Path::of).forEach(jars::add);
    return jars;
  }

  static void copyUnsigned(Path source, Path target) throws IOException {
    try (ZipFile jar = new ZipFile(source.toFile())) {
      if (jar.stream().noneMatch(BuildCommandLine::isSignature)) {
        Files.copy(source, target);
        return;
      }
      try (ZipOutputStream output =
          new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(target)))) {
        output.setLevel(Deflater.BEST_SPEED);
        for (ZipEntry entry : Collections.list(jar.entries())) {
          if (!isSignature(entry)) {
            copyEntry(jar, entry, output);
          }
        }
      }
    }
  }

  private static void copyEntry(ZipFile jar, ZipEntry entry, ZipOutputStream output)
      throws IOException {
    output.putNextEntry(new ZipEntry(entry.getName()));
    try (InputStream input = jar.getInputStream(entry)) {
      if (entry.getName().equals("META-INF/MANIFEST.MF")) {
        Manifest manifest = new Manifest(input);
        // A signed manifest has a section for every file, and it is parsed at every start.
        manifest.getEntries().clear();
        manifest.write(output);
      } else {
        input.transferTo(output);
      }
    }
  }

  private static boolean isSignature(ZipEntry entry) {
    return SIGNATURE.matcher(entry.getName()).matches();
  }

  private static void writeMainJar(Path file, List<String> classPath) throws IOException {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    headers.put(Attributes.Name.MAIN_CLASS, "org.cga.cli.Main");
    headers.put(Attributes.Name.CLASS_PATH, String.join(" ", classPath));
    headers.putValue("Enable-Native-Access", "ALL-UNNAMED");
    new JarOutputStream(Files.newOutputStream(file), manifest).close();
  }
}
