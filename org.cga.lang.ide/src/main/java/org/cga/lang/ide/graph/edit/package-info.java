/** The edits of the text that gestures in a graph of rules make. */
package org.cga.lang.ide.graph.edit;
