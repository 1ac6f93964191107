package org.graceful.engine.change;

import java.time.Duration;

/**
 * What a change's window means for its timetable.
 *
 * @param carrierOutage if true, equipment goes down before the window and returns after it;
 *     otherwise all steps must fit inside
 */
public record WindowLength(Duration length, boolean carrierOutage) {}
