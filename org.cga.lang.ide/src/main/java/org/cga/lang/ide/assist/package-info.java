/** Help at the caret: completion, signatures, hovers and hints. */
package org.cga.lang.ide.assist;
