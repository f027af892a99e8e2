/** {@code cga test}: rule files that say in comments what they must give. */
package org.cga.cli.internal.test;
