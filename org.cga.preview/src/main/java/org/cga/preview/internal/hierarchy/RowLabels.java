package org.cga.preview.internal.hierarchy;

import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.widgets.Icons;
import org.cga.preview.internal.widgets.Labels;
import org.cga.runtime.ShapeNode;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.services.IServiceLocator;

/** The text and icon of a row: its symbol, then its arguments and its size in a quieter colour. */
final class RowLabels extends LabelProvider
    implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
  private static final int LONGEST_ARGUMENTS = 40;

  private final LiveModel live;

  RowLabels(IServiceLocator services) {
    live = services.getService(LiveModel.class);
  }

  @Override
  public StyledString getStyledText(Object element) {
    Row row = (Row) element;
    StyledString text =
        new StyledString(row.name(), row.isOnTheWay() ? StyledString.QUALIFIER_STYLER : null);
    if (row.isShape()) {
      text.append(shortened(Labels.arguments(row.first())), StyledString.COUNTER_STYLER);
      text.append("   " + detail(row.first()), StyledString.QUALIFIER_STYLER);
    }
    return text;
  }

  @Override
  public Image getImage(Object element) {
    Row row = (Row) element;
    if (!row.isShape()) {
      return Icons.image("shapes");
    }
    if (row.first().isLeaf()) {
      return Icons.image("leaf");
    }
    return Icons.image(row.first().children().isEmpty() ? "nil" : "shape");
  }

  private String detail(ShapeNode shape) {
    String size = Labels.size(shape.scopeSize());
    if (shape.parent().isPresent()) {
      return size;
    }
    return live.model()
        .flatMap(derived -> derived.modelOf(shape))
        .map(
            model -> model.initialShape().name() + (model.failed() ? ", failed" : "") + ", " + size)
        .orElse(size);
  }

  private static String shortened(String arguments) {
    return arguments.length() > LONGEST_ARGUMENTS
        ? arguments.substring(0, LONGEST_ARGUMENTS) + "…)"
        : arguments;
  }
}
