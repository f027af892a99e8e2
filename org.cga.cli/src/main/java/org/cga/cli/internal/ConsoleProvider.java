package org.cga.cli.internal;

/** All that a subcommand knows of the command above it. */
public interface ConsoleProvider {
  Console console();
}
