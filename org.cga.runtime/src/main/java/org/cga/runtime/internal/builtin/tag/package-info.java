/** Built-ins that set, delete and list component tags. */
package org.cga.runtime.internal.builtin.tag;
