package org.cga.lang.ui.internal.product;

import org.cga.lang.ui.internal.help.HelpView;
import org.cga.lang.ui.internal.search.CallHierarchyView;
import org.cga.lang.ui.internal.wizards.NewProjectWizard;
import org.cga.lang.ui.internal.wizards.NewRuleFileWizard;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Files at the left, the rules in the middle, and the model with its views at the right. */
public final class CgaPerspective implements IPerspectiveFactory {
  public static final String ID = "org.cga.lang.ui.perspective";

  private static final String PREVIEW = "org.cga.preview.views.preview";
  private static final String HIERARCHY = "org.cga.preview.views.hierarchy";
  private static final String GRAPH = "org.cga.preview.views.graph";
  private static final String ASSETS = "org.cga.preview.views.assets";
  private static final String INSPECTOR = "org.cga.preview.views.inspector";
  private static final String SHAPE = "org.cga.preview.views.shape";
  private static final String SHAPE_TABLE = "org.cga.preview.views.shapeTable";
  private static final String REPORTS = "org.cga.preview.views.reports";
  private static final String ANALYSIS = "org.cga.preview.views.analysis";
  private static final String PROFILER = "org.cga.preview.views.profiler";
  private static final String CONSOLE = "org.cga.preview.views.console";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    IFolderLayout files = layout.createFolder("files", IPageLayout.LEFT, 0.13f, editors);
    addView(layout, files, IPageLayout.ID_PROJECT_EXPLORER);
    IFolderLayout outline = layout.createFolder("outline", IPageLayout.BOTTOM, 0.4f, "files");
    addView(layout, outline, IPageLayout.ID_OUTLINE);

    IFolderLayout model = layout.createFolder("model", IPageLayout.RIGHT, 0.45f, editors);
    addView(layout, model, PREVIEW);
    IFolderLayout tree = layout.createFolder("tree", IPageLayout.BOTTOM, 0.56f, "model");
    addView(layout, tree, HIERARCHY);
    addView(layout, tree, ASSETS);
    layout.addPlaceholder(HelpView.ID, IPageLayout.RIGHT, 0.43f, "model");
    IFolderLayout values = layout.createFolder("values", IPageLayout.RIGHT, 0.43f, "tree");
    addView(layout, values, INSPECTOR);
    addView(layout, values, SHAPE);

    IFolderLayout output = layout.createFolder("output", IPageLayout.BOTTOM, 0.76f, editors);
    addView(layout, output, IPageLayout.ID_PROBLEM_VIEW);
    addView(layout, output, CONSOLE);
    addView(layout, output, SHAPE_TABLE);
    addView(layout, output, REPORTS);
    addView(layout, output, PROFILER);
    output.addPlaceholder("org.eclipse.search.ui.views.SearchView");
    output.addPlaceholder(CallHierarchyView.ID);
    output.addPlaceholder("org.eclipse.ui.console.ConsoleView");
    output.addPlaceholder("org.eclipse.pde.runtime.LogView");
    output.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    output.addPlaceholder("org.eclipse.team.ui.GenericHistoryView");

    layout.addPlaceholder(GRAPH, IPageLayout.BOTTOM, 0.36f, editors);
    layout.addShowViewShortcut(GRAPH);

    layout.addPlaceholder(ANALYSIS, IPageLayout.BOTTOM, 0.56f, editors);
    layout.addShowViewShortcut(ANALYSIS);

    // The debugger brings its views to the front while it runs.
    tree.addPlaceholder("org.eclipse.debug.ui.DebugView");
    values.addPlaceholder("org.eclipse.debug.ui.VariableView");
    output.addPlaceholder("org.cga.preview.views.why");
    output.addPlaceholder("org.eclipse.debug.ui.ExpressionView");
    output.addPlaceholder("org.eclipse.debug.ui.BreakpointView");
    layout.addShowViewShortcut("org.eclipse.debug.ui.BreakpointView");
    layout.addActionSet("org.eclipse.debug.ui.debugActionSet");
    layout.addActionSet("org.eclipse.debug.ui.breakpointActionSet");

    layout.addActionSet(IPageLayout.ID_NAVIGATE_ACTION_SET);
    layout.addNewWizardShortcut(NewProjectWizard.ID);
    layout.addNewWizardShortcut(NewRuleFileWizard.ID);
    layout.addNewWizardShortcut("org.cga.preview.newScene");
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.file");
  }

  private static void addView(IPageLayout layout, IFolderLayout folder, String id) {
    folder.addView(id);
    layout.addShowViewShortcut(id);
  }
}
