package org.openhab.binding.ledstrip.internal.web;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.model.geometry.LedRange;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Language;
import org.openhab.binding.ledstrip.internal.text.Message;

/** What the site needs of the program that it runs in. Each method returns at once. */
@NonNullByDefault
public interface PageHost {
    /** The label for a light's id. */
    String labelOf(String id);

    /** Why a strip's parameters were not taken. Such a strip is listed even if it never ran. */
    default Optional<Message> refusalOf(String strip) {
        return Optional.empty();
    }

    /** A message about a light's status, as the reader should see it. */
    default String worded(Message status, Language language) {
        return status.wordedIn(language);
    }

    default Language language(Locale locale) {
        return Language.of(locale);
    }

    /** Told before each command is carried out. */
    default void commandArrived() {}

    /** Why a strip's segments were not taken, by their ids. Such a segment is listed even if it has no place. */
    default Map<String, Message> refusedSegmentsOf(String strip) {
        return Map.of();
    }

    /**
     * What a running strip's settings would be with some parameters changed.
     *
     * @throws InvalidInputException if they would be refused
     */
    default StripSettings settingsWith(String strip, Map<String, String> changes) {
        throw new InvalidInputException(Message.of("page-host.demo-strip-cannot"));
    }

    /** Only {@code serve} has one. */
    default Optional<SettingsFile> settingsFile() {
        return Optional.empty();
    }

    /** Each method waits for the disk, starts the strip again, and returns what there is to tell. */
    interface SettingsFile {
        String save(String strip, Map<String, String> changes);

        String saveSegment(String strip, String segment, Map<String, String> changes);

        String addSegment(String strip, String label, LedRange range);
    }

    /** None outside openHAB. */
    default Optional<Inbox> inbox() {
        return Optional.empty();
    }

    /** Where the user decides whether a segment becomes a thing. */
    interface Inbox {
        void offerSegment(String strip, String label, LedRange range);
    }
}
