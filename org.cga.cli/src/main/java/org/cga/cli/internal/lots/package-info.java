/** The command that makes lots, and the flags for districts and maps that other commands share. */
package org.cga.cli.internal.lots;
