/** {@code scatter}. */
package org.cga.runtime.internal.builtin.scatter;
