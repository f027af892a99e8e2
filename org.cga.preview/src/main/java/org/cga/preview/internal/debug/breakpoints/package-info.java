/** WorkspaceBreakpoints as markers on rule files, and the ways to set and edit them. */
package org.cga.preview.internal.debug.breakpoints;
