/** {@code inline}: deriving operations at once, and making one shape of their leaves. */
package org.cga.runtime.builtin.inline;
