package org.openhab.binding.ledstrip.internal.openhab;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.input.sound.SoundStatus;
import org.openhab.binding.ledstrip.internal.render.display.Template;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;
import org.openhab.binding.ledstrip.internal.text.Warnings;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;
import org.openhab.core.thing.ThingStatusInfo;

/** A strip's status in openHAB's terms. */
@NonNullByDefault
final class Statuses {
    /**
     * After a save, Main UI reloads the thing, and that answer can overwrite a newer status on its page. So a handler
     * tells its status once more after this time.
     */
    static final Duration REPEAT_AFTER = Duration.ofSeconds(2);

    private static final String LESS_THAN = "&lt;";
    private static final ThingStatusInfo UNKNOWN =
            new ThingStatusInfo(ThingStatus.UNKNOWN, ThingStatusDetail.NONE, null);
    private static final ThingStatusInfo ONLINE = new ThingStatusInfo(ThingStatus.ONLINE, ThingStatusDetail.NONE, null);

    private final Texts texts;
    private final Wording wording;

    Statuses(Texts texts, Wording wording) {

        this.texts = texts;
        this.wording = wording;
    }

    ThingStatusInfo ofStrip(StripStatus status) {
        if (status instanceof StripStatus.Offline offline) {
            return offline(
                    offline.kind() == StripException.Kind.COMMUNICATION
                            ? ThingStatusDetail.COMMUNICATION_ERROR
                            : ThingStatusDetail.CONFIGURATION_ERROR,
                    "status." + Spelling.id(offline.kind()),
                    offline.reason());
        }
        if (status instanceof StripStatus.Online online) {
            return ofRunning(Warnings.in(online.warnings()));
        }
        return UNKNOWN;
    }

    /** With warnings about the whole binding, which a strip that runs shows first. */
    ThingStatusInfo ofStrip(StripStatus status, List<Message> warnings) {
        return status instanceof StripStatus.Online online
                ? ofRunning(Stream.concat(warnings.stream(), Warnings.in(online.warnings()).stream())
                        .toList())
                : ofStrip(status);
    }

    ThingStatusInfo ofRunning(List<Message> warnings) {
        return warnings.isEmpty()
                ? ONLINE
                : new ThingStatusInfo(
                        ThingStatus.ONLINE,
                        ThingStatusDetail.NONE,
                        describe("status.warning", Message.list(" ", warnings)));
    }

    ThingStatusInfo ofSound(SoundStatus status) {
        if (status.fault().isPresent()) {
            return ofStrip(new StripStatus.Offline(status.fault().get(), status.reason()));
        }
        List<Message> warnings = status.reason().isEmpty() ? List.of() : List.of(status.reason());
        return status.known() ? ofRunning(warnings) : UNKNOWN;
    }

    /** The status of a sound segment on a strip that has this one. */
    ThingStatusInfo ofSegment(StripStatus strip) {
        if (strip instanceof StripStatus.Offline offline) {
            return offline(ThingStatusDetail.BRIDGE_OFFLINE, "status.strip-offline", offline.reason());
        }
        return strip instanceof StripStatus.Online ? ONLINE : UNKNOWN;
    }

    /** The same, with a warning if one of the thing's Value channels has an id that no value can have. */
    ThingStatusInfo withValueFaults(ThingStatusInfo info, Thing thing) {
        try {
            if (info.getStatus() == ThingStatus.ONLINE) {
                thing.getChannels().stream()
                        .filter(ValueChannels::isValue)
                        .forEach(channel -> Template.valueName(channel.getUID().getId()));
            }
            return info;
        } catch (InvalidInputException taken) {
            Message warning = Message.of("statuses.add-value-channel", Message.in(taken));
            return new ThingStatusInfo(
                    ThingStatus.ONLINE,
                    ThingStatusDetail.NONE,
                    Optional.ofNullable(info.getDescription())
                                    .map(first -> first + " ")
                                    .orElse("")
                            + describe("status.warning", warning));
        }
    }

    /** For a form that is not filled in yet, which is nobody's mistake. */
    ThingStatusInfo ofNextStep(Message words) {
        return new ThingStatusInfo(
                ThingStatus.OFFLINE, ThingStatusDetail.CONFIGURATION_PENDING, words.wordedIn(texts.in(null)));
    }

    ThingStatusInfo ofWrongParameter(Message message) {
        return ofStrip(new StripStatus.Offline(StripException.Kind.REQUEST, message));
    }

    ThingStatusInfo ofMissingStrip(String strip) {
        return offline(ThingStatusDetail.BRIDGE_UNINITIALIZED, "status.strip-missing", Message.joined(Quote.of(strip)));
    }

    private ThingStatusInfo offline(ThingStatusDetail detail, String key, Message message) {
        return new ThingStatusInfo(ThingStatus.OFFLINE, detail, describe(key, message));
    }

    /** Main UI shows a description as HTML, and a message may quote what a user typed. */
    private String describe(String key, Message message) {
        return Message.of(key, wording.withLabels(message, texts.in(null)))
                .wordedIn(texts.in(null))
                .replace("<", LESS_THAN);
    }

    /** The description for a place that does not show HTML. */
    static Optional<String> plainDescription(ThingStatusInfo status) {
        return Optional.ofNullable(status.getDescription()).map(html -> html.replace(LESS_THAN, "<"));
    }
}
