package org.cga.lang.ui.projects;

import java.util.function.Predicate;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.osgi.service.prefs.BackingStoreException;

/** Where the preferences of CGA lie: in the workspace. They may be read on any thread. */
public final class CgaPreferences {
  private static final String BUNDLE = "org.cga.lang.ui";

  private CgaPreferences() {}

  public static IEclipsePreferences node() {
    return InstanceScope.INSTANCE.getNode(BUNDLE);
  }

  /** The same values, as preference pages take them. */
  public static IPreferenceStore store() {
    return new ScopedPreferenceStore(InstanceScope.INSTANCE, BUNDLE);
  }

  /** Eclipse would forget what is not saved. */
  public static void save() {
    try {
      node().flush();
    } catch (BackingStoreException problem) {
      ILog.of(CgaPreferences.class).error("Cannot save the preferences", problem);
    }
  }

  /** Tells of each change that can alter a model, and gives the way to end that. */
  public static Runnable followForModels(Runnable changed) {
    return follow(key -> key.equals(Libraries.KEY) || RuleLimit.isKey(key), changed);
  }

  /** Tells of each change that can alter a file's problems, and gives the way to end that. */
  public static Runnable followForProblems(Runnable changed) {
    return follow(
        key ->
            key.equals(Libraries.KEY)
                || key.equals(EditorSources.MARKS_COMPILED_FORMS)
                || WarningLevel.isKey(key),
        changed);
  }

  private static Runnable follow(Predicate<String> keys, Runnable changed) {
    IEclipsePreferences.IPreferenceChangeListener listener =
        event -> {
          if (keys.test(event.getKey())) {
            changed.run();
          }
        };
    node().addPreferenceChangeListener(listener);
    return () -> node().removePreferenceChangeListener(listener);
  }
}
