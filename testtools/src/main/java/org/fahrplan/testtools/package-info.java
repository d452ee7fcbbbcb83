/** Helpers for the tests of any module. They are not shipped. */
@NullMarked
package org.fahrplan.testtools;

import org.jspecify.annotations.NullMarked;
