/** Planning again and again, each time from the state that the last plan has left. */
@NullMarked
package org.fahrplan.operation.rolling;

import org.jspecify.annotations.NullMarked;
