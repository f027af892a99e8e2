package org.cga.runtime.encode;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cga.runtime.Flaw;
import org.cga.runtime.extension.Extensions;
import org.cga.runtime.extension.Options;

/**
 * What is to be written, and where.
 *
 * @param fileName the name of the main file in the output; others, such as textures, go beside it
 * @param accepted the flaws with which it is written all the same
 */
public record Export(
    Encoder encoder,
    Output output,
    String fileName,
    Options options,
    Set<Flaw> accepted,
    Spooling spooling) {
  /** For the formats that only Esri's runtime writes, the one of ours that their users can open. */
  private static final Map<String, String> NEAREST =
      Map.of("dwg", ".dxf", "abc", ".usda", "udatasmith", ".glb", "vob", ".obj");

  public Export {
    accepted = Set.copyOf(accepted);
  }

  /** An export with the default options. */
  public static Export of(Encoder encoder, Output output, String fileName) {
    return new Export(
        encoder, output, fileName, Options.of(encoder, Map.of()), Set.of(), Spooling.standard());
  }

  /**
   * An export to a file by the installed encoder for its extension.
   *
   * @throws IllegalArgumentException with a message for the user, if there is none
   */
  public static Export to(Path file) {
    return to(FolderOutput.beside(file), String.valueOf(file.getFileName()));
  }

  /**
   * An export by the installed encoder for the extension of the file name.
   *
   * @throws IllegalArgumentException with a message for the user, if there is none
   */
  public static Export to(Output output, String fileName) {
    Extensions installed = Extensions.installed();
    Optional<Encoder> encoder = installed.forFile(Encoder.class, fileName);
    if (encoder.isEmpty()) {
      String known = String.join(", .", installed.fileExtensions(Encoder.class));
      String nearest =
          NEAREST.get(fileName.substring(fileName.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
      throw new IllegalArgumentException(
          "'"
              + fileName
              + "' is in no format that can be written; "
              + (nearest == null
                  ? "end its name in ." + known
                  : "the nearest format is " + nearest));
    }
    return of(encoder.get(), output, fileName);
  }

  /**
   * This export with values for options, by key; the others have their defaults.
   *
   * @throws IllegalArgumentException with a message for the user, if one is not valid
   */
  public Export withOptions(Map<String, String> values) {
    return new Export(encoder, output, fileName, Options.of(encoder, values), accepted, spooling);
  }

  /** This export, to be written although its models have these flaws. */
  public Export accepting(Set<Flaw> flaws) {
    return new Export(encoder, output, fileName, options, flaws, spooling);
  }

  /** This export with another share of memory and disk. */
  public Export withSpooling(Spooling policy) {
    return new Export(encoder, output, fileName, options, accepted, policy);
  }
}
