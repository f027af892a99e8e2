package org.cga.preview.internal.assets;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import org.eclipse.ui.services.AbstractServiceFactory;
import org.eclipse.ui.services.IServiceLocator;

/** Offers the one {@link Studio} of the workbench, also as the editor's illustrator. */
public final class AssetServices extends AbstractServiceFactory {
  private final Supplier<Studio> studio = Suppliers.memoize(Studio::new);

  /** Eclipse declares the parameter raw. */
  @Override
  @SuppressWarnings("rawtypes")
  public Object create(Class type, IServiceLocator parent, IServiceLocator locator) {
    return studio.get();
  }
}
