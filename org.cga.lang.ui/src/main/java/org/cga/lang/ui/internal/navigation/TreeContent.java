package org.cga.lang.ui.internal.navigation;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jface.viewers.ITreeContentProvider;

/** The content of a tree whose input is the list of its roots. */
public record TreeContent<T>(Class<T> type, Function<T, List<T>> children, Predicate<T> opens)
    implements ITreeContentProvider {
  @Override
  public Object[] getElements(Object input) {
    return ((List<?>) input).toArray();
  }

  @Override
  public Object[] getChildren(Object parent) {
    return children.apply(type.cast(parent)).toArray();
  }

  @Override
  public boolean hasChildren(Object element) {
    return opens.test(type.cast(element));
  }

  @Override
  public Object getParent(Object element) {
    return null;
  }
}
