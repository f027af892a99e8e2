/** Runs Python scripts on the open scene. */
package org.cga.preview.internal.scripts;
