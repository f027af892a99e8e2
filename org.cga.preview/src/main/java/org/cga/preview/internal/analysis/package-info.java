/** Analyses of the live model: their choice, their colours in the preview, and their tables. */
package org.cga.preview.internal.analysis;
