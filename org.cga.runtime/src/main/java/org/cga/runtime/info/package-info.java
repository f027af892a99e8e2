/** What a rule file declares: rules, attributes, styles, annotations and assets. */
package org.cga.runtime.info;
