/** Built-ins that set, delete and list component tags. */
package org.cga.runtime.builtin.tag;
