/** What the tests of any module may use, since it needs only the API. It is not shipped. */
@NullMarked
package org.fahrplan.testtools;

import org.jspecify.annotations.NullMarked;
