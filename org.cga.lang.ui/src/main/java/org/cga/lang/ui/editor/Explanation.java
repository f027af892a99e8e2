package org.cga.lang.ui.editor;

import java.util.List;
import java.util.Optional;
import org.cga.lang.ide.assist.HoverText;
import org.eclipse.ui.PlatformUI;

/**
 * What a hover or a proposal's help shows. The notes, such as the messages of problems, come first.
 */
public record Explanation(
    List<String> notes, Optional<HoverText> help, Illustrator.Illustration illustration) {
  /** Not for the UI thread. */
  static Explanation illustrated(List<String> notes, Optional<HoverText> help) {
    Illustrator illustrator = PlatformUI.getWorkbench().getService(Illustrator.class);
    return new Explanation(
        notes,
        help,
        help.flatMap(HoverText::subject)
            .filter(any -> illustrator != null)
            .map(subject -> illustrator.of(subject))
            .orElse(Illustrator.Illustration.NONE));
  }
}
