package org.cga.formats.internal.write;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cga.runtime.encode.EncodeContext;
import org.cga.runtime.extension.FormatException;

/**
 * What an earlier export of the same name left in the folder. It goes unless it is written anew,
 * since it would pass for a part of this one. A name alone proves nothing: a numbered part says in
 * its head that it is one, and a side file is named by the files that are replaced.
 */
final class OlderFiles {
  private static final int HEAD_BYTES = 4096;
  private static final int CHUNK_BYTES = 1 << 20;
  private static final List<String> SIDE_ENDINGS = List.of(".mtl", ".bin");

  private final EncodeContext context;
  private final String ending;

  OlderFiles(EncodeContext context) {
    this.context = context;
    ending = context.fileName().substring(context.baseName().length());
  }

  /** How the head of a further part starts. */
  static String markOf(int part) {
    return ModelFile.GENERATOR + " (part " + part + ")";
  }

  /** Formats that are written side by side may make different images of one name. */
  static String folderOfTextures(EncodeContext context) {
    return Names.forSideFiles(context.baseName())
        + context.fileName().substring(context.baseName().length()).replace('.', '_')
        + "_textures/";
  }

  /** Refuses to let a part replace a file that only happens to have its name. */
  void checkPart(int part) throws IOException {
    String name = context.baseName() + "_" + part + ending;
    if (isForeign(name, part)) {
      throw new FormatException(
          "%s: part %d of %s would replace this file, which is no such part; move it away"
              .formatted(name, part, context.fileName()));
    }
  }

  private boolean isForeign(String name, int part) throws IOException {
    Optional<InputStream> older = context.older(name);
    if (older.isEmpty()) {
      return false;
    }
    try (InputStream file = older.get()) {
      return !asText(file.readNBytes(HEAD_BYTES)).contains(markOf(part));
    }
  }

  /** Has the commit delete what the earlier export wrote and this one did not. */
  void removeStale(int partsWritten) throws IOException {
    List<String> owners = new ArrayList<>(List.of(context.fileName()));
    Pattern numbered =
        Pattern.compile(
            Pattern.quote(context.baseName()) + "_([1-9]\\d{0,8})" + Pattern.quote(ending));
    for (String name : context.olderIn("")) {
      Matcher part = numbered.matcher(name);
      if (!part.matches()) {
        continue;
      }
      int number = Integer.parseInt(part.group(1));
      if (!isForeign(name, number)) {
        owners.add(name);
      } else if (number == partsWritten + 1) {
        context.warn(name + " looks like a further part, but is none of this export");
      }
    }
    Set<String> stale = new HashSet<>(owners);
    for (String owner : List.copyOf(owners)) {
      String base = owner.substring(0, owner.length() - ending.length());
      for (String side : SIDE_ENDINGS) {
        String name = Names.forSideFiles(base) + side;
        if (context.hasCreated(name) || !namedIn(owner, List.of(name)).isEmpty()) {
          owners.add(name);
          stale.add(name);
        }
      }
    }
    String textureFolder = folderOfTextures(context);
    List<String> textures = new ArrayList<>();
    context.olderIn(textureFolder).forEach(name -> textures.add(textureFolder + name));
    for (String owner : owners) {
      stale.addAll(namedIn(owner, textures));
    }
    for (String path : stale) {
      context.remove(path);
    }
  }

  /** Those of the paths that have a file, are not written anew, and stand in an older file. */
  private Set<String> namedIn(String owner, List<String> paths) throws IOException {
    Set<String> found = new HashSet<>();
    List<String> sought = new ArrayList<>();
    for (String path : paths) {
      Optional<InputStream> file =
          context.hasCreated(path) ? Optional.empty() : context.older(path);
      if (file.isPresent()) {
        file.get().close();
        sought.add(path);
      }
    }
    Optional<InputStream> older = sought.isEmpty() ? Optional.empty() : context.older(owner);
    if (older.isEmpty()) {
      return found;
    }
    try (InputStream file = older.get()) {
      String text = "";
      for (byte[] chunk = file.readNBytes(CHUNK_BYTES);
          chunk.length > 0 && !sought.isEmpty();
          chunk = file.readNBytes(CHUNK_BYTES)) {
        text = text.substring(Math.max(0, text.length() - HEAD_BYTES)) + asText(chunk);
        for (String path : sought) {
          if (text.contains(asText(path.getBytes(StandardCharsets.UTF_8)))
              || text.contains(Names.asUri(path))) {
            found.add(path);
          }
        }
        sought.removeAll(found);
      }
    }
    return found;
  }

  private static String asText(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }
}
