/** {@code cga lsp}. */
package org.cga.cli.internal.lsp;
