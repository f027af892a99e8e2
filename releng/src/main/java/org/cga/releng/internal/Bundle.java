package org.cga.releng.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarFile;

/** An OSGi bundle's jar, and what its manifest calls it. */
record Bundle(String name, String version, boolean fragment, Path jar) {
  /** The bundles that must be started for a workbench to come up, with their start levels. */
  static final Map<String, Integer> START_LEVELS =
      Map.of(
          "org.eclipse.osgi", -1,
          "org.eclipse.equinox.simpleconfigurator", 1,
          "org.apache.felix.scr", 2,
          "org.eclipse.equinox.common", 2,
          "org.eclipse.equinox.event", 2,
          "org.eclipse.core.runtime", 4);

  private static final int DEFAULT_START_LEVEL = 4;

  static List<Bundle> allIn(Path folder) throws IOException {
    List<Bundle> bundles = new ArrayList<>();
    for (Path jar : Folders.jarsIn(folder)) {
      bundles.add(read(jar));
    }
    return bundles;
  }

  static Bundle read(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile(), false)) {
      Attributes headers = file.getManifest().getMainAttributes();
      String name = headers.getValue("Bundle-SymbolicName");
      if (name == null) {
        throw new IOException(jar + " is not an OSGi bundle: wrap it under third-party/");
      }
      return new Bundle(
          name.replaceFirst(";.*", "").strip(),
          headers.getValue("Bundle-Version").strip(),
          headers.getValue("Fragment-Host") != null,
          jar);
    }
  }

  /** The name that Eclipse expects in a plugins folder. */
  String fileName() {
    return name + "_" + version + ".jar";
  }

  void copyInto(Path plugins) throws IOException {
    Files.copy(jar, Files.createDirectories(plugins).resolve(fileName()));
  }

  /** This bundle's line in an installation's bundles.info. */
  String infoLine() {
    int level = START_LEVELS.getOrDefault(name, DEFAULT_START_LEVEL);
    boolean started = START_LEVELS.containsKey(name);
    return name + "," + version + ",plugins/" + fileName() + "," + level + "," + started;
  }
}
