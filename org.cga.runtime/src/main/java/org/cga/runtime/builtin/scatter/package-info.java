/** {@code scatter}. */
package org.cga.runtime.builtin.scatter;
