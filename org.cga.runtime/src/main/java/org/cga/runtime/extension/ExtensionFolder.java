package org.cga.runtime.extension;

import java.io.Closeable;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.runtime.log.Log;

/**
 * The extensions in the jars of one folder, which are {@link Extensions#installed installed} until
 * this is closed. They run with all rights of the process, so only a host or its user may name the
 * folder: never a rule file, a scene or their place on disk.
 */
public final class ExtensionFolder implements Closeable {
  private static final List<ExtensionFolder> OPEN = new ArrayList<>();

  private final Map<ExtensionJar, List<Extension>> loaded = new LinkedHashMap<>();
  private final List<URLClassLoader> loaders = new ArrayList<>();

  private ExtensionFolder() {}

  /**
   * Loads all jars directly in a folder, or none. Their ids and versions are checked before any of
   * them runs. Each sees the runtime and the folder's plain jars, but no other jar of extensions.
   *
   * @throws FormatException if one is damaged, made for another version, or has an id that is taken
   */
  public static synchronized ExtensionFolder load(Path folder) throws IOException {
    List<ExtensionJar> jars = new ArrayList<>();
    List<URL> libraries = new ArrayList<>();
    for (Path file : jarsIn(folder)) {
      Optional<ExtensionJar> jar = ExtensionJar.read(file);
      if (jar.isPresent()) {
        checkIsNew(jar.get(), jars);
        jars.add(jar.get());
      } else {
        libraries.add(file.toUri().toURL());
      }
    }
    if (jars.isEmpty()) {
      Log.log(Level.WARNING, () -> folder + ": the folder has no jar of extensions");
    }
    ExtensionFolder opened = new ExtensionFolder();
    try {
      for (ExtensionJar jar : jars) {
        opened.add(jar, libraries);
      }
      OPEN.add(opened);
      install();
    } catch (IOException | RuntimeException failure) {
      opened.close();
      throw failure;
    }
    return opened;
  }

  private static List<Path> jarsIn(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw ExtensionJar.refusal(folder, "there is no such folder of extensions");
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(ExtensionFolder::isJar).sorted().toList();
    }
  }

  /** macOS leaves hidden files of the same ending on other systems' disks. */
  private static boolean isJar(Path file) {
    String name = file.getFileName().toString();
    return !name.startsWith(".") && Extensions.hasEnding(name, "jar");
  }

  private static void checkIsNew(ExtensionJar jar, List<ExtensionJar> beside)
      throws FormatException {
    List<ExtensionJar> others = new ArrayList<>(beside);
    OPEN.forEach(folder -> others.addAll(folder.loaded.keySet()));
    for (ExtensionJar other : others) {
      if (other.id().equals(jar.id())) {
        throw ExtensionJar.refusal(
            jar.file(), "the id " + jar.id() + " is taken by " + other.file());
      }
    }
  }

  private void add(ExtensionJar jar, List<URL> libraries) throws IOException {
    URL[] classPath =
        Stream.concat(Stream.of(jar.file().toUri().toURL()), libraries.stream())
            .toArray(URL[]::new);
    URLClassLoader loader =
        new URLClassLoader(jar.id(), classPath, Extension.class.getClassLoader());
    loaders.add(loader);
    List<Extension> extensions = jar.extensions(loader);
    loaded.put(jar, extensions);
    Log.log(
        Level.INFO,
        () ->
            "loaded "
                + jar.id()
                + " from "
                + jar.file()
                + ": "
                + extensions.stream().map(Extension::name).collect(Collectors.joining(", ")));
  }

  private static void install() {
    Extensions.install(
        OPEN.stream()
            .flatMap(folder -> folder.loaded.values().stream())
            .flatMap(List::stream)
            .toList());
  }

  private static synchronized void uninstall(ExtensionFolder folder) {
    OPEN.remove(folder);
    install();
  }

  /** The ids of its jars, in the order of their file names. */
  public List<String> ids() {
    return loaded.keySet().stream().map(ExtensionJar::id).toList();
  }

  /** Nothing may use its extensions afterwards. */
  @Override
  public void close() throws IOException {
    uninstall(this);
    for (URLClassLoader loader : loaders) {
      loader.close();
    }
  }
}
