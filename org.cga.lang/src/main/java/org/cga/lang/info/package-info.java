/** What a rule file tells its hosts: annotations, attributes, rules, styles and assets. */
package org.cga.lang.info;
