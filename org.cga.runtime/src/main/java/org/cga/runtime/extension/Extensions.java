package org.cga.runtime.extension;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/** A set of extensions, from which the one for a job is chosen by merit. Immutable. */
public final class Extensions {
  public static final Extensions NONE = new Extensions(List.of());

  /** By falling merit. */
  private final List<Extension> extensions;

  private Extensions(List<Extension> extensions) {
    this.extensions =
        extensions.stream()
            .sorted(Comparator.comparingDouble(Extension::merit).reversed())
            .toList();
  }

  /**
   * The extensions that {@link ServiceLoader} finds beside the runtime, and those of each {@link
   * ExtensionFolder} that is open.
   */
  public static Extensions installed() {
    return Installed.all;
  }

  /** Makes these the ones that are installed beside the runtime's own. The last win a tie. */
  static void install(List<Extension> added) {
    Extensions all = Installed.FOUND;
    for (Extension extension : added) {
      all = all.with(extension);
    }
    Installed.all = all;
  }

  /** The extensions that {@link ServiceLoader} finds through a class loader. */
  public static Extensions foundBy(ClassLoader loader) {
    List<Extension> found = new ArrayList<>();
    ServiceLoader.load(Extension.class, loader).forEach(found::add);
    return new Extensions(found);
  }

  /** These extensions and one more, which wins against those of equal merit. */
  public Extensions with(Extension extension) {
    return new Extensions(Stream.concat(Stream.of(extension), extensions.stream()).toList());
  }

  /** The extensions of one kind, the best first. */
  public <E extends Extension> List<E> all(Class<E> kind) {
    return extensions.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** The best extension of one kind for a file, judged by the end of its name in any case. */
  public <F extends FileFormat> Optional<F> forFile(Class<F> kind, String fileName) {
    return all(kind).stream()
        .filter(format -> format.fileExtensions().stream().anyMatch(it -> hasEnding(fileName, it)))
        .findFirst();
  }

  /** In any case. An ending of two parts, such as {@code tileset.json}, may be the whole name. */
  public static boolean hasEnding(String fileName, String ending) {
    String name = fileName.toLowerCase(Locale.ROOT);
    return name.endsWith("." + ending) || (ending.contains(".") && name.equals(ending));
  }

  /** The sorted file extensions that the extensions of one kind take. */
  public List<String> fileExtensions(Class<? extends FileFormat> kind) {
    return all(kind).stream()
        .flatMap(format -> format.fileExtensions().stream())
        .distinct()
        .sorted()
        .toList();
  }

  private static final class Installed {
    static final Extensions FOUND = foundBy(Extension.class.getClassLoader());
    static volatile Extensions all = FOUND;
  }
}
