/** Stores of heat, cold and electricity. */
@NullMarked
package org.fahrplan.storage;

import org.jspecify.annotations.NullMarked;
