/** The pages under CGA in Eclipse's preferences. */
package org.cga.lang.ui.internal.preferences;
