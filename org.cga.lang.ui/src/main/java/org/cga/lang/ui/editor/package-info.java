/** The CGA editor, built on the Generic Editor. */
package org.cga.lang.ui.editor;
