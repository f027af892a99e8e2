/** {@code cga render}. */
package org.cga.cli.internal.render;
