/** {@code cga dap}. */
package org.cga.cli.internal.dap;
