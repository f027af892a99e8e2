/** The rule files of a workspace as an editor has them, and which of them import which. */
package org.cga.lang.ide.sources;
