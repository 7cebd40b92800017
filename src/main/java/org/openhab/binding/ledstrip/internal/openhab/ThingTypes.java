package org.openhab.binding.ledstrip.internal.openhab;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.thing.ThingTypeUID;

/** The binding's id and its kinds of thing. */
@NonNullByDefault
final class ThingTypes {
    static final String BINDING = "ledstrip";
    static final ThingTypeUID STRIP = new ThingTypeUID(BINDING, "strip");
    static final ThingTypeUID SEGMENT = new ThingTypeUID(BINDING, "segment");
    static final ThingTypeUID CHAIN = new ThingTypeUID(BINDING, "chain");
    static final ThingTypeUID SOUND = new ThingTypeUID(BINDING, "sound");

    static final ThingTypeUID MOTION = new ThingTypeUID(BINDING, "motion");

    private ThingTypes() {}
}
