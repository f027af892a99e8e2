/** The refactorings in Eclipse's dialog, with its preview and its undo. */
package org.cga.lang.ui.internal.refactor;
