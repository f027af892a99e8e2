/** The command and what its subcommands share. */
package org.cga.cli.internal;
