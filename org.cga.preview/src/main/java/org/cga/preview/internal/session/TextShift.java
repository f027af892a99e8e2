package org.cga.preview.internal.session;

import java.nio.file.Path;
import java.util.Optional;
import org.cga.lang.ui.projects.Locations;
import org.cga.runtime.resource.SourceSpan;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;

/**
 * Maps offsets between a text and an edited copy, which differ in one stretch. It keeps the last
 * good model linked to its source while the text is broken.
 *
 * @param start where the texts begin to differ
 * @param oldEnd from where on the old text is the same as the new one from {@code newEnd}
 */
public record TextShift(int start, int oldEnd, int newEnd) {
  static final TextShift NONE = new TextShift(0, 0, 0);

  /** From the text that a model was derived from to that in the file's editor. */
  public static TextShift since(DerivedModel model, Path file) {
    Optional<String> derivedFrom = Optional.ofNullable(model.texts().get(file));
    Optional<String> present = Locations.documentOf(file).map(IDocument::get);
    return derivedFrom.isPresent() && present.isPresent()
        ? between(derivedFrom.get(), present.get())
        : NONE;
  }

  public static TextShift between(String before, String after) {
    int shorter = Math.min(before.length(), after.length());
    int start = 0;
    while (start < shorter && before.charAt(start) == after.charAt(start)) {
      start++;
    }
    int oldEnd = before.length();
    int newEnd = after.length();
    while (Math.min(oldEnd, newEnd) > start
        && before.charAt(oldEnd - 1) == after.charAt(newEnd - 1)) {
      oldEnd--;
      newEnd--;
    }
    return new TextShift(start, oldEnd, newEnd);
  }

  public Position toNew(SourceSpan span) {
    int first = toNew(span.offset());
    return new Position(first, Math.max(0, toNew(span.offset() + span.length()) - first));
  }

  public int toNew(int oldOffset) {
    return oldOffset >= oldEnd ? oldOffset + newEnd - oldEnd : Math.min(oldOffset, newEnd);
  }

  public int toOld(int newOffset) {
    return new TextShift(start, /* oldEnd= */ newEnd, /* newEnd= */ oldEnd).toNew(newOffset);
  }
}
