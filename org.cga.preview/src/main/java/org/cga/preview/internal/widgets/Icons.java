package org.cga.preview.internal.widgets;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;

/** This bundle's icons, by the name of their file. */
public final class Icons {
  private Icons() {}

  public static ImageDescriptor named(String name) {
    return ImageDescriptor.createFromURL(
        FrameworkUtil.getBundle(Icons.class).getEntry("icons/" + name + ".svg"));
  }

  /** An image that lives as long as the workbench. */
  public static Image image(String name) {
    String key = "org.cga.preview." + name;
    ImageRegistry registry = JFaceResources.getImageRegistry();
    if (registry.getDescriptor(key) == null) {
      registry.put(key, named(name));
    }
    return registry.get(key);
  }
}
