package org.cga.lang.ui.editor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.cga.lang.ide.names.NameIndex;
import org.cga.lang.ide.names.Occurrence;
import org.cga.lang.problem.Span;
import org.cga.lang.syntax.Lexeme;
import org.cga.lang.syntax.TokenKind;
import org.cga.lang.syntax.Tokens;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.jface.util.PropertyChangeEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.ui.PlatformUI;

/**
 * Colours a rule file: at once by its tokens, and its names by their meaning when a reading has
 * come. Names outside the stretch that was edited since then keep that meaning.
 */
final class Colouring extends PresentationReconciler {
  private final Painter painter = new Painter();
  private final IPropertyChangeListener themeListener = this::themeChanged;
  private ITextViewer viewer;

  Colouring() {
    setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
  }

  @Override
  public void install(ITextViewer shown) {
    super.install(shown);
    viewer = shown;
    PlatformUI.getWorkbench().getThemeManager().addPropertyChangeListener(themeListener);
  }

  @Override
  public void uninstall() {
    PlatformUI.getWorkbench().getThemeManager().removePropertyChangeListener(themeListener);
    super.uninstall();
  }

  void show(Reading reading) {
    show(reading.version().text(), reading.names());
  }

  void show(String text, NameIndex names) {
    painter.reading = Optional.of(new Names(text, names));
    painter
        .repaint(Span.at(0), 0)
        .ifPresent(
            changed ->
                ((ITextViewerExtension2) viewer)
                    .invalidateTextPresentation(changed.start(), changed.length()));
  }

  private void themeChanged(PropertyChangeEvent change) {
    if (change.getProperty().startsWith(TokenStyle.COLOURS)) {
      viewer.invalidateTextPresentation();
    }
  }

  private record Names(String text, NameIndex index) {}

  private record Run(int start, int end, TokenStyle style) {}

  /** An edit can change the meaning of text far away, so all of it is read again and compared. */
  private static final class Painter implements IPresentationDamager, IPresentationRepairer {
    private IDocument document;
    private Optional<Names> reading = Optional.empty();
    private String paintedText = "";
    private List<Run> runs = List.of();

    @Override
    public void setDocument(IDocument newDocument) {
      document = newDocument;
    }

    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent edit, boolean changed) {
      int inserted = edit.getText() == null ? 0 : edit.getText().length();
      Span typed = new Span(edit.getOffset(), edit.getOffset() + inserted);
      // Each mark that comes or goes, as at a debugger's step, is reported like an edit.
      Span others =
          document.get().equals(paintedText)
              ? typed
              : repaint(typed, inserted - edit.getLength()).orElse(typed);
      int start = Math.min(typed.start(), others.start());
      return new Region(start, Math.max(typed.end(), others.end()) - start);
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
      if (!document.get().equals(paintedText)) {
        repaint(Span.at(0), 0);
      }
      int start = damage.getOffset();
      int end = start + damage.getLength();
      presentation.setDefaultStyleRange(new StyleRange(start, end - start, null, null));
      for (Run run : runs) {
        if (run.end > start && run.start < end) {
          presentation.addStyleRange(
              run.style.over(Math.max(run.start, start), Math.min(run.end, end)));
        }
      }
    }

    /** Works out the runs anew, and tells where they differ from the old ones after an edit. */
    Optional<Span> repaint(Span typed, int growth) {
      Set<Run> old = new HashSet<>();
      for (Run run : runs) {
        old.add(
            run.start < typed.start()
                ? run
                : new Run(run.start + growth, run.end + growth, run.style));
      }
      paintedText = document.get();
      runs = runsOf(paintedText);
      List<Run> differing = new ArrayList<>();
      runs.stream().filter(run -> !old.remove(run)).forEach(differing::add);
      differing.addAll(old);
      int start = paintedText.length();
      int end = 0;
      for (Run run : differing) {
        start = Math.max(0, Math.min(start, run.start));
        end = Math.min(paintedText.length(), Math.max(end, run.end + Math.max(0, growth)));
      }
      return start < end ? Optional.of(new Span(start, end)) : Optional.empty();
    }

    private List<Run> runsOf(String text) {
      NavigableMap<Integer, Run> meanings = meaningsIn(text);
      List<Run> found = new ArrayList<>();
      Lexeme previous = new Lexeme(TokenKind.END, 0, 0, "");
      for (Lexeme token : Tokens.of(text).lexemes()) {
        NavigableMap<Integer, Run> parts = meanings.subMap(token.start(), true, token.end(), false);
        if (token.isName() && !parts.isEmpty() && parts.lastEntry().getValue().end <= token.end()) {
          found.addAll(parts.values());
        } else {
          TokenStyle.of(token, previous)
              .ifPresent(style -> found.add(new Run(token.start(), token.end(), style)));
        }
        previous = token.kind().isHidden() ? previous : token;
      }
      return found;
    }

    private NavigableMap<Integer, Run> meaningsIn(String text) {
      NavigableMap<Integer, Run> meanings = new TreeMap<>();
      if (reading.isEmpty()) {
        return meanings;
      }
      String read = reading.get().text();
      int growth = text.length() - read.length();
      int head = 0;
      while (head < Math.min(read.length(), text.length())
          && read.charAt(head) == text.charAt(head)) {
        head++;
      }
      int tail = read.length();
      while (Math.min(tail, tail + growth) > head
          && read.charAt(tail - 1) == text.charAt(tail + growth - 1)) {
        tail--;
      }
      for (Occurrence name : reading.get().index().all()) {
        Span span = name.span();
        if (span.end() <= head || span.start() >= tail) {
          int shift = span.end() <= head ? 0 : growth;
          meanings.put(
              span.start() + shift,
              new Run(span.start() + shift, span.end() + shift, TokenStyle.of(name)));
        }
      }
      return meanings;
    }
  }
}
