package org.cga.lang.ui.internal.wizards;

import java.io.InputStream;

/** What a new rule file can begin as. */
enum RuleTemplate {
  BUILDING("building", "Building with floors, windows and a flat roof"),
  HOUSE("house", "House with a garden, a roof and two styles"),
  EMPTY("empty", "Only a start rule");

  private final String fileName;
  private final String description;

  RuleTemplate(String fileName, String description) {
    this.fileName = fileName;
    this.description = description;
  }

  String description() {
    return description;
  }

  /** Where the text lies, relative to this package. */
  String resource() {
    return fileName + ".cga";
  }

  InputStream content() {
    return RuleTemplate.class.getResourceAsStream(resource());
  }
}
