/** Pieces that wizards and dialogs share. */
package org.cga.lang.ui.dialogs;
