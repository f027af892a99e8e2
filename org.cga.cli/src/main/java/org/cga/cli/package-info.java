/** The entry point of the {@code cga} command. */
package org.cga.cli;
