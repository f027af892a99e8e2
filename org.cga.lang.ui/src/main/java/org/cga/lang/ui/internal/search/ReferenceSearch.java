package org.cga.lang.ui.internal.search;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.lang.ide.names.Symbol;
import org.cga.lang.ide.search.References;
import org.cga.lang.ide.search.SourceLocation;
import org.cga.lang.ui.projects.EditorSources;
import org.cga.lang.ui.projects.Locations;
import org.cga.lang.ui.projects.RuleFiles;
import org.cga.runtime.resource.SourceSpan;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.ISearchResult;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.IEditorMatchAdapter;
import org.eclipse.search.ui.text.IFileMatchAdapter;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.IEditorPart;

/** The search for a symbol's mentions. Each match has a {@link SourceLocation} as its element. */
public final class ReferenceSearch implements ISearchQuery {
  private final Symbol symbol;
  private final Result result = new Result();

  public ReferenceSearch(Symbol symbol) {
    this.symbol = symbol;
  }

  @Override
  public IStatus run(IProgressMonitor monitor) {
    result.removeAll();
    for (References.Mention mention : References.to(EditorSources.shared(), symbol)) {
      SourceSpan place = mention.location().place();
      if (!mention.declares()) {
        result.addMatch(new Match(mention.location(), place.offset(), place.length()));
      }
    }
    return Status.OK_STATUS;
  }

  @Override
  public String getLabel() {
    return "References to '" + symbol.name() + "'";
  }

  @Override
  public boolean canRerun() {
    return true;
  }

  @Override
  public boolean canRunInBackground() {
    return true;
  }

  @Override
  public ISearchResult getSearchResult() {
    return result;
  }

  /** With the adapters below, Eclipse marks the matches in editors and moves them with edits. */
  public final class Result extends AbstractTextSearchResult
      implements IEditorMatchAdapter, IFileMatchAdapter {
    @Override
    public String getLabel() {
      return ReferenceSearch.this.getLabel() + ": " + getMatchCount();
    }

    @Override
    public String getTooltip() {
      return getLabel();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
      return null;
    }

    @Override
    public ISearchQuery getQuery() {
      return ReferenceSearch.this;
    }

    @Override
    public IEditorMatchAdapter getEditorMatchAdapter() {
      return this;
    }

    @Override
    public IFileMatchAdapter getFileMatchAdapter() {
      return this;
    }

    @Override
    public boolean isShownInEditor(Match match, IEditorPart editor) {
      return pathOf(match.getElement()).equals(RuleFiles.shownIn(editor));
    }

    @Override
    public Match[] computeContainedMatches(AbstractTextSearchResult all, IEditorPart editor) {
      return matchesIn(RuleFiles.shownIn(editor));
    }

    @Override
    public Match[] computeContainedMatches(AbstractTextSearchResult all, IFile file) {
      return matchesIn(Locations.of(file));
    }

    @Override
    public IFile getFile(Object element) {
      return pathOf(element).flatMap(Locations::inProject).orElse(null);
    }

    private Match[] matchesIn(Optional<Path> file) {
      return Stream.of(getElements())
          .filter(element -> pathOf(element).equals(file))
          .flatMap(element -> Stream.of(getMatches(element)))
          .toArray(Match[]::new);
    }
  }

  static Optional<Path> pathOf(Object element) {
    return Locations.of(((SourceLocation) element).place().file().uri());
  }
}
