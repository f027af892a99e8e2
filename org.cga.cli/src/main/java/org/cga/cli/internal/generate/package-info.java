/** {@code cga generate}, and the derivation that it shares with other subcommands. */
package org.cga.cli.internal.generate;
