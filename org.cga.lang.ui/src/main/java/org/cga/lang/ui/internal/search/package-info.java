/** References in the Search view, the call hierarchy, and the choice of a definition by name. */
package org.cga.lang.ui.internal.search;
