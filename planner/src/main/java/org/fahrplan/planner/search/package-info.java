/** Ways to reach a proven optimum sooner than by handing the whole problem to one solver. */
@NullMarked
package org.fahrplan.planner.search;

import org.jspecify.annotations.NullMarked;
