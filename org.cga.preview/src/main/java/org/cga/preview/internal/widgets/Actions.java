package org.cga.preview.internal.widgets;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.actions.ActionFactory;

/** Actions for tool bars and menus, made from lambdas. */
public final class Actions {
  private Actions() {}

  public static Action push(String label, Runnable work) {
    return create(label, IAction.AS_PUSH_BUTTON, action -> work.run());
  }

  public static Action toggle(String label, boolean checked, Consumer<Boolean> change) {
    Action toggle =
        create(label, IAction.AS_CHECK_BOX, action -> change.accept(action.isChecked()));
    toggle.setChecked(checked);
    return toggle;
  }

  /** One of the choices that stand together in a menu. */
  public static Action choice(String label, boolean chosen, Runnable choose) {
    Action choice =
        create(
            label,
            IAction.AS_RADIO_BUTTON,
            action -> {
              if (action.isChecked()) {
                choose.run();
              }
            });
    choice.setChecked(chosen);
    return choice;
  }

  public static Action withIcon(String icon, Action action) {
    action.setImageDescriptor(Icons.named(icon));
    action.setToolTipText(action.getText());
    return action;
  }

  /** Makes Copy in a view put the supplied text on the clipboard. */
  public static void copyWith(IViewSite site, Supplier<String> text) {
    Action copy =
        push(
            "Copy",
            () -> {
              String content = text.get();
              if (!content.isEmpty()) {
                Clipboard clipboard = new Clipboard(site.getShell().getDisplay());
                clipboard.setContents(
                    new String[] {content}, new Transfer[] {TextTransfer.getInstance()});
                clipboard.dispose();
              }
            });
    site.getActionBars().setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
  }

  private static Action create(String label, int style, Consumer<Action> work) {
    Action action =
        new Action(label, style) {
          @Override
          public void run() {
            work.accept(this);
          }
        };
    action.setId(label);
    return action;
  }
}
