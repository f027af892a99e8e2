package org.cga.lang.ide.refactor;

import java.util.List;
import org.cga.lang.ide.text.Edit;
import org.cga.runtime.resource.Resource;

/** Edits to one file, with the text that they refer to. */
public record FileEdits(Resource file, String text, List<Edit> edits) {
  public String result() {
    return Edit.apply(text, edits);
  }
}
