package org.cga.lang.ui.internal.help;

import org.eclipse.jface.action.Action;
import java.util.ArrayDeque;
import org.eclipse.swt.widgets.Composite;
import java.util.Deque;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.program.Program;
/** Shows the manual, with a field to search it and a way back. */
public final class HelpView extends ViewPart {
  public static final String ID = "org.cga.lang.ui.views.help";

  private record Visit(String page, int offset) {}

  private final Deque<Visit> visits = new ArrayDeque<>();
  private final Action back = action("Back", ISharedImages.IMG_TOOL_BACK, this::goBack);
  private Text search;
  private PageText text;
  private String shown = "";
  private Page page;

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    search = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    search.setMessage("Search the manual");
    search.addModifyListener(event -> {
 if (!search.getText().isBlank()) {
 open(Manual.SEARCH + search.getText().strip());
 }
 });
    GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
    text = new PageText(parent, this::open);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(text.widget());
    IActionBars bars = getViewSite().getActionBars();
    bars.getToolBarManager().add(back);
    bars.getToolBarManager().add(action("Contents", ISharedImages.IMG_ETOOL_HOME_NAV, () -> open(Manual.CONTENTS)));
    load(Manual.CONTENTS);
    back.setEnabled(false);
  }

  /** Shows a page such as {@code editor.md#keys}. An address on the web goes to the user's browser. */
  void open(String address) {
    if (address.startsWith("https://")) {
      Program.launch(address);
      return;
    }
    boolean isSearch = address.startsWith(Manual.SEARCH);
    int hash = isSearch || !address.contains("#") ? address.length() : address.indexOf('#');
    StyledText widget = text.widget();
    Visit left = new Visit(shown, widget.getOffsetAtLine(widget.getTopIndex()));
    load(hash == 0 ? shown : address.substring(0, hash));
    if (!isSearch || !left.page.startsWith(Manual.SEARCH)) {
      visits.push(left);
    }
    text.scrollTo(page.offsetOf(address.substring(Math.min(address.length(), hash + 1))).orElse(0));
    back.setEnabled(true);
  }

  void focusSearch() {
    search.setFocus();
    search.selectAll();
  }

  private void goBack() {
    Visit last = visits.pop();
    load(last.page);
    text.scrollTo(last.offset);
    back.setEnabled(!visits.isEmpty());
  }

  private void load(String name) {
    if (!name.equals(shown)) {
      page = Manual.page(name).orElseThrow(() -> new IllegalArgumentException("The manual has no page " + name));
      shown = name;
      text.show(page);
    }
  }

  @Override
  public void setFocus() {
    text.widget().setFocus();
  }

  private static Action action(String label, String icon, Runnable work) {
    return new Action(label, PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(icon)) {
      @Override
      public void run() {
        work.run();
      }
    };
  }
}
