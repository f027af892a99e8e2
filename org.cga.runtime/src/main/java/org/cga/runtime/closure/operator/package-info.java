/** The operators of CGA: which types each takes, and the expressions that compute them. */
package org.cga.runtime.closure.operator;
