package org.cga.runtime.extension;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A jar of extensions, as its manifest describes it. */
record ExtensionJar(Path file, String id) {
  private static final String ID = "CGA-Extension-Id";
  private static final String VERSION = "CGA-Extension-API";
  private static final String SERVICES = "META-INF/services/" + Extension.class.getName();
  private static final Pattern TWO_NUMBERS = Pattern.compile("(\\d{1,9})\\.(\\d{1,9})");

  /** The minor version rises when the extension points gain something, the major if they lose. */
  private static final int MAJOR = 1;

  private static final int MINOR = 0;

  /** Checks a jar without running any of it. Empty for a plain library. */
  static Optional<ExtensionJar> read(Path file) throws IOException {
    Attributes headers;
    boolean listsExtensions;
    try (JarFile jar = new JarFile(file.toFile())) {
      headers = Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new).getMainAttributes();
      listsExtensions = jar.getEntry(SERVICES) != null;
    } catch (IOException damage) {
      throw refusal(file, "the jar cannot be read (" + damage.getMessage() + ")");
    }
    String id = Objects.requireNonNullElse(headers.getValue(ID), "").strip();
    String version = Objects.requireNonNullElse(headers.getValue(VERSION), "").strip();
    if (!listsExtensions && id.isEmpty() && version.isEmpty()) {
      return Optional.empty();
    }
    if (id.isEmpty()) {
      throw lacks(file, ID + ": com.example.name");
    }
    Matcher numbers = TWO_NUMBERS.matcher(version);
    if (!numbers.matches()) {
      throw lacks(file, VERSION + ": " + MAJOR + "." + MINOR);
    }
    if (Integer.parseInt(numbers.group(1)) != MAJOR || Integer.parseInt(numbers.group(2)) > MINOR) {
      throw refusal(
          file,
          id
              + " is made for version "
              + version
              + " of the extension API, but this release has "
              + MAJOR
              + "."
              + MINOR);
    }
    return Optional.of(new ExtensionJar(file, id));
  }

  /** Makes the extensions that it lists, through a loader that has this jar and no other such. */
  List<Extension> extensions(ClassLoader loader) throws FormatException {
    List<Extension> made;
    try {
      made =
          ServiceLoader.load(Extension.class, loader).stream()
              .filter(provider -> loader.equals(provider.type().getClassLoader()))
              .map(ServiceLoader.Provider::get)
              .toList();
    } catch (ServiceConfigurationError | LinkageError failure) {
      FormatException refusal =
          refusal(
              file,
              id + " cannot be loaded: " + Objects.requireNonNullElse(failure.getCause(), failure));
      refusal.initCause(failure);
      throw refusal;
    }
    if (made.isEmpty()) {
      throw refusal(file, id + " adds nothing; list its own classes in " + SERVICES);
    }
    return made;
  }

  private static FormatException lacks(Path file, String header) {
    return refusal(file, "its manifest needs a line such as '" + header + "'");
  }

  static FormatException refusal(Path file, String problem) {
    return new FormatException(file + ": " + problem);
  }
}
