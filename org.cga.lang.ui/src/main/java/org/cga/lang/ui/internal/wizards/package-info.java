/** The wizards for a new project and a new rule file, and their templates. */
package org.cga.lang.ui.internal.wizards;
