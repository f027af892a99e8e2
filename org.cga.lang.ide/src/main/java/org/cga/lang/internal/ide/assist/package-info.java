/** Help at the caret: completion, signatures, hovers and hints. */
package org.cga.lang.internal.ide.assist;
