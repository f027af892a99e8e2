/**
 * Programs that the build runs to assemble and pack the command line, the p2 site and the
 * workbench.
 */
package org.cga.releng.internal;
