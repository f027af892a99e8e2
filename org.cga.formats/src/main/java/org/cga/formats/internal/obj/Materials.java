package org.cga.formats.internal.obj;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cga.runtime.decode.DecodeContext;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialText;
import org.cga.runtime.resource.Resource;

/**
 * The materials of an OBJ file's libraries. Models often share a library, so only the materials
 * that are asked for look for their textures and tell of their problems.
 */
final class Materials {
  private final Resource file;
  private final DecodeContext context;
  private final Set<String> unread = new LinkedHashSet<>();

  /** Whether a sign starts a comment or belongs to the name cannot be told, so both are tried. */
  private final Map<String, Supplier<Material>> byLine = new HashMap<>();

  private final Map<String, Supplier<Material>> byBareName = new HashMap<>();

  Materials(Resource file, DecodeContext context) {
    this.file = file;
    this.context = context;
  }

  /** Takes one name with blanks in it, or several names that each end in .mtl. */
  void addLibraries(String line) {
    Stream.of(
            line.replace("\"", "")
                .replaceFirst("(?i)(?<=\\.mtl)\\s+#.*", "")
                .split("(?i)(?<=\\.mtl)\\s+", -1))
        .filter(path -> !path.isEmpty())
        .forEach(unread::add);
  }

  /**
   * The material for all that follows {@code usemtl}. One that no library defines still has its
   * name.
   */
  Material named(String line) throws IOException {
    readLibraries();
    Supplier<Material> found =
        byLine.getOrDefault(line, byLine.getOrDefault(bare(line), byBareName.get(line)));
    if (found != null) {
      return found.get();
    }
    if (!byLine.isEmpty()) {
      context.warn(file.displayName() + ": its libraries have no material '" + line + "'");
    }
    return Material.DEFAULT.with(MaterialText.NAME, line);
  }

  /** A library that no face needs still belongs to the model, but may be absent. */
  void linkUnusedLibraries() {
    unread.forEach(path -> context.findIfThere(file, path));
  }

  private void readLibraries() throws IOException {
    for (String path : unread) {
      Optional<Resource> library = context.find(file, path);
      if (library.isPresent()) {
        new MtlReader(library.get(), context)
            .read()
            .forEach(
                (line, material) -> {
                  byLine.put(line, material);
                  byBareName.put(bare(line), material);
                });
      }
    }
    unread.clear();
  }

  private static String bare(String line) {
    return line.replaceFirst("\\s+#(?!\\d).*", "");
  }
}
