/** Draws the handles over the preview, and turns the mouse's work on them into settings. */
package org.cga.preview.internal.handles;
