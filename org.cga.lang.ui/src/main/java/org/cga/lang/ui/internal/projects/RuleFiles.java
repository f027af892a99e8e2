package org.cga.lang.ui.internal.projects;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;

/** Recognizes, chooses and opens rule files. */
public final class RuleFiles {
  public static final String EDITOR_ID = "org.cga.lang.ui.editor";

  private static final Pattern START_RULE = Pattern.compile("(?m)@StartRule|^start\\s");

  private RuleFiles() {}

  public static boolean isRuleFile(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".cga");
  }

  /** The rule file that an editor shows, if it shows one. */
  public static Optional<Path> shownIn(IEditorPart editor) {
    return Locations.of(editor.getEditorInput()).filter(RuleFiles::isRuleFile);
  }

  /** The file to show first: the uppermost one, preferring those that mark a start rule. */
  public static Optional<Path> mainFileOf(Path project) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(project)) {
      files =
          all.filter(file -> isRuleFile(file) && Files.isRegularFile(file))
              .sorted(Comparator.comparing(Path::getNameCount).thenComparing(Path::toString))
              .toList();
    }
    for (Path file : files) {
      if (START_RULE.matcher(Files.readString(file, StandardCharsets.ISO_8859_1)).find()) {
        return Optional.of(file);
      }
    }
    return files.stream().findFirst();
  }

  /** Shows a rule file in the CGA editor, whether it lies in a project or not. */
  public static IEditorPart open(IWorkbenchPage page, Path file, boolean activate)
      throws PartInitException {
    return IDE.openEditor(page, file.toUri(), EDITOR_ID, activate);
  }
}
