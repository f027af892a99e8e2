package org.cga.lang.ui.editor;

/** Stands for a {@code .cgb} file, which has no text, so that the preview can follow it. */
public final class CompiledRulesEditor extends NoteEditor {
  public CompiledRulesEditor() {
    super(
        "These rules are compiled, and have no text to edit. The preview shows their model, the"
            + " Inspector sets their attributes, and the hierarchy lists their shapes.");
  }
}
