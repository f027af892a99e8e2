package org.cga.runtime.extension;

import java.util.List;

/** An extension that reads or writes files of some kind. */
public interface FileFormat extends Extension {
  /** How the names of such files end: in lower case, without the dot, the usual one first. */
  List<String> fileExtensions();

  /** The settings that it takes. */
  default List<Option> options() {
    return List.of();
  }
}
