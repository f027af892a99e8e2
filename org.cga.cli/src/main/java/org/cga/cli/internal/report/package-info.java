/** {@code cga report}. */
package org.cga.cli.internal.report;
