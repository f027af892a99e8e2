/** Puts the preview together. */
package org.cga.preview.internal;
