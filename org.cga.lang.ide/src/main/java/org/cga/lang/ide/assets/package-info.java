/** The files that rules use: lists of them, facts about them, and models that show them. */
package org.cga.lang.ide.assets;
