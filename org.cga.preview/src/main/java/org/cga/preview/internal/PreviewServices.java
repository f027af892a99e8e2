package org.cga.preview.internal;

import java.util.List;
import org.cga.preview.internal.analysis.LiveAnalysis;
import org.cga.preview.internal.debug.Debugger;
import org.cga.preview.internal.session.DebugState;
import org.cga.preview.internal.session.EditorFollower;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.PreviewEvents;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.preview.internal.session.SelectionChoices;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.session.ShownDepth;
import org.cga.preview.internal.session.SourceEdits;
import org.cga.preview.internal.session.SourceLink;
import org.cga.preview.internal.view.PreviewView;
import org.cga.runtime.decode.ContentLoader;
import org.eclipse.ui.services.AbstractServiceFactory;
import org.eclipse.ui.services.IServiceLocator;

/**
 * Makes the preview's services and connects them. The workbench keeps one such factory, so all of
 * its windows and sites get the same ones. Each is also listed in {@code plugin.xml}.
 */
public final class PreviewServices extends AbstractServiceFactory {
  private final List<Object> services;

  public PreviewServices() {
    WarmUp.start();
    // Deriving, drawing and exporting share its cache of assets.
    ContentLoader loader = ContentLoader.standard();
    PreviewEvents events = new PreviewEvents();
    PreviewInput input = new PreviewInput(events);
    DebugState debugState = new DebugState(events, input);
    LiveModel live = new LiveModel(events, input, debugState, loader);
    ShapeSelection selection = new ShapeSelection(events, input, live);
    SourceLink sourceLink = new SourceLink(events, live, selection, debugState);
    services =
        List.of(
            loader,
            events,
            input,
            debugState,
            live,
            selection,
            new SelectionChoices(input, selection),
            sourceLink,
            new SourceEdits(events, input),
            new ShownDepth(events, input),
            new LiveAnalysis(events, input, live),
            new EditorFollower(events, input, live, debugState, sourceLink),
            new Debugger(events, input, live, selection, debugState, sourceLink, PreviewView.ID));
  }

  /** Eclipse declares the parameter raw. */
  @Override
  @SuppressWarnings("rawtypes")
  public Object create(Class type, IServiceLocator parent, IServiceLocator locator) {
    return services.stream().filter(service -> service.getClass() == type).findFirst().orElse(null);
  }
}
