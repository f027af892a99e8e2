/** Services that need only the text of a rule file, and so are quick enough for a UI thread. */
package org.cga.lang.ide.text;
