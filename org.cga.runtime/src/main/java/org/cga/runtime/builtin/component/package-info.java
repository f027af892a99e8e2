/** The component split, and the selectors that other operations share with it. */
package org.cga.runtime.builtin.component;
