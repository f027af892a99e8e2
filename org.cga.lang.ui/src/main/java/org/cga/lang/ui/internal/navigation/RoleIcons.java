package org.cga.lang.ui.internal.navigation;

import org.cga.lang.ide.names.Role;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/** The icons of names in lists and trees. */
public final class RoleIcons {
  private RoleIcons() {}

  /** Shared: it must not be disposed of. */
  public static Image of(Role role) {
    String name =
        switch (role) {
          case RULE, UNDEFINED_RULE, LEAF -> "rule";
          case ATTRIBUTE, SHAPE_ATTRIBUTE -> "attribute";
          case CONSTANT, VARIABLE -> "value";
          case FUNCTION, BUILTIN_FUNCTION -> "function";
          case OPERATION -> "operation";
          case SELECTOR, KEYWORD, ANNOTATION, STYLE -> "word";
          case IMPORT, FILE, FOLDER -> "file";
        };
    String path = "icons/" + name + ".svg";
    ImageRegistry registry = JFaceResources.getImageRegistry();
    String key = RoleIcons.class.getName() + path;
    if (registry.getDescriptor(key) == null) {
      registry.put(
          key, ResourceLocator.imageDescriptorFromBundle(RoleIcons.class, path).orElseThrow());
    }
    return registry.get(key);
  }
}
