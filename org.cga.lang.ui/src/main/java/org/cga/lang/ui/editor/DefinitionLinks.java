package org.cga.lang.ui.editor;

import org.cga.lang.ide.search.Definitions;
import org.cga.lang.ide.search.SourceLocation;
import org.cga.lang.problem.Span;
import org.cga.lang.ui.internal.navigation.Editors;
import org.cga.lang.ui.projects.EditorSources;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;

/** Makes names and paths links while Ctrl is held. */
final class DefinitionLinks implements IHyperlinkDetector {
  @Override
  public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
    return EditorSources.Version.of(viewer.getDocument())
        .flatMap(version -> version.askBriefly(unit -> Definitions.at(unit, region.getOffset())))
        .map(
            found ->
                found.targets().stream()
                    .limit(several ? Long.MAX_VALUE : 1)
                    .map(target -> new Link(found.origin(), target))
                    .toArray(IHyperlink[]::new))
        .orElse(null);
  }

  private record Link(Span origin, SourceLocation target) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return new Region(origin.start(), origin.length());
    }

    @Override
    public String getHyperlinkText() {
      return target.place().file().name() + ", line " + target.place().line();
    }

    @Override
    public String getTypeLabel() {
      return null;
    }

    @Override
    public void open() {
      Editors.reveal(target);
    }
  }
}
