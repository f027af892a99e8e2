package org.cga.preview.internal.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.cga.preview.internal.analysis.AnalysisView;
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
  private final Ruler ruler;
  private final SunBar sunBar;
  private final PreviewInput input;
  private final EditorFollower follower;

  private final List<Runnable> updates = new ArrayList<>();

  PreviewActions(
      Viewport viewport,
      Appearance appearance,
      Ruler ruler,
      SunBar sunBar,
      IServiceLocator services) {
    this.ruler = ruler;
    this.sunBar = sunBar;
    this.viewport = viewport;
    this.appearance = appearance;
    input = services.getService(PreviewInput.class);
    follower = services.getService(EditorFollower.class);
  }

  void addTo(IActionBars bars) {
    fillToolBar(bars.getToolBarManager());
    fillMenu(bars.getMenuManager());
  }

  /** Shows the appearance of the present file. */
  void update() {
    updates.forEach(Runnable::run);
  }

  private void fillToolBar(IToolBarManager toolBar) {
    Shell shell = viewport.canvas().getShell();
    toolBar.add(Actions.withIcon("frame", Actions.push("Frame (F)", viewport::frame)));
    Action measure = Actions.toggle("Measure (M)", false, ruler::setOn);
    ruler.onSwitch(measure::setChecked);
    toolBar.add(Actions.withIcon("ruler", measure));
    toolBar.add(new Separator());
    toolBar.add(
        Actions.withIcon("sun", Actions.toggle("Place the Sun", false, sunBar::setVisible)));
    toolBar.add(Actions.withIcon("analysis", Actions.push("Analyse", AnalysisView::open)));
    toolBar.add(Actions.withIcon("shadow", toggle("Shadows", Feature.SHADOWS)));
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
            "pin", Actions.toggle("Stay on This File", follower.isPinned(), follower::setPinned)));
  }

  private void fillMenu(IMenuManager menu) {
    menu.add(standardViews());
    menu.add(CameraMenu.create(viewport, input));
    menu.add(variants());
    menu.add(rest());
    menu.add(new Separator());
    menu.add(toggle("Textures", Feature.TEXTURES));
    menu.add(toggle("Reflections", Feature.REFLECTIONS));
    menu.add(toggle("Edges", Feature.EDGES));
    menu.add(toggle("Dark Corners", Feature.OCCLUSION));
    menu.add(toggle("Ground", Feature.GROUND));
    menu.add(toggle("Grid", Feature.GRID));
    menu.add(toggle("World Axes", Appearance.Overlay.AXES));
    menu.add(toggle("North", Appearance.Overlay.NORTH));
    menu.add(new Separator());
    menu.add(toggle("Handles", Appearance.Overlay.HANDLES));
    menu.add(toggle("Scopes", Feature.SCOPES));
    menu.add(toggle("Pivots", Feature.PIVOTS));
    menu.add(toggle("First Edges", Feature.FIRST_EDGES));
    menu.add(toggle("Normals", Feature.NORMALS));
    menu.add(toggle("Back Faces", Feature.BACK_FACES));
    menu.add(new Separator());
    menu.add(Actions.push("Make This Display the Default", appearance::makeDefault));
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
      Action choice =
          following(
              () -> input.variants() == variants,
              Actions.choice(variants.title(), false, () -> input.setVariants(variants)));
      updates.add(() -> choice.setEnabled(input.scene().isEmpty()));
      menu.add(choice);
    }
    return menu;
  }

  private IMenuManager rest() {
    IMenuManager menu = new MenuManager("Around a Selected Shape");
    for (Highlight.Rest rest : Highlight.Rest.values()) {
      menu.add(
          following(
              () -> appearance.rest() == rest,
              Actions.choice(capitalized(rest), false, () -> appearance.setRest(rest))));
    }
    return menu;
  }

  private Action toggle(String label, Feature feature) {
    return following(
        () -> appearance.has(feature),
        Actions.toggle(label, false, on -> appearance.set(feature, on)));
  }

  private Action toggle(String label, Appearance.Overlay overlay) {
    return following(
        () -> appearance.has(overlay),
        Actions.toggle(label, false, on -> appearance.set(overlay, on)));
  }

  private Action following(BooleanSupplier state, Action action) {
    updates.add(() -> action.setChecked(state.getAsBoolean()));
    return action;
  }

  private static String capitalized(Enum<?> constant) {
    return constant.name().charAt(0) + constant.name().substring(1).toLowerCase(Locale.ROOT);
  }
}
