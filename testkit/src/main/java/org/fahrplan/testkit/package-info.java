/** Contracts that a vendor's bundle can run as its own tests. */
@NullMarked
package org.fahrplan.testkit;

import org.jspecify.annotations.NullMarked;
