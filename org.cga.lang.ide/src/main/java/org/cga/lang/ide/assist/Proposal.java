package org.cga.lang.ide.assist;

import java.util.function.Supplier;
import org.cga.lang.ide.names.Role;

/**
 * One way to go on typing.
 *
 * @param name what the typed letters are compared with
 * @param label the name with its parameters
 * @param detail a type, or the like
 * @param help asked for only when it is shown, since a folder may hold thousands of files
 */
public record Proposal(
    String name,
    String label,
    String detail,
    Role role,
    Template insertion,
    Supplier<HoverText> help) {
  Proposal(
      String name,
      String label,
      String detail,
      Role role,
      Template insertion,
      String documentation) {
    this(name, label, detail, role, insertion, () -> HoverText.plain(documentation));
  }

  static Proposal word(String name, Role role, String documentation) {
    return word(name, role, () -> HoverText.plain(documentation));
  }

  static Proposal word(String name, Role role, Supplier<HoverText> help) {
    return new Proposal(name, name, "", role, Template.plain(name), help);
  }

  Proposal withoutArguments() {
    return new Proposal(name, label, detail, role, Template.plain(name), help);
  }
}
