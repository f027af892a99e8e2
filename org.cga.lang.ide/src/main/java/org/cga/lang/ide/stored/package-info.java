/**
 * What settings and scene files say of rule files, found in their text so that it can be edited.
 */
package org.cga.lang.ide.stored;
