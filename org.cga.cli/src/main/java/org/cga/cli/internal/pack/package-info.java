/** {@code cga pack}. */
package org.cga.cli.internal.pack;
