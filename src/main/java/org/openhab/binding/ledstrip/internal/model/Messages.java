package org.openhab.binding.ledstrip.internal.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;

/**
 * What a strip and its segments have been told of the house: values by light, and notifications.
 *
 * @param set the values from {@code setValue}, which are saved
 * @param linked the values of items, which openHAB tells anew after a restart
 * @param histories what graphs draw; not saved
 * @param notices those that show or wait, in the order of {@link NoticeQueue}
 */
@NonNullByDefault
public record Messages(Map<String, Values> set, Map<String, Values> linked, Histories histories, List<Notice> notices) {
    public static final Messages NONE = new Messages(Map.of(), Map.of(), Histories.NONE, List.of());

    /** @param text null makes the value unknown */
    public Messages withValue(String light, String name, @Nullable String text, boolean ofItem) {
        Messages next = new Messages(
                with(set, light, name, ofItem ? null : text),
                with(linked, light, name, ofItem ? text : null),
                histories,
                notices);
        if (next.valueCount() > Limits.VALUES) {
            throw new InvalidInputException(Message.of("messages.strip-limit-values", Limits.VALUES));
        }
        return next;
    }

    /** With the value, as it is now, added to its history. */
    public Messages recording(String light, String name, long epochMillis) {
        return new Messages(
                set, linked, histories.with(light, name, ownValues(light).number(name), epochMillis), notices);
    }

    public int valueCount() {
        int count = 0;
        for (Map<String, Values> byLight : List.of(set, linked)) {
            for (Values values : byLight.values()) {
                count += values.all().size();
            }
        }
        return count;
    }

    private static Map<String, Values> with(
            Map<String, Values> byLight, String light, String name, @Nullable String text) {
        Map<String, Values> next = new HashMap<>(byLight);
        next.put(light, byLight.getOrDefault(light, Values.NONE).with(name, text));
        next.remove(light, Values.NONE);
        return Map.copyOf(next);
    }

    /** A segment has its own and its strip's. */
    public Values valuesOf(String light) {
        Values own = ownValues(light);
        Values ofStrip = ownValues(StripState.STRIP);
        return own.over(ofStrip).remembering(name -> {
            History its = histories.of(light, name);
            boolean isOwn = own.get(name) != null || (ofStrip.get(name) == null && its.size() > 0);
            return isOwn ? its : histories.of(StripState.STRIP, name);
        });
    }

    private Values ownValues(String light) {
        return set.getOrDefault(light, Values.NONE).over(linked.getOrDefault(light, Values.NONE));
    }

    public Messages withNotices(List<Notice> next) {
        if (next.size() > Limits.NOTICES) {
            throw new InvalidInputException(Message.of("messages.strip-limit-notifications", Limits.NOTICES));
        }
        return new Messages(set, linked, histories, List.copyOf(next));
    }

    public Messages withoutNotices(Predicate<String> ofLight) {
        return notices.isEmpty()
                ? this
                : withNotices(notices.stream()
                        .filter(notice -> !ofLight.test(notice.overlay().light()))
                        .toList());
    }

    /** Without all that was for lights that are gone. */
    Messages without(Predicate<String> isGone) {
        Map<String, Values> keptSet = new HashMap<>(set);
        Map<String, Values> keptLinked = new HashMap<>(linked);
        keptSet.keySet().removeIf(isGone);
        keptLinked.keySet().removeIf(isGone);
        return new Messages(Map.copyOf(keptSet), Map.copyOf(keptLinked), histories.without(isGone), notices)
                .withoutNotices(isGone);
    }
}
