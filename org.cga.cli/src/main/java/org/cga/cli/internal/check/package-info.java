/** {@code cga check}. */
package org.cga.cli.internal.check;
