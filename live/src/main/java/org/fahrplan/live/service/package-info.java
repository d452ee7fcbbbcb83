/** What front ends see of live operation. */
@NullMarked
package org.fahrplan.live.service;

import org.jspecify.annotations.NullMarked;
