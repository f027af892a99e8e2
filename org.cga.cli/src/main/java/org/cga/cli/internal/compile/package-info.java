/** {@code cga compile}. */
package org.cga.cli.internal.compile;
