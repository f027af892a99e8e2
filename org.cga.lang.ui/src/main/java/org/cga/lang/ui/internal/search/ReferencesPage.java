package org.cga.lang.ui.internal.search;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.cga.lang.ide.names.Role;
import org.cga.lang.ide.search.SourceLocation;
import org.cga.lang.ui.internal.navigation.StyledLabels;
import org.cga.lang.ui.projects.RuleFiles;
import org.eclipse.jface.viewers.IStructuredContentProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.texteditor.ITextEditor;

/** Lists references in the Search view, each with its line. */
public final class ReferencesPage extends AbstractTextSearchViewPage {
  /** Created by Eclipse. */
  public ReferencesPage() {
    super(FLAG_LAYOUT_FLAT);
  }

  @Override
  protected void configureTableViewer(TableViewer table) {
    IStructuredContentProvider inOrder =
        input ->
            Stream.of(((AbstractTextSearchResult) input).getElements())
                .map(SourceLocation.class::cast)
                .sorted(
                    Comparator.comparing((SourceLocation found) -> found.place().file().path())
                        .thenComparingInt(found -> found.place().offset()))
                .toArray();
    table.setContentProvider(inOrder);
    table.setLabelProvider(
        new StyledLabels<>(
            SourceLocation.class,
            found ->
                found.place().file().name()
                    + ":"
                    + found.place().line()
                    + "  "
                    + found.lineText().strip(),
            found -> found.place().file().path(),
            found -> Role.FILE));
  }

  @Override
  protected void configureTreeViewer(TreeViewer tree) {
    throw new IllegalStateException("The page has only the flat layout");
  }

  @Override
  protected void showMatch(Match match, int offset, int length, boolean activate)
      throws PartInitException {
    Path file = ReferenceSearch.pathOf(match.getElement()).orElseThrow();
    if (RuleFiles.open(getSite().getPage(), file, activate) instanceof ITextEditor editor) {
      editor.selectAndReveal(offset, length);
    }
  }

  @Override
  protected void elementsChanged(Object[] elements) {
    getViewer().refresh();
  }

  @Override
  protected void clear() {
    getViewer().refresh();
  }
}
