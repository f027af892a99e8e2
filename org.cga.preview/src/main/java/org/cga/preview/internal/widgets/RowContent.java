package org.cga.preview.internal.widgets;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.viewers.ITreeContentProvider;

/** Feeds a tree viewer whose input is a list of rows of one type. */
public final class RowContent<T> implements ITreeContentProvider {
  private final Class<T> rowType;
  private final Function<T, List<T>> children;
  private final Function<T, Optional<T>> parent;

  public RowContent(
      Class<T> rowType, Function<T, List<T>> children, Function<T, Optional<T>> parent) {
    this.rowType = rowType;
    this.children = children;
    this.parent = parent;
  }

  /** For trees in which nothing is revealed by the program. */
  public RowContent(Class<T> rowType, Function<T, List<T>> children) {
    this(rowType, children, row -> Optional.empty());
  }

  @Override
  public Object[] getElements(Object input) {
    return ((List<?>) input).toArray();
  }

  @Override
  public Object[] getChildren(Object row) {
    return children.apply(rowType.cast(row)).toArray();
  }

  @Override
  public T getParent(Object row) {
    return rowType.isInstance(row) ? parent.apply(rowType.cast(row)).orElse(null) : null;
  }

  @Override
  public boolean hasChildren(Object row) {
    return !children.apply(rowType.cast(row)).isEmpty();
  }
}
