package org.cga.scene;

import java.io.IOException;

/** A setting names something that the program lacks, or has a value that it cannot take. */
public final class SettingsException extends IOException {
  private static final long serialVersionUID = 1L;

  /** The settings that depend on the program. */
  public enum Setting {
    STYLE("style", "--style"),
    START_RULE("start", "--start"),
    ATTRIBUTE("attributes", "--attr"),
    MAP("map", "--map"),
    RASTER("rasters", "--raster");

    private final String key;
    private final String flag;

    Setting(String key, String flag) {
      this.key = key;
      this.flag = flag;
    }
  }

  private final Setting setting;
  private final String problem;

  /** The message names the setting by its key in a settings file or a launch request. */
  SettingsException(Setting setting, String problem) {
    super("the setting '" + setting.key + "' does not fit the rules: " + problem);
    this.setting = setting;
    this.problem = problem;
  }

  String problem() {
    return problem;
  }

  /** The message for the command line. */
  public String messageWithFlag() {
    return setting.flag + ": " + problem;
  }
}
