/** What all extensions share: how they are found and chosen, and how they describe options. */
package org.cga.runtime.extension;
