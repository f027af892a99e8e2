package org.cga.cli.internal.test;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The flags in the {@code // args:} comments of a case. */
final class CaseFlags {
  private static final Pattern WORD = Pattern.compile("(?:[^\\s\"']|\"[^\"]*\"|'[^']*')++");
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");
  private static final Pattern PATH_LABEL = Pattern.compile("(\\w+=)?(FILE|DIR|RASTER)");

  /** What may follow the name of a raster, as in {@code hill.png:0:80}. */
  private static final Pattern RANGE = Pattern.compile("(:[-+.\\deE]+)*$");

  private static final Set<String> SHAPE_FLAGS =
      Set.of("--shapes", "--lot", "--grow", "--streets", "--settings");

  private final List<String> arguments = new ArrayList<>();
  private final Path folder;
  private boolean chooseShapes;

  /** Paths lead from {@code folder} if something is there, and else from the working folder. */
  CaseFlags(List<String> lines, Path folder, CommandSpec command) {
    this.folder = folder;
    Iterator<String> words =
        WORD.matcher(String.join(" ", lines))
            .results()
            .map(word -> QUOTED.matcher(word.group()).replaceAll("$1$2"))
            .iterator();
    while (words.hasNext()) {
      String word = words.next();
      String[] parts = word.split("=", 2);
      chooseShapes |= SHAPE_FLAGS.contains(parts[0]);
      Optional<Matcher> label =
          Optional.ofNullable(command.optionsMap().get(parts[0]))
              .map(OptionSpec::paramLabel)
              .map(PATH_LABEL::matcher)
              .filter(Matcher::matches);
      if (label.isPresent() && (parts.length == 2 || words.hasNext())) {
        String value = parts.length == 2 ? parts[1] : words.next();
        int start = label.get().group(1) == null ? 0 : value.indexOf('=') + 1;
        arguments.add(parts[0] + "=" + value.substring(0, start) + located(value.substring(start)));
      } else {
        arguments.add(word);
      }
    }
  }

  List<String> arguments() {
    return arguments;
  }

  /** Whether a flag says what the initial shapes are. */
  boolean chooseShapes() {
    return chooseShapes;
  }

  private String located(String path) {
    File file = new File(RANGE.matcher(path).replaceFirst(""));
    boolean isThere = !file.isAbsolute() && new File(folder.toFile(), file.getPath()).exists();
    return isThere ? folder + File.separator + path : path;
  }
}
