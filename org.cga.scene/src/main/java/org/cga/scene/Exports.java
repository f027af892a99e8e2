package org.cga.scene;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cga.runtime.encode.Export;
import org.cga.runtime.extension.Option;
import org.cga.runtime.text.Suggestions;

/** The exports of a run that is given its files, and one set of options for all. */
public final class Exports {
  private Exports() {}

  /**
   * Each takes the options that its format has.
   *
   * @throws IllegalArgumentException with a message for the user, if a file is in no known format,
   *     or an option is not valid or belongs to none
   */
  public static List<Export> to(List<Path> files, Map<String, String> options) {
    List<Export> exports = files.stream().map(Export::to).toList();
    Set<String> known =
        exports.stream().flatMap(it -> keysOf(it).stream()).collect(Collectors.toSet());
    for (String key : options.keySet()) {
      if (!known.contains(key)) {
        throw new IllegalArgumentException(
            "no output has an option '" + key + "'" + Suggestions.didYouMean(key, known));
      }
    }
    return exports.stream().map(export -> withItsOwn(export, options)).toList();
  }

  private static Export withItsOwn(Export export, Map<String, String> options) {
    Map<String, String> own = new LinkedHashMap<>(options);
    own.keySet().retainAll(keysOf(export));
    return export.withOptions(own);
  }

  private static List<String> keysOf(Export export) {
    return export.encoder().options().stream().map(Option::key).toList();
  }
}
