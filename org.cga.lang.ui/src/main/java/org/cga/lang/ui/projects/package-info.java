/** Folders as Eclipse projects, and the rule files in them. */
package org.cga.lang.ui.projects;
