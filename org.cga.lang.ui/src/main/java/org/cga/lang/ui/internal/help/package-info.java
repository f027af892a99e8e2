/** The manual inside the workbench. It is drawn as styled text, so it needs no browser. */
package org.cga.lang.ui.internal.help;
