/**
 * Exact dynamic programming for buildings in which one level is all that links a time unit's powers to the next's, such
 * as switched plants on one tank. It sees only the matrix and each column's time unit.
 */
@NullMarked
package org.fahrplan.planner.recursion;

import org.jspecify.annotations.NullMarked;
