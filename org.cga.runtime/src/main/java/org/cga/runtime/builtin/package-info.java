/** The built-ins, a package per subject. Each class declares and implements its own. */
package org.cga.runtime.builtin;
