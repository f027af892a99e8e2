package org.cga.lang.ui.internal.navigation;

import java.util.function.Function;
import org.cga.lang.ide.names.Role;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.ViewerCell;

/** Shows an element as an icon, a label, and a detail in a quieter colour. */
public final class StyledLabels<T> extends StyledCellLabelProvider {
  private final Class<T> type;
  private final Function<T, String> label;
  private final Function<T, String> detail;
  private final Function<T, Role> role;

  public StyledLabels(
      Class<T> type,
      Function<T, String> label,
      Function<T, String> detail,
      Function<T, Role> role) {
    this.type = type;
    this.label = label;
    this.detail = detail;
    this.role = role;
  }

  @Override
  public void update(ViewerCell cell) {
    T element = type.cast(cell.getElement());
    String more = detail.apply(element);
    StyledString text =
        new StyledString(label.apply(element))
            .append(more.isEmpty() ? "" : " : " + more, StyledString.DECORATIONS_STYLER);
    cell.setText(text.getString());
    cell.setStyleRanges(text.getStyleRanges());
    cell.setImage(RoleIcons.of(role.apply(element)));
    super.update(cell);
  }
}
