package org.cga.preview.internal.view;

import java.util.Locale;
import org.cga.preview.internal.export.ModelExportWizard;
import org.cga.preview.internal.session.EditorFollower;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.preview.internal.session.Variants;
import org.cga.preview.internal.widgets.Actions;
import org.cga.render.scene.Highlight;
import org.cga.render.view.Display.Feature;
import org.cga.render.view.StandardView;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.services.IServiceLocator;

/** The preview's tool bar and menu. */
final class PreviewActions {
  private final Viewport viewport;
  private final Appearance appearance;
  private final PreviewInput input;
  private final EditorFollower follower;

  PreviewActions(Viewport viewport, Appearance appearance, IServiceLocator services) {
    this.viewport = viewport;
    this.appearance = appearance;
    input = services.getService(PreviewInput.class);
    follower = services.getService(EditorFollower.class);
  }

  void addTo(IActionBars bars) {
    fillToolBar(bars.getToolBarManager());
    fillMenu(bars.getMenuManager());
  }

  private void fillToolBar(IToolBarManager toolBar) {
    Shell shell = viewport.canvas().getShell();
    toolBar.add(Actions.withIcon("frame", Actions.push("Frame (F)", viewport::frame)));
    toolBar.add(new Separator());
    toolBar.add(Actions.withIcon("sun", toggle("Shadows", Feature.SHADOWS)));
    toolBar.add(Actions.withIcon("edges", toggle("Wireframe", Feature.WIREFRAME)));
    toolBar.add(Actions.withIcon("colours", toggle("Colour by Rule", Feature.RULE_COLORS)));
    toolBar.add(new Separator());
    toolBar.add(
        Actions.withIcon(
            "camera", Actions.push("Save Picture…", () -> Snapshot.ask(viewport, input))));
    toolBar.add(
        Actions.withIcon(
            "export", Actions.push("Export Model…", () -> ModelExportWizard.open(shell))));
    toolBar.add(
        Actions.withIcon(
            "pin",
            Actions.toggle("Stay on This Rule File", follower.isPinned(), follower::setPinned)));
  }

  private void fillMenu(IMenuManager menu) {
    menu.add(standardViews());
    menu.add(variants());
    menu.add(rest());
    menu.add(new Separator());
    menu.add(toggle("Textures", Feature.TEXTURES));
    menu.add(toggle("Edges", Feature.EDGES));
    menu.add(toggle("Dark Corners", Feature.OCCLUSION));
    menu.add(toggle("Ground", Feature.GROUND));
    menu.add(toggle("Grid", Feature.GRID));
    menu.add(new Separator());
    menu.add(Actions.toggle("Handles", appearance.showsHandles(), appearance::setShowsHandles));
    menu.add(toggle("Scopes", Feature.SCOPES));
    menu.add(toggle("Pivots", Feature.PIVOTS));
    menu.add(toggle("First Edges", Feature.FIRST_EDGES));
    menu.add(toggle("Normals", Feature.NORMALS));
    menu.add(toggle("Back Faces", Feature.BACK_FACES));
  }

  private IMenuManager standardViews() {
    IMenuManager menu = new MenuManager("Look From");
    for (StandardView view : StandardView.values()) {
      menu.add(
          Actions.push(
              capitalized(view),
              () -> {
                viewport.moveCamera(camera -> camera.from(view));
                viewport.frame();
              }));
    }
    return menu;
  }

  private IMenuManager variants() {
    IMenuManager menu = new MenuManager("Compare");
    for (Variants variants : Variants.values()) {
      menu.add(
          Actions.choice(
              variants.title(), input.variants() == variants, () -> input.setVariants(variants)));
    }
    return menu;
  }

  private IMenuManager rest() {
    IMenuManager menu = new MenuManager("Around a Selected Shape");
    for (Highlight.Rest rest : Highlight.Rest.values()) {
      menu.add(
          Actions.choice(
              capitalized(rest), appearance.rest() == rest, () -> appearance.setRest(rest)));
    }
    return menu;
  }

  private Action toggle(String label, Feature feature) {
    return Actions.toggle(label, appearance.has(feature), on -> appearance.set(feature, on));
  }

  private static String capitalized(Enum<?> constant) {
    return constant.name().charAt(0) + constant.name().substring(1).toLowerCase(Locale.ROOT);
  }
}
