package org.cga.lang.ui.internal.editor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cga.lang.internal.syntax.Lexeme;
import org.cga.lang.internal.syntax.TokenKind;
import org.cga.lang.internal.syntax.Tokens;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.custom.StyleRange;

/** Colours a rule file by its tokens. */
public final class Colouring extends PresentationReconciler {
  /** Created by Eclipse for each editor. */
  public Colouring() {
    Painter painter = new Painter();
    setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
  }

  private record Run(int start, int end, TokenStyle style) {}

  /** An edit can change the meaning of text far away, so all of it is read again and compared. */
  private static final class Painter implements IPresentationDamager, IPresentationRepairer {
    private IDocument document;
    private String paintedText = "";
    private List<Run> runs = List.of();

    @Override
    public void setDocument(IDocument newDocument) {
      document = newDocument;
    }

    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent edit, boolean changed) {
      int inserted = edit.getText() == null ? 0 : edit.getText().length();
      int growth = inserted - edit.getLength();
      Set<Run> unchanged = new HashSet<>();
      for (Run run : runs) {
        unchanged.add(
            run.start < edit.getOffset()
                ? run
                : new Run(run.start + growth, run.end + growth, run.style));
      }
      List<Run> differing = new ArrayList<>();
      currentRuns().stream().filter(run -> !unchanged.remove(run)).forEach(differing::add);
      differing.addAll(unchanged);
      int start = edit.getOffset();
      int end = start + inserted;
      for (Run run : differing) {
        start = Math.max(0, Math.min(start, run.start));
        end = Math.min(document.getLength(), Math.max(end, run.end + Math.max(0, growth)));
      }
      return new Region(start, end - start);
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
      int start = damage.getOffset();
      int end = start + damage.getLength();
      presentation.setDefaultStyleRange(new StyleRange(start, end - start, null, null));
      for (Run run : currentRuns()) {
        if (run.end > start && run.start < end) {
          presentation.addStyleRange(
              run.style.over(Math.max(run.start, start), Math.min(run.end, end)));
        }
      }
    }

    private List<Run> currentRuns() {
      String text = document.get();
      if (!text.equals(paintedText)) {
        paintedText = text;
        runs = new ArrayList<>();
        Lexeme previous = new Lexeme(TokenKind.END, 0, 0, "");
        for (Lexeme token : Tokens.of(text).lexemes()) {
          TokenStyle.of(token, previous)
              .ifPresent(style -> runs.add(new Run(token.start(), token.end(), style)));
          previous = token.kind().isHidden() ? previous : token;
        }
      }
      return runs;
    }
  }
}
