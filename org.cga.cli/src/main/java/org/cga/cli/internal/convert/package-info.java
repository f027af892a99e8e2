/** The {@code convert} command. */
package org.cga.cli.internal.convert;
