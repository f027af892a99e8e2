package org.cga.lang.ide.assist;

import org.cga.lang.ide.names.Role;

/**
 * One way to go on typing.
 *
 * @param name what the typed letters are compared with
 * @param label the name with its parameters
 * @param detail a type, or the like
 */
public record Proposal(
    String name, String label, String detail, Role role, Template insertion, String documentation) {
  static Proposal word(String name, Role role, String documentation) {
    return new Proposal(name, name, "", role, Template.plain(name), documentation);
  }

  Proposal withoutArguments() {
    return new Proposal(name, label, detail, role, Template.plain(name), documentation);
  }
}
