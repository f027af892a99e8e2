/** The {@code cga} command itself, which alone knows all subcommands. */
package org.cga.cli.internal.root;
