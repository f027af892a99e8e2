package org.cga.preview.internal.view;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.widgets.Display;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/**
 * What the preview remembers of the file that it shows. It lies in the workspace's preferences, so
 * looking at a project changes nothing in it. Where a file has no value, the workspace's holds.
 */
final class ViewStore {
  private static final int SAVE_DELAY_MILLISECONDS = 1000;

  /** The number is the version of the keys below it. */
  private static final String FILES = "views1/";

  private final Preferences common = InstanceScope.INSTANCE.getNode("org.cga.preview");
  private final Runnable save = this::save;
  private Preferences own = common;

  void turnTo(Optional<Path> file) {
    own =
        file.map(path -> UUID.nameUUIDFromBytes(path.toString().getBytes(StandardCharsets.UTF_8)))
            .map(id -> common.node(FILES + id))
            .orElse(common);
  }

  Optional<String> text(String key) {
    return Optional.ofNullable(own.get(key, common.get(key, null)));
  }

  boolean flag(String key, boolean usual) {
    return own.getBoolean(key, common.getBoolean(key, usual));
  }

  double number(String key, double usual) {
    double stored = own.getDouble(key, common.getDouble(key, usual));
    return Double.isFinite(stored) ? stored : usual;
  }

  void put(String key, Object value) {
    putInto(own, key, value.toString());
  }

  /** Makes the file's value, if it has one, that of all files which have none. */
  void share(String key) {
    text(key).ifPresent(value -> putInto(common, key, value));
  }

  private void putInto(Preferences node, String key, String value) {
    if (!value.equals(node.get(key, null))) {
      node.put(key, value);
      Display.getCurrent().timerExec(SAVE_DELAY_MILLISECONDS, save);
    }
  }

  void save() {
    try {
      common.flush();
    } catch (BackingStoreException problem) {
      ILog.of(ViewStore.class).error("Cannot save the preview's camera and display", problem);
    }
  }
}
