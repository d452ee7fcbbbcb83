/** Publishes live operation by MQTT, announces it to Home Assistant, and takes measurements. */
@NullMarked
package org.fahrplan.mqtt;

import org.jspecify.annotations.NullMarked;
