/** {@code cga format}. */
package org.cga.cli.internal.format;
