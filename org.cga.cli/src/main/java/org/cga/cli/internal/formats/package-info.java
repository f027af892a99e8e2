/** {@code cga formats}. */
package org.cga.cli.internal.formats;
