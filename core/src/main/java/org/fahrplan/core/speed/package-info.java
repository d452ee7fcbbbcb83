/** Ways to reach a proven optimum sooner than by handing the whole problem to one solver. */
@NullMarked
package org.fahrplan.core.speed;

import org.jspecify.annotations.NullMarked;
