package org.cga.lang.ui.internal.help;

import java.util.ArrayDeque;
import java.util.Deque;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;

/** Shows the manual, with a field to search it and a way back. */
public final class HelpView extends ViewPart {
  public static final String ID = "org.cga.lang.ui.views.help";

  private record Visit(String address, int offset) {}

  private final Deque<Visit> visits = new ArrayDeque<>();
  private final Action back = action("Back", ISharedImages.IMG_TOOL_BACK, this::goBack);
  private Text search;
  private PageText text;
  private String shown = "";

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    search = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    search.setMessage("Search the manual");
    search.addModifyListener(
        event -> {
          if (!search.getText().isBlank()) {
            open(Manual.SEARCH + search.getText().strip());
          }
        });
    GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
    text = new PageText(parent, this::open);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(text.widget());
    IActionBars bars = getViewSite().getActionBars();
    bars.getToolBarManager().add(back);
    bars.getToolBarManager()
        .add(action("Contents", ISharedImages.IMG_ETOOL_HOME_NAV, () -> open(Manual.CONTENTS)));
    load(Manual.CONTENTS);
    back.setEnabled(false);
  }

  /**
   * Shows a page such as {@code editor.md#keys}. An address on the web goes to the user's browser.
   */
  void open(String address) {
    if (address.matches("https?://.*")) {
      Program.launch(address);
      return;
    }
    StyledText widget = text.widget();
    Visit left = new Visit(shown, widget.getOffsetAtLine(widget.getTopIndex()));
    Page page = load(address.startsWith("#") ? Manual.fileOf(shown) + address : address);
    text.scrollTo(page.offsetOf(Manual.anchorOf(address)).orElse(0));
    if (!address.startsWith(Manual.SEARCH) || !left.address.startsWith(Manual.SEARCH)) {
      visits.push(left);
    }
    back.setEnabled(true);
  }

  void focusSearch() {
    search.setFocus();
    search.selectAll();
  }

  private void goBack() {
    Visit last = visits.pop();
    load(last.address);
    text.scrollTo(last.offset);
    back.setEnabled(!visits.isEmpty());
  }

  private Page load(String address) {
    Page page = Manual.page(address);
    shown = address;
    text.show(page);
    return page;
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
