package org.cga.preview.internal.faces;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.cga.lang.ide.assets.AssetList;
import org.cga.lang.ide.faces.NewRule;
import org.cga.lang.ide.faces.Spot;
import org.cga.lang.ide.refactor.RefusedException;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.ide.text.Lines;
import org.cga.lang.paths.AssetKind;
import org.cga.lang.problem.Span;
import org.cga.lang.source.SourceText;
import org.cga.lang.ui.projects.EditorSources;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.ModelState;
import org.cga.preview.internal.session.SelectedShapes;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.session.SourceEdits;
import org.cga.preview.internal.session.SourceLink;
import org.cga.preview.internal.widgets.Actions;
import org.cga.preview.internal.widgets.StatusLine;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.resource.WorkspacePaths;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IServiceLocator;

/** What a context menu offers for a leaf. */
public enum FaceCommand {
  SPLIT("Split"),
  EXTRUDE("Extrude"),
  INSERT("Insert Asset"),
  TEXTURE("Texture"),
  COLOUR("Colour");

  private final String title;

  FaceCommand(String title) {
    this.title = title;
  }

  /** Adds them if one leaf is selected. The point is the one that was clicked, in the model. */
  public static void addAll(IMenuManager menu, IServiceLocator services, Optional<Vec3> point) {
    SelectedShapes selection = services.getService(ShapeSelection.class).current();
    Optional<ShapeNode> leaf = selection.single().filter(ShapeNode::isLeaf);
    if (leaf.isPresent() && selection.origin() != SelectedShapes.Origin.SCENE) {
      menu.add(new Separator());
      for (FaceCommand command : values()) {
        menu.add(Actions.push(command.title + "…", () -> command.run(leaf.get(), point, services)));
      }
    }
  }

  String title() {
    return title;
  }

  private void run(ShapeNode leaf, Optional<Vec3> point, IServiceLocator services) {
    boolean isCurrent =
        services.getService(LiveModel.class).state() instanceof ModelState.Derived derived
            && !derived.model().hasBrokenRules()
            && derived.model().initialShapeOf(leaf).isPresent();
    List<Spot> spots =
        Spot.of(leaf, point).stream()
            .filter(spot -> this != TEXTURE || spot.axes().size() == 2)
            .toList();
    if (!isCurrent) {
      StatusLine.showError("The model is not that of the text. Mend its errors, or try again.");
    } else if (spots.isEmpty()) {
      StatusLine.showError("A texture needs a face. Right-click one in the preview.");
    } else {
      try {
        EditorSources.whileBusy(() -> prepare(leaf, spots)).ifPresent(it -> ask(it, services));
      } catch (RefusedException refused) {
        StatusLine.showError(refused.getMessage());
      }
    }
  }

  private FaceDialog.Subject prepare(ShapeNode leaf, List<Spot> spots) {
    NewRule rule = NewRule.from(EditorSources.shared(), leaf);
    Resource file = rule.source().file();
    List<AssetList.Entry> assets =
        this == INSERT || this == TEXTURE
            ? AssetList.of(file.workspace(), "/" + WorkspacePaths.parts(file.path()).get(0))
                .matching("", Set.of(this == INSERT ? AssetKind.MODEL : AssetKind.IMAGE))
            : List.of();
    return new FaceDialog.Subject(rule, spots, assets);
  }

  /** The last line of the new rule, which is the last of the edits, once they are made. */
  private static SourceSpan endOf(List<Edit> edits, SourceText source) {
    String text = Edit.apply(source.text(), edits);
    int rest = source.text().length() - edits.get(edits.size() - 1).span().end();
    return new SourceText(source.file(), text)
        .locate(Span.at(Lines.start(text, text.length() - rest)));
  }

  private void ask(FaceDialog.Subject subject, IServiceLocator services) {
    SourceText source = subject.rule().source();
    services
        .getService(SourceEdits.class)
        .begin(title, source.file(), source.text())
        .ifPresent(
            gesture -> {
              Shell shell = PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
              // A selection would hide the colours.
              services.getService(ShapeSelection.class).select(SelectedShapes.NONE);
              Consumer<List<Edit>> writer =
                  edits -> {
                    gesture.replace(edits);
                    services
                        .getService(SourceLink.class)
                        .revealCurrent(endOf(edits, source), false);
                  };
              boolean accepted = false;
              try {
                accepted = new FaceDialog(shell, this, subject, writer).open() == Window.OK;
              } finally {
                if (accepted) {
                  gesture.end();
                } else {
                  gesture.cancel();
                }
              }
            });
  }
}
