package org.openhab.binding.ledstrip.internal.model.day;

import java.time.Duration;
import java.time.ZoneId;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** The time and the place of all lights of one engine. Any thread may ask, and none waits. */
@NonNullByDefault
public final class Sky {
    private static final long MINUTE_MILLIS = 60_000;

    private final LongSupplier epochMillis;
    private volatile Supplier<ZoneId> zone = ZoneId::systemDefault;
    private volatile Supplier<Optional<Place>> place = Optional::empty;

    private volatile @Nullable Placing placing;

    /** The curves on one date, so that no command has to work the sun out, or hash all of a curve's points. */
    private record Placing(Day day, Map<DayCurve, List<DayCurve.Placed>> curves) {}

    public Sky(LongSupplier epochMillis) {
        this.epochMillis = epochMillis;
    }

    public void useZone(Supplier<ZoneId> next) {
        zone = next;
    }

    public void usePlace(Supplier<Optional<Place>> next) {
        place = next;
    }

    public long now() {
        return epochMillis.getAsLong();
    }

    public Day today() {
        return Day.at(now(), zone.get(), place.get());
    }

    /** The same all through a minute, so that lights agree whenever they came on. */
    public DayCurve.White whiteOf(DayCurve curve) {
        long minute = Math.floorDiv(now(), MINUTE_MILLIS) * MINUTE_MILLIS;
        Day day = Day.at(minute, zone.get(), place.get());
        Placing known = placing;
        if (known == null || !known.day().equals(day)) {
            known = new Placing(day, Collections.synchronizedMap(new IdentityHashMap<>()));
            placing = known;
        }
        return DayCurve.at(minute, known.curves().computeIfAbsent(curve, unused -> curve.around(day)));
    }

    public Duration untilNextMinute() {
        return Duration.ofMillis(MINUTE_MILLIS - Math.floorMod(now(), MINUTE_MILLIS));
    }

    public boolean isNight() {
        return !today().isSunUp(now());
    }
}
