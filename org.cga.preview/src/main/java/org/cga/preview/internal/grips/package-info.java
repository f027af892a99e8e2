/**
 * Draws the grips of the selected shape, and turns the mouse's work on them into edits of the text.
 */
package org.cga.preview.internal.grips;
