/** {@code cga info}. */
package org.cga.cli.internal.info;
